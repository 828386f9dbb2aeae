// The k-d tree: a point in every node, and axes that take turns, unless a build chooses them.
#pragma once

#include "core/structures/list.hpp"
#include "core/trace/editor.hpp"

namespace treeplane::kd {

/// The side that takes equal coordinates. The delete rules are written for right, and mirrored for left.
constexpr Side tie_side(const Rules& rules) {
    return rules.ties == Ties::left ? Side::low : Side::high;
}

/// Whether a place belongs in the left subtree of a node.
inline bool goes_left(const Tree& tree, NodeId u, Coordinates p) {
    const Cut line = tree.cut(u);
    if (p[line.axis] != line.value) return p[line.axis] < line.value;
    return tree.structure().side_for_tie(tree, u, p) == Side::low;
}

Landing search(const Tree& tree, Coordinates p, Observer& observer);

/// The way down begins at `start`. False if another point has the place.
bool insert(Editor& edit, PointId point, const Landing& start);

/// The node of a subtree whose point is least (`Side::low`) or greatest on an axis.
NodeId find_extreme(const Tree& tree, NodeId top, Axis axis, Side side, Observer& observer);

/// For the leaf-based tree too.
std::vector<PointId> nearest(const Tree& tree, const NearestQuery& query, const Observer& observer);

/// Whether `nearest` is the one to answer a query.
inline bool goes_near_and_far(const Tree& tree, const Query& query, const Observer& observer) {
    return observer.watching() && std::holds_alternative<NearestQuery>(query) &&
           tree.rules().visit == Visiting::depth_first;
}

/// Deletes the point of a node.
Removal delete_node(Editor& edit, NodeId node);

/// Lets the only child of a node take its place. That breaks the tree, unless by luck.
void splice(Editor& edit, NodeId node);

/// Makes the median of a task's points a node, and two tasks of the rest.
void divide_at_median(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest);

/// The depth beyond which a subtree of that size counts as lopsided: log(size) / log(1 / alpha).
double depth_allowed(std::size_t size, double alpha);

/// Scapegoat rebuilding.
void rebalance_after_insert(Editor& edit, NodeId added, std::size_t depth);
void rebalance_after_delete(Editor& edit);

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k);
Pseudocode scapegoat_pseudocode();

}  // namespace treeplane::kd
