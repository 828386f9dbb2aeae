#include "core/structures/leaf_kd/leaf_kd.hpp"

#include "core/base/limits.hpp"
#include "core/queries/search.hpp"
#include "core/structures/build.hpp"
#include "core/structures/choose_axis.hpp"
#include "core/structures/kd/kd.hpp"
#include "core/tuned/quickselect.hpp"

namespace treeplane {
namespace {

Axis axis_to_cut(Editor& edit, const BuildTask& task) {
    const Tree& tree = edit.tree;
    const AxisRule rule = leaf_kd::axis_rule(tree.rules());
    if (rule != AxisRule::cycle) return choose_axis(edit, task, rule);
    Axis axis = tree.rules().split == SplitRule::x ? 0 : next_axis(tree, task.slot);
    const auto agrees = [&](const BuildPoint& one) {
        return one.on(axis, tree.points()) == task.points[0].on(axis, tree.points());
    };
    // Under cut=at all that is on the line goes right, so it cannot part points that agree on its axis.
    while (tree.rules().cut == CutRule::at && std::all_of(task.points.begin(), task.points.end(), agrees))
        axis = (axis + 1) % tree.dims();
    return axis;
}

/// How many points go left of a line through the median; or if none would, of one through the next larger.
std::size_t left_of_median(Editor& edit, const BuildTask& task, Axis axis) {
    const PointStore& store = edit.tree.points();
    const std::size_t median = task.points.size() / 2;
    select(store, task.points, median, axis);
    const double value = task.points[median].on(axis, store);
    std::size_t less = 0;
    std::size_t equal = 0;
    for (const BuildPoint& one : task.points) {
        less += one.on(axis, store) < value ? 1 : 0;
        equal += one.on(axis, store) == value ? 1 : 0;
    }
    edit.observer.step(event::MedianChosen{median, less > 0 ? median : equal});
    return less > 0 ? less : equal;
}

std::size_t left_half(Editor& edit, const BuildTask& task, Axis axis) {
    const CutRule cut = edit.tree.rules().cut;
    if (cut == CutRule::at) return left_of_median(edit, task, axis);
    const std::size_t half = (task.points.size() + (cut == CutRule::through ? 1 : 0)) / 2;
    edit.observer.step(event::MedianChosen{half - 1, half - 1});
    return half;
}

/// Where the line runs, given the coordinate of the last point on the left.
double line_for(const Tree& tree, double last_left, std::span<const BuildPoint> right, Axis axis) {
    if (tree.rules().cut == CutRule::through) return last_left;
    double first_right = infinity;
    for (const BuildPoint& one : right) first_right = std::min(first_right, one.on(axis, tree.points()));
    if (tree.rules().cut == CutRule::at) return first_right;
    const double middle = midway(last_left, first_right);
    return middle < first_right ? middle : last_left;  // Neighbouring doubles have nothing between them.
}

constexpr std::array<FixedRule, 6> fixed_in_leaf_kd{{
    {"ties", "Whole-point order settles the side of a point on a line; under `cut=at` it goes right."},
    {"midline", "Whole-point order settles the side of a point on a line; under `cut=at` it goes right."},
    {"axis", "`split` chooses its axes."},
    {"median", "`cut` says which half gets the odd point."},
    {"delete", "A point is taken out of its leaf, and needs no replacement."},
    {"examine", "Only its leaves have points to examine."},
}};

class LeafKdTree final : public Structure {
public:
    LeafKdTree()
        : Structure({.name = "kd-leaf",
                     .title = "leaf-based k-d tree",
                     .summary = "Lines in the nodes, points in the leaves.",
                     .options = "cut split first bucket prune edges visit ",
                     .points_in_nodes = false,
                     .starts_built = true,
                     .nouns = {.example = "x=2[{B} {C}]"},
                     .fixed = fixed_in_leaf_kd}) {}

    /// Points on the line are ordered too, so that any two can be told apart and every cut makes progress.
    Side side_for_tie(const Tree& tree, NodeId node, Coordinates place) const override {
        if (tree.rules().cut == CutRule::at || tree[node].point == no_point) return Side::high;
        return before(tree.points()[tree[node].point], place) ? Side::high : Side::low;
    }

    bool holds_ties(const Rules& rules, Side side) const override {
        return rules.cut != CutRule::at || side == Side::high;
    }
    bool enters_on_touch(const Rules& /*rules*/, Side /*side*/) const override { return true; }
    Side closed_side() const override { return Side::low; }

    void insert(Editor& edit, PointId point, const Landing& landing) const override {
        const Tree& tree = edit.tree;
        const bool overflows = tree.count(tree.at(landing.slot)) >= tree.rules().bucket;
        if (overflows && landing.depth >= max_depth) throw TooDeep();
        const NodeId leaf = put_in_leaf(edit, point, landing);
        if (!overflows) return;

        BigArray<BuildPoint> points = build_points(tree.points(), tree.points_of(leaf));
        const auto call = edit.observer.call({.routine = Routine::split, .count = points.size()});
        std::vector<BuildTask> none;  // Both halves fit in leaves.
        divide(edit, {landing.slot, points, landing.depth}, none);
    }

    Removal remove(Editor& edit, const Landing& landing) const override {
        take_from_leaf(edit, landing);
        const auto [parent, branch] = landing.slot;
        if (parent == no_node || edit.tree.count(edit.tree.at(landing.slot)) > 0) return {};

        const Cut gone = edit.tree.cut(parent);
        const NodeId sibling = edit.unlink({parent, branch ^ 1U});
        edit.replace(edit.tree.slot_of(parent), sibling);
        edit.observer.step(event::SiblingPromoted{sibling, gone.axis, gone.value});
        return {};
    }

    void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) const override {
        Tree& tree = edit.tree;
        const Axis axis = axis_to_cut(edit, task);
        const std::size_t count = task.points.size();
        show_sorted(edit, task, axis);
        const std::size_t on_left = left_half(edit, task, axis);
        select(tree.points(), task.points, on_left - 1, axis);

        const BuildPoint last_left = task.points[on_left - 1];
        const std::span<BuildPoint> right = task.points.subspan(on_left);
        const Point line{line_for(tree, last_left.on(axis, tree.points()), right, axis)};
        const NodeId node = tree.new_divider(axis, line, last_left.point);
        edit.replace(task.slot, node);
        hand_down(edit, {{node, branch_on(Side::low)}, task.points.first(on_left), task.depth + 1}, rest);
        hand_down(edit, {{node, branch_on(Side::high)}, right, task.depth + 1}, rest);
        edit.observer.step(event::Divided{node, count});
    }

    std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) const override {
        return kd::goes_near_and_far(tree, query, observer)
                   ? kd::nearest(tree, std::get<NearestQuery>(query), observer)
                   : Structure::answer(tree, query, observer);
    }

    std::string_view needs_numbers(const Rules& rules) const override {
        if (rules.cut == CutRule::between)
            return "A line between the halves (`cut=between`) needs a midpoint";
        return needs_to_measure(leaf_kd::axis_rule(rules));
    }

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) const override {
        return leaf_kd::pseudocode(routine, tree, k);
    }

    std::optional<std::string> flaw(const Tree& tree, NodeId node) const override {
        if (tree.count(node) == 0) return "a leaf is empty";
        if (tree.rules().split == SplitRule::x && tree.rules().cut != CutRule::at && tree[node].axis != 0)
            return "a line does not cut x";
        return std::nullopt;
    }
};

}  // namespace

const Structure& leaf_kd_tree() {
    static const LeafKdTree structure;
    return structure;
}

}  // namespace treeplane
