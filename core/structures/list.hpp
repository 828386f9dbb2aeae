// The structures that there are. Each is a folder beside this file.
#pragma once

#include "core/tree/structure.hpp"

namespace treeplane {

const Structure& kd_tree();
const Structure& leaf_kd_tree();
const Structure& pr_quadtree();
const Structure& point_quadtree();
const Structure& bintree();
const Structure& uniform_grid();
const Structure& r_tree();
const Structure& leaf_range_tree();
const Structure& node_range_tree();

/// The menus have them in this order within each `Family`.
std::span<const Structure* const> structures();
/// Null if there is none.
const Structure* structure_named(std::string_view name);

}  // namespace treeplane
