// How an algorithm changes a tree: each change is made, and reported to the observer.
#pragma once

#include "core/trace/observer.hpp"
#include "core/tree/chooser.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

class Editor {
public:
    explicit Editor(Tree& edited, Observer watcher = {}) : tree(edited), observer(watcher) {}

    /// Hangs a node, with its subtree, in a slot. What hung there before is let go.
    void link(Slot slot, NodeId node) { make(change::Link{slot, tree.at(slot), node}); }

    /// Takes a subtree out of its slot, to be hung elsewhere.
    NodeId unlink(Slot slot) {
        const NodeId node = tree.at(slot);
        link(slot, no_node);
        return node;
    }

    /// Hangs a node, or nothing, in place of a subtree that is no longer wanted.
    void replace(Slot slot, NodeId node) {
        const NodeId old = tree.at(slot);
        link(slot, node);
        discard(old);
    }

    void overwrite(NodeId node, PointId point) { make(change::Overwrite{node, tree[node].point, point}); }
    void hold(NodeId leaf, PointId point) { make(change::Hold{leaf, point, true}); }
    void release(NodeId leaf, PointId point) { make(change::Hold{leaf, point, false}); }
    void set_box(NodeId node, const Box& box) { make(tree.new_box(node, box)); }
    void set_peak(std::size_t peak) { make(change::Peak{tree.peak(), static_cast<std::uint32_t>(peak)}); }

    /// Adds an entry to a node's list, last.
    void enlist(NodeId node, Member entry) {
        if (!entry.is_point()) number(entry.node);
        make(change::Enlist{node, static_cast<Branch>(tree.entry_count(node)),
                            entry.is_point() ? entry.point : entry.node, true});
    }
    void delist(Slot slot) {
        make(change::Enlist{slot.parent, slot.branch, tree.entry_ids(slot.parent)[slot.branch], false});
    }
    /// Gives a node these entries in place of its own. Children among them must have numbers.
    void relist(NodeId node, std::span<const Member> entries) {
        if (!observer.keeps_changes()) return tree.relist(node, entries);
        for (auto left = static_cast<Branch>(tree.entry_count(node)); left > 0; --left)
            delist({node, left - 1});
        for (const Member entry : entries) enlist(node, entry);
    }
    /// Gives a node its number, if it has none yet.
    void number(NodeId node) {
        if (tree.number(node) == 0) make(change::Number{node, true});
    }
    /// Lets go of a subtree that hangs nowhere.
    void discard(NodeId node) {
        if (!observer.keeps_changes()) tree.recycle(node);
    }

    /// Gives the place with its words in their seats.
    Point add_words(const Point& place) {
        for (Axis axis = 0; axis < place.dims(); ++axis) {
            if (is_word(place[axis]) && !tree.points().words().knows(axis, place[axis]))
                make(change::Word{id_of_word(place[axis]), static_cast<std::uint8_t>(axis), true});
        }
        return tree.points().words().seated(place);
    }

    void set_stored(PointId point, bool stored) {
        if (tree.points().stored(point) != stored) make(change::Store{point, stored});
    }
    /// The same for a static tree, whose nodes are then built again.
    void restock(PointId point, bool stored) { make(change::Restock{point, stored}); }

    Tree& tree;
    Observer observer;
    Chooser chooser;

private:
    template <class Kind>
    void make(const Kind& change) {
        tree.apply(change);
        observer.changed(change);
    }
};

}  // namespace treeplane
