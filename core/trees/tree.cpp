#include "core/trees/tree.hpp"

#include "core/trees/structure.hpp"

namespace treeplane {

Tree::Tree(const Setup& setup, PointStore points, const Box& root_cell)
    : setup_(setup),
      points_(std::move(points)),
      root_cell_(root_cell),
      cuts_per_node_(setup.structure->traits().cuts_every_axis ? points_.dims() : 1) {
    setup_.scrambled = false;
}

Tree Tree::with(const Setup& setup) const {
    Tree copy = *this;
    copy.setup_ = setup;
    return copy;
}

Slot Tree::slot_of(NodeId node) const {
    Slot slot{nodes_[node].parent, 0};
    while (slot.parent != no_node && at(slot) != node) ++slot.branch;
    return slot;
}

bool Tree::holds(NodeId node) const {
    if (node >= nodes_.size()) return false;
    while (nodes_[node].parent != no_node) node = nodes_[node].parent;
    return node == root_;
}

std::size_t Tree::depth(Slot slot) const {
    std::size_t edges = 0;
    for (NodeId node = slot.parent; node != no_node; node = nodes_[node].parent) ++edges;
    return edges;
}

Box Tree::cell(Slot slot) const {
    Box box = root_cell_;
    for (; slot.parent != no_node; slot = slot_of(slot.parent)) narrow(box, slot);
    return box;
}

void Tree::narrow(Box& cell, Slot slot) const {
    for (std::size_t which = 0; which < cuts_per_node_; ++which) {
        const Cut line = cut(slot.parent, which);
        cell.keep(side_of(slot.branch, which), line.axis, line.value);
    }
}

NodeId Tree::allocate(const Node& node) {
    if (spare_.empty()) {
        nodes_.push_back(node);
        links_.resize(links_.size() + fanout(), no_node);
        return static_cast<NodeId>(nodes_.size() - 1);
    }
    const NodeId id = spare_.back();
    spare_.pop_back();
    nodes_[id] = node;
    std::fill_n(&links_[std::size_t{id} << cuts_per_node_], fanout(), no_node);
    return id;
}

NodeId Tree::new_point_node(PointId point, Axis axis) {
    return allocate({.point = point, .count = 1, .axis = static_cast<std::uint8_t>(axis)});
}

NodeId Tree::new_divider(Axis axis, Coordinates cuts, PointId tie_point) {
    const NodeId id =
        allocate({.point = tie_point, .axis = static_cast<std::uint8_t>(axis), .kind = NodeKind::divider});
    cuts_.resize(nodes_.size() * cuts_per_node_);
    std::copy(cuts.begin(), cuts.end(), &cuts_[id * cuts_per_node_]);
    return id;
}

NodeId Tree::new_leaf(std::span<const PointId> points) {
    const NodeId id = allocate({.count = static_cast<std::uint32_t>(points.size()), .kind = NodeKind::leaf});
    buckets_.resize(nodes_.size());
    std::vector<PointId>& bucket = buckets_[id];
    bucket.assign(points.begin(), points.end());
    std::sort(bucket.begin(), bucket.end(),
              [&](PointId a, PointId b) { return before(points_[a], points_[b]); });
    return id;
}

void Tree::apply(const change::Link& link) {
    const auto [parent, branch] = link.slot;
    if (link.before != no_node) nodes_[link.before].parent = no_node;
    if (link.after != no_node) nodes_[link.after].parent = parent;
    (parent == no_node ? root_ : links_[(std::size_t{parent} << cuts_per_node_) + branch]) = link.after;
    recount_upward(parent);
}

void Tree::apply(const change::Hold& hold) {
    std::vector<PointId>& bucket = buckets_[hold.leaf];
    const auto position =
        std::lower_bound(bucket.begin(), bucket.end(), hold.point,
                         [&](PointId a, PointId b) { return before(points_[a], points_[b]); });
    if (hold.held) {
        bucket.insert(position, hold.point);
    } else {
        bucket.erase(position);
    }
    recount_upward(hold.leaf);
}

void Tree::recount_upward(NodeId node) {
    for (; node != no_node; node = nodes_[node].parent) {
        auto count = static_cast<std::uint32_t>(points_of(node).size());
        std::uint32_t nodes = 1;
        int height = 0;
        for (Branch branch = 0; branch < fanout(); ++branch) {
            const NodeId below = child(node, branch);
            if (below == no_node) continue;
            count += nodes_[below].count;
            nodes += nodes_[below].nodes;
            height = std::max(height, nodes_[below].height + 1);
        }
        nodes_[node].count = count;
        nodes_[node].nodes = nodes;
        nodes_[node].height = static_cast<std::uint16_t>(height);
    }
}

std::vector<NodeId> preorder(const Tree& tree, NodeId top) {
    std::vector<NodeId> order;
    std::vector<NodeId> waiting{top};
    while (!waiting.empty()) {
        const NodeId node = waiting.back();
        waiting.pop_back();
        if (node == no_node) continue;
        order.push_back(node);
        for (Branch position = tree.fanout(); position-- > 0;) {
            waiting.push_back(tree.child(node, tree.in_child_order(position)));
        }
    }
    return order;
}

std::vector<PointId> points_under(const Tree& tree, NodeId top) {
    std::vector<PointId> points;
    points.reserve(tree.count(top));
    for (const NodeId node : preorder(tree, top)) {
        for (const PointId point : tree.points_of(node)) points.push_back(point);
    }
    return points;
}

Axis next_axis(const Tree& tree, Slot slot) {
    return slot.parent == no_node ? 0 : (tree[slot.parent].axis + tree.cuts_per_node()) % tree.dims();
}

}  // namespace treeplane
