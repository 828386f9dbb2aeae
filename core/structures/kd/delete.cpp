// Delete. A child cannot move up as in a binary search tree, because every node below it would then cut the
// wrong axis. So a point from below replaces the deleted one, and its old node is deleted in turn.
//
// The names here are those for ties=right. Under ties=left, `right` is the left side and the minimum is the
// maximum.
#include "core/structures/kd/kd.hpp"

namespace treeplane::kd {
namespace {

using event::DeleteCase;

class Deletion {
public:
    explicit Deletion(Editor& editor) : edit(editor), tree(editor.tree), rules(editor.tree.rules()) {}

    void delete_node(NodeId u) {
        if (tree.childless(u)) return remove_leaf(u);
        NodeId r = no_node;
        if (right(u) != no_node) {
            show(u, DeleteCase::tie_side);
            r = find_min(right(u));
        } else if (rules.deletion != DeleteRule::move) {
            show(u, DeleteCase::stay);
            r = find_max_unless_shared(left(u));
        }
        // All the rest of the left subtree is at least its minimum, and so belongs to the right of it.
        const bool moves = r == no_node;
        if (moves) {
            show(u, rules.deletion == DeleteRule::move ? DeleteCase::move : DeleteCase::fall_back);
            if (rules.swing == Swing::before) move_left_to_right(u);
            r = find_min(rules.swing == Swing::before ? right(u) : left(u));
        }
        copy_point(r, u, moves && rules.swing == Swing::after);
        if (moves && rules.swing == Swing::after) move_left_to_right(u);
        show_recursion(r);
        delete_node(r);
    }

    Removal removal;

private:
    NodeId right(NodeId u) const { return tree.child(u, branch_on(right_side)); }
    NodeId left(NodeId u) const { return tree.child(u, branch_on(left_side)); }

    /// On the axis of the subtree's parent. The command may name another of several that tie.
    TREEPLANE_OWN_FRAME NodeId find_min(NodeId top) {
        const auto [u, branch] = tree.slot_of(top);
        const Axis axis = tree[u].axis;
        const NodeId found = find_extreme(tree, top, axis, left_side, edit.observer);
        const NodeId r = edit.chooser.replacement(tree, top, found, axis);
        edit.observer.step(event::ReplacementChosen{u, r, axis, side_of(branch), left_side, found});
        return r;
    }

    /// A point that shares the maximum would stay on the left, while searches for it go right. Then this
    /// gives no node, unless the rule is to go ahead and strand that point.
    TREEPLANE_OWN_FRAME NodeId find_max_unless_shared(NodeId top) {
        const NodeId u = tree[top].parent;
        const Axis axis = tree[u].axis;
        const NodeId found = find_extreme(tree, top, axis, right_side, edit.observer);
        const bool shared = sharing(top, found, axis) != no_node;
        const bool taken = !shared || rules.deletion == DeleteRule::max_always;
        const NodeId r = taken ? edit.chooser.replacement(tree, top, found, axis) : found;
        if (shared) {
            const NodeId twin = sharing(top, r, axis);
            removal.strandings.push_back({tree[r].point, tree[twin].point, axis});
            edit.observer.step(event::ExtremeShared{u, r, twin, tree[twin].point});
        } else {
            edit.observer.step(event::ReplacementChosen{u, r, axis, left_side, right_side, found});
        }
        return taken ? r : no_node;
    }

    /// Another node of the subtree with the same coordinate as its extreme one.
    NodeId sharing(NodeId top, NodeId extreme, Axis axis) const {
        if (rules.ties == Ties::whole) return no_node;
        const auto value = [&](NodeId node) { return tree.places_of(node)[axis]; };
        std::vector<NodeId> waiting{top};
        while (!waiting.empty()) {
            const NodeId node = waiting.back();
            waiting.pop_back();
            if (node == no_node) continue;
            if (node != extreme && value(node) == value(extreme)) return node;
            waiting.push_back(right(node));
            if (tree[node].axis != axis || node == extreme) waiting.push_back(left(node));
        }
        return no_node;
    }

    TREEPLANE_OWN_FRAME void copy_point(NodeId from, NodeId to, bool move_follows) {
        const PointId overwritten = vacate(to);
        edit.overwrite(to, tree[from].point);
        removal.moved.push_back(tree[from].point);
        edit.observer.step(event::Copied{to, from, overwritten, move_follows});
    }

    TREEPLANE_OWN_FRAME void move_left_to_right(NodeId u) {
        edit.link({u, branch_on(right_side)}, edit.unlink({u, branch_on(left_side)}));
        edit.observer.step(event::Swung{u});
    }

    TREEPLANE_OWN_FRAME void remove_leaf(NodeId u) {
        show(u, DeleteCase::leaf);
        const Slot slot = tree.slot_of(u);
        const PointId point = vacate(u);
        edit.replace(slot, no_node);
        edit.observer.step(event::LeafRemoved{slot, point});
    }

    /// Only the first point to lose its node leaves the tree: each later one has a copy higher up.
    PointId vacate(NodeId u) {
        if (removal.moved.empty()) edit.set_stored(tree[u].point, false);
        return tree[u].point;
    }

    TREEPLANE_OWN_FRAME void show(NodeId u, DeleteCase which) {
        edit.observer.step(event::CaseChosen{u, which});
    }

    TREEPLANE_OWN_FRAME void show_recursion(NodeId r) {
        edit.observer.push({Routine::remove, r, tree[r].point, tree[r].axis});
        edit.observer.step(event::Recursed{r});
    }

    Editor& edit;
    const Tree& tree;
    const Rules& rules;
    Side right_side = tie_side(rules);
    Side left_side = opposite(right_side);
};

}  // namespace

Removal delete_node(Editor& edit, NodeId node) {
    const auto calls = edit.observer.scope();
    Deletion deletion(edit);
    deletion.delete_node(node);
    return std::move(deletion.removal);
}

}  // namespace treeplane::kd
