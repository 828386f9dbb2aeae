// Find-min and find-max.
#include "core/trees/kd/kd.hpp"

namespace treeplane::kd {
namespace {

struct ExtremeSearch {
    const Tree& tree;
    Axis axis;
    Side side;
    Observer& observer;

    NodeId find(NodeId node) const {
        if (node == no_node) return no_node;
        const auto call = enter(node);

        NodeId left = no_node;
        NodeId right = no_node;
        NodeId best = no_node;
        if (tree[node].axis == axis) {
            // The node's cut runs across this axis, so nothing on its other side can beat the node.
            best = find(tree.child(node, branch_on(side)));
            if (best == no_node) return node;
        } else {
            if (tree.childless(node)) return node;
            left = find(tree.child(node, branch_on(Side::low)));
            right = find(tree.child(node, branch_on(Side::high)));
            best = choose(node, left, right);
        }
        observer.step(event::ExtremeReturned{node, axis, side, left, right, best});
        return best;
    }

    Observer::Scope enter(NodeId node) const;
    NodeId choose(NodeId node, NodeId left, NodeId right) const;

    /// Of two equal candidates, the first wins.
    NodeId better(NodeId first, NodeId second) const {
        if (first == no_node || second == no_node) return first == no_node ? second : first;
        Coordinates a = tree.points()[tree[first].point];
        Coordinates b = tree.points()[tree[second].point];
        if (a[axis] == b[axis] && tree.rules().ties != Ties::whole) return first;
        if (side == Side::high) std::swap(a, b);
        return before_on(axis, a, b) ? first : second;
    }
};

TREEPLANE_OWN_FRAME Observer::Scope ExtremeSearch::enter(NodeId node) const {
    observer.entered();
    observer.examined(tree[node].point);
    auto call =
        observer.call({side == Side::low ? Routine::min : Routine::max, node, tree[node].point, axis});
    const bool across = tree[node].axis == axis;
    const NodeId skipped = across ? tree.child(node, branch_on(opposite(side))) : no_node;
    const bool answers_itself = across ? tree.child(node, branch_on(side)) == no_node : tree.childless(node);
    observer.step(event::ExtremeEntered{node, tree[node].point, axis, side, skipped, answers_itself});
    return call;
}

/// Every course accepts any of several equal candidates; the `prefer` rule picks one.
TREEPLANE_OWN_FRAME NodeId ExtremeSearch::choose(NodeId node, NodeId left, NodeId right) const {
    const NodeId below = better(left, right);
    return tree.rules().prefer == Prefer::node ? better(node, below) : better(below, node);
}

}  // namespace

NodeId find_extreme(const Tree& tree, NodeId top, Axis axis, Side side, Observer& observer) {
    return ExtremeSearch{tree, axis, side, observer}.find(top);
}

}  // namespace treeplane::kd
