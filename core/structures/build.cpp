#include "core/structures/build.hpp"

#include <bit>

#include "core/base/limits.hpp"
#include "core/base/progress.hpp"

namespace treeplane {
namespace {

/// How many levels a build has, if its tasks divide evenly.
std::size_t levels_for(const Tree& tree, std::size_t points) {
    const std::size_t tasks = tree.has_leaves() ? points / tree.rules().bucket : points;
    return static_cast<std::size_t>(std::bit_width(tasks)) / tree.cuts_per_node() + 1;
}

/// Tasks of up to so many points are each built to the end before the next, if no step shows the levels. The
/// tree is the same, but a subtree's nodes lie side by side in memory, and every later walk is quicker for
/// it.
constexpr std::size_t max_points_built_together = 256;

/// Divides each task of a level, then each task that those leave, and so on.
void divide_levels(Editor& divider, std::vector<BuildTask> level, Observer& observer, Meter& meter) {
    const auto small = [](const BuildTask& task) { return task.points.size() <= max_points_built_together; };
    const bool splits_up = !observer.watching() && !std::all_of(level.begin(), level.end(), small);
    std::vector<BuildTask> next;
    while (!level.empty()) {
        if (splits_up && std::all_of(level.begin(), level.end(), small)) {
            for (const BuildTask& task : level) divide_levels(divider, {task}, observer, meter);
            return;
        }
        for (const BuildTask& task : level) {
            if (task.depth > max_depth) throw TooDeep();
            divider.tree.structure().divide(divider, task, next);
            meter.advance(task.points.size());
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
    BigArray<BuildPoint> all = build_points(edit.tree.points(), points);
    std::vector<BuildTask> level;
    hand_down(edit, {slot, all, edit.tree.depth(slot)}, level);
    divide_levels(divider, std::move(level), edit.observer, meter);
}

void build_whole(Editor& edit, std::span<const PointId> points) {
    edit.tree.make_room(points.size());
    edit.tree.structure().build_all(edit, points);
    edit.tree.leave_room();
}

void show_sorted(Editor& edit, const BuildTask& task, Axis axis) {
    if (!edit.observer.watching()) return;
    std::vector<PointId> sorted = ids_of(task.points);
    const PointStore& points = edit.tree.points();
    std::sort(sorted.begin(), sorted.end(),
              [&](PointId a, PointId b) { return before_on(axis, points[a], points[b]); });
    edit.observer.step(event::Sorted{task.slot, axis, std::move(sorted)});
}

void hand_down(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) {
    if (edit.tree.has_leaves() && !edit.tree.is_tiled() && task.points.size() <= edit.tree.rules().bucket) {
        edit.link(task.slot, edit.tree.new_leaf(task.points));
    } else if (!task.points.empty()) {
        rest.push_back(task);
    }
}

void distribute(Editor& edit, NodeId node, std::span<BuildPoint> points, std::size_t depth,
                std::vector<BuildTask>& rest) {
    const Tree& tree = edit.tree;
    for (Branch position = 0; position < tree.fanout(); ++position) {
        const Branch branch = tree.in_child_order(position);
        const auto others = std::partition(points.begin(), points.end(), [&](const BuildPoint& one) {
            return tree.structure().branch_for(tree, node, one.place(tree.points())) == branch;
        });
        hand_down(edit, {{node, branch}, {points.begin(), others}, depth + 1}, rest);
        points = {others, points.end()};
    }
}

}  // namespace treeplane
