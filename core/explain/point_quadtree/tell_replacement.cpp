// Delete by replacement in a point quadtree. As in the algorithm, B replaces A.
#include "core/base/lists.hpp"
#include "core/explain/teller.hpp"
#include "core/structures/point_quadtree/point_quadtree.hpp"

namespace treeplane {
namespace {

using namespace event;
using point_quad::facing;

struct ReplacementTeller : Teller {
    std::string quadrant(Branch branch) const { return branch_name(tree, branch); }
    StripsDrawn strips() const { return marks.strips.value_or(StripsDrawn{}); }

    /// From A's line across an axis to a candidate.
    Length gap(NodeId a, NodeId candidate, Axis axis) const {
        Point foot(place_of(candidate));
        foot[axis] = place_of(a)[axis];
        return {Metric::manhattan, foot, Point(place_of(candidate))};
    }
    Length both_gaps(NodeId a, NodeId candidate) const {
        return {Metric::manhattan, Point(place_of(a)), Point(place_of(candidate))};
    }
    static std::string digits(const Length& length) { return figure_of(length, false).digits; }

    void draw_gaps(NodeId a, NodeId candidate) const {
        for (const Axis axis : {Axis{0}, Axis{1}}) {
            const Length length = gap(a, candidate, axis);
            now.measures.push_back({length.from, length.to,
                                    fmt::format("d{} {}", axis_names[axis], digits(length)),
                                    axis == 0 ? Role::current : Role::answer});
        }
    }

    void list_candidates(NodeId a, NodeId chosen) const {
        now.tray.title = "Candidates";
        for (const NodeId node : marks.candidates) {
            now.tray.items.push_back(
                {tree[node].point,
                 fmt::format("dx {}, dy {}", digits(gap(a, node, 0)), digits(gap(a, node, 1))),
                 node == chosen ? Role::answer : Role::plain});
        }
    }

    /// "3 < 5 on y"
    std::string against_b(PointId point) const {
        const Coordinates place = tree.points()[point];
        const Coordinates b = tree.points()[strips().replacement];
        const auto on = [&](Axis axis) {
            return fmt::format("{} on {}", inequality_text(place[axis], b[axis]), tree.axis_name(axis));
        };
        return on(0) + " and " + on(1);
    }

    void operator()(const OnlyChildRaised& e) const {
        stand_at(e.child);
        line("raise");
        tag(e.child, "moved up", Role::answer);
        what("{} had only one child, so {} moves up into its place.", name(e.gone), name_of(e.child));
        why("Every node cuts both axes, whatever its level, so the subtree is as valid as before.");
    }

    void operator()(const CandidateFound& e) const {
        stand_at(e.node);
        now.toward = Slot{e.node, e.quadrant};
        line("candidate");
        list_candidates(e.node, e.candidate);
        if (e.candidate == no_node) {
            what("The {} quadrant of {} is empty, so it has no candidate.", quadrant(e.quadrant),
                 name_of(e.node));
            why("Its dx and dy count as infinite.");
            return;
        }
        tag(e.candidate, quadrant(e.quadrant) + " candidate", Role::answer);
        draw_gaps(e.node, e.candidate);
        what("The {} candidate is {}: dx is {}, and dy is {}.", quadrant(e.quadrant), name_of(e.candidate),
             figure_text(figure_of(gap(e.node, e.candidate, 0), false)),
             figure_text(figure_of(gap(e.node, e.candidate, 1), false)));
        const NodeId child = tree.child(e.node, e.quadrant);
        if (child == e.candidate) {
            why("It is the {} child, and has no {} child to lead back toward the lines of {}.",
                quadrant(e.quadrant), quadrant(facing(e.quadrant)), name_of(e.node));
        } else {
            why("From {}, go {} to the end: each such step leads back toward the lines of {}.",
                name_of(child), quadrant(facing(e.quadrant)), name_of(e.node));
        }
    }

    /// "dx 2 < 5 of C"
    std::string against_rival(const CandidateChosen& e, Axis axis) const {
        const NodeId rival = e.candidates[point_quad::same_side_as(e.quadrant, axis)];
        if (rival == no_node) return fmt::format("on d{} it has no rival", axis_names[axis]);
        const auto [own, other] =
            figures_of(gap(e.node, e.candidates[e.quadrant], axis), gap(e.node, rival, axis), false);
        return fmt::format("on d{}, {} < {} of {}", axis_names[axis], own.digits, other.digits,
                           name_of(rival));
    }

    void operator()(const CandidateChosen& e) const {
        const NodeId b = e.candidates[e.quadrant];
        std::vector<PointId> passing;
        bool tied = false;
        for (Branch position = 0; position < 4; ++position) {
            const NodeId node = e.candidates[tree.in_child_order(position)];
            if (node == no_node) continue;
            if (e.passes[tree.in_child_order(position)]) passing.push_back(tree[node].point);
            tied = tied || (node != b && compare_exactly(both_gaps(e.node, node), both_gaps(e.node, b)) == 0);
        }
        stand_at(e.node);
        now.arrow = {b, e.node, Role::answer, true};
        list_candidates(e.node, b);
        if (passing.size() == 1) {
            line("passes");
            tag(b, "passes", Role::answer);
            what("{} will replace {}: only it is nearer to each line than the other candidate on its side.",
                 name_of(b), name_of(e.node));
            why("Against those two: {}; {}. So no other candidate will lie between the old lines and the "
                "new.",
                against_rival(e, 0), against_rival(e, 1));
            return;
        }
        line("least");
        now.tray.title = "Candidates, with dx + dy";
        for (std::size_t i = 0; i < marks.candidates.size(); ++i)
            now.tray.items[i].note = digits(both_gaps(e.node, marks.candidates[i]));
        tag(b, "least dx + dy", Role::answer);
        what("{} will replace {}: it has the least dx + dy, {}{}.", name_of(b), name_of(e.node),
             figure_text(figure_of(both_gaps(e.node, b), false)),
             tied ? ", and is the first of those that tie" : "");
        why("{} nearest to both lines on its sides of them, so the sum decides: it keeps the strips narrow.",
            passing.empty() ? "No candidate is" : "Each of " + list_text(tree, passing) + " is");
    }

    void operator()(const StripsDrawn& e) const {
        now.here = e.slot;
        line("strips");
        what("The lines will shift from {} to {}, across two strips.", name(e.gone), name(e.replacement));
        const bool has_opposite = tree.child(tree.at(e.slot), facing(e.quadrant)) != no_node;
        why("Only a point in a strip changes its quadrant.{}",
            has_opposite ? fmt::format(" None is in the {} quadrant, which stays untested.",
                                       quadrant(facing(e.quadrant)))
                         : "");
    }

    void operator()(const Stays& e) const {
        stand_at(e.node);
        line(e.on_the_way ? "way" : "stay");
        tag(e.node, "stays", Role::answer);
        what("{}{} is {} of both {} and {}, so it can stay.", name_of(e.node),
             e.on_the_way ? ", on the way down," : "", quadrant(e.quadrant), name(strips().gone),
             name(strips().replacement));
        auto [one, other] = e.exposed;
        if (tree.position_of(other) < tree.position_of(one)) std::swap(one, other);
        why("Against {}: {}. {}", name(strips().replacement), against_b(tree[e.node].point),
            tree.child(e.node, one) == no_node && tree.child(e.node, other) == no_node
                ? fmt::format("It has no {} or {} child to test.", quadrant(one), quadrant(other))
                : fmt::format("Its {} and {} quadrants may reach a strip: test what hangs there.",
                              quadrant(one), quadrant(other)));
    }

    void operator()(const Lifted& e) const {
        const PointId b = strips().replacement;
        const std::size_t below = e.points.size() + e.unlisted - 1;
        const std::string subtree =
            below == 0 ? "it" : fmt::format("it, with the {} below it", count_text(below, "point"));
        const std::string lies =
            quadrant(point_quad::quadrant_about(tree, tree.points()[b], tree.points()[e.top]));
        now.here = e.slot;
        now.point = e.top;
        now.point_role = Role::leaving;
        if (e.reason == LiftReason::beside_replacement) {
            line("beside");
            what("{} hangs {} of {}: lift {}.", name(e.top), lies, name(b), subtree);
            why("Once {0} has moved up, all that belongs in its {1} quadrant, and not in the {2} one, where "
                "it is.",
                name(b), lies, quadrant(e.quadrant));
            return;
        }
        line(e.reason == LiftReason::on_the_way ? "tie" : "lift");
        what("{} is {} of {}, but {} of {}: lift {}.", name(e.top), quadrant(e.quadrant), name(strips().gone),
             lies, name(b), subtree);
        why("Against {}: {}. {}", name(b), against_b(e.top),
            e.reason == LiftReason::on_the_way
                ? "The tie decides. The replacement comes out too, but to move up."
            : below == 0 ? "It is in a strip, and waits to be inserted again."
                         : "It is in a strip, and what hangs from its lines cannot stay without it.");
    }

    void operator()(const Succeeded& e) const {
        stand_at(e.node);
        line("write");
        tag(e.node, "moved up", Role::answer);
        what("{} moves up into the node of {}.", name_of(e.node), name(e.gone));
        const std::size_t waiting = marks.lifted_count;
        why("{}{}",
            e.heir == no_node ? "" : fmt::format("Its child {} takes its old place. ", name_of(e.heir)),
            waiting == 0 ? "Nothing was lifted, so nothing is inserted again."
                         : fmt::format("All that stayed is in the right quadrant, and {} to return.",
                                       count_text(waiting, "point") + (waiting == 1 ? " waits" : " wait")));
    }
};

}  // namespace

void tell_strips(const StripsDrawn& e, const Teller& t) {
    const Box cell = t.tree.cell(e.slot);
    const Coordinates a = t.tree.points()[e.gone];
    const Coordinates b = t.tree.points()[e.replacement];
    for (const Axis axis : {Axis{0}, Axis{1}}) {
        Box& strip = t.now.strips.emplace_back(cell);
        std::tie(strip.low[axis], strip.high[axis]) = std::minmax(a[axis], b[axis]);
        // The lines that the node does not have just now: first the new ones, and then the old.
        t.now.trial_cuts.push_back({cell, {axis, (t.marks.gone == no_point ? b : a)[axis]}});
    }
}

void mark(const event::OfReplacement& event, Marks& marks) {
    marks.entered.clear();
    std::visit(Match{[&](const OnlyChildRaised& e) { marks.gone = e.gone; },
                     [&](const CandidateFound& e) {
                         marks.leaving = e.node;
                         if (e.candidate != no_node) marks.candidates.push_back(e.candidate);
                     },
                     [&](const CandidateChosen& e) { marks.replacement = e.candidates[e.quadrant]; },
                     [&](const StripsDrawn& e) {
                         marks.strips = e;
                         marks.candidates = {marks.replacement};
                         marks.lifted_from = e.slot;
                     },
                     [&](const Lifted& e) {
                         const bool with_b = e.reason == LiftReason::on_the_way;
                         append(marks.lifted, e.points);
                         marks.lifted_count += e.points.size() + e.unlisted - (with_b ? 1 : 0);
                         if (with_b) marks.candidates.clear();
                     },
                     [&](const Succeeded& e) {
                         marks.leaving = no_node;
                         marks.gone = e.gone;
                         marks.candidates.clear();
                     },
                     [](const Stays&) {}},
               event);
}

void tell(const event::OfReplacement& event, const Teller& t) {
    std::visit(ReplacementTeller{t}, event);
}

}  // namespace treeplane
