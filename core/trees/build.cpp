#include "core/trees/build.hpp"

#include "core/trees/limits.hpp"

namespace treeplane {
namespace {

auto sorted_by(const Tree& tree, Axis axis) {
    return [&points = tree.points(), axis](PointId a, PointId b) {
        return before_on(axis, points[a], points[b]);
    };
}

}  // namespace

void build(Editor& edit, Slot slot, std::vector<PointId> points) {
    const auto call = edit.observer.call({.routine = Routine::build, .count = points.size()});
    edit.replace(slot, no_node);
    if (points.empty()) return;
    if (edit.observer.watching()) edit.observer.step(event::BuildBegan{slot, points});

    Editor divider(edit.tree,
                   points.size() <= max_points_built_in_detail ? edit.observer : edit.observer.muted());
    std::vector<Pile> level;
    hand_down(edit, {slot, points, edit.tree.depth(slot)}, level);
    while (!level.empty()) {
        std::vector<Pile> next;
        for (const Pile& pile : level) {
            if (pile.depth > max_depth) throw TooDeep();
            edit.tree.structure().divide(divider, pile, next);
        }
        edit.observer.step(event::LevelBuilt{level.front().depth, level.size(), next.size()});
        level = std::move(next);
    }
}

void select(const Tree& tree, std::span<PointId> points, std::size_t index, Axis axis) {
    std::nth_element(points.begin(), points.begin() + static_cast<std::ptrdiff_t>(index), points.end(),
                     sorted_by(tree, axis));
}

void show_sorted(Editor& edit, const Pile& pile, Axis axis) {
    if (!edit.observer.watching()) return;
    std::vector<PointId> sorted(pile.points.begin(), pile.points.end());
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

void distribute(Editor& edit, NodeId node, std::span<PointId> points, std::size_t depth,
                std::vector<Pile>& rest) {
    const Tree& tree = edit.tree;
    for (Branch position = 0; position < tree.fanout(); ++position) {
        const Branch branch = tree.in_child_order(position);
        const auto others = std::partition(points.begin(), points.end(), [&](PointId point) {
            return tree.structure().branch_for(tree, node, tree.points()[point]) == branch;
        });
        hand_down(edit, {{node, branch}, {points.begin(), others}, depth + 1}, rest);
        points = {others, points.end()};
    }
}

}  // namespace treeplane
