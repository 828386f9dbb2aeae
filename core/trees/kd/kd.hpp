// The k-d tree: a point in every node, and axes that cycle from x at the root.
#pragma once

#include "core/trees/editor.hpp"
#include "core/trees/structure.hpp"

namespace treeplane::kd {

/// The side that takes equal coordinates. The delete rules are written for right, and mirrored for left.
constexpr Side tie_side(const Rules& rules) {
    return rules.ties == Ties::left ? Side::low : Side::high;
}

/// The node of a subtree whose point is least (`Side::low`) or greatest on an axis.
NodeId find_extreme(const Tree& tree, NodeId top, Axis axis, Side side, Observer& observer);

/// Deletes the point of a node.
Removal delete_node(Editor& edit, NodeId node);

/// Lets the only child of a node take its place. That breaks the tree, unless by luck.
void splice(Editor& edit, NodeId node);

/// Makes the median of a pile a node, and two piles of the rest.
void divide_at_median(Editor& edit, const Pile& pile, std::vector<Pile>& rest);

/// The depth beyond which a subtree of that size counts as lopsided: log(size) / log(1 / alpha).
double depth_allowed(std::size_t size, double alpha);

/// Scapegoat rebuilding.
void rebalance_after_insert(Editor& edit, NodeId added, std::size_t depth);
void rebalance_after_delete(Editor& edit);

}  // namespace treeplane::kd
