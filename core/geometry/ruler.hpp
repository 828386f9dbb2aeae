// Distances from one centre, compared quickly and yet exactly.
#pragma once

#include <cmath>
#include <compare>
#include <limits>

#include "core/geometry/exact.hpp"

namespace treeplane {

/// Floating point decides whenever two distances differ by more than its rounding could explain; only
/// near-ties go on to exact arithmetic.
class Ruler {
public:
    /// A length prepared for many comparisons: keys outside these two are surely less, or surely greater.
    struct Mark {
        double surely_below = std::numeric_limits<double>::infinity();
        double surely_above = std::numeric_limits<double>::infinity();
    };

    Ruler(Metric metric, const Point& centre);

    const Point& centre() const { return centre_; }
    Length length_to(Coordinates place) const { return {metric_, centre_, Point(place)}; }
    /// The distance in floating point: good for drawing, not for deciding.
    static double approximate(const Length& length);

    /// A number that rises with the distance from the centre to a place, but for rounding.
    double key(Coordinates place) const {
        if (!euclidean_plane_) return rough(metric_, centre_, place);
        const double across = place[0] - centre_[0];
        const double up = place[1] - centre_[1];
        return across * across + up * up;
    }
    /// The key of a distance along one axis.
    double key(double gap) const { return metric_ == Metric::euclidean ? gap * gap : std::abs(gap); }

    Mark mark(double key) const {
        const bool squared = metric_ == Metric::euclidean;
        const double value = squared ? std::sqrt(key) : key;
        // A coordinate is off its typed decimal by 1e-16 of its size at most, and so is each operation; 1e-14
        // covers eight axes. The constant covers squares that underflow.
        const double slack = 1e-14 * (value + magnitude_) + 1e-150;
        const double below = std::max(0.0, value - slack);
        const double above = value + slack;
        return {squared ? below * below : below, squared ? above * above : above};
    }

    /// How a key compares with a mark. A near-tie is left to `exactly()`.
    template <class Exactly>
    static std::strong_ordering compare(double key, Mark mark, Exactly exactly) {
        if (key < mark.surely_below) return std::strong_ordering::less;
        if (key > mark.surely_above) return std::strong_ordering::greater;
        return exactly();
    }

    /// Which of two places is nearer to the centre.
    std::strong_ordering compare(Coordinates a, Coordinates b) const {
        return compare(key(a), mark(key(b)), [&] { return settle(a, length_to(b)); });
    }

    /// How the distance from the centre to a place compares with a length, exactly. This is the slow way.
    std::strong_ordering settle(Coordinates place, const Length& other) const;

private:
    /// The distance; for the Euclidean metric its square, which saves the root.
    static double rough(Metric metric, Coordinates from, Coordinates to);

    Metric metric_;
    Point centre_;
    double magnitude_ = 0;
    bool euclidean_plane_;  // The usual case, which needs no loop.
};

}  // namespace treeplane
