// The point quadtree: a point in every node, cutting every axis.
#pragma once

#include "core/structures/list.hpp"
#include "core/trace/editor.hpp"

namespace treeplane::point_quad {

/// Whether a delete is by replacement, which is defined in two dimensions.
inline bool replaces(const Tree& tree) {
    return tree.rules().quad_delete == QuadDelete::replace && tree.dims() <= 2;
}

/// Deletes the point that a search found.
Removal delete_by_replacement(Editor& edit, const Landing& found);

/// Inserts points that have been taken out of their nodes. Each starts at `from`.
void insert_again(Editor& edit, std::span<const PointId> points, const Landing& from);

/// The quadrant across both lines.
constexpr Branch facing(Branch quadrant) {
    return quadrant ^ 3U;
}

/// The other quadrant on the same side of the line across that axis.
constexpr Branch same_side_as(Branch quadrant, Axis axis) {
    return quadrant ^ (axis == 0 ? 2U : 1U);
}

/// Where a place would belong under a node at the centre.
Branch quadrant_about(const Tree& tree, Coordinates centre, Coordinates place);

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k);

}  // namespace treeplane::point_quad
