#include "core/trees/kd/kd.hpp"

#include "core/trees/search.hpp"

namespace treeplane {
namespace {

class KdTree final : public Structure {
public:
    KdTree()
        : Structure({.name = "kd",
                     .title = "k-d tree",
                     .summary = "A point in every node; the axes take turns.",
                     .options = "ties delete prefer swing median balance alpha prune examine "}) {}

    Side side_for_tie(const Tree& tree, NodeId node, Coordinates place) const override {
        if (tree.rules().ties != Ties::whole) return kd::tie_side(tree.rules());
        return before(place, tree.points()[tree[node].point]) ? Side::low : Side::high;
    }

    bool holds_ties(const Rules& rules, Side side) const override {
        return rules.ties == Ties::whole || side == kd::tie_side(rules);
    }

    void insert(Editor& edit, PointId point, const Landing& landing) const override {
        const NodeId node = attach(edit, point, landing);
        if (edit.tree.rules().balance == Balance::scapegoat)
            kd::rebalance_after_insert(edit, node, landing.depth);
    }

    Removal remove(Editor& edit, const Landing& landing) const override {
        if (edit.tree.size() > edit.tree.peak()) edit.set_peak(edit.tree.size());
        Removal removal = kd::delete_node(edit, edit.tree.at(landing.slot));
        if (edit.tree.rules().balance == Balance::scapegoat) kd::rebalance_after_delete(edit);
        return removal;
    }

    void divide(Editor& edit, const Pile& pile, std::vector<Pile>& rest) const override {
        kd::divide_at_median(edit, pile, rest);
    }

    PointId extreme(const Tree& tree, Axis axis, Side side, Observer& observer) const override {
        {
            const auto call =
                observer.call({.routine = side == Side::low ? Routine::min : Routine::max, .axis = axis});
            observer.step(event::ExtremeSought{axis, side});
        }
        return tree[kd::find_extreme(tree, tree.root(), axis, side, observer)].point;
    }

    std::optional<std::string> flaw(const Tree& tree, NodeId node) const override {
        if (tree[node].axis != next_axis(tree, tree.slot_of(node))) return "the axes do not take turns";
        return std::nullopt;
    }
};

}  // namespace

const Structure& kd_tree() {
    static const KdTree structure;
    return structure;
}

}  // namespace treeplane
