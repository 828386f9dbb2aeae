// The box [a, b] × [c, d], in a range tree with a point in every node.
#include <algorithm>

#include "core/structures/range_tree/harvest.hpp"

namespace treeplane::range_tree {
namespace {

/// Where the paths to a and to b part; or `no_node`, if they leave the tree together.
NodeId find_fork(const Tree& tree, Harvest& harvest) {
    NodeId v = tree.root();
    while (v != no_node) {
        harvest.test(v);
        if (harvest.a <= tree[v].line && tree[v].line <= harvest.b) break;
        v = harvest.go(v, harvest.b < tree[v].line ? Side::low : Side::high, Leg::shared);
    }
    return v;
}

/// Tests the rest of one path. Returns the subtrees that it passes by on its inner side, from the top down.
std::vector<NodeId> follow_boundary(const Tree& tree, NodeId fork, Side outward, Harvest& harvest) {
    std::vector<NodeId> inside;
    NodeId v = tree.child(fork, branch_on(outward));
    while (v != no_node) {
        harvest.test(v);
        const bool goes_out = outward == Side::low ? harvest.a <= tree[v].line : harvest.b >= tree[v].line;
        const NodeId inner = tree.child(v, branch_on(opposite(outward)));
        if (goes_out && inner != no_node) inside.push_back(inner);
        v = harvest.go(v, goes_out ? outward : opposite(outward),
                       outward == Side::low ? Leg::to_a : Leg::to_b);
    }
    return inside;
}

}  // namespace

void search_nodes(const Tree& tree, Harvest& harvest) {
    const NodeId fork = find_fork(tree, harvest);
    if (fork == no_node) return;
    harvest.fork(fork);
    std::vector<NodeId> left = follow_boundary(tree, fork, Side::low, harvest);
    const std::vector<NodeId> right = follow_boundary(tree, fork, Side::high, harvest);
    std::reverse(left.begin(), left.end());
    for (const NodeId w : left) harvest.select(w);
    for (const NodeId w : right) harvest.select(w);
}

}  // namespace treeplane::range_tree
