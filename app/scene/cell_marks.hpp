// What a step marks on a grid's cells. It looks the same on the plane and in the array.
#pragma once

#include <functional>

#include "app/scene/scene.hpp"

namespace treeplane {

/// Where a block of cells is drawn.
using BlockPlacer = std::function<Rect(const CellBlock&)>;

/// The cells entered, skipped and ruled out; the columns and rows in question; and the rings.
void draw_cell_marks(Scene& scene, const Frame& frame, const Theme& theme, const BlockPlacer& place);

/// The line around a ring of a nearest search.
Marker ring_outline(const Theme& theme, const Rect& square, bool latest);

}  // namespace treeplane
