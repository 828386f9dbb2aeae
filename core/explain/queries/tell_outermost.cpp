// The steps of min and max, in a tree that is searched by its cells.
#include "core/explain/queries/query_teller.hpp"

namespace treeplane {

void QueryTeller::begin(const ExtremeQuery& q) const {
    what("Find the point with the {} {}.", least_word(q.side), tree.axis_name(q.axis));
    why("Try the {} on the {} side first. Skip any {} that cannot beat the best so far.", cells_word(tree),
        q.side == Side::low ? "low" : "high", cell_word());
}

void QueryTeller::examine(const ExtremeQuery& q, const event::Examined& e) const {
    const bool taken = e.verdict.kind == Verdict::taken;
    const double value = tree.points()[e.point][q.axis];
    const PointId rival = taken ? e.verdict.pushed_out : marks.answers.back();
    what("{} has {}: {}.", name(e.point), coordinate_text(tree, q.axis, value),
         taken ? "the best so far" : "no better");
    why("It is the first point to be examined.");
    if (rival == no_point) return;
    const double other = tree.points()[rival][q.axis];
    why("{}, against {}.{}", cite(value, other), name(rival),
        value == other ? " They tie, and either is right." : "");
    mind_case(value, other);
}

void QueryTeller::test(const ExtremeQuery& q, const event::ChildTested& e) const {
    if (marks.answers.empty()) {
        what("Try {} next.", the_child_noun(tree, e.slot));
        why("No point has been found yet, so nothing can be skipped: {}.", decision(e));
        return;
    }
    const double edge = tree.cell(e.slot).corner(q.side)[q.axis];
    const double best = tree.points()[marks.answers.back()][q.axis];
    what("{} reaches {} = {}, and the best so far is {}.", bound_text(e), tree.axis_name(q.axis),
         edge_text(edge), number_text(best));
    why("{}, so {}: {}.", cite(edge, best),
        e.entered ? "it reaches past the best" : "nothing in it can be better", decision(e));
    mind_case(edge, best);
}

}  // namespace treeplane
