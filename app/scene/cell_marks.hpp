// What a step marks on a grid's cells. It looks the same on the plane and in the array.
#pragma once

#include <functional>

#include "app/scene/picture.hpp"

namespace treeplane {

/// Where a block of cells is drawn.
using BlockPlacer = std::function<Rect(const CellBlock&)>;

/// The cells entered, skipped and ruled out; the columns and rows in question; and the rings.
void draw_cell_marks(const Picture& picture, const BlockPlacer& place);

/// The one that the step is about, if the tree has cells and there is one.
std::optional<GridCell> current_cell(const Frame& frame);
/// The least block with all that a query has entered.
std::optional<CellBlock> cells_entered(const Frame& frame);

}  // namespace treeplane
