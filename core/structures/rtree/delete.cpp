// A node that is left with too few entries is not merged with a neighbour, as in a B-tree. It is cut out, and
// its entries are inserted again, where they now fit best.
#include "core/structures/rtree/rtree.hpp"

namespace treeplane::rtree {
namespace {

/// Cuts out the underfull nodes from a leaf upward. Returns their entries, the lowest node's first.
std::vector<Member> condense(Editor& edit, NodeId u) {
    const Tree& tree = edit.tree;
    std::vector<Member> waiting;
    while (u != tree.root()) {
        const bool underfull = tree.entry_count(u) < tree.rules().fill;
        edit.observer.step(event::FillTested{u, underfull});
        if (!underfull) break;

        const Slot slot = tree.slot_of(u);
        const std::vector<Member> entries = tree.members(u);
        waiting.insert(waiting.end(), entries.begin(), entries.end());
        edit.delist(slot);
        edit.relist(u, {});
        edit.observer.step(event::CutOut{u, slot.parent, entries});
        edit.discard(u);
        u = slot.parent;
    }
    return waiting;
}

void shorten(Editor& edit) {
    const Tree& tree = edit.tree;
    while (tree.height() > 0 && tree.entry_count(tree.root()) == 1) {
        const NodeId child = tree.child(tree.root(), 0);
        edit.delist({tree.root(), 0});
        edit.replace({}, child);
        edit.observer.step(event::RootShrank{child});
    }
}

}  // namespace

Removal remove(Editor& edit, const Landing& landing) {
    const Tree& tree = edit.tree;
    const NodeId leaf = tree.at(landing.slot);
    const std::span<const PointId> points = tree.points_of(leaf);
    edit.delist(
        {leaf, static_cast<Branch>(std::find(points.begin(), points.end(), landing.point) - points.begin())});
    edit.set_stored(landing.point, false);
    if (tree.size() == 0) edit.replace({}, no_node);
    edit.observer.step(event::Delisted{landing.slot, landing.point});
    if (tree.size() == 0) return {};

    Removal removal;
    for (const Member entry : condense(edit, leaf)) {
        const auto call = edit.observer.call({Routine::insert, entry.node, entry.point});
        edit.observer.step(event::Returning{entry});
        insert(edit, entry);
        if (entry.is_point()) removal.moved.push_back(entry.point);
    }
    shorten(edit);
    return removal;
}

}  // namespace treeplane::rtree
