// Guttman's R-tree, with the quadratic split. A node is a list of entries: points in a leaf, and above that
// children, each with the tightest box around it. `Tree` keeps those boxes tight.
#pragma once

#include "core/structures/list.hpp"
#include "core/trace/editor.hpp"

namespace treeplane::rtree {

/// Finds the leaf that has a point at that place. If there is none, the landing is the root's slot.
Landing search(const Tree& tree, Coordinates place, Observer& observer);

/// Adds a point to a leaf, or a subtree at its own height.
void insert(Editor& edit, Member entry);
/// Where that would put a point, by the first of any ties.
Slot choose_leaf(const Tree& tree, Coordinates place);
/// Parts the entries of a node between it and a new sibling. `slack` is as for a `Shortlist`.
void split(Editor& edit, NodeId u, double slack);

Removal remove(Editor& edit, const Landing& landing);

/// Packs the points into a tree that has no nodes yet.
void pack(Editor& edit, std::span<const PointId> points);

std::vector<PointId> nearest(const Tree& tree, const NearestQuery& query, const Observer& observer);
std::vector<PointId> extreme(const Tree& tree, const ExtremeQuery& query, const Observer& observer);

inline std::string_view area_word(const Tree& tree) {
    return tree.dims() == 3 ? "volume" : "area";
}

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k);

}  // namespace treeplane::rtree
