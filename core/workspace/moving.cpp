// A move makes the whole tree again. But a point is dragged by a move in each frame, so for a large tree the
// parts that would come out the same are copied.
#include "core/workspace/moving.hpp"

#include "core/base/limits.hpp"
#include "core/base/lists.hpp"
#include "core/queries/search.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/tuned/insert_all.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_points_always_remade = 1000;

/// A region tree depends only on its world and on which points it has. False if the world would change.
bool move_in_region_tree(Editor& edit, PointId point, const Point& to) {
    Tree& tree = edit.tree;
    tree.structure().remove(edit, search(tree, tree.points()[point]));
    tree.set_place(point, to);
    Box bounds = tree.points().bounds().value_or(Box{to, to});
    bounds.grow_to(to);
    return root_cell_for(tree.setup(), tree.dims(), bounds) == tree.root_cell() && insert(edit, point);
}

/// Inserts alone leave each point earlier than all below it. These are the subtrees where that is not so, as
/// after a delete.
std::vector<NodeId> subtrees_out_of_turn(const Tree& tree) {
    std::vector<NodeId> tops;
    for (NodeId node = 0; node < tree.nodes_made(); ++node) {
        const NodeId parent = tree[node].parent;
        const bool in_turn = parent == no_node || tree[parent].point < tree[node].point;
        if ((in_turn && tree[node].axis == next_axis(tree, {parent})) || !tree.holds(node)) continue;
        NodeId top = node;
        for (NodeId above = parent; above != no_node; above = tree[above].parent) {
            if (tree[above].point > tree[node].point) top = above;
        }
        tops.push_back(top);
    }
    return tops;
}

/// What came below the point, at its old place or its new one, is inserted again.
void move_in_point_tree(Editor& edit, PointId point, const Point& to) {
    Tree& tree = edit.tree;
    std::vector<NodeId> tops = subtrees_out_of_turn(tree);
    tops.push_back(node_of(tree, point));
    NodeId later = tree.root();
    while (later != no_node && tree[later].point < point)
        later = tree.child(later, tree.structure().branch_for(tree, later, to));
    tops.push_back(later);

    std::vector<PointId> loose;
    for (const NodeId top : tops) {
        if (!tree.holds(top)) continue;
        const std::vector<PointId> points = points_under(tree, top);
        append(loose, points);
        edit.replace(tree.slot_of(top), no_node);
    }
    tree.set_place(point, to);
    std::sort(loose.begin(), loose.end());
    insert_all(edit, loose);
    edit.set_peak(0);
}

/// Whether its nodes are those that plain inserts hung, but for what deletes have done.
bool grew_by_inserts(const Tree& tree) {
    const Rules& rules = tree.rules();
    return !tree.has_leaves() && !tree.structure().traits().starts_built && tree.setup().built_below == 0 &&
           !tree.structure().rebalances(rules) && rules.deletion != DeleteRule::max_always;
}

std::optional<Tree> moved_in_part(const Tree& tree, PointId point, const Point& to) {
    if (tree.size() <= most_points_always_remade || tree.has_text() || tree.setup().scrambled ||
        tree.setup().axes_as_given || (!tree.has_world() && !grew_by_inserts(tree)))
        return std::nullopt;
    std::optional<Tree> copy = tree;
    copy->reclaim();
    Editor edit(*copy);
    try {
        if (!tree.has_world()) {
            move_in_point_tree(edit, point, to);
        } else if (!move_in_region_tree(edit, point, to)) {
            copy.reset();
        }
    } catch (const Refusal&) {
        copy.reset();  // The plain way says why.
    }
    return copy;
}

}  // namespace

Tree with_point_moved(const Tree& tree, PointId point, Point to) {
    if (std::optional<Tree> moved = moved_in_part(tree, point, to)) return std::move(*moved);
    PointStore points = tree.points();
    for (Axis axis = 0; axis < to.dims(); ++axis) {
        if (is_word(to[axis])) points.add_words(axis, {id_of_word(to[axis])});
    }
    to = points.words().seated(to);
    points.set_place(point, to);
    return filled(bare_tree(tree.setup(), std::move(points)));
}

}  // namespace treeplane
