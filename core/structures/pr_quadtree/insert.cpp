// Insert: down to a leaf, which splits for as long as it holds too many points.
#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/queries/search.hpp"
#include "core/structures/pr_quadtree/pr_quadtree.hpp"

namespace treeplane::quadtree {
namespace {

/// A full leaf splits until the newcomer parts from one of its points. Refuses if that takes too long.
void require_separable(const Tree& tree, PointId point, const Landing& landing, Box cell) {
    const std::span<const PointId> others = tree.points_of(tree.at(landing.slot));
    for (std::size_t cuts = landing.depth * tree.cuts_per_node(); cuts < max_halvings * tree.dims(); ++cuts) {
        const Axis axis = (next_axis(tree, {}) + cuts) % tree.dims();
        const double middle = midway(cell.low[axis], cell.high[axis]);
        const auto side = [&](PointId id) {
            return side_of_midline(tree.rules(), axis, tree.points()[id][axis], middle);
        };
        if (std::any_of(others.begin(), others.end(), [&](PointId id) { return side(id) != side(point); }))
            return;
        cell.keep(side(point), axis, middle);
    }
    refuse_as_too_close(tree, point, others.front());
}

/// Divides a leaf and moves its points down, the newcomer last. Only the newcomer's leaf, which this returns,
/// can overflow in turn. `cell` becomes the cell of that leaf.
NodeId split(Editor& edit, NodeId leaf, Box& cell, PointId newcomer) {
    Tree& tree = edit.tree;
    std::vector<PointId> points = points_under(tree, leaf);
    std::erase(points, newcomer);
    points.push_back(newcomer);
    edit.observer.push({.routine = Routine::split, .count = points.size()});

    const Slot slot = tree.slot_of(leaf);
    const NodeId node = new_middle_divider(tree, slot, cell);
    for (Branch branch = 0; branch < tree.fanout(); ++branch) edit.link({node, branch}, tree.new_leaf({}));
    edit.replace(slot, node);
    if (edit.observer.watching()) edit.observer.step(event::CellSplit{slot, points});

    for (const PointId point : points) {
        leaf = tree.child(node, tree.structure().branch_for(tree, node, tree.points()[point]));
        edit.hold(leaf, point);
        edit.observer.step(event::MovedDown{leaf, point});
    }
    tree.narrow(cell, tree.slot_of(leaf));
    return leaf;
}

}  // namespace

bool insert(Editor& edit, PointId p, const Landing& start) {
    const Tree& tree = edit.tree;
    const std::size_t bucket = tree.rules().bucket;
    const Landing leaf = descend(tree, tree.points()[p], edit.observer, start);
    if (leaf.point != no_point) return is_a_repeat(edit, leaf);
    require_in_world(tree, p);
    if (tree.count(tree.at(leaf.slot)) < bucket) {
        put_in_leaf(edit, p, leaf);
        return true;
    }
    Box cell = tree.cell(leaf.slot);
    require_separable(tree, p, leaf, cell);
    const auto calls = edit.observer.scope();
    NodeId u = put_in_leaf(edit, p, leaf);
    while (tree.count(u) > bucket) u = split(edit, u, cell, p);
    return true;
}

NodeId new_middle_divider(Tree& tree, Slot slot, const Box& cell) {
    const Axis first = next_axis(tree, slot);
    Point middles = Point::filled(tree.cuts_per_node(), 0);
    for (std::size_t i = 0; i < middles.dims(); ++i)
        middles[i] = midway(cell.low[first + i], cell.high[first + i]);
    return tree.new_divider(first, middles);
}

void refuse_as_too_close(const Tree& tree, PointId a, PointId b) {
    throw Refusal(
        fmt::format("{} is too close to {}: the limit of {} halvings of an axis does not separate them.",
                    label(tree.points(), a), label(tree.points(), b), max_halvings));
}

}  // namespace treeplane::quadtree
