// Boxes may overlap, so a place can lie in several of them, and the search must try each.
#include "core/structures/rtree/rtree.hpp"

namespace treeplane::rtree {
namespace {

Landing search_under(const Tree& tree, Slot slot, std::size_t depth, Coordinates place, Observer& observer) {
    const NodeId u = tree.at(slot);
    const EntryBoxes boxes = tree.entry_boxes(u);
    observer.entered();
    if (tree[u].kind == NodeKind::leaf) {
        const std::span<const PointId> points = tree.points_of(u);
        for (Branch e = 0; e < boxes.count; ++e) {
            observer.examined(points[e]);
            if (boxes[e].contains(Bounds::of(place))) return {slot, points[e], depth};
        }
        if (observer.watching()) observer.step(event::LeafMissed{u, {points.begin(), points.end()}});
        return {};
    }
    for (Branch c = 0; c < boxes.count; ++c) {
        const bool holds = boxes[c].contains(Bounds::of(place));
        observer.step(event::BoxTested{{u, c}, tree.child(u, c), holds});
        if (!holds) continue;
        const Landing landing = search_under(tree, {u, c}, depth + 1, place, observer);
        if (landing.point != no_point) return landing;
    }
    return {};
}

}  // namespace

Landing search(const Tree& tree, Coordinates place, Observer& observer) {
    return tree.root() == no_node ? Landing{} : search_under(tree, {}, 0, place, observer);
}

}  // namespace treeplane::rtree
