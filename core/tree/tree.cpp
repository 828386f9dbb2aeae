#include "core/tree/tree.hpp"

#include <bit>

#include "core/tree/structure.hpp"

namespace treeplane {

Tree::Tree(const Setup& setup, PointStore points, const Box& root_cell)
    : setup_(setup),
      points_(std::move(points)),
      root_cell_(root_cell),
      cuts_per_node_(setup.structure->cuts_per_node(points_.dims())),
      has_leaves_(setup.structure->has_leaves()),
      has_world_(setup.structure->has_world()),
      is_tiled_(setup.structure->traits().tiled),
      has_entries_(setup.structure->traits().keeps_entries),
      has_groups_(has_entries_),
      buckets_(points_.dims()),
      entries_(2 * points_.dims()) {
    setup_.scrambled = false;
    setup_.axes_as_given = false;
    amend(setup.rules);
}

void Tree::amend(const Rules& rules) {
    setup_.rules = rules;
    if (is_tiled_ && root_ == no_node && root_cell_.dims() == 2 && tiling_.side() != rules.cells) {
        tiling_ = Tiling(root_cell_, rules.cells);
        cells_ = CellArray(rules.cells);
    }
    const bool reorders = rules.children != Rules().children && structure().obeys("children");
    for (std::uint8_t position = 0; position < 8; ++position) {
        Branch branch = reorders ? (position & 4U) | rules.children[position % 4] : position;
        if (cuts_per_node_ > 1 && rules.y == YAxis::up) branch ^= 2U;
        if (cuts_per_node_ <= 1) branch = position;
        branches_[position] = static_cast<std::uint8_t>(branch);
        positions_[branch] = position;
    }
}

Tree Tree::with(const Setup& setup) const {
    Tree copy = *this;
    copy.setup_ = setup;
    copy.amend(setup.rules);
    return copy;
}

bool Tree::holds(NodeId node) const {
    catch_up();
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
    if (has_entries_) {
        while (slot.parent != no_node && count(at(slot)) == 0) slot = slot_of(slot.parent);
        return slot.parent == no_node ? root_cell_ : entry_boxes(slot.parent)[slot.branch].box();
    }
    Box box = root_cell_;
    for (; slot.parent != no_node; slot = slot_of(slot.parent)) narrow(box, slot);
    return box;
}

const Box* Tree::stored_box(NodeId node) const {
    const Annex* const annex = annexes_.find(node);
    return annex != nullptr && annex->box != Annex::no_box ? &annexes_.box(annex->box) : nullptr;
}

std::span<const PointId> Tree::second_list(NodeId node) const {
    const Annex* const annex = annexes_.find(node);
    return annex != nullptr ? std::span<const PointId>(annex->list) : std::span<const PointId>();
}

std::span<const std::uint32_t> Tree::bridges(NodeId node) const {
    const Annex* const annex = annexes_.find(node);
    return annex != nullptr ? std::span<const std::uint32_t>(annex->bridges)
                            : std::span<const std::uint32_t>();
}

void Tree::narrow(Box& cell, Slot slot) const {
    if (is_tiled_) {
        cell = tiling_.box_of(CellBlock::of(tiling_.cell(slot.branch)));
        return;
    }
    if (has_entries_) {
        // A node that has lost its last entry has no box, for the step or two until it is cut out.
        if (count(at(slot)) > 0) cell = entry_boxes(slot.parent)[slot.branch].box();
        return;
    }
    if (is_group(slot.parent)) {
        const Box* const box = stored_box(at(slot));
        for (Axis axis = 0; box != nullptr && axis < dims(); ++axis) {
            cell.keep(Side::high, axis, box->low[axis]);
            cell.keep(Side::low, axis, box->high[axis]);
        }
        return;
    }
    for (std::size_t which = 0; which < cuts_per_node_; ++which) {
        const Cut line = cut(slot.parent, which);
        cell.keep(side_of(slot.branch, which), line.axis, line.value);
    }
}

NodeId Tree::allocate(const Node& node) {
    if (spare_.empty()) {
        nodes_.push_back(node);
        for (Branch branch = 0; branch < fanout(); ++branch) links_.push_back(no_node);
        return static_cast<NodeId>(nodes_.size() - 1);
    }
    const NodeId id = spare_.back();
    spare_.pop_back();
    nodes_[id] = node;
    annexes_.forget(id);
    if (id < numbers_.size()) numbers_[id] = 0;
    std::fill_n(&links_[std::size_t{id} << cuts_per_node_], fanout(), no_node);
    return id;
}

NodeId Tree::new_point_node(PointId point, Axis axis) {
    return allocate(
        {.point = point, .count = 1, .axis = static_cast<std::uint8_t>(axis), .line = points_[point][axis]});
}

NodeId Tree::new_divider(Axis axis, Coordinates cuts, PointId tie_point) {
    const NodeId id = allocate({.point = tie_point,
                                .axis = static_cast<std::uint8_t>(axis),
                                .kind = NodeKind::divider,
                                .line = cuts[0]});
    const std::size_t others = cuts_per_node_ - 1;
    other_lines_.resize(nodes_.size() * others);
    std::copy(cuts.begin() + 1, cuts.end(), other_lines_.data() + id * others);
    return id;
}

NodeId Tree::new_leaf(std::span<BuildPoint> points) {
    const Buckets::Run run = buckets_.make(points, points_);
    return allocate({.count = run.count, .kind = NodeKind::leaf, .run = run.first});
}

NodeId Tree::new_group(Branch slots) {
    if (has_entries_) return allocate({.point = 0, .kind = NodeKind::group});
    const NodeId id = allocate({.kind = NodeKind::group});
    annexes_.of(id).children.assign(slots, no_node);
    has_groups_ = true;
    return id;
}

NodeId Tree::new_cell_array() {
    has_groups_ = true;
    return allocate({.nodes = static_cast<std::uint32_t>(1 + tiling_.all().size()),
                     .height = 1,
                     .kind = NodeKind::group});
}

void Tree::release_runs(NodeId node) {
    if (nodes_[node].kind == NodeKind::leaf) buckets_.release(run_of(node));
    if (has_entries_ && is_group(node)) entries_.release(entries_of(node));
}

void Tree::recycle(NodeId top) {
    if (top == no_node) return;
    spare_.push_back(top);
    for (std::size_t next = spare_.size() - 1; next < spare_.size(); ++next) {
        const NodeId node = spare_[next];
        release_runs(node);
        for (Branch branch = 0; branch < fanout(node); ++branch) {
            if (child(node, branch) != no_node) spare_.push_back(child(node, branch));
        }
    }
}

void Tree::reclaim() {
    constexpr std::size_t too_few_to_mind = 1024;
    if (nodes_.size() - spare_.size() < 2 * node_count(root_) + too_few_to_mind) return;
    std::vector<bool> accounted_for(nodes_.size());
    for (const NodeId node : preorder(*this, root_)) accounted_for[node] = true;
    for (const NodeId node : spare_) accounted_for[node] = true;
    for (NodeId node = 0; node < nodes_.size(); ++node) {
        if (accounted_for[node]) continue;
        release_runs(node);
        spare_.push_back(node);
    }
}

void Tree::make_room(std::size_t points) {
    if (is_tiled_) return buckets_.make_room((count(root_) + points) * 3 / 2);
    // For evenly spread points, leaves and dividers come to about three a bucket; in an octree, four.
    const std::size_t in_a_leaf = has_entries_ ? rules().capacity : rules().bucket;
    const std::size_t more = has_leaves_ ? points * (fanout() < 8 ? 3 : 4) / in_a_leaf : points;
    const std::size_t nodes = nodes_.size() + more;
    nodes_.make_room(nodes);
    links_.make_room(nodes * fanout());
    if (!has_leaves_) return;
    other_lines_.make_room(nodes * (cuts_per_node_ - 1));
    buckets_.make_room((count(root_) + points) * 3 / 2);
    if (has_entries_) entries_.make_room(nodes);
}

void Tree::leave_room() {
    points_.leave_room();
    nodes_.leave_room();
    links_.leave_room();
    other_lines_.leave_room();
    buckets_.leave_room();
    entries_.leave_room();
}

void Tree::apply(const change::Link& link) {
    catch_up();
    const auto [parent, branch] = link.slot;
    if (link.before != no_node) nodes_[link.before].parent = no_node;
    if (link.after != no_node) nodes_[link.after].parent = parent;
    if (parent == no_node) {
        root_ = link.after;
    } else if (is_tiled_) {
        cells_.put(branch, link.after);
        count_upward(parent, static_cast<std::uint32_t>(count(link.after) - count(link.before)), 0);
        return;
    } else {
        (is_group(parent) ? annexes_.of(parent).children[branch]
                          : links_[(std::size_t{parent} << cuts_per_node_) + branch]) = link.after;
    }
    count_upward(parent, static_cast<std::uint32_t>(count(link.after) - count(link.before)),
                 static_cast<std::uint32_t>(node_count(link.after) - node_count(link.before)));
    measure_upward(parent);
}

void Tree::apply(const change::Overwrite& overwrite) {
    Node& node = nodes_[overwrite.node];
    node.point = overwrite.after;
    node.line = points_[node.point][node.axis];
}

void Tree::apply(const change::Hold& hold) {
    const Buckets::Run before = run_of(hold.leaf);
    const Coordinates place = points_[hold.point];
    const Buckets::Run after =
        hold.held ? buckets_.insert(before, hold.point, place) : buckets_.erase(before, place);
    nodes_[hold.leaf].run = after.first;
    count_upward(hold.leaf, after.count - before.count, 0);
}

void Tree::apply(const change::Restock& restock) {
    roster_.note(points_, restock.point, restock.stored);
    points_.set_stored(restock.point, restock.stored);
}

bool Tree::is_static() const {
    return structure().traits().is_static;
}

/// A static tree halves its points at every node.
int Tree::height_when_built() const {
    if (size() == 0) return -1;
    return static_cast<int>(std::bit_width(has_leaves_ ? size() - 1 : size() / 2));
}

void Tree::shed_nodes() {
    if (!is_static() || setup_.axes_as_given || setup_.scrambled) return;
    root_ = no_node;
    nodes_ = {};
    links_ = {};
    buckets_ = Buckets(dims());
    annexes_ = {};
    roster_.mark_unbuilt();
}

void Tree::build_again() const {
    // The largest parts go first, so that the old tree and the new need not fit in memory together.
    nodes_ = {};
    annexes_ = {};
    roster_.mark_unbuilt();
    Tree built = structure().built_again(*this);
    root_ = built.root_;
    nodes_ = std::move(built.nodes_);
    links_ = std::move(built.links_);
    buckets_ = std::move(built.buckets_);
    annexes_ = std::move(built.annexes_);
    spare_.clear();
    roster_.mark_built();
}

void Tree::apply(const change::Word& word) {
    reseat(word.known ? points_.add_words(word.axis, {word.word})
                      : points_.remove_word(word.axis, word.word));
}

void Tree::reseat(const Reseating& moves) {
    for (Node& node : nodes_) {
        if (node.axis == moves.axis) moves(node.line);
    }
    buckets_.reseat(moves);
}

void Tree::count_upward(NodeId node, std::uint32_t points, std::uint32_t nodes) {
    for (; node != no_node; node = nodes_[node].parent) {
        nodes_[node].count += points;
        nodes_[node].nodes += nodes;
    }
}

void Tree::measure_upward(NodeId node) {
    for (; node != no_node; node = nodes_[node].parent) {
        int height = 0;
        for (Branch branch = 0; branch < fanout(node); ++branch) {
            const NodeId below = child(node, branch);
            if (below != no_node) height = std::max(height, nodes_[below].height + 1);
        }
        if (nodes_[node].height == height) return;
        nodes_[node].height = static_cast<std::uint16_t>(height);
    }
}

std::vector<NodeId> preorder(const Tree& tree, NodeId top) {
    std::vector<NodeId> order;
    if (tree.is_tiled() && top != no_node && top == tree.root()) {
        order = tree.cell_array().leaves();
        order.insert(order.begin(), top);
        return order;
    }
    std::vector<NodeId> waiting{top};
    while (!waiting.empty()) {
        const NodeId node = waiting.back();
        waiting.pop_back();
        if (node == no_node) continue;
        order.push_back(node);
        for (Branch position = tree.fanout(node); position-- > 0;)
            waiting.push_back(tree.at(tree.nth_child(node, position)));
    }
    return order;
}

std::vector<PointId> points_under(const Tree& tree, NodeId top) {
    if (top != no_node && tree.childless(top))
        return {tree.points_of(top).begin(), tree.points_of(top).end()};
    std::vector<PointId> points;
    points.reserve(tree.count(top));
    for (const NodeId node : preorder(tree, top)) {
        for (const PointId point : tree.points_of(node)) points.push_back(point);
    }
    return points;
}

Axis next_axis(const Tree& tree, Slot slot) {
    if (tree.structure().traits().cuts_x_only) return 0;
    if (slot.parent == no_node) {
        const Axis first = tree.rules().first;
        // An empty tree is shown as a plane.
        const std::size_t dims = tree.dims() == 0 ? 2 : tree.dims();
        return first != 0 && first < dims && tree.structure().obeys("first") ? first : 0;
    }
    const Axis next = tree[slot.parent].axis + tree.cuts_per_node();
    return next < tree.dims() ? next : 0;
}

}  // namespace treeplane
