#include "core/queries/check.hpp"

#include "core/base/progress.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

std::optional<std::string> flaw_at(const Tree& tree, NodeId node, bool has_buckets) {
    std::size_t count = tree.points_of(node).size();
    int height = 0;
    for (Branch branch = 0; branch < tree.fanout(node); ++branch) {
        const NodeId child = tree.child(node, branch);
        if (child == no_node) {
            if (tree[node].kind == NodeKind::divider) return "a dividing node lacks a child";
            continue;
        }
        if (tree[child].parent != node) return "a node does not know its parent";
        if (tree[node].kind == NodeKind::group && !tree.has_entries() && tree.stored_box(child) == nullptr)
            return "a group's child has no box";
        count += tree[child].count;
        height = std::max(height, tree[child].height + 1);
    }
    if (count != tree[node].count || height != tree[node].height)
        return "a subtree's size or height is out of date";
    if (tree[node].kind == NodeKind::leaf && count > tree.rules().bucket && has_buckets)
        return "a leaf holds more than a bucket";
    return tree.structure().flaw(tree, node);
}

}  // namespace

Findings check(const Tree& tree) {
    Findings findings;
    const std::vector<NodeId> nodes = preorder(tree, tree.root());
    Meter meter("Checking the tree", tree.size() + nodes.size(), 1024);
    // Searched for in preorder, each point takes much the same path as the last, which is quick.
    std::vector<bool> found(tree.points().next_id());
    const bool has_buckets = tree.structure().obeys("bucket");
    for (const NodeId node : nodes) {
        // A grid's cells have no shape to keep, and no limit.
        if (findings.flaw.empty())
            findings.flaw =
                (tree.is_tiled() ? tree.structure().flaw(tree, node) : flaw_at(tree, node, has_buckets))
                    .value_or("");
        for (const PointId point : tree.points_of(node)) {
            // A search tries every box that holds its place. That cannot fail while the boxes are right, and
            // where they all overlap it would make this quadratic.
            found[point] = tree.has_entries() || search(tree, tree.points()[point]).point == point;
            meter.advance();
        }
        meter.advance();
    }
    for (const PointId point : tree.points().all()) {
        if (!found[point]) findings.stranded.push_back(point);
    }
    if (tree.count(tree.root()) != tree.size())
        findings.flaw = "the nodes do not hold exactly the stored points";
    return findings;
}

std::optional<Slot> wrong_turn(const Tree& tree, Slot slot, Coordinates place) {
    std::optional<Slot> wrong;
    for (; slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        if (!tree.structure().leads_into(tree, slot, place)) wrong = slot;
    }
    return wrong;
}

}  // namespace treeplane
