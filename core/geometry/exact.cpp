#include "core/geometry/exact.hpp"

#include <fmt/format.h>

#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>

#include "core/geometry/area.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

Integer ten_to(int power) {
    return pow(Integer(10), static_cast<unsigned>(power));
}

/// digits × 10^exponent.
struct Decimal {
    Integer digits;
    int exponent = 0;

    Integer digits_at(int lower_exponent) const { return digits * ten_to(exponent - lower_exponent); }
    int digit_count() const { return static_cast<int>(abs(digits).str().size()); }
};

Decimal as_typed(double value) {
    const std::string text = number_text(std::abs(value));
    const std::size_t e = std::min(text.find('e'), text.size());
    Decimal result{0, e < text.size() ? std::stoi(text.substr(e + 1)) : 0};
    const std::size_t dot = text.find('.');
    for (std::size_t i = 0; i < e; ++i) {
        if (i == dot) continue;
        result.digits = result.digits * 10 + (text[i] - '0');
        if (i > dot) --result.exponent;
    }
    if (value < 0) result.digits = -result.digits;
    return result;
}

Decimal sum(const Decimal& a, const Decimal& b) {
    const int exponent = std::min(a.exponent, b.exponent);
    return {a.digits_at(exponent) + b.digits_at(exponent), exponent};
}

Decimal square(const Decimal& a) {
    return {a.digits * a.digits, 2 * a.exponent};
}

Decimal operator-(const Decimal& a, const Decimal& b) {
    return sum(a, {-b.digits, b.exponent});
}

Decimal abs(const Decimal& a) {
    return a.digits < 0 ? Decimal{-a.digits, a.exponent} : a;
}

std::strong_ordering compare(const Decimal& a, const Decimal& b) {
    return (a - b).digits.sign() <=> 0;
}

Decimal measure(const BoxArea& area) {
    return area.in_terms_of([](const Bounds& a, const Bounds& b) {
        Decimal product{1};
        for (Axis axis = 0; axis < a.dims; ++axis) {
            const Decimal side =
                as_typed(std::max(a.high[axis], b.high[axis])) - as_typed(std::min(a.low[axis], b.low[axis]));
            product = {product.digits * side.digits, product.exponent + side.exponent};
        }
        return product;
    });
}

Decimal times(const Decimal& a, std::size_t factor) {
    return {a.digits * factor, a.exponent};
}

/// A measure that takes in the gap along one more axis.
Decimal with_gap(const Decimal& total, Decimal gap, Metric metric) {
    gap.digits = abs(gap.digits);
    if (metric == Metric::chebyshev) return std::is_gt(compare(gap, total)) ? gap : total;
    return sum(total, metric == Metric::euclidean ? square(gap) : gap);
}

/// The length itself; for the Euclidean metric, its square.
Decimal measure(const Length& length) {
    Decimal total;
    for (Axis axis = 0; axis < length.from.dims(); ++axis)
        total = with_gap(total, sum(as_typed(length.to[axis]), as_typed(-length.from[axis])), length.metric);
    return total;
}

/// The share times its parts, which needs no division.
Decimal scaled_share(const Share& share) {
    return sum(times(as_typed(share.from), share.parts - share.part), times(as_typed(share.to), share.part));
}

Decimal trimmed(Decimal value) {
    if (value.digits == 0) return {};
    for (; value.digits % 10 == 0; ++value.exponent) value.digits /= 10;
    return value;
}

/// Rounds half up to so many significant digits, but keeps a whole part of everyday size.
Decimal rounded(const Decimal& value, int significant) {
    const int whole_digits = value.digit_count() + value.exponent;
    const int extra =
        value.digit_count() - (whole_digits <= 9 ? std::max(significant, whole_digits + 1) : significant);
    if (extra <= 0) return value;
    return {(value.digits + 5 * ten_to(extra - 1)) / ten_to(extra), value.exponent + extra};
}

std::string text_of(const Decimal& value) {
    std::string digits = value.digits.str();
    const int whole_digits = value.digit_count() + value.exponent;
    if (whole_digits > 15 || whole_digits < -5) {
        if (digits.size() > 1) digits.insert(1, ".");
        return fmt::format("{}e{}", digits, whole_digits - 1);
    }
    if (value.exponent >= 0) return digits + std::string(value.exponent, '0');
    if (whole_digits > 0) return digits.insert(whole_digits, ".");
    return "0." + std::string(-whole_digits, '0') + digits;
}

struct Shown {
    Decimal value;
    bool exact = true;

    Figure figure() const { return {(value.digits < 0 ? "-" : "") + text_of(abs(value)), exact}; }
};

/// `exact` is false for a value that has been cut short already.
Shown shown(Decimal value, bool exact, int significant) {
    constexpr int short_enough = 7;
    if (exact) value = trimmed(value);
    if (exact && value.digit_count() <= std::max(significant, short_enough)) return {value, true};
    Decimal near = rounded(abs(value), significant);
    near.digits *= value.digits < 0 ? -1 : 1;
    return {near, exact && compare(near, value) == 0};
}

Shown shown(const Length& length, bool squared, int significant) {
    Decimal value = measure(length);
    bool exact = true;
    if (length.metric == Metric::euclidean && !squared) {
        const int exponent = 2 * (value.exponent / 2 - significant - 12);
        const Integer radicand = value.digits_at(exponent);
        value = {sqrt(radicand), exponent / 2};
        exact = value.digits * value.digits == radicand;
    }
    return shown(value, exact, significant);
}

constexpr int usual_digits = 3;

/// `show(which, significant)` gives the first or the second of two values.
template <class Show>
std::pair<Figure, Figure> told_apart(std::strong_ordering truth, Show show, int fewest = usual_digits) {
    for (int significant = fewest;; significant += 1 + significant / 16) {
        const Shown first = show(0, significant);
        const Shown second = show(1, significant);
        if (compare(first.value, second.value) == truth) return {first.figure(), second.figure()};
    }
}

/// n² times the variance, which needs no division: n Σx² − (Σx)².
Decimal scaled_variance(std::span<const double> values) {
    Decimal total;
    Decimal squares;
    for (const double value : values) {
        const Decimal typed = as_typed(value);
        total = sum(total, typed);
        squares = sum(squares, square(typed));
    }
    return times(squares, values.size()) - square(total);
}

Shown shown_variance(std::span<const double> values, int significant) {
    const Decimal scaled = scaled_variance(values);
    const int exponent = scaled.exponent - significant - 30;
    const Integer n_squared = Integer(values.size()) * values.size();
    const Decimal value = trimmed({scaled.digits_at(exponent) / n_squared, exponent});
    const Decimal near = trimmed(rounded(value, significant));
    return {near, compare({near.digits * n_squared, near.exponent}, scaled) == 0};
}

}  // namespace

std::strong_ordering compare_exactly(const Length& a, const Length& b) {
    return compare(measure(a), measure(b));
}

Figure figure_of(const Length& length, bool squared) {
    return shown(length, squared, usual_digits).figure();
}

std::pair<Figure, Figure> figures_of(const Length& a, const Length& b, bool squared) {
    return told_apart(compare_exactly(a, b), [&](int which, int significant) {
        return shown(which == 0 ? a : b, squared, significant);
    });
}

std::strong_ordering compare_exactly(const BoxArea& a, const BoxArea& b) {
    return compare(measure(a), measure(b));
}

Figure figure_of(const BoxArea& area) {
    return shown(measure(area), true, usual_digits).figure();
}

std::pair<Figure, Figure> figures_of(const BoxArea& a, const BoxArea& b) {
    return told_apart(compare_exactly(a, b), [&](int which, int significant) {
        return shown(measure(which == 0 ? a : b), true, significant);
    });
}

double variance_of(std::span<const double> values) {
    const auto count = static_cast<double>(values.size());
    double mean = 0;  // From the first value, which keeps the sum small.
    for (const double value : values) mean += (value - values[0]) / count;
    double total = 0;
    for (const double value : values) total += (value - values[0] - mean) * (value - values[0] - mean);
    return total / count;
}

std::strong_ordering compare_variances(std::span<const double> a, std::span<const double> b) {
    const double first = std::sqrt(variance_of(a));
    const double second = std::sqrt(variance_of(b));
    const double slack = 1e-8 * (first + second) + 1e-14 * (std::abs(a[0]) + std::abs(b[0])) + 1e-150;
    if (std::abs(first - second) <= slack) return compare(scaled_variance(a), scaled_variance(b));
    return first < second ? std::strong_ordering::less : std::strong_ordering::greater;
}

Figure variance_figure(std::span<const double> values, std::span<const double> other) {
    const auto show = [&](int which, int significant) {
        return shown_variance(which == 0 ? values : other, significant);
    };
    return told_apart(compare_variances(values, other), show, usual_digits + 1).first;
}

double midway(double a, double b) {
    // Halves, quarters and so on are exact in binary already.
    const auto binary = [](double value) {
        const double scaled = value * 0x1p20;
        return std::abs(value) < 0x1p30 && scaled == std::floor(scaled);
    };
    if (binary(a) && binary(b)) return (a + b) / 2;

    const Decimal total = sum(as_typed(a), as_typed(b));
    const Decimal half = trimmed({total.digits * 5, total.exponent - 1});
    // Past 15 digits a double no longer stands for one decimal, and the plain mean is as good.
    if (half.digit_count() > 15) return (a + b) / 2;
    return read_number(fmt::format("{}e{}", half.digits.str(), half.exponent)).value_or((a + b) / 2);
}

std::pair<double, std::strong_ordering> nearest_double(const Share& share) {
    const auto whole = [](double value) { return std::abs(value) < 0x1p30 && value == std::floor(value); };
    if (whole(share.from) && whole(share.to)) {
        const double at = share.from + (share.to - share.from) * static_cast<double>(share.part) /
                                           static_cast<double>(share.parts);
        if (whole(at)) return {at, std::strong_ordering::equal};
    }
    constexpr int more_digits = 40;
    const Decimal scaled = scaled_share(share);
    const Integer digits = scaled.digits * ten_to(more_digits) / share.parts;
    const double at =
        read_number(fmt::format("{}e{}", digits.str(), scaled.exponent - more_digits)).value_or(share.from);
    return {at, compare(times(as_typed(at), share.parts), scaled)};
}

std::strong_ordering compare_exactly(const Point& centre, std::span<const Share> place,
                                     const Length& length) {
    const std::size_t parts = place.front().parts;
    Decimal total;
    for (Axis axis = 0; axis < place.size(); ++axis) {
        const Decimal gap = sum(scaled_share(place[axis]), times(as_typed(-centre[axis]), parts));
        total = with_gap(total, gap, length.metric);
    }
    return compare(total, times(measure(length), length.metric == Metric::euclidean ? parts * parts : parts));
}

Figure parts_along(double value, double from, double to, std::size_t parts) {
    const Decimal along = times(as_typed(value) - as_typed(from), 100 * parts);
    const Decimal way = as_typed(to) - as_typed(from);
    const int exponent = std::min(along.exponent, way.exponent);
    const Decimal cut_off{along.digits_at(exponent) / way.digits_at(exponent), -2};
    const bool exact = along.digits_at(exponent) % way.digits_at(exponent) == 0;
    return {text_of(exact ? trimmed(cut_off) : cut_off), exact};
}

}  // namespace treeplane
