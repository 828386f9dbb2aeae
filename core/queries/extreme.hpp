// Min and max on any structure. A k-d tree has a way of its own (structures/kd/find_min.cpp).
#pragma once

#include "core/queries/tour.hpp"
#include "core/trace/observer.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

/// What every such search does at a node, and before it enters a child.
class ExtremeSearch {
public:
    ExtremeSearch(const Tree& searched, const ExtremeQuery& query, const Observer& observer)
        : tree(searched), best(searched, query), tour(searched, query, best.plan.routine, observer) {}

    std::vector<PointId> result() const { return best.result(); }

protected:
    void examine(NodeId u);
    /// If not, the child is skipped.
    bool can_beat_best(Slot c);

    const Tree& tree;
    Outermost best;
    Tour tour;
};

/// One point; or none, from an empty tree.
std::vector<PointId> extreme_by_cells(const Tree& tree, const ExtremeQuery& query, const Observer& observer);

}  // namespace treeplane
