// Arithmetic on numbers as they were typed.
//
// In binary floating point, (0.4, 0.5) is a little more than 0.5 from (0.1, 0.1). On paper it is exactly
// 0.5. These functions take each double to mean its shortest decimal form and work without rounding, so
// they agree with the paper. They are slow: see `Ruler` for when they are needed.
#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <utility>

#include "core/geometry/point.hpp"

namespace treeplane {

enum class Metric : std::uint8_t { euclidean, manhattan, chebyshev };

/// The distance between two places, kept as the places so that nothing is lost.
struct Length {
    Metric metric = Metric::euclidean;
    Point from;
    Point to;

    static Length of(Metric metric, double value) { return {metric, {0.0}, {value}}; }
};

/// Both lengths must be finite and in the same metric.
std::strong_ordering compare_exactly(const Length& a, const Length& b);

/// A length in digits.
struct Figure {
    std::string digits;
    bool exact = true;
};

/// A length, or with `squared` the square of a Euclidean one, in a few digits.
Figure figure_of(const Length& length, bool squared);

/// Two lengths with as many digits as it takes for the figures to compare as the lengths do.
std::pair<Figure, Figure> figures_of(const Length& a, const Length& b, bool squared);

/// The mean squared distance from the mean, in floating point: good for drawing, not for deciding.
double variance_of(std::span<const double> values);

/// Of two lists of the same length.
std::strong_ordering compare_variances(std::span<const double> a, std::span<const double> b);

/// With as many digits as it takes to tell it from the variance of `other`.
Figure variance_figure(std::span<const double> values, std::span<const double> other);

/// The number midway between two: 0.4 for 0.1 and 0.7, where (0.1 + 0.7) / 2 is 0.39999999999999997.
double midway(double a, double b);

/// The number that lies `part / parts` of the way from one to another. It need not be a decimal.
struct Share {
    double from = 0;
    double to = 0;
    std::size_t part = 0;
    std::size_t parts = 1;
};

/// With how that double, as typed, compares with the share.
std::pair<double, std::strong_ordering> nearest_double(const Share& share);

/// The distance from a centre to a place, against a length. All the place's shares have the same `parts`.
std::strong_ordering compare_exactly(const Point& centre, std::span<const Share> place, const Length& length);

/// How many of so many equal parts of the way lie before a value on it: cut off after two decimals.
Figure parts_along(double value, double from, double to, std::size_t parts);

}  // namespace treeplane
