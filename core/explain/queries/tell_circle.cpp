// The steps of a circle search.
#include "core/explain/queries/query_teller.hpp"

namespace treeplane {

Length QueryTeller::radius(const CircleQuery& q) const {
    return Length::of(tree.rules().metric, q.radius);
}

std::string_view QueryTeller::radius_word() const {
    return squares_distances(tree) ? "squared radius" : "radius";
}

void QueryTeller::begin(const CircleQuery& q) const {
    what("Find every point within {} of {}.", number_text(q.radius), place_text(q.centre));
    why("The rim counts. A subtree that the {} cannot reach is skipped whole.", ball_word(tree));
}

void QueryTeller::examine(const CircleQuery& q, const event::Examined& e) const {
    const Length gap = length_to(tree, q.centre, e.point);
    const Comparison c = set_against(gap, radius(q));
    what("{} is at {}, and the {} is {}: {}.", name(e.point), c.distance, radius_word(), c.limit,
         std::is_gt(c.order) ? "outside" : "report it");
    const Length along_axes{Metric::chebyshev, gap.from, gap.to};
    now.bounding_square = std::is_gt(c.order) &&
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

void QueryTeller::test(const CircleQuery& q, const event::ChildTested& e) const {
    const Length gap = gap_to(q.centre, e);
    if (gap.from == gap.to && (e.bound == event::Bound::cell || e.contact == Contact::crosses)) {
        const std::string child = the_child_noun(tree, e.slot);
        what("The centre lies {}.", lies_on_cut(tree, e.slot.parent, q.centre) ? "on the edge of " + child
                                    : e.bound == event::Bound::cell ? "in " + the_cell_text(tree, e.slot)
                                                                    : "on the side of " + child);
        why("There is no distance to cross, so {}.", decision(e));
        return;
    }
    const Comparison c = set_against(gap, radius(q));
    what("{} is at {}, and the {} is {}.", bound_text(e), c.distance, radius_word(), c.limit);
    if (e.bound == event::Bound::line && e.contact == Contact::touches) {
        tell_touch(e, c.inequality);
    } else if (e.contact == Contact::touches) {
        why("{}: it only touches, but a {}'s edges count. So {}.", c.inequality, cell_word(), decision(e));
    } else {
        why("{}, so the {} {} it: {}.", c.inequality, ball_word(tree),
            !e.entered                      ? "does not reach"
            : e.bound == event::Bound::line ? "crosses"
                                            : "reaches",
            decision(e));
    }
}

}  // namespace treeplane
