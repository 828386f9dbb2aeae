// The bounds of a store's points, kept up to date as points come and go.
#pragma once

#include <array>

#include "core/geometry/box.hpp"
#include "core/tree/storage/big_array.hpp"
#include "core/tree/storage/point_id.hpp"

namespace treeplane {

class PointStore;
struct Reseating;

/// A box for each block of 64 consecutive ids, one for each 64 of those, and so on. When a point on the
/// boundary leaves, only its own blocks are measured again.
class Extents {
public:
    explicit Extents(std::size_t dims) : dims_(dims) {}

    /// The smallest box that holds the points. There must be some.
    Box box() const;

    void include(PointId id, Coordinates place);
    /// Measures again the blocks of a point that has left or moved.
    void remeasure(PointId id, const PointStore& points);
    void reseat(const Reseating& moves);

private:
    static constexpr std::size_t block = 64;

    struct Interval {
        double low = infinity;
        double high = -infinity;

        void grow_to(Interval other) {
            low = std::min(low, other.low);
            high = std::max(high, other.high);
        }
    };

    /// On one axis, what `count` blocks of a level span together.
    Interval joined(std::size_t level, std::size_t first, std::size_t count, Axis axis) const;

    std::size_t dims_;
    std::array<BigArray<Interval>, 3> levels_;  // Each has an interval for each block and axis.
};

}  // namespace treeplane
