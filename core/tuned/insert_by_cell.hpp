// Many inserts into a grid at once.
#pragma once

#include "core/trace/editor.hpp"

namespace treeplane {

/// The grid comes out as from one insert after another. It must have its cells, and the points must lie in
/// its world.
void insert_by_cell(Editor& edit, std::span<const PointId> points);

}  // namespace treeplane
