// Places in a space of 1 to 8 dimensions, and the two orders that trees put them in.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

namespace treeplane {

using Axis = std::size_t;
inline constexpr std::size_t max_dims = 8;
inline constexpr std::array<std::string_view, max_dims> axis_names{"x",  "y",  "z",  "x4",
                                                                   "x5", "x6", "x7", "x8"};

/// A borrowed view of a place: one number for each axis.
using Coordinates = std::span<const double>;

/// A place that owns its numbers.
class Point {
public:
    Point() = default;
    explicit Point(Coordinates at) : dims_(std::min(at.size(), max_dims)) {
        std::copy_n(at.begin(), dims_, at_.begin());
    }
    Point(std::initializer_list<double> at) : Point(Coordinates(at.begin(), at.size())) {}

    static Point filled(std::size_t dims, double value) {
        Point point;
        point.dims_ = dims;
        std::fill_n(point.at_.begin(), dims, value);
        return point;
    }

    std::size_t dims() const { return dims_; }
    double operator[](Axis axis) const { return at_[axis]; }
    double& operator[](Axis axis) { return at_[axis]; }
    operator Coordinates() const { return {at_.data(), dims_}; }
    bool operator==(const Point&) const = default;

private:
    std::array<double, max_dims> at_{};
    std::size_t dims_ = 0;
};

/// A point as a script gives it. The name may be empty; so may the place, when a name stands alone.
struct NamedPoint {
    Point at;
    std::string name;
};

inline bool same_place(Coordinates a, Coordinates b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

/// Whole-point order: by x, then by y, and so on.
inline bool before(Coordinates a, Coordinates b) {
    return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}

/// By one axis, and then in whole-point order.
inline bool before_on(Axis axis, Coordinates a, Coordinates b) {
    return a[axis] != b[axis] ? a[axis] < b[axis] : before(a, b);
}

}  // namespace treeplane
