// Axis-parallel boxes: cells, worlds and box queries.
#pragma once

#include <cstdint>
#include <limits>

#include "core/geometry/point.hpp"

namespace treeplane {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// One of the two ends of an axis, or sides of a cut. In a binary tree, low is left and high is right.
enum class Side : std::uint8_t { low, high };

constexpr Side opposite(Side side) {
    return side == Side::low ? Side::high : Side::low;
}

/// A closed box. Its bounds may be infinite.
struct Box {
    Point low;
    Point high;

    static Box everything(std::size_t dims);
    /// The box with these opposite corners, given in any order.
    static Box between(Coordinates a, Coordinates b);

    std::size_t dims() const { return low.dims(); }
    double extent(Axis axis) const { return high[axis] - low[axis]; }
    const Point& corner(Side side) const { return side == Side::low ? low : high; }

    bool is_bounded() const;
    bool contains(Coordinates place) const;
    bool contains(const Box& other) const { return contains(other.low) && contains(other.high); }
    bool meets(const Box& other) const;
    Point nearest_to(Coordinates place) const;
    Point farthest_from(Coordinates place) const;

    /// Keeps one side of a cut.
    void keep(Side side, Axis axis, double cut) {
        if (side == Side::low) high[axis] = std::min(high[axis], cut);
        if (side == Side::high) low[axis] = std::max(low[axis], cut);
    }
    void grow_to(Coordinates place);

    bool operator==(const Box&) const = default;
};

}  // namespace treeplane
