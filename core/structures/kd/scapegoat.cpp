// Rotations would put nodes on levels that cut another axis, so a k-d tree keeps its balance by rebuilding.
#include <bit>
#include <cmath>

#include "core/structures/build.hpp"
#include "core/structures/kd/kd.hpp"

namespace treeplane::kd {
namespace {

/// depth > log(size) / log(1 / alpha), without the logarithms, whose rounding differs between platforms.
bool too_deep(std::size_t depth, std::size_t size, double alpha) {
    auto share = static_cast<double>(size);
    for (std::size_t level = 0; level < depth && share >= 1; ++level) share *= alpha;
    return share < 1;
}

/// Whether ties have kept a build from halving the points, so that two more inserts can undo it.
bool hardly_helped(const Node& built, double alpha) {
    constexpr std::size_t too_few_to_mind = 32;  // They are rebuilt in no time, however often.
    const auto levels = static_cast<std::size_t>(std::bit_width(built.count));
    return built.count > too_few_to_mind && built.height >= levels * 3 / 2 &&
           too_deep(built.height + 2, built.count, alpha);
}

void rebuild(Editor& edit, NodeId top) {
    Tree& tree = edit.tree;
    const Slot slot = tree.slot_of(top);
    build(edit, slot, points_under(tree, top));
    if (hardly_helped(tree[tree.at(slot)], tree.rules().alpha))
        tree.caution(
            "So many points share a coordinate that a rebuild hardly helps, and the tree is rebuilt again "
            "and again. `set ties=whole` lets a build part them.");
}

}  // namespace

double depth_allowed(std::size_t size, double alpha) {
    return std::log2(static_cast<double>(size)) / std::log2(1 / alpha);
}

void rebalance_after_insert(Editor& edit, NodeId added, std::size_t depth) {
    const Tree& tree = edit.tree;
    const double alpha = tree.rules().alpha;
    const bool lopsided = too_deep(depth, tree.count(tree.root()), alpha);
    edit.observer.step(event::DepthTested{added, depth, lopsided});
    if (!lopsided) return;

    // The root is too deep by this measure, so the walk ends there at the latest.
    NodeId ancestor = added;
    bool found = false;
    for (std::size_t below = 1; !found; ++below) {
        ancestor = tree[ancestor].parent;
        found = too_deep(below, tree.count(ancestor), alpha);
        edit.observer.step(event::AncestorWeighed{ancestor, added, below, found});
    }
    rebuild(edit, ancestor);
}

void rebalance_after_delete(Editor& edit) {
    const Tree& tree = edit.tree;
    if (static_cast<double>(tree.size()) / tree.peak() >= tree.rules().alpha) return;
    if (tree.size() > 1) {
        edit.observer.step(event::Shrank{tree.peak()});
        rebuild(edit, tree.root());
    }
    edit.set_peak(tree.size());
}

}  // namespace treeplane::kd
