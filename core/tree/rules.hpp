// The choices on which courses differ. docs/commands.md says what each value means.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "core/geometry/box.hpp"
#include "core/geometry/exact.hpp"

namespace treeplane {

enum class Ties : std::uint8_t { right, left, whole };
enum class DeleteRule : std::uint8_t { move, max, max_always };
enum class Prefer : std::uint8_t { child, node };
enum class Swing : std::uint8_t { after, before };
enum class Median : std::uint8_t { upper, lower };
enum class Balance : std::uint8_t { none, scapegoat };
enum class CutRule : std::uint8_t { through, between, at };
enum class SplitRule : std::uint8_t { cycle, spread, x, variance };
enum class Prune : std::uint8_t { line, cell };
enum class Order : std::uint8_t { near_first, fixed };
enum class Inside : std::uint8_t { test, report };
enum class Examine : std::uint8_t { before, after };
enum class Equal : std::uint8_t { prune, enter };
enum class Anchor : std::uint8_t { include, exclude };
enum class Distances : std::uint8_t { plain, squared };
enum class Origin : std::uint8_t { corner, centre };
enum class YAxis : std::uint8_t { up, down };
enum class AxisRule : std::uint8_t { cycle, spread, variance };
enum class Midline : std::uint8_t { high, low, low_x, low_y };
enum class Edges : std::uint8_t { closed, open };
enum class QuadDelete : std::uint8_t { reinsert, replace };
enum class Visiting : std::uint8_t { depth_first, best_first };
enum class ZOrder : std::uint8_t { off, on };
enum class Cascade : std::uint8_t { off, on };

/// The quadrants in child order, each by its place in `compass_names`.
using ChildOrder = std::array<std::uint8_t, 4>;
inline constexpr std::array<std::string_view, 4> compass_names{"NW", "NE", "SW", "SE"};

struct Rules {
    Ties ties = Ties::right;
    DeleteRule deletion = DeleteRule::move;
    Prefer prefer = Prefer::child;
    Swing swing = Swing::after;
    Median median = Median::upper;
    Balance balance = Balance::none;
    CutRule cut = CutRule::through;
    SplitRule split = SplitRule::cycle;
    Prune prune = Prune::line;
    Order order = Order::near_first;
    Inside inside = Inside::test;
    Examine examine = Examine::before;
    Equal equal = Equal::prune;
    Anchor anchor = Anchor::include;
    Metric metric = Metric::euclidean;
    Distances distances = Distances::plain;
    Origin origin = Origin::corner;
    YAxis y = YAxis::up;
    double alpha = 0.7;
    std::size_t bucket = 1;
    Axis first = 0;
    AxisRule axis = AxisRule::cycle;
    Midline midline = Midline::high;
    ChildOrder children{0, 1, 2, 3};
    Edges edges = Edges::closed;
    QuadDelete quad_delete = QuadDelete::reinsert;
    Visiting visit = Visiting::depth_first;
    std::size_t cells = 4;
    Cascade cascade = Cascade::off;
    std::size_t capacity = 4;
    std::size_t fill = 2;
    ZOrder z_order = ZOrder::off;

    bool operator==(const Rules&) const = default;
};

/// The side for a point on a line across that axis, in the structures that obey `midline`.
constexpr Side midline_side(const Rules& rules, Axis axis) {
    const bool low = rules.midline == Midline::low || (rules.midline == Midline::low_x && axis == 0) ||
                     (rules.midline == Midline::low_y && axis == 1);
    return low ? Side::low : Side::high;
}

/// The side of such a line on which a coordinate lies.
constexpr Side side_of_midline(const Rules& rules, Axis axis, double value, double line) {
    return value == line ? midline_side(rules, axis) : value > line ? Side::high : Side::low;
}

}  // namespace treeplane
