// The steps of a box search, and of a count.
#include <cmath>

#include "core/explain/queries/query_teller.hpp"
#include "core/queries/range.hpp"

namespace treeplane {
namespace {

/// For a picture only: between two words there is none.
double drawn_between(double a, double b) {
    return is_word(a) ? seated_word(id_of_word(a), (seat_of(a) + seat_of(b)) / 2) : (a + b) / 2;
}

}  // namespace

std::string QueryTeller::conditions(const Box& box) const {
    const Box all = tree.points().bounds().value_or(box);
    std::vector<std::string> parts;
    for (Axis axis = 0; axis < box.dims(); ++axis) {
        const double low = box.low[axis] > all.low[axis] ? box.low[axis] : -infinity;
        const double high = box.high[axis] < all.high[axis] ? box.high[axis] : infinity;
        if (low > -infinity || high < infinity) parts.push_back(interval_text(tree, axis, low, high));
    }
    return parts.empty() ? "a place in the box " + span_text(box) : joined_text(parts, ", ");
}

bool QueryTeller::shares_an_edge(const Box& box, const Box& cell) {
    for (Axis axis = 0; axis < box.dims(); ++axis) {
        if (box.low[axis] == cell.high[axis] || box.high[axis] == cell.low[axis]) return true;
    }
    return false;
}

void QueryTeller::begin(const BoxQuery& q) const {
    const char* const task = q.counts ? "Count the points" : "Find every point";
    if (!q.box.is_bounded() || tree.has_text()) {
        const std::string bounds = bounds_text(tree, q.box);
        what("{}{}.", task, bounds.empty() ? ": the box has no bounds" : " with " + bounds);
    } else if (tree.setup().axes.empty()) {
        what("{} in the box {}.", task, span_text(q.box));
    } else {
        what("{} with {}.", task, conditions(q.box));
    }
    why("The edges count. A subtree that the box cannot reach is skipped whole.");
    if (!q.box.is_bounded())
        why("Where there is no bound, the box runs on for ever. Only a bound can rule a subtree out.");
    if (q.counts)
        why("Every node knows the size of its subtree, so a {} wholly in the box is not walked.",
            tree.has_entries() ? "node" : "cell");
}

void QueryTeller::examine(const BoxQuery& q, const event::Examined& e) const {
    const Coordinates place = tree.points()[e.point];
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        const bool below = place[axis] < q.box.low[axis];
        if (!below && place[axis] <= q.box.high[axis]) continue;
        const double edge = (below ? q.box.low : q.box.high)[axis];
        what("{} is outside the box.", name(e.point));
        now.why = outside_text(tree, q.box, place);
        cite(place[axis], edge);
        mind_case(place[axis], edge);
        return;
    }
    std::string within;
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        const bool exact = q.box.low[axis] == q.box.high[axis];
        const std::string from =
            std::isfinite(q.box.low[axis]) && !exact ? number_text(q.box.low[axis]) + " ≤ " : "";
        const std::string to =
            std::isfinite(q.box.high[axis]) ? (exact ? " = " : " ≤ ") + number_text(q.box.high[axis]) : "";
        if (from.empty() && to.empty()) continue;
        const std::string chain = fmt::format("{}{}{}", from, number_text(place[axis]), to);
        within += fmt::format("{}{} on {}", within.empty() ? "" : ", ", chain, tree.axis_name(axis));
        if (!is_word(place[axis])) now.comparisons.push_back(chain);
    }
    what("{} is inside the box: {}.", name(e.point),
         q.counts ? "that makes " + count_text(marks.counted) : "report it");
    why("{}.", within.empty() ? "No bound rules it out" : within);
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        for (const Side side : {Side::low, Side::high}) mind_case(place[axis], q.box.corner(side)[axis]);
    }
}

void QueryTeller::tell_meeting(const Box& box, const event::ChildTested& e) const {
    // An entry's box may be flat, and lie along the edge of the range.
    if (!shares_an_edge(box, tree.cell(e.slot)) || (tree.has_entries() && e.overlap == Overlap::whole)) {
        what("The box {} {}.", e.overlap == Overlap::whole ? "holds" : "meets", the_cell_text(tree, e.slot));
        why("{} is {}: {}.", named_or("That cell", e.child), region_text(tree, e.slot), decision(e));
        return;
    }
    what("The box only touches {}, at its edge.", the_cell_text(tree, e.slot));
    if (!has_open_edges(tree)) {
        why("When we measure to a {}, its edges count: {}.", cell_word(), decision(e));
    } else if (const std::optional<Cut> line = stops_short_at(tree, box, e.slot)) {
        why("It stops at {}, and a point on that {} is never stored on this side: {}.",
            coordinate_text(tree, line->axis, line->value), line_word(tree), decision(e));
    } else {
        why("Only a {} of this node whose ties go the other way could keep it out: {}.", line_word(tree),
            decision(e));
    }
}

void QueryTeller::draw_gap(const Box& box, const Box& cell, double edge, Cut bound,
                           const std::string& text) const {
    const Box all = tree.points().bounds().value_or(box);
    Length gap = {tree.rules().metric, box.low, box.low};
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        const double low = std::max(box.low[axis], cell.low[axis]);
        const double high = std::min(box.high[axis], cell.high[axis]);
        gap.from[axis] = gap.to[axis] =
            drawn_between(std::isfinite(low) ? low : std::min(high, all.low[axis]),
                          std::isfinite(high) ? high : std::max(low, all.high[axis]));
    }
    gap.from[bound.axis] = edge;
    gap.to[bound.axis] = bound.value;
    draw(gap, text);
}

void QueryTeller::test(const BoxQuery& q, const event::ChildTested& e) const {
    if (e.bound == event::Bound::cell && e.contact != Contact::misses) return tell_meeting(q.box, e);
    const Box cell = tree.cell(e.slot);
    Cut bound = tree.cut(e.slot.parent);
    Side side = side_of(e.slot.branch);
    for (Axis axis = 0; e.bound == event::Bound::cell && axis < tree.dims(); ++axis) {
        if (cell.high[axis] < q.box.low[axis])
            std::tie(bound, side) = std::pair(Cut{axis, cell.high[axis]}, Side::low);
        if (cell.low[axis] > q.box.high[axis])
            std::tie(bound, side) = std::pair(Cut{axis, cell.low[axis]}, Side::high);
    }
    const double edge = q.box.corner(side)[bound.axis];
    if (!std::isfinite(edge)) {
        what("The box has no {} bound on {}.", side == Side::low ? "lower" : "upper",
             tree.axis_name(bound.axis));
        why("So the {} {} cannot keep it out: {}.", line_word(tree),
            coordinate_text(tree, bound.axis, bound.value), decision(e));
        return;
    }
    const std::string inequality = cite(edge, bound.value);
    const char* const bounded = side == Side::low ? " ends" : " starts";
    what("The box {} at {}, and {} at {}.", side == Side::low ? "starts" : "ends",
         coordinate_text(tree, bound.axis, edge),
         e.bound == event::Bound::line ? fmt::format("the {} is", line_word(tree))
                                       : named_or("the child's cell", e.child) + bounded,
         coordinate_text(tree, bound.axis, bound.value));
    draw_gap(q.box, cell, edge, bound, inequality);
    if (e.contact == Contact::touches) {
        tell_touch(e, inequality);
    } else {
        why("{}, so the box {} {}: {}.", inequality, e.entered ? "reaches into" : "does not reach",
            has_own_name(tree, e.slot) ? "it" : "that side", decision(e));
    }
    mind_case(edge, bound.value);
}

}  // namespace treeplane
