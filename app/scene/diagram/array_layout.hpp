// Where the cells of a grid stand in the diagram: as they do on the plane, row above row.
#pragma once

#include "app/scene/views.hpp"

namespace treeplane {

/// The least size of a cell that has room for a number.
inline constexpr double least_cell_with_text = 17;

class ArrayLayout {
public:
    /// The whole array; or if its cells would be too small to read, those around the `focus`.
    ArrayLayout(const Tree& tree, const Rect& room, const std::optional<CellBlock>& focus,
                const TreeCamera& camera);

    std::size_t side() const { return side_; }
    Vec cell_size() const { return cell_size_; }
    /// The cells that show, if only in part.
    const std::optional<CellBlock>& shown() const { return shown_; }
    /// As much of it as shows.
    Rect rect_of(const CellBlock& block) const;
    Rect rect_of(GridCell cell) const { return rect_of(CellBlock::of(cell)); }
    Rect whole() const { return rect_of(CellBlock{{0, 0}, {side_ - 1, side_ - 1}}); }

private:
    void fit(const std::optional<CellBlock>& focus);
    /// Rows from the top of the picture; and the other way round.
    std::size_t from_top(std::size_t row) const { return y_up_ ? side_ - 1 - row : row; }

    std::size_t side_;
    bool y_up_;
    Rect room_;
    Vec cell_size_;
    Vec corner_;  // The top left one of the whole array.
    std::optional<CellBlock> shown_;
};

}  // namespace treeplane
