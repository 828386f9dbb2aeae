#include "core/trees/build.hpp"

#include <bit>

#include "core/trace/progress.hpp"
#include "core/trees/limits.hpp"

namespace treeplane {
namespace {

auto sorted_by(const Tree& tree, Axis axis) {
    return [&points = tree.points(), axis](PointId a, PointId b) {
        return before_on(axis, points[a], points[b]);
    };
}

/// How many levels a build has, if its piles divide evenly.
std::size_t levels_for(const Tree& tree, std::size_t points) {
    const std::size_t piles =
        tree.structure().traits().points_in_nodes ? points : points / tree.rules().bucket;
    return static_cast<std::size_t>(std::bit_width(piles)) / tree.cuts_per_node() + 1;
}

/// Piles of up to so many points are each built to the end before the next, if no step shows the levels. The
/// tree is the same, but a subtree's nodes lie side by side in memory, and every later walk is quicker for
/// it.
constexpr std::size_t max_points_built_together = 256;

/// Divides each pile of a level, then each pile that those leave, and so on.
void divide_levels(Editor& divider, std::vector<Pile> level, Observer& observer, Meter& meter) {
    const auto small = [](const Pile& pile) { return pile.points.size() <= max_points_built_together; };
    const bool splits_up = !observer.watching() && !std::all_of(level.begin(), level.end(), small);
    std::vector<Pile> next;
    while (!level.empty()) {
        if (splits_up && std::all_of(level.begin(), level.end(), small)) {
            for (const Pile& pile : level) divide_levels(divider, {pile}, observer, meter);
            return;
        }
        for (const Pile& pile : level) {
            if (pile.depth > max_depth) throw TooDeep();
            divider.tree.structure().divide(divider, pile, next);
            meter.advance(pile.points.size());
        }
        observer.step(event::LevelBuilt{level.front().depth, level.size(), next.size()});
        level.swap(next);
        next.clear();
    }
}

}  // namespace

void build(Editor& edit, Slot slot, std::span<const PointId> points) {
    const auto call = edit.observer.call({.routine = Routine::build, .count = points.size()});
    edit.replace(slot, no_node);
    if (points.empty()) return;
    if (edit.observer.watching()) edit.observer.step(event::BuildBegan{slot, {points.begin(), points.end()}});

    Editor divider(edit.tree,
                   points.size() <= max_points_built_in_detail ? edit.observer : edit.observer.muted());
    Meter meter("Building the tree", points.size() * levels_for(edit.tree, points.size()));
    Roomy<Piled> all = piled(edit.tree.points(), points);
    std::vector<Pile> level;
    hand_down(edit, {slot, all, edit.tree.depth(slot)}, level);
    divide_levels(divider, std::move(level), edit.observer, meter);
}

void build_whole(Editor& edit, std::span<const PointId> points) {
    edit.tree.make_room(points.size());
    build(edit, {}, points);
    edit.tree.leave_room();
}

void show_sorted(Editor& edit, const Pile& pile, Axis axis) {
    if (!edit.observer.watching()) return;
    std::vector<PointId> sorted = ids_of(pile.points);
    std::sort(sorted.begin(), sorted.end(), sorted_by(edit.tree, axis));
    edit.observer.step(event::Sorted{pile.slot, axis, std::move(sorted)});
}

void hand_down(Editor& edit, const Pile& pile, std::vector<Pile>& rest) {
    if (!edit.tree.structure().traits().points_in_nodes && pile.points.size() <= edit.tree.rules().bucket) {
        edit.link(pile.slot, edit.tree.new_leaf(pile.points));
    } else if (!pile.points.empty()) {
        rest.push_back(pile);
    }
}

void distribute(Editor& edit, NodeId node, std::span<Piled> points, std::size_t depth,
                std::vector<Pile>& rest) {
    const Tree& tree = edit.tree;
    for (Branch position = 0; position < tree.fanout(); ++position) {
        const Branch branch = tree.in_child_order(position);
        const auto others = std::partition(points.begin(), points.end(), [&](const Piled& one) {
            return tree.structure().branch_for(tree, node, one.place(tree.points())) == branch;
        });
        hand_down(edit, {{node, branch}, {points.begin(), others}, depth + 1}, rest);
        points = {others, points.end()};
    }
}

}  // namespace treeplane
