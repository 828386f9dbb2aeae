// The steps of a nearest search that goes depth first.
#include "core/explain/queries/query_teller.hpp"

namespace treeplane {

std::string_view QueryTeller::limit_word(const NearestQuery& q) {
    return q.k == 1 ? "best so far" : "worst in the queue";
}

std::string_view QueryTeller::bounded_when(const NearestQuery& q) {
    return q.k == 1 ? "some point has been found" : "the queue is full";
}

std::string QueryTeller::outlook(bool entered, bool ties, std::size_t points) const {
    if (!entered) return "nothing there can be closer";
    if (points == 0) return fmt::format("the {} reaches it", ball_word(tree));
    return ties ? "a point there could tie" : "a point there could be closer";
}

void QueryTeller::begin(const NearestQuery& q) const {
    what("Find the {} nearest to {}.", q.k == 1 ? "point" : count_text(q.k, "point"), place_text(q.centre));
    why("The {} starts unbounded. {}", ball_word(tree),
        q.k == 1 ? "It shrinks with each better point."
                 : "Once the queue is full, it reaches only as far as the worst point in it.");
}

void QueryTeller::examine(const NearestQuery& q, const event::Examined& e) const {
    const Length gap = length_to(tree, q.centre, e.point);
    const std::vector<PointId>& queue = marks.ranked;
    const bool taken = e.verdict.kind == Verdict::taken;
    if (taken && e.verdict.pushed_out == no_point) {
        draw(gap, distance_digits(tree, gap));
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
    const Comparison c = set_against(gap, length_to(tree, q.centre, rival));
    if (taken) now.tray.items.push_back({rival, "out", Role::leaving});
    const std::string verdict = !taken     ? "no better"
                                : q.k == 1 ? "the new best"
                                           : fmt::format("it pushes {} out", name(rival));
    what("{} is at {}: {}.", name(e.point), c.distance, verdict);
    const std::string against = fmt::format("{}, against {}", c.inequality, name(rival));
    if (c.order != 0) {
        why("{}{}.", against, taken ? "" : fmt::format(", the {}", limit_word(q)));
    } else {
        why("{}: a tie, which {} wins.", against,
            tree.rules().equal == Equal::enter ? "the earlier in whole-point order" : "the first found");
    }
}

void QueryTeller::test(const NearestQuery& q, const event::ChildTested& e) const {
    if (e.bound == event::Bound::none) {
        line("near");
        if (lies_on_cut(tree, e.slot.parent, q.centre)) {
            what("The query is on the {} itself: go {} first.", line_word(tree),
                 branch_name(tree, e.slot.branch));
            why("{}, so the {} counts as the near one.", tie_text(tree, e.slot, q.centre),
                child_text(tree, e.slot, q.centre));
            return;
        }
        what("The query is on the side of the {}: go there first.", child_text(tree, e.slot));
        why("{}. A close point found early lets more be pruned later.", cite_cuts(e.slot, q.centre));
        return;
    }
    const Length gap = gap_to(q.centre, e);
    const std::vector<PointId>& queue = marks.ranked;
    if (queue.size() < q.k) {
        draw(gap, distance_digits(tree, gap));
        what("{} is at {}, and the {} is still unbounded.", bound_text(e), distance_text(tree, gap),
             ball_word(tree));
        why("Nothing can be pruned until {}: {}.", bounded_when(q), decision(e));
        return;
    }
    const Comparison c = set_against(gap, length_to(tree, q.centre, queue.back()));
    what("{} is at {}, and the {} is {}.", bound_text(e), c.distance, limit_word(q), c.limit);
    why("{}, so {}: {}.", c.inequality, outlook(e.entered, c.order == 0, tree.count(e.child)), decision(e));
}

}  // namespace treeplane
