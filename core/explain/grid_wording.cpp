#include "core/explain/grid_wording.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// "7", "(7 − 2)", "(7 + 8)".
std::string difference_text(double value, double from) {
    if (from == 0) return number_text(value);
    return fmt::format("({} {} {})", number_text(value), from < 0 ? "+" : "−", number_text(std::abs(from)));
}

Figure figure_between(double from, double to) {
    return figure_of({Metric::manhattan, {from}, {to}}, false);
}

std::string extent_text(const Box& world, Axis axis) {
    const Figure extent = figure_between(world.low[axis], world.high[axis]);
    return extent.exact ? extent.digits : difference_text(world.high[axis], world.low[axis]);
}

/// Empty, unless it is a short decimal.
std::string plain_width(const Tiling& tiling, Axis axis) {
    const Figure width = figure_between(tiling.line(axis, 0), tiling.line(axis, 1));
    return tiling.is_decimal(axis, 1) && width.exact ? width.digits : "";
}

}  // namespace

std::string_view strip_word(Axis axis) {
    return axis == 0 ? "column" : "row";
}

std::string strips_text(const CellBlock& block, Axis axis) {
    if (block.length(axis) == 1) return fmt::format("{} {}", strip_word(axis), block.first[axis]);
    return fmt::format("{}s {} {} {}", strip_word(axis), block.first[axis],
                       block.length(axis) == 2 ? "and" : "to", block.last[axis]);
}

std::string line_text(const Tiling& tiling, Axis axis, std::size_t index) {
    std::string whole = number_text(tiling.line(axis, index));
    if (tiling.is_decimal(axis, index)) return whole;
    const std::size_t dot = whole.find('.');
    if (dot == std::string::npos || whole.find('e') != std::string::npos) return "about " + whole;
    const double width = tiling.world().extent(axis) / static_cast<double>(tiling.side());
    const auto decimals = static_cast<std::size_t>(std::max(2 - std::floor(std::log10(width)), 2.0));
    return whole.substr(0, dot + 1 + decimals) + "…";
}

std::string region_text(const Tree& tree, const CellBlock& block) {
    const Tiling& tiling = tree.tiling();
    const auto bounds = [&](Axis axis) {
        const std::size_t end = block.last[axis] + 1;
        return fmt::format("{} ≤ {} {} {}", line_text(tiling, axis, block.first[axis]), tree.axis_name(axis),
                           end == tiling.side() ? "≤" : "<", line_text(tiling, axis, end));
    };
    return bounds(0) + " and " + bounds(1);
}

std::string misplaced_text(const Tree& tree, PointId point, Slot cell) {
    return fmt::format("{} is in {}, which is {}", full_label(tree, point), the_child_noun(tree, cell),
                       region_text(tree, cell));
}

std::string width_text(const Tiling& tiling, Axis axis) {
    const std::string width = plain_width(tiling, axis);
    return width.empty() ? fmt::format("{} / {}", extent_text(tiling.world(), axis), tiling.side()) : width;
}

std::string quotient_text(const Tiling& tiling, Axis axis, double value) {
    const std::string offset = difference_text(value, tiling.world().low[axis]);
    const std::string width = plain_width(tiling, axis);
    if (!width.empty()) return fmt::format("{} / {}", offset, width);
    return fmt::format("{} × {} / {}", offset, tiling.side(), extent_text(tiling.world(), axis));
}

}  // namespace treeplane
