#include "core/structures/kd/kd.hpp"

#include "core/structures/choose_axis.hpp"

namespace treeplane {
namespace {

constexpr std::array<FixedRule, 6> fixed_in_kd{{
    {"split", "`axis` chooses the axes of a build."},
    {"midline", "`ties` says which side gets a point on a line."},
    {"quad-delete", "`delete` says where a replacement comes from."},
    {"cut", "Its lines run through its points, and `median` chooses the point in a build."},
    {"bucket", "Each of its nodes holds one point."},
    {"origin", "It has no world to cut."},
}};

class KdTree final : public Structure {
public:
    KdTree()
        : Structure(
              {.name = "kd",
               .title = "k-d tree",
               .summary = "A point in every node; the axes take turns.",
               .options =
                   "ties delete prefer swing median balance alpha first axis prune edges visit examine ",
               .fixed = fixed_in_kd,
               .family = Family::first}) {}

    Side side_for_tie(const Tree& tree, NodeId node, Coordinates place) const override {
        if (tree.rules().ties != Ties::whole) return kd::tie_side(tree.rules());
        return before(place, tree.points()[tree[node].point]) ? Side::low : Side::high;
    }

    bool holds_ties(const Rules& rules, Side side) const override {
        return rules.ties == Ties::whole || side == kd::tie_side(rules);
    }

    Landing find(const Tree& tree, Coordinates place, Observer& observer) const override {
        return kd::search(tree, place, observer);
    }

    bool add(Editor& edit, PointId point, const Landing& start) const override {
        return kd::insert(edit, point, start);
    }

    void insert(Editor& edit, PointId point, const Landing& landing) const override {
        kd::insert(edit, point, landing);
    }

    Removal remove(Editor& edit, const Landing& landing) const override {
        if (edit.tree.size() > edit.tree.peak()) edit.set_peak(edit.tree.size());
        Removal removal = kd::delete_node(edit, edit.tree.at(landing.slot));
        if (edit.tree.rules().balance == Balance::scapegoat) kd::rebalance_after_delete(edit);
        return removal;
    }

    void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) const override {
        kd::divide_at_median(edit, task, rest);
    }

    std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) const override {
        return kd::goes_near_and_far(tree, query, observer)
                   ? kd::nearest(tree, std::get<NearestQuery>(query), observer)
                   : Structure::answer(tree, query, observer);
    }

    PointId extreme(const Tree& tree, Axis axis, Side side, Observer& observer) const override {
        {
            const auto call = observer.call({.routine = extreme_routine(side), .axis = axis});
            observer.step(event::ExtremeSought{axis, side});
        }
        return tree[kd::find_extreme(tree, tree.root(), axis, side, observer)].point;
    }

    /// Any insert may lead to a build.
    std::string_view needs_numbers(const Rules& rules) const override {
        return rules.balance == Balance::scapegoat ? needs_to_measure(rules.axis) : "";
    }

    std::optional<std::string> flaw(const Tree& tree, NodeId node) const override {
        if (tree.rules().axis != AxisRule::cycle || tree.setup().axes_as_given) return std::nullopt;
        if (tree[node].axis != axis_for(tree, tree.slot_of(node))) return "the axes do not take turns";
        return std::nullopt;
    }

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) const override {
        return kd::pseudocode(routine, tree, k);
    }
};

}  // namespace

const Structure& kd_tree() {
    static const KdTree structure;
    return structure;
}

}  // namespace treeplane
