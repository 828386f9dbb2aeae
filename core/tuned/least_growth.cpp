// An insert waits for memory at each level, as it cannot know the next node before it has read this one. Nor
// can inserts be reordered, since each may split what the next goes through. But their likely ways down can
// be walked side by side, with all the waits of a level at once. The real ones then find it all cached.
#include "core/tuned/least_growth.hpp"

#include "core/base/limits.hpp"
#include "core/geometry/area.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// A child's cost and its position as one number, so that the least is found with no branch to guess wrong.
/// The bits of a double that is not negative rise with it, and its last few can be spared.
constexpr std::uint64_t position_bits = 511;
static_assert(position_bits >= max_capacity);

struct Stretch {
    double area = 1;
    double growth = 0;
};

/// `Dims` lets the compiler unroll.
template <std::size_t Dims>
TREEPLANE_INLINE inline Stretch stretch_of(const EntryBoxes& boxes, Branch child, const double* place) {
    const double* const box = boxes.first + 2 * Dims * child;
    double own = 1;
    double grown = 1;
    for (Axis axis = 0; axis < Dims; ++axis) {
        own *= box[Dims + axis] - box[axis];
        grown *= std::max(box[Dims + axis], place[axis]) - std::min(box[axis], place[axis]);
    }
    return {own, std::abs(grown - own)};
}

/// That of least growth; and of those that do not grow, most likely the smallest.
template <std::size_t Dims>
TREEPLANE_INLINE inline Branch likely_child(const EntryBoxes& boxes, const double* place) {
    std::uint64_t least = ~std::uint64_t{0};
    for (Branch c = 0; c < boxes.count; ++c) {
        const Stretch stretch = stretch_of<Dims>(boxes, c, place);
        least = std::min(least, (bits_of(stretch.growth + 1e-20 * stretch.area) & ~position_bits) | c);
    }
    return static_cast<Branch>(least & position_bits);
}

/// Whether each other child surely grows more; or, where both hold the place, is surely larger.
template <std::size_t Dims>
bool is_clearly_best(const EntryBoxes& boxes, Branch child, const double* place, double slack) {
    const auto holds = [&](Branch c) {
        return Bounds{boxes[c].low, boxes[c].high, Dims}.contains({place, place, Dims});
    };
    const Stretch best = stretch_of<Dims>(boxes, child, place);
    std::size_t close = 0;
    for (Branch c = 0; c < boxes.count; ++c)
        close += std::size_t{stretch_of<Dims>(boxes, c, place).growth <= best.growth + slack};
    for (Branch c = 0; close > 1 && c < boxes.count; ++c) {
        const Stretch other = stretch_of<Dims>(boxes, c, place);
        if (c == child || other.growth > best.growth + slack) continue;
        if (!holds(child) || !holds(c) || other.area <= best.area + slack) return false;
    }
    return true;
}

template <std::size_t Dims>
NodeId descend_in(const Tree& tree, NodeId node, const double* place, double slack) {
    for (int height = tree[node].height; height > 0; --height) {
        const EntryBoxes boxes = tree.entry_boxes(node);
        const Branch child = likely_child<Dims>(boxes, place);
        if (!is_clearly_best<Dims>(boxes, child, place, slack)) break;
        node = tree.entry_ids(node)[child];
    }
    return node;
}

}  // namespace

NodeId descend_while_clear(const Tree& tree, NodeId node, Coordinates place, double slack) {
    return place.size() == 2 ? descend_in<2>(tree, node, place.data(), slack)
                             : descend_in<3>(tree, node, place.data(), slack);
}

void scout_for(const Tree& tree, std::span<const PointId> points) {
    const std::size_t count = std::min(points.size(), scouts);
    std::array<NodeId, scouts> nodes{};
    nodes.fill(tree.root());
    for (int height = tree.height(); height > 0; --height) {
        for (std::size_t i = 0; i < count; ++i) {
            const EntryBoxes boxes = tree.entry_boxes(nodes[i]);
            const double* const place = tree.points()[points[i]].data();
            nodes[i] = tree.entry_ids(
                nodes[i])[tree.dims() == 2 ? likely_child<2>(boxes, place) : likely_child<3>(boxes, place)];
            prefetch(&tree[nodes[i]]);
        }
        for (std::size_t i = 0; i < count; ++i) tree.prefetch_boxes(nodes[i]);
    }
}

}  // namespace treeplane
