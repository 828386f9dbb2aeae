// The steps of a nearest search that goes depth first.
#include "core/explain/query_teller.hpp"

namespace treeplane {

void QueryTeller::begin(const NearestQuery& q) const {
    what("Find the {} nearest to {}.", q.k == 1 ? "point" : count_text(q.k, "point"), place_text(q.centre));
    why("The {} starts unbounded. {}", ball_word(tree),
        q.k == 1 ? "It shrinks with each better point."
                 : "Once the queue is full, it reaches only as far as the worst point in it.");
}

void QueryTeller::examine(const NearestQuery& q, const event::Examined& e) const {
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

}  // namespace treeplane
