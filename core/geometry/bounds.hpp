// A borrowed view of a box, as `Coordinates` is of a place. A `Box` is too large to keep for every entry.
#pragma once

#include "core/geometry/box.hpp"

namespace treeplane {

struct Bounds {
    const double* low = nullptr;
    const double* high = nullptr;
    std::size_t dims = 0;

    static Bounds of(const Box& box) {
        return {Coordinates(box.low).data(), Coordinates(box.high).data(), box.dims()};
    }
    /// A place is a box with no extent.
    static Bounds of(Coordinates place) { return {place.data(), place.data(), place.size()}; }

    Box box() const { return {Point(Coordinates(low, dims)), Point(Coordinates(high, dims))}; }

    // These two test every axis. To stop at the first that decides would be to guess wrong half the time.
    bool contains(const Bounds& other) const {
        std::size_t within = 0;
        for (Axis axis = 0; axis < dims; ++axis)
            within += std::size_t{low[axis] <= other.low[axis]} + std::size_t{other.high[axis] <= high[axis]};
        return within == 2 * dims;
    }
    bool meets(const Bounds& other) const { return contains({other.high, other.low, dims}); }

    /// Whether it has no area; or in space, no volume.
    bool is_flat() const {
        for (Axis axis = 0; axis < dims; ++axis) {
            if (low[axis] == high[axis]) return true;
        }
        return false;
    }
};

/// Makes a box just large enough to hold another too.
inline void grow(Box& box, const Bounds& added) {
    for (Axis axis = 0; axis < added.dims; ++axis) {
        box.low[axis] = std::min(box.low[axis], added.low[axis]);
        box.high[axis] = std::max(box.high[axis], added.high[axis]);
    }
}

/// The tightest box around two.
inline Box joint_box(const Bounds& a, const Bounds& b) {
    Box box = a.box();
    grow(box, b);
    return box;
}

}  // namespace treeplane
