// A new entry goes where it makes the boxes grow least. The tree grows at the root, as a B-tree does, so
// its leaves stay at one depth.
#include "core/structures/rtree/rtree.hpp"
#include "core/structures/rtree/shortlist.hpp"
#include "core/tuned/least_growth.hpp"

namespace treeplane::rtree {
namespace {

/// Leaves the children of least growth on the list, and of those the ones of least area.
event::Decider shortlist_children(const EntryBoxes& boxes, const Bounds& added, Shortlist& best) {
    best.best_of(boxes.count, Side::low, [&](Branch c) { return BoxArea::growth(boxes[c], added); });
    if (!best.is_tied()) return event::Decider::growth;
    best.narrow(Side::low, [&](Branch c) { return BoxArea::of(boxes[c]); });
    return event::Decider::area;
}

NodeId choose_subtree(Editor& edit, NodeId u, const Bounds& added, Shortlist& best) {
    const EntryBoxes boxes = edit.tree.entry_boxes(u);
    const event::Decider by = shortlist_children(boxes, added, best);
    const Slot chosen{u, best.pick(edit)};

    if (edit.observer.watching()) {
        for (Branch c = 0; c < boxes.count; ++c) edit.observer.step(event::GrowthWeighed{{u, c}});
        edit.observer.step(event::SubtreeChosen{chosen, by, best.left()});
    }
    return edit.tree.at(chosen);
}

double slack_for(const Tree& tree, const Bounds& added) {
    return slack_within(joint_box(Bounds::of(tree.bounds(tree.root())), added));
}

}  // namespace

void insert(Editor& edit, Member entry) {
    Tree& tree = edit.tree;
    if (tree.root() == no_node) edit.link({}, tree.new_leaf({}));
    const Box added = tree.bounds(entry);
    const double slack = slack_for(tree, Bounds::of(added));
    const int level = entry.is_point() ? 0 : tree[entry.node].height + 1;

    Shortlist best(slack);
    NodeId u = tree.root();
    if (entry.is_point() && !edit.observer.watching()) u = descend_while_clear(tree, u, added.low, slack);
    while (tree[u].height > level) u = choose_subtree(edit, u, Bounds::of(added), best);
    edit.enlist(u, entry);
    if (entry.is_point()) edit.set_stored(entry.point, true);
    edit.observer.step(event::Enlisted{u, entry});

    for (; tree.entry_count(u) > tree.rules().capacity; u = tree[u].parent) split(edit, u, slack);
}

Slot choose_leaf(const Tree& tree, Coordinates place) {
    Slot slot;
    if (tree.root() == no_node) return slot;
    Shortlist best(slack_for(tree, Bounds::of(place)));
    for (NodeId u = tree.root(); !tree.childless(u); u = tree.at(slot)) {
        shortlist_children(tree.entry_boxes(u), Bounds::of(place), best);
        slot = {u, best.first()};
    }
    return slot;
}

}  // namespace treeplane::rtree
