#include "app/session/tree_walk.hpp"

namespace treeplane {
namespace {

void select_node(Viewpoint& view, const Tree& tree, NodeId node, std::size_t which_point = 0) {
    const std::span<const PointId> points = tree.points_of(node);
    view.selected = Pick::of(tree, {tree.slot_of(node), points.empty() ? no_point : points[which_point]});
}

NodeId tallest_child(const Tree& tree, NodeId node) {
    NodeId tallest = no_node;
    const auto rank = [&](NodeId child) { return std::pair(tree[child].height, tree.count(child)); };
    for (Branch position = 0; position < tree.fanout(node); ++position) {
        const NodeId child = tree.at(tree.nth_child(node, position));
        if (child != no_node && (tallest == no_node || rank(child) > rank(tallest))) tallest = child;
    }
    return tallest;
}

/// The selection, if it is on a node. Otherwise this selects where a walk starts, and returns nothing.
std::optional<Spot> walker(Viewpoint& view, const Frame& frame) {
    const Tree& tree = *frame.tree;
    const std::optional<Spot> spot = view.selected ? view.selected->in(tree) : std::nullopt;
    if (spot && tree.at(spot->slot) != no_node) return spot;
    const Slot start = spot ? spot->slot : frame.now.here.value_or(Slot{});
    select_at_depth(view, tree, start, tree.depth(start));
    return std::nullopt;
}

}  // namespace

void select_at_depth(Viewpoint& view, const Tree& tree, Slot from, std::size_t depth) {
    NodeId node = tree.at(from) != no_node ? tree.at(from) : from.parent;
    if (node == no_node) return;
    std::size_t at = tree.depth(tree.slot_of(node));
    for (; at > depth; --at) node = tree[node].parent;
    for (; at < depth && !tree.childless(node); ++at) node = tallest_child(tree, node);
    select_node(view, tree, node);
}

void walk_levels(Viewpoint& view, const Frame& frame, int levels) {
    const std::optional<Spot> spot = walker(view, frame);
    if (!spot) return;
    const int depth = static_cast<int>(frame.tree->depth(spot->slot)) + levels;
    select_at_depth(view, *frame.tree, spot->slot, std::max(depth, 0));
}

void walk_across(Viewpoint& view, const Frame& frame) {
    const Tree& tree = *frame.tree;
    const std::optional<Spot> spot = walker(view, frame);
    if (!spot) return;
    Slot slot = spot->slot;
    const std::span<const PointId> points = tree.points_of(tree.at(slot));
    const std::size_t next = std::find(points.begin(), points.end(), spot->point) - points.begin() + 1;
    while (next >= points.size() && slot.parent != no_node) {
        slot = tree.nth_child(slot.parent, (tree.position_of(slot.branch) + 1) % tree.fanout(slot.parent));
        if (tree.at(slot) != no_node) break;
    }
    select_node(view, tree, tree.at(slot), next < points.size() ? next : 0);
}

}  // namespace treeplane
