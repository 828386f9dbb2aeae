// Delete. A child cannot move up as in a binary search tree, because every node below it would then cut the
// wrong axis. So a point from below replaces the deleted one, and its old node is deleted in turn.
//
// The names here are those for ties=right. Under ties=left, `right` is the left side and the minimum is the
// maximum.
#include "core/trees/kd/kd.hpp"

namespace treeplane::kd {
namespace {

using event::DeleteCase;

class Deletion {
public:
    explicit Deletion(Editor& edit)
        : edit_(edit), tree_(edit.tree), right_(tie_side(edit.tree.rules())), left_(opposite(right_)) {}

    Removal run(NodeId node) {
        const auto calls = edit_.observer.scope();
        while (!tree_.childless(node)) {
            node = replace_point(node);
            edit_.observer.push({Routine::remove, node, tree_[node].point, tree_[node].axis});
            edit_.observer.step(event::Recursed{node});
        }
        announce(node, DeleteCase::leaf);
        remove_leaf(node);
        return removal_;
    }

private:
    /// Copies a replacement into the node, and returns the node that holds the old copy.
    NodeId replace_point(NodeId node) {
        if (child(node, right_) != no_node) {
            announce(node, DeleteCase::tie_side);
            return copy(node, choose(node, right_, left_), false);
        }
        if (tree_.rules().deletion == DeleteRule::move) {
            announce(node, DeleteCase::move);
            return move_across(node);
        }
        announce(node, DeleteCase::stay);
        return take_maximum(node);
    }

    /// All the rest of the left subtree is at least its minimum, and so belongs to the right of it.
    NodeId move_across(NodeId node) {
        if (tree_.rules().swing == Swing::before) {
            swing(node);
            return copy(node, choose(node, right_, left_), false);
        }
        const NodeId old_copy = copy(node, choose(node, left_, left_), true);
        swing(node);
        return old_copy;
    }

    /// Sound only if no other point shares the maximum: it would stay left, and searches for it go right.
    NodeId take_maximum(NodeId node) {
        const Axis axis = tree_[node].axis;
        const NodeId top = child(node, left_);
        const NodeId found = find_extreme(tree_, top, axis, right_, edit_.observer);
        const bool shared = sharing(top, found, axis) != no_node;
        const bool stays = !shared || tree_.rules().deletion == DeleteRule::max_always;
        const NodeId maximum = stays ? edit_.chooser.replacement(tree_, top, found, axis) : found;
        if (shared) {
            const NodeId twin = sharing(top, maximum, axis);
            removal_.strandings.push_back({tree_[maximum].point, tree_[twin].point, axis});
            edit_.observer.step(event::ExtremeShared{node, maximum, twin, tree_[twin].point});
        } else {
            edit_.observer.step(event::ReplacementChosen{node, maximum, axis, left_, right_, found});
        }
        if (stays) return copy(node, maximum, false);
        announce(node, DeleteCase::fall_back);
        return move_across(node);
    }

    /// Another node of the subtree with the same coordinate as its extreme one.
    NodeId sharing(NodeId top, NodeId extreme, Axis axis) const {
        if (tree_.rules().ties == Ties::whole) return no_node;
        const auto value = [&](NodeId node) { return tree_.points()[tree_[node].point][axis]; };
        std::vector<NodeId> waiting{top};
        while (!waiting.empty()) {
            const NodeId node = waiting.back();
            waiting.pop_back();
            if (node == no_node) continue;
            if (node != extreme && value(node) == value(extreme)) return node;
            waiting.push_back(child(node, right_));
            if (tree_[node].axis != axis || node == extreme) waiting.push_back(child(node, left_));
        }
        return no_node;
    }

    NodeId choose(NodeId node, Side subtree, Side extreme) {
        const Axis axis = tree_[node].axis;
        const NodeId top = child(node, subtree);
        const NodeId found = find_extreme(tree_, top, axis, extreme, edit_.observer);
        const NodeId replacement = edit_.chooser.replacement(tree_, top, found, axis);
        edit_.observer.step(event::ReplacementChosen{node, replacement, axis, subtree, extreme, found});
        return replacement;
    }

    NodeId copy(NodeId node, NodeId replacement, bool swing_follows) {
        const PointId overwritten = vacate(node);
        edit_.overwrite(node, tree_[replacement].point);
        removal_.moved.push_back(tree_[replacement].point);
        edit_.observer.step(event::Copied{node, replacement, overwritten, swing_follows});
        return replacement;
    }

    void swing(NodeId node) {
        edit_.link({node, branch_on(right_)}, edit_.unlink({node, branch_on(left_)}));
        edit_.observer.step(event::Swung{node});
    }

    void remove_leaf(NodeId node) {
        const Slot slot = tree_.slot_of(node);
        const PointId point = vacate(node);
        edit_.replace(slot, no_node);
        edit_.observer.step(event::LeafRemoved{slot, point});
    }

    /// Only the first point to lose its node leaves the tree: each later one has a copy higher up.
    PointId vacate(NodeId node) {
        if (removal_.moved.empty()) edit_.set_stored(tree_[node].point, false);
        return tree_[node].point;
    }

    void announce(NodeId node, DeleteCase which) { edit_.observer.step(event::CaseChosen{node, which}); }
    NodeId child(NodeId node, Side side) const { return tree_.child(node, branch_on(side)); }

    Editor& edit_;
    const Tree& tree_;
    Side right_;
    Side left_;
    Removal removal_;
};

}  // namespace

Removal delete_node(Editor& edit, NodeId node) {
    return Deletion(edit).run(node);
}

}  // namespace treeplane::kd
