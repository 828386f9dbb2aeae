#include "core/geometry/tiling.hpp"

#include <cmath>

namespace treeplane {

std::size_t side_of_square(std::size_t cells) {
    const auto side = static_cast<std::size_t>(std::lround(std::sqrt(static_cast<double>(cells))));
    return side * side == cells ? side : 0;
}

Tiling::Tiling(const Box& world, std::size_t side) : world_(world), side_(side) {
    for (const Axis axis : {0, 1}) {
        lines_[axis].reserve(side + 1);
        for (std::size_t index = 0; index <= side; ++index) {
            const auto [at, rounding] = nearest_double(share(axis, index));
            lines_[axis].push_back({at, rounding});
        }
    }
}

std::size_t Tiling::index_on(Axis axis, double value) const {
    const auto cells = static_cast<double>(side_);
    const double widths = (value - world_.low[axis]) / world_.extent(axis) * cells;
    auto index = static_cast<std::size_t>(std::clamp(widths, 0.0, cells - 1));
    // Next to a line, rounding may have put it on the wrong side.
    while (index > 0 && std::is_lt(compare(value, axis, index))) --index;
    while (index + 1 < side_ && std::is_gteq(compare(value, axis, index + 1))) ++index;
    return index;
}

std::optional<CellBlock> Tiling::block_meeting(const Box& box) const {
    if (!world_.meets(box)) return std::nullopt;
    CellBlock block{cell_at(box.low), cell_at(box.high)};
    for (const Axis axis : {0, 1}) {
        if (block.first[axis] > 0 && compare(box.low[axis], axis, block.first[axis]) == 0)
            --block.first[axis];
    }
    return block;
}

CellBlock Tiling::block_around(GridCell centre, std::size_t reach) const {
    CellBlock block;
    for (const Axis axis : {0, 1}) {
        block.first[axis] = centre[axis] - std::min(centre[axis], reach);
        block.last[axis] = std::min(centre[axis] + reach, side_ - 1);
    }
    return block;
}

CellBlock Tiling::strip(Axis axis, std::size_t first, std::size_t last) const {
    CellBlock block = all();
    block.first[axis] = first;
    block.last[axis] = last;
    return block;
}

std::partial_ordering Tiling::compare(double value, Axis axis, std::size_t index) const {
    const Line& edge = lines_[axis][index];
    return value == edge.at ? std::partial_ordering(edge.rounding) : value <=> edge.at;
}

Box Tiling::box_of(const CellBlock& block) const {
    return {{line(0, block.first[0]), line(1, block.first[1])},
            {line(0, block.last[0] + 1), line(1, block.last[1] + 1)}};
}

std::strong_ordering Tiling::compare_gap(const Point& from, const CellBlock& block,
                                         const Length& length) const {
    const auto nearest_on = [&](Axis axis) {
        if (std::is_lt(compare(from[axis], axis, block.first[axis]))) return share(axis, block.first[axis]);
        if (std::is_gt(compare(from[axis], axis, block.last[axis] + 1)))
            return share(axis, block.last[axis] + 1);
        return Share{from[axis], from[axis], 0, side_};
    };
    return compare_exactly(from, std::array{nearest_on(0), nearest_on(1)}, length);
}

}  // namespace treeplane
