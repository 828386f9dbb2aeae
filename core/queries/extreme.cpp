#include "core/queries/extreme.hpp"

namespace treeplane {
namespace {

class ExtremeByCells : public ExtremeSearch {
public:
    using ExtremeSearch::ExtremeSearch;

    void extreme(NodeId u) {
        if (u == no_node) return;
        const auto visit = tour.enter(u);
        examine(u);
        for (Branch turn = 0; turn < tree.fanout(u) && !tree.childless(u); ++turn) {
            const Slot c{u, best.branch(u, turn)};
            if (tree.at(c) != no_node && can_beat_best(c)) extreme(tree.at(c));
        }
    }
};

}  // namespace

TREEPLANE_OWN_FRAME void ExtremeSearch::examine(NodeId u) {
    for (const PointId p : tree.points_of(u)) tour.examined(u, p, best.offer(p, tree.points()[p]));
}

TREEPLANE_OWN_FRAME bool ExtremeSearch::can_beat_best(Slot c) {
    const Contact contact = best.contact(tour.cell_of(c));
    return tour.tested(
        {c, tree.at(c), event::Bound::cell, contact, contact == Contact::crosses, Overlap::part});
}

std::vector<PointId> extreme_by_cells(const Tree& tree, const ExtremeQuery& query, const Observer& observer) {
    ExtremeByCells search(tree, query, observer);
    search.extreme(tree.root());
    return search.result();
}

}  // namespace treeplane
