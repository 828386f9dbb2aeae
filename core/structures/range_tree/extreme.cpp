// Min and max in a range tree: on x, one end of the tree; on y, one end of the root's list.
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane::range_tree {

std::vector<PointId> extreme(const Tree& tree, const ExtremeQuery& query, Observer& observer) {
    const auto call = observer.call({extreme_routine(query.side)});
    NodeId u = tree.root();
    if (observer.watching())
        observer.step(event::PathsBegan{{std::make_shared<Query>(query), u, Overlap::part}});
    if (u == no_node) return {};

    observer.entered();
    const Branch outer = branch_on(query.side);
    for (; query.axis == 0 && tree.child(u, outer) != no_node; u = tree.child(u, outer)) {
        observer.step(
            event::Turned{{u, outer}, event::Leg::edge, tree.child(u, outer), tree.child(u, outer ^ 1U)});
        observer.entered();
    }
    const std::span<const PointId> row = query.axis == 0 ? tree.points_of(u) : list_of(tree, u);
    const PointId point = query.side == Side::low ? row.front() : row.back();
    observer.examined(point);
    observer.step(event::EndRead{u, point});
    return {point};
}

}  // namespace treeplane::range_tree
