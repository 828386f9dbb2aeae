#include "core/geometry/ruler.hpp"

#include <cstdint>

namespace treeplane {
namespace {

/// Sums of squares of such numbers are exact in a double.
bool small_and_whole(Coordinates place) {
    return std::all_of(place.begin(), place.end(),
                       [](double value) { return std::abs(value) < 0x1p23 && value == std::floor(value); });
}

}  // namespace

Ruler::Ruler(Metric metric, const Point& centre) : metric_(metric), centre_(centre) {
    for (const double value : Coordinates(centre)) magnitude_ += std::abs(value);
}

double Ruler::approximate(const Length& length) {
    double euclidean = 0;
    if (length.metric != Metric::euclidean) return rough(length.metric, length.from, length.to);
    for (Axis axis = 0; axis < length.from.dims(); ++axis) {
        euclidean = std::hypot(euclidean, length.to[axis] - length.from[axis]);
    }
    return euclidean;
}

Ruler::Mark Ruler::mark(const Length& length) const {
    const bool squared = metric_ == Metric::euclidean;
    const double key = rough(metric_, length.from, length.to);
    const double value = squared ? std::sqrt(key) : key;
    // A coordinate is off its typed decimal by 1e-16 of its size at most, and so is each operation; 1e-14
    // covers eight axes. The constant covers squares that underflow.
    const double slack = 1e-14 * (value + magnitude_) + 1e-150;
    const double below = std::max(0.0, value - slack);
    const double above = value + slack;
    return {length, squared ? below * below : below, squared ? above * above : above};
}

std::strong_ordering Ruler::settle(Coordinates place, double key, const Length& other) const {
    if (small_and_whole(place) && small_and_whole(centre_) && small_and_whole(other.to)) {
        return static_cast<std::int64_t>(key) <=>
               static_cast<std::int64_t>(rough(metric_, other.from, other.to));
    }
    return compare_exactly(length_to(place), other);
}

}  // namespace treeplane
