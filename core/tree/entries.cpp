// The part of `Tree` that keeps nodes as lists of entries. It keeps each entry's box tight, as it keeps each
// subtree's size, so a box needs no change of its own and no history.
#include "core/tree/tree.hpp"

namespace treeplane {

Box Tree::bounds(NodeId node) const {
    Box box{Point::filled(dims(), infinity), Point::filled(dims(), -infinity)};
    const EntryBoxes boxes = entry_boxes(node);
    for (Branch position = 0; position < boxes.count; ++position) grow(box, boxes[position]);
    return box;
}

std::vector<Member> Tree::members(NodeId node) const {
    std::vector<Member> all(entry_count(node));
    for (Branch position = 0; position < all.size(); ++position) all[position] = member({node, position});
    return all;
}

void Tree::relist(NodeId node, std::span<const Member> entries) {
    const auto size = static_cast<std::uint32_t>(entries.size());
    const bool of_children = is_group(node);
    for (const NodeId old : of_children ? entry_ids(node) : std::span<const NodeId>())
        nodes_[old].parent = no_node;
    for (const Member entry : of_children ? entries : std::span<const Member>()) prefetch_boxes(entry.node);
    const Buckets::Run run = (of_children ? entries_ : buckets_).resized(entries_of(node), size);
    std::uint32_t points = of_children ? 0 : size;
    std::uint32_t nodes = 1;
    for (std::uint32_t position = 0; position < size; ++position) {
        const Member entry = entries[position];
        if (entry.is_point()) {
            buckets_.put(run.first + position, entry.point, points_[entry.point]);
            continue;
        }
        entries_.put(run.first + position, entry.node, corners_of(entry.node));
        nodes_[entry.node].parent = node;
        points += nodes_[entry.node].count;
        nodes += nodes_[entry.node].nodes;
    }
    nodes_[node].run = run.first;
    if (of_children) nodes_[node].point = size;
    count_upward(node, points - nodes_[node].count, nodes - nodes_[node].nodes);
    if (of_children) measure_upward(node);
    tighten_upward(node);
}

void Tree::apply(const change::Enlist& enlist) {
    Node& node = nodes_[enlist.node];
    const std::uint32_t sign = enlist.listed ? 1 : ~0U;
    if (node.kind == NodeKind::leaf) {
        node.run = (enlist.listed ? buckets_.insert_at(run_of(enlist.node), enlist.position, enlist.entry,
                                                       points_[enlist.entry])
                                  : buckets_.erase_at(run_of(enlist.node), enlist.position))
                       .first;
        count_upward(enlist.node, sign, 0);
    } else {
        const Buckets::Run before = entries_of(enlist.node);
        const Buckets::Run after = enlist.listed ? entries_.insert_at(before, enlist.position, enlist.entry,
                                                                      corners_of(enlist.entry))
                                                 : entries_.erase_at(before, enlist.position);
        node.run = after.first;
        node.point = after.count;
        Node& child = nodes_[enlist.entry];
        child.parent = enlist.listed ? enlist.node : no_node;
        count_upward(enlist.node, sign * child.count, sign * child.nodes);
        if (!enlist.listed || child.height >= node.height) measure_upward(enlist.node);
    }
    tighten_upward(enlist.node);
}

void Tree::apply(const change::Number& number) {
    if (numbers_.size() <= number.node) numbers_.resize(nodes_.size());
    numbers_[number.node] = number.given ? last_number_ + 1 : 0;
    last_number_ = number.given ? last_number_ + 1 : last_number_ - 1;
}

Point Tree::corners_of(NodeId node) const {
    Point corners = Point::filled(2 * dims(), 0);
    const EntryBoxes boxes = entry_boxes(node);
    for (Axis axis = 0; axis < dims(); ++axis) {
        double low = infinity;
        double high = -infinity;
        for (Branch position = 0; position < boxes.count; ++position) {
            low = std::min(low, boxes[position].low[axis]);
            high = std::max(high, boxes[position].high[axis]);
        }
        corners[axis] = low;
        corners[dims() + axis] = high;
    }
    return corners;
}

void Tree::tighten_upward(NodeId node) {
    for (; nodes_[node].parent != no_node; node = nodes_[node].parent) {
        const Buckets::Run run = entries_of(nodes_[node].parent);
        const std::span<const NodeId> siblings = entries_.points(run);
        std::uint32_t at = run.first;
        for (std::uint32_t position = 1; position < run.count; ++position)
            at += siblings[position] == node ? position : 0;
        const Point corners = corners_of(node);
        if (same_place(entries_.places({at, 1}), corners)) return;
        entries_.put(at, node, corners);
    }
}

std::string entry_name(const Tree& tree, NodeId node) {
    return "R" + std::to_string(tree.number(node));
}

}  // namespace treeplane
