// Find-min. Find-max is its mirror image: there `smaller_child` is the right one, and `least` the greatest.
#include "core/structures/kd/kd.hpp"

namespace treeplane::kd {
namespace {

struct FindMin {
    const Tree& tree;
    Axis axis;
    Side side;
    Observer& observer;

    NodeId find_min(NodeId u) const {
        if (u == no_node) return no_node;
        const auto call = enter(u);
        if (tree[u].axis == axis) {
            // The node's line runs across this axis, so nothing on its other side can beat the node.
            if (smaller_child(u) == no_node) return u;
            return answers(u, find_min(smaller_child(u)));
        }
        if (tree.childless(u)) return u;
        const NodeId l = find_min(tree.left(u));
        const NodeId r = find_min(tree.right(u));
        return answers(u, tree.rules().prefer == Prefer::node ? least(u, l, r) : least(l, r, u), l, r);
    }

    NodeId smaller_child(NodeId u) const { return tree.child(u, branch_on(side)); }

    /// Every course accepts any of several equal candidates. Here the first wins.
    TREEPLANE_OWN_FRAME NodeId least(NodeId a, NodeId b, NodeId c) const { return lesser(lesser(a, b), c); }

    NodeId lesser(NodeId first, NodeId second) const {
        if (first == no_node || second == no_node) return first == no_node ? second : first;
        Coordinates a = tree.places_of(first);
        Coordinates b = tree.places_of(second);
        if (a[axis] == b[axis] && tree.rules().ties != Ties::whole) return first;
        if (side == Side::high) std::swap(a, b);
        return before_on(axis, a, b) ? first : second;
    }

    // These two only report.
    Observer::Scope enter(NodeId node) const;
    TREEPLANE_OWN_FRAME NodeId answers(NodeId u, NodeId best, NodeId l = no_node, NodeId r = no_node) const {
        observer.step(event::ExtremeReturned{u, axis, side, l, r, best});
        return best;
    }
};

TREEPLANE_OWN_FRAME Observer::Scope FindMin::enter(NodeId node) const {
    observer.entered();
    observer.examined(tree[node].point);
    auto call = observer.call({extreme_routine(side), node, tree[node].point, axis});
    const bool across = tree[node].axis == axis;
    const NodeId skipped = across ? tree.child(node, branch_on(opposite(side))) : no_node;
    const bool answers_itself = across ? tree.child(node, branch_on(side)) == no_node : tree.childless(node);
    observer.step(event::ExtremeEntered{node, tree[node].point, axis, side, skipped, answers_itself});
    return call;
}

}  // namespace

NodeId find_extreme(const Tree& tree, NodeId top, Axis axis, Side side, Observer& observer) {
    return FindMin{tree, axis, side, observer}.find_min(top);
}

}  // namespace treeplane::kd
