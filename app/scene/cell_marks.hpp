// What a step marks on a grid's cells. It looks the same on the plane and in the array.
#pragma once

#include <functional>

#include "app/scene/scene.hpp"

namespace treeplane {

/// Where a block of cells is drawn.
using BlockPlacer = std::function<Rect(const CellBlock&)>;

/// The cells entered, skipped and ruled out; the columns and rows in question; and the rings.
void draw_cell_marks(Scene& scene, const Frame& frame, const Theme& theme, const BlockPlacer& place);

/// The one that the step is about, if any.
std::optional<GridCell> current_cell(const Frame& frame);
/// The least block with all that a query has entered.
std::optional<CellBlock> cells_entered(const Frame& frame);

}  // namespace treeplane
