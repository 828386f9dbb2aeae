// How a grid's cells, and the arithmetic that finds them, are spoken of.
#pragma once

#include <string>

#include "core/structures/grid/grid.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

/// "column", "row".
std::string_view strip_word(Axis axis);
/// "column 1", "rows 0 to 2".
std::string strips_text(const CellBlock& block, Axis axis);

/// "4"; or of a line that is no decimal, "3.33…".
std::string line_text(const Tiling& tiling, Axis axis, std::size_t index);
/// "4 ≤ x < 8 and 8 ≤ y ≤ 12".
std::string region_text(const Tree& tree, const CellBlock& block);
/// "A (5, 1) is in cell [0, 0], which is 0 ≤ x < 4 and 0 ≤ y < 4": for a point that does not belong there.
std::string misplaced_text(const Tree& tree, PointId point, Slot cell);
/// Of a column or row: "4", or "10 / 3".
std::string width_text(const Tiling& tiling, Axis axis);
/// What is rounded down to give a coordinate's column or row: "7 / 4", "(7 − 2) / 4", "7 × 3 / 10".
std::string quotient_text(const Tiling& tiling, Axis axis, double value);

}  // namespace treeplane
