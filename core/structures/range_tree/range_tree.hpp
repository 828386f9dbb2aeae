// Range trees: a balanced tree on x, in which every node also keeps its subtree's points sorted by y.
// The points are in the leaves, as de Berg et al. have it, or one is in every node, as Waterloo's CS 240
// does.
#pragma once

#include "core/trace/editor.hpp"
#include "core/tree/structure.hpp"

namespace treeplane::range_tree {

/// Builds of more points than this show the top three levels only.
inline constexpr std::size_t most_built_in_detail = 64;

/// Of so many points in whole-point order, the index of the one that the root's line runs through.
inline std::size_t median_of(const Tree& tree, std::size_t count) {
    return tree.has_leaves() ? (count - 1) / 2 : count / 2;
}

/// With one axis there is nothing to sort by.
inline bool has_lists(const Tree& tree) {
    return tree.dims() == 2;
}

inline bool cascades(const Tree& tree) {
    return has_lists(tree) && tree.has_leaves() && tree.rules().cascade == Cascade::on;
}

/// The order of the lists: by y, and then by x.
inline auto by_y(const Tree& tree) {
    return [&points = tree.points()](PointId a, PointId b) { return before_on(1, points[a], points[b]); };
}

/// The points of a subtree in that order. A lone point is its own list.
inline std::span<const PointId> list_of(const Tree& tree, NodeId node) {
    if (node == no_node) return {};
    return tree.childless(node) ? tree.points_of(node) : tree.second_list(node);
}

/// Where the bridge from one entry of a node's list leads in a child's: to the first entry not before it.
/// The end of the list leads to the end.
std::size_t across_bridge(const Tree& tree, Slot child, std::size_t entry);

/// The points of a subtree, in whole-point order.
std::vector<PointId> in_order(const Tree& tree, NodeId top);

/// Builds a tree that has no nodes yet.
void build(Editor& edit, std::span<const PointId> points);
/// Makes a node's list from those of its children.
void merge_lists(Tree& tree, NodeId node);

class Harvest;

/// The search for a box, in each form.
void search_leaves(const Tree& tree, Harvest& harvest);
void search_nodes(const Tree& tree, Harvest& harvest);

/// One point; or none, from an empty tree.
std::vector<PointId> extreme(const Tree& tree, const ExtremeQuery& query, Observer& observer);

Pseudocode pseudocode(Routine routine, const Tree& tree);

}  // namespace treeplane::range_tree
