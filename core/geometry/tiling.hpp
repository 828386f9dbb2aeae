// A plane's world, divided into columns and as many rows of one size.
#pragma once

#include <optional>
#include <vector>

#include "core/geometry/box.hpp"
#include "core/geometry/exact.hpp"

namespace treeplane {

/// A column and a row, each counted from 0 at the low side.
using GridCell = std::array<std::size_t, 2>;

/// A rectangle of cells, with these two at its corners.
struct CellBlock {
    GridCell first = {};
    GridCell last = {};

    static CellBlock of(GridCell cell) { return {cell, cell}; }
    std::size_t length(Axis axis) const { return last[axis] - first[axis] + 1; }
    std::size_t size() const { return length(0) * length(1); }
    bool contains(GridCell cell) const {
        return cell[0] >= first[0] && cell[0] <= last[0] && cell[1] >= first[1] && cell[1] <= last[1];
    }
    /// In grid order: row by row from low y, and from low x in a row.
    template <class Visit>
    void for_each(Visit visit) const {
        for (std::size_t row = first[1]; row <= last[1]; ++row) {
            for (std::size_t column = first[0]; column <= last[0]; ++column) visit(GridCell{column, row});
        }
    }

    bool operator==(const CellBlock&) const = default;
};

/// How many columns a square of so many cells has; or 0, if no square has that many.
std::size_t side_of_square(std::size_t cells);

/// Whatever decides an answer is exact, as on paper: in a world from 0 to 0.9 with three columns, 0.3 is on a
/// line.
class Tiling {
public:
    Tiling() = default;
    Tiling(const Box& world, std::size_t side);

    const Box& world() const { return world_; }
    /// How many columns there are, and rows.
    std::size_t side() const { return side_; }
    CellBlock all() const { return {{0, 0}, {side_ - 1, side_ - 1}}; }
    /// A cell's place in grid order, and the other way round.
    std::uint32_t number_of(GridCell cell) const {
        return static_cast<std::uint32_t>(cell[1] * side_ + cell[0]);
    }
    GridCell cell(std::uint32_t number) const { return {number % side_, number / side_}; }

    /// The column or row of a coordinate, or the nearest one. A line belongs to its high side, and the far
    /// edge to the last.
    std::size_t index_on(Axis axis, double value) const;
    GridCell cell_at(Coordinates place) const { return {index_on(0, place[0]), index_on(1, place[1])}; }
    /// The cells that a box meets, if only at an edge.
    std::optional<CellBlock> block_meeting(const Box& box) const;
    /// The cells that are at most so many columns and rows away from one.
    CellBlock block_around(GridCell centre, std::size_t reach) const;
    /// Whole columns, or whole rows.
    CellBlock strip(Axis axis, std::size_t first, std::size_t last) const;

    /// Where a column or row starts, rounded to a double. Line `side()` is the far edge.
    double line(Axis axis, std::size_t index) const { return lines_[axis][index].at; }
    /// False for a line such as that at 10/3, on which no typed number lies.
    bool is_decimal(Axis axis, std::size_t index) const { return lines_[axis][index].rounding == 0; }
    std::partial_ordering compare(double value, Axis axis, std::size_t index) const;
    /// Its edges are rounded, but it holds all the block's points.
    Box box_of(const CellBlock& block) const;
    /// How the distance from a place to a block compares with a length. This is the slow way.
    std::strong_ordering compare_gap(const Point& from, const CellBlock& block, const Length& length) const;

private:
    struct Line {
        double at;
        std::strong_ordering rounding;  ///< How `at` compares with the true line.
    };

    Share share(Axis axis, std::size_t index) const {
        return {world_.low[axis], world_.high[axis], index, side_};
    }

    Box world_;
    std::size_t side_ = 0;
    std::array<std::vector<Line>, 2> lines_;
};

}  // namespace treeplane
