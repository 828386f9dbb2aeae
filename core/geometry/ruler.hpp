// Distances from one centre, compared quickly and yet exactly.
#pragma once

#include <cmath>
#include <compare>

#include "core/geometry/exact.hpp"

namespace treeplane {

/// Floating point decides whenever two distances differ by more than its rounding could explain; only
/// near-ties go on to exact arithmetic.
class Ruler {
public:
    /// A length prepared for many comparisons.
    struct Mark {
        Length length;
        double surely_below = 0;
        double surely_above = 0;
    };

    Ruler(Metric metric, const Point& centre);

    const Point& centre() const { return centre_; }
    Length length_to(Coordinates place) const { return {metric_, centre_, Point(place)}; }
    /// The distance in floating point: good for drawing, not for deciding.
    static double approximate(const Length& length);

    Mark mark(const Length& length) const;

    /// How the distance from the centre to a place compares with a mark.
    std::strong_ordering compare(Coordinates place, const Mark& mark) const {
        const double key = rough(metric_, centre_, place);
        if (key < mark.surely_below) return std::strong_ordering::less;
        if (key > mark.surely_above) return std::strong_ordering::greater;
        return settle(place, key, mark.length);
    }

    /// Which of two places is nearer to the centre.
    std::strong_ordering compare(Coordinates a, Coordinates b) const {
        return compare(a, mark(length_to(b)));
    }

private:
    /// The distance; for the Euclidean metric its square, which saves the root.
    static double rough(Metric metric, Coordinates from, Coordinates to) {
        double total = 0;
        for (Axis axis = 0; axis < from.size(); ++axis) {
            const double gap = std::abs(to[axis] - from[axis]);
            switch (metric) {
                case Metric::euclidean: total += gap * gap; break;
                case Metric::manhattan: total += gap; break;
                case Metric::chebyshev: total = std::max(total, gap); break;
            }
        }
        return total;
    }

    std::strong_ordering settle(Coordinates place, double key, const Length& other) const;

    Metric metric_;
    Point centre_;
    double magnitude_ = 0;
};

}  // namespace treeplane
