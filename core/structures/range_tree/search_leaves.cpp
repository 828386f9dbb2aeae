// The box [a, b] × [c, d], in a range tree with its points in the leaves.
#include "core/structures/range_tree/harvest.hpp"

namespace treeplane::range_tree {
namespace {

/// Where the paths to a and to b part; or the leaf that both come to.
NodeId find_split_node(const Tree& tree, Harvest& harvest) {
    NodeId v = tree.root();
    while (!tree.childless(v) && (harvest.b < tree[v].line || harvest.a > tree[v].line))
        v = harvest.go(v, harvest.b < tree[v].line ? Side::low : Side::high, Leg::shared);
    return v;
}

/// Whenever a path turns outward, the child that it passes by lies between the two paths.
/// Under `cascade=on`, `run` is the part of the split node's list that the box's y values take.
void follow_path(const Tree& tree, NodeId split, Side outward, Run run, Harvest& harvest) {
    const Leg leg = outward == Side::low ? Leg::to_a : Leg::to_b;
    NodeId v = tree.child(split, branch_on(outward));
    while (!tree.childless(v)) {
        if (cascades(tree)) run = harvest.follow_bridges(tree.slot_of(v), run);
        const bool selects = outward == Side::low ? harvest.a <= tree[v].line : harvest.b >= tree[v].line;
        const Slot inner{v, branch_on(opposite(outward))};
        v = harvest.go(v, selects ? outward : opposite(outward), leg);
        if (selects && cascades(tree)) {
            harvest.select(tree.at(inner), harvest.follow_bridges(inner, run));
        } else if (selects) {
            harvest.select(tree.at(inner));
        }
    }
    harvest.test(v);
}

}  // namespace

void search_leaves(const Tree& tree, Harvest& harvest) {
    if (tree.root() == no_node) return;
    const NodeId split = find_split_node(tree, harvest);
    if (tree.childless(split)) return harvest.test(split);
    harvest.fork(split);
    const Run run = cascades(tree) ? harvest.search_list(split) : Run{};
    follow_path(tree, split, Side::low, run, harvest);
    follow_path(tree, split, Side::high, run, harvest);
}

}  // namespace treeplane::range_tree
