// The steps of circle, box and nearest searches, and of min and max by cells.
#include <cmath>

#include "core/explain/teller.hpp"
#include "core/queries/range.hpp"
#include "core/structures/whole_tree.hpp"

namespace treeplane {
namespace {

using namespace event;

/// Two distances in words and figures, with as many digits as their comparison needs.
struct Comparison {
    Comparison(const Length& a, const Length& b, const Tree& tree) : order(compare_exactly(a, b)) {
        const bool squared = squares_distances(tree);
        const auto [left, right] = figures_of(a, b, squared);
        digits = left.digits;
        distance = (squared ? "squared distance " : "distance ") + figure_text(left);
        limit = figure_text(right);
        inequality = fmt::format("{} {} {}", left.digits, sign_of(order), right.digits);
    }

    std::strong_ordering order;
    std::string digits;      // "2.24"
    std::string distance;    // "distance about 2.24"
    std::string limit;       // "3"
    std::string inequality;  // "2.24 < 3"
};

/// For a picture only: between two words there is none.
double drawn_between(double a, double b) {
    return is_word(a) ? seated_word(id_of_word(a), (seat_of(a) + seat_of(b)) / 2) : (a + b) / 2;
}

struct QueryTeller : Teller {
    void line(std::string_view name) const { code(topic_code(), name); }
    Length length(const Point& from, Coordinates to) const { return {tree.rules().metric, from, Point(to)}; }
    Length radius(const CircleQuery& q) const { return Length::of(tree.rules().metric, q.radius); }
    std::string_view radius_word() const { return squares_distances(tree) ? "squared radius" : "radius"; }
    std::string_view range_word() const { return marks.topic == Routine::circle ? ball_word(tree) : "box"; }
    std::string_view cell_word() const { return tree.structure().nouns().cell; }
    /// For a sentence that has a query's box in it too: "That cell", or the name of an entry's box.
    std::string named_or(std::string words, NodeId node) const {
        return tree.has_entries() ? capitalised(name_of(node)) : std::move(words);
    }
    void draw(const Length& drawn, std::string digits) const {
        std::erase_if(now.measures, [&](const Measure& other) { return other.to == drawn.to; });
        now.measures.push_back({drawn.from, drawn.to, std::move(digits), Role::current});
    }

    // ---- The start.

    void begin(const CircleQuery& q) const {
        what("Find every point within {} of {}.", number_text(q.radius), place_text(q.centre));
        why("The rim counts. A subtree that the {} cannot reach is skipped whole.", ball_word(tree));
    }
    /// "price ≤ 900, 2 ≤ rooms ≤ 3". A bound that no stored point is beyond rules nothing out, and is left
    /// unsaid.
    std::string conditions(const Box& box) const {
        const Box all = bounds_of(tree.points()).value_or(box);
        std::string text;
        for (Axis axis = 0; axis < box.dims(); ++axis) {
            const bool from = box.low[axis] > all.low[axis];
            const bool to = box.high[axis] < all.high[axis];
            if (!from && !to) continue;
            text += fmt::format("{}{}{} {} {}", text.empty() ? "" : ", ",
                                from && to ? number_text(box.low[axis]) + " ≤ " : "", tree.axis_name(axis),
                                to ? "≤" : "≥", number_text(to ? box.high[axis] : box.low[axis]));
        }
        return text.empty() ? "a place in the box " + span_text(box) : text;
    }

    void begin(const BoxQuery& q) const {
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
    void begin(const NearestQuery& q) const {
        what("Find the {} nearest to {}.", q.k == 1 ? "point" : count_text(q.k, "point"),
             place_text(q.centre));
        why("The {} starts unbounded. {}", ball_word(tree),
            q.k == 1 ? "It shrinks with each better point."
                     : "Once the queue is full, it reaches only as far as the worst point in it.");
    }
    void begin(const ExtremeQuery& q) const {
        what("Find the point with the {} {}.", least_word(q.side), tree.axis_name(q.axis));
        why("Try the {} on the {} side first. Skip any {} that cannot beat the best so far.",
            cells_word(tree), q.side == Side::low ? "low" : "high", cell_word());
    }

    // ---- A point is examined.

    void examine(const CircleQuery& q, const Examined& e) const {
        const Length gap = length(q.centre, tree.points()[e.point]);
        const Comparison c(gap, radius(q), tree);
        draw(gap, c.digits);
        what("{} is at {}, and the {} is {}: {}.", name(e.point), c.distance, radius_word(), c.limit,
             std::is_gt(c.order) ? "outside" : "report it");
        const Length along_axes{Metric::chebyshev, gap.from, gap.to};
        now.bounding_square =
            std::is_gt(c.order) &&
            std::is_lteq(compare_exactly(along_axes, Length::of(Metric::chebyshev, q.radius)));
        if (now.bounding_square) {
            why("{}. It is within {} on each axis, so inside the bounding {}, but that is not enough.",
                c.inequality, number_text(q.radius), tree.dims() == 2 ? "square" : "box");
        } else {
            why("{}, so it is {} the {}{}.", c.inequality,
                c.order == 0          ? "on the rim of"
                : std::is_lt(c.order) ? "inside"
                                      : "outside",
                ball_word(tree), c.order == 0 ? ", which counts" : "");
        }
    }

    void examine(const BoxQuery& q, const Examined& e) const {
        const Coordinates place = tree.points()[e.point];
        std::string within;
        for (Axis axis = 0; axis < tree.dims(); ++axis) {
            const std::string value = number_text(place[axis]);
            const bool exact = q.box.low[axis] == q.box.high[axis];
            const std::string from =
                std::isfinite(q.box.low[axis]) && !exact ? number_text(q.box.low[axis]) + " ≤ " : "";
            const std::string to = std::isfinite(q.box.high[axis])
                                       ? (exact ? " = " : " ≤ ") + number_text(q.box.high[axis])
                                       : "";
            if (!from.empty() || !to.empty())
                within += fmt::format("{}{}{}{} on {}", within.empty() ? "" : ", ", from, value, to,
                                      tree.axis_name(axis));
            const bool below = place[axis] < q.box.low[axis];
            if (!below && place[axis] <= q.box.high[axis]) continue;
            what("{} is outside the box.", name(e.point));
            why("On {}, {} {} {}, where the box {}.", tree.axis_name(axis), value, below ? "<" : ">",
                number_text((below ? q.box.low : q.box.high)[axis]), below ? "starts" : "ends");
            mind_case(place[axis], (below ? q.box.low : q.box.high)[axis]);
            return;
        }
        what("{} is inside the box: {}.", name(e.point),
             q.counts ? "that makes " + count_text(marks.counted) : "report it");
        why("{}.", within.empty() ? "No bound rules it out" : within);
        for (Axis axis = 0; axis < tree.dims(); ++axis) {
            for (const Side side : {Side::low, Side::high}) mind_case(place[axis], q.box.corner(side)[axis]);
        }
    }

    void examine(const NearestQuery& q, const Examined& e) const {
        const Length gap = length(q.centre, tree.points()[e.point]);
        const std::vector<PointId>& queue = queue_of(q, *this);
        const bool taken = e.verdict.kind == Verdict::taken;
        if (taken && e.verdict.pushed_out == no_point) {
            draw(gap, figure_of(gap, squares_distances(tree)).digits);
            what("{} is at {}: {}.", name(e.point), distance_text(tree, gap),
                 q.k == 1 ? "the best so far" : "it joins the queue");
            if (queue.size() < q.k)
                why("The queue has room for {} more, so the {} is still unbounded.",
                    count_text(q.k - queue.size()), ball_word(tree));
            if (queue.size() == q.k)
                why("{}The {} shrinks to reach just as far as {}.", q.k == 1 ? "" : "The queue is full. ",
                    ball_word(tree), name(queue.back()));
            return;
        }
        const PointId rival = taken ? e.verdict.pushed_out : queue.back();
        const Comparison c(gap, length(q.centre, tree.points()[rival]), tree);
        draw(gap, c.digits);
        if (taken) now.tray.items.push_back({rival, "out", Role::leaving});
        const std::string verdict = !taken     ? "no better"
                                    : q.k == 1 ? "the new best"
                                               : fmt::format("it pushes {} out", name(rival));
        what("{} is at {}: {}.", name(e.point), c.distance, verdict);
        const std::string against = fmt::format("{}, against {}", c.inequality, name(rival));
        if (c.order != 0) {
            why("{}{}.", against, taken ? "" : q.k == 1 ? ", the best so far" : ", the worst in the queue");
        } else {
            why("{}: a tie, which {} wins.", against,
                tree.rules().equal == Equal::enter ? "the earlier in whole-point order" : "the first found");
        }
    }

    void examine(const ExtremeQuery& q, const Examined& e) const {
        const bool taken = e.verdict.kind == Verdict::taken;
        const double value = tree.points()[e.point][q.axis];
        const PointId rival = taken ? e.verdict.pushed_out : marks.answers.back();
        what("{} has {}: {}.", name(e.point), coordinate_text(tree, q.axis, value),
             taken ? "the best so far" : "no better");
        why("It is the first point to be examined.");
        if (rival == no_point) return;
        const double other = tree.points()[rival][q.axis];
        why("{} {} {}, against {}.{}", number_text(value), sign_of(value <=> other), number_text(other),
            name(rival), value == other ? " They tie, and either is right." : "");
        mind_case(value, other);
    }

    // ---- A child is entered or pruned.

    std::string decision(const ChildTested& e) const {
        const std::size_t count = tree.count(e.child);
        const bool for_a_tie = e.bound == Bound::line && e.contact == Contact::touches;
        if (e.entered)
            return fmt::format("enter {}{}", the_child_text(tree, e.slot, for_a_tie),
                               count == 0 ? ", which turns out to be empty" : "");
        return fmt::format("prune {}{}", the_child_text(tree, e.slot),
                           count == 0 ? "" : fmt::format(", and spare {}", count_text(count, "point")));
    }

    /// The shortest way from a centre to the line, or to the child's cell.
    Length gap_to(const Point& centre, const ChildTested& e) const {
        Box bound = Box::everything(tree.dims());
        tree.narrow(bound, e.slot);
        return length(centre, (e.bound == Bound::line ? bound : tree.cell(e.slot)).nearest_to(centre));
    }

    std::string bound_text(const ChildTested& e) const {
        if (e.bound == Bound::cell) return capitalised(the_cell_text(tree, e.slot));
        return fmt::format("The {} {}", line_word(tree),
                           coordinate_text(tree, tree[e.slot.parent].axis, tree.cut(e.slot.parent).value));
    }

    /// For a range that only touches a line.
    void tell_touch(const ChildTested& e, const std::string& equation) const {
        if (e.entered && !tree.structure().holds_ties(tree.rules(), side_of(e.slot.branch))) {
            why("{}: it only touches the {}, but these rules enter whatever is touched. So {}.", equation,
                line_word(tree), decision(e));
            return;
        }
        why("{}: it only touches the {}, and ties {} go {}. So {}.", equation, line_word(tree),
            e.entered ? "can" : "never", branch_name(tree, e.slot.branch), decision(e));
    }

    void test(const CircleQuery& q, const ChildTested& e) const {
        const Length gap = gap_to(q.centre, e);
        if (gap.from == gap.to && (e.bound == Bound::cell || e.contact == Contact::crosses)) {
            const std::string child = the_child_noun(tree, e.slot);
            what("The centre lies {}.", lies_on_cut(tree, e.slot.parent, q.centre) ? "on the edge of " + child
                                        : e.bound == Bound::cell ? "in " + the_cell_text(tree, e.slot)
                                                                 : "on the side of " + child);
            why("There is no distance to cross, so {}.", decision(e));
            return;
        }
        const Comparison c(gap, radius(q), tree);
        draw(gap, c.digits);
        what("{} is at {}, and the {} is {}.", bound_text(e), c.distance, radius_word(), c.limit);
        if (e.bound == Bound::line && e.contact == Contact::touches) {
            tell_touch(e, c.inequality);
        } else if (e.contact == Contact::touches) {
            why("{}: it only touches, but a {}'s edges count. So {}.", c.inequality, cell_word(),
                decision(e));
        } else {
            why("{}, so the {} {} it: {}.", c.inequality, ball_word(tree),
                !e.entered               ? "does not reach"
                : e.bound == Bound::line ? "crosses"
                                         : "reaches",
                decision(e));
        }
    }

    void tell_meeting(const Box& box, const ChildTested& e) const {
        const Box cell = tree.cell(e.slot);
        bool edge_only = false;
        for (Axis axis = 0; axis < tree.dims(); ++axis)
            edge_only = edge_only || box.low[axis] == cell.high[axis] || box.high[axis] == cell.low[axis];
        // An entry's box may be flat, and lie along the edge of the range.
        if (!edge_only || (tree.has_entries() && e.overlap == Overlap::whole)) {
            what("The box {} {}.", e.overlap == Overlap::whole ? "holds" : "meets",
                 the_cell_text(tree, e.slot));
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

    /// The gap from the box's edge to a line, midway along what the box, the cell and the points share.
    void draw_gap(const Box& box, const Box& cell, double edge, Cut bound, const std::string& text) const {
        const Box all = bounds_of(tree.points()).value_or(box);
        Length gap = length(box.low, box.low);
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

    void test(const BoxQuery& q, const ChildTested& e) const {
        if (e.bound == Bound::cell && e.contact != Contact::misses) return tell_meeting(q.box, e);
        const Box cell = tree.cell(e.slot);
        Cut bound = tree.cut(e.slot.parent);
        Side side = side_of(e.slot.branch);
        for (Axis axis = 0; e.bound == Bound::cell && axis < tree.dims(); ++axis) {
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
        const std::string inequality = fmt::format("{} {} {}", number_text(edge),
                                                   sign_of(edge <=> bound.value), number_text(bound.value));
        const char* const bounded = side == Side::low ? " ends" : " starts";
        what("The box {} at {}, and {} at {}.", side == Side::low ? "starts" : "ends",
             coordinate_text(tree, bound.axis, edge),
             e.bound == Bound::line ? fmt::format("the {} is", line_word(tree))
                                    : named_or("the child's cell", e.child) + bounded,
             coordinate_text(tree, bound.axis, bound.value));
        draw_gap(q.box, cell, edge, bound, inequality);
        if (e.contact == Contact::touches) {
            tell_touch(e, inequality);
        } else {
            why("{}, so the box {} {}: {}.", inequality, e.entered ? "reaches into" : "does not reach",
                tree.has_entries() ? "it" : "that side", decision(e));
        }
        mind_case(edge, bound.value);
    }

    void test(const NearestQuery& q, const ChildTested& e) const {
        if (e.bound == Bound::none) {
            line("near");
            if (lies_on_cut(tree, e.slot.parent, q.centre)) {
                what("The query is on the {} itself: go {} first.", line_word(tree),
                     branch_name(tree, e.slot.branch));
                why("{}, so the {} counts as the near one.", tie_text(tree, e.slot, q.centre),
                    child_text(tree, e.slot, q.centre));
                return;
            }
            what("The query is on the side of the {}: go there first.", child_text(tree, e.slot));
            why("{}. A close point found early lets more be pruned later.",
                comparison_text(tree, e.slot, q.centre));
            return;
        }
        const Length gap = gap_to(q.centre, e);
        const std::vector<PointId>& queue = queue_of(q, *this);
        if (queue.size() < q.k) {
            draw(gap, figure_of(gap, squares_distances(tree)).digits);
            what("{} is at {}, and the {} is still unbounded.", bound_text(e), distance_text(tree, gap),
                 ball_word(tree));
            why("Nothing can be pruned until {}: {}.",
                q.k == 1 ? "some point has been found" : "the queue is full", decision(e));
            return;
        }
        const Comparison c(gap, length(q.centre, tree.points()[queue.back()]), tree);
        draw(gap, c.digits);
        what("{} is at {}, and the {} is {}.", bound_text(e), c.distance,
             q.k == 1 ? "best so far" : "worst in the queue", c.limit);
        if (e.entered && tree.count(e.child) == 0) {
            why("{}, so the {} reaches it: {}.", c.inequality, ball_word(tree), decision(e));
            return;
        }
        const char* outlook = c.order == 0 && e.entered ? "a point there could tie"
                              : e.entered               ? "a point there could be closer"
                                                        : "nothing there can be closer";
        why("{}, so {}: {}.", c.inequality, outlook, decision(e));
    }

    void test(const ExtremeQuery& q, const ChildTested& e) const {
        if (marks.answers.empty()) {
            what("Try {} next.", the_child_noun(tree, e.slot));
            why("No point has been found yet, so nothing can be skipped: {}.", decision(e));
            return;
        }
        const double edge = tree.cell(e.slot).corner(q.side)[q.axis];
        const double best = tree.points()[marks.answers.back()][q.axis];
        const std::string edge_text = std::isfinite(edge) ? number_text(edge) : edge < 0 ? "-∞" : "∞";
        what("{} reaches {} = {}, and the best so far is {}.", bound_text(e), tree.axis_name(q.axis),
             edge_text, number_text(best));
        why("{} {} {}, so {}: {}.", edge_text, sign_of(edge <=> best), number_text(best),
            e.entered ? "it reaches past the best" : "nothing in it can be better", decision(e));
        mind_case(edge, best);
    }

    // ---- The events.

    void operator()(const QueryBegan& e) const {
        now.here = Slot{};
        line("start");
        std::visit([&](const auto& q) { begin(q); }, *e.query);
    }

    void operator()(const Examined& e) const {
        stand_at(e.node);
        now.point = e.point;
        line("examine");
        if (e.verdict.kind == Verdict::anchor) {
            what("{} is the query's own place, so it does not count.", name(e.point));
            why("Under anchor=exclude, a query finds only the points around its own place.");
            return;
        }
        std::visit([&](const auto& q) { examine(q, e); }, *marks.query);
    }

    void operator()(const ChildTested& e) const {
        stand_at(e.slot.parent);
        now.toward = e.slot;
        const std::string verdict = e.entered ? "enter" : "prune";
        const auto* nearest = std::get_if<NearestQuery>(marks.query.get());
        const bool own = nearest != nullptr && topic_code().has("near-" + verdict) &&
                         tree.structure().branch_for(tree, e.slot.parent, nearest->centre) == e.slot.branch;
        line(own ? "near-" + verdict : verdict);
        std::visit([&](const auto& q) { test(q, e); }, *marks.query);
    }

    void operator()(const Reported& e) const {
        stand_at(e.node);
        line("report");
        const std::string count = count_text(e.points.size() + e.unlisted, "point");
        if (marks.topic == Routine::count) {
            tag(e.node, "+ " + count_text(e.unlisted), Role::answer);
            what("{} lies wholly in the box: add its size, {}. That makes {}.", named_or("This cell", e.node),
                 count_text(e.unlisted), count_text(marks.counted));
            why("{} is {}. Its node knows how many points are under it, so none is examined.",
                named_or("The cell", e.node), region_text(tree, tree.slot_of(e.node)));
            return;
        }
        tag(e.node, "reported: " + count, Role::answer);
        what("{} lies wholly in the {}: report {} without a test.", named_or("This cell", e.node),
             range_word(), count);
        const bool has_anchor = e.points.size() + e.unlisted < tree.count(e.node);
        why("{} is {}, and every point under this node lies in it.{}", named_or("The cell", e.node),
            region_text(tree, tree.slot_of(e.node)),
            has_anchor ? " The one at the query's own place does not count." : "");
    }

    void operator()(const Backtracked& e) const {
        NodeId finished = e.from;
        while (tree[finished].parent != e.to) finished = tree[finished].parent;
        stand_at(e.to);
        line("back");
        now.arrow = {e.from, e.to, Role::query, false};
        what("Back up to {}.", name_of(e.to));
        why("{} is finished, and there is more to decide here.",
            tree.has_entries() ? name_of(finished) : "Its " + child_text(tree, tree.slot_of(finished)));
    }
};

}  // namespace

void tell(const event::OfQuery& event, const Teller& t) {
    std::visit(QueryTeller{t}, event);
}

}  // namespace treeplane
