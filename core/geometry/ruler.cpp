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

Ruler::Ruler(Metric metric, const Point& centre)
    : metric_(metric), centre_(centre), euclidean_plane_(metric == Metric::euclidean && centre.dims() == 2) {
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

double Ruler::rough(Metric metric, Coordinates from, Coordinates to) {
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

std::strong_ordering Ruler::settle(Coordinates place, const Length& other) const {
    if (small_and_whole(place) && small_and_whole(centre_) && small_and_whole(other.to)) {
        return static_cast<std::int64_t>(key(place)) <=>
               static_cast<std::int64_t>(rough(metric_, other.from, other.to));
    }
    return compare_exactly(length_to(place), other);
}

}  // namespace treeplane
