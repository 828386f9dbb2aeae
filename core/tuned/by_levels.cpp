// All leaves are at one depth, so taking a level at a time comes to them in the order of the textbook's
// recursion. But the nodes of a level are known together, and can be fetched from memory together.
#include "core/tuned/by_levels.hpp"

#include "core/base/progress.hpp"

namespace treeplane {
namespace {

/// Appends the entries of a node whose boxes meet the range. `Dims` lets the compiler unroll the test.
template <std::size_t Dims>
void add_entries_met(const Tree& tree, NodeId node, const Box& range, std::vector<std::uint32_t>& met) {
    const EntryBoxes boxes = tree.entry_boxes(node);
    const std::span<const std::uint32_t> entries = tree.entry_ids(node);
    for (Branch position = 0; position < boxes.count; ++position) {
        const Bounds box = boxes[position];
        if (Bounds{box.low, box.high, Dims}.meets(Bounds::of(range))) met.push_back(entries[position]);
    }
}

template <std::size_t Dims>
std::vector<PointId> descend_by_levels(const Tree& tree, const Box& range, Observer& observer) {
    constexpr std::size_t usual_width = 128;
    std::vector<std::uint32_t> level;
    std::vector<std::uint32_t> next;
    level.reserve(usual_width);
    next.reserve(usual_width);
    level.push_back(tree.root());
    Meter meter("Searching", tree.node_count(tree.root()));
    for (int height = tree.height(); height >= 0; --height, level.swap(next), next.clear()) {
        for (const NodeId node : level) tree.prefetch_boxes(node);
        for (const NodeId node : level) {
            observer.entered();
            if (height == 0) observer.examined(tree.points_of(node));
            add_entries_met<Dims>(tree, node, range, next);
            meter.advance();
        }
    }
    return level;
}

}  // namespace

std::vector<PointId> box_by_levels(const Tree& tree, const Box& box, Observer& observer) {
    if (tree.root() == no_node) return {};
    return tree.dims() == 2 ? descend_by_levels<2>(tree, box, observer)
                            : descend_by_levels<3>(tree, box, observer);
}

}  // namespace treeplane
