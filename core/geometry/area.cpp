#include "core/geometry/area.hpp"

#include <optional>

namespace treeplane {
namespace {

using SixBoxes = std::array<Bounds, 6>;

/// The least power of ten that makes all their coordinates on an axis whole numbers of under 15 digits.
std::optional<double> scale_to_whole(const SixBoxes& boxes, Axis axis) {
    double scale = 1;
    double largest = 0;
    for (const Bounds& box : boxes) {
        for (const double value : {box.low[axis], box.high[axis]}) {
            while (scale < 1e15 && std::rint(value * scale) / scale != value) scale *= 10;
            largest = std::max(largest, std::abs(value));
        }
    }
    return scale < 1e15 && largest * scale < 1e14 ? std::optional(scale) : std::nullopt;
}

/// Points on a lattice tie all the time. With their decimal points moved, floating point is exact for them.
std::optional<std::strong_ordering> compare_as_whole(const BoxArea& a, const BoxArea& b,
                                                     const SixBoxes& boxes) {
    std::array<double, 3> scales{};
    for (Axis axis = 0; axis < boxes[0].dims; ++axis) {
        const std::optional<double> scale = scale_to_whole(boxes, axis);
        if (!scale) return std::nullopt;
        scales[axis] = *scale;
    }
    bool fits = true;
    const auto joint = [&](const Bounds& one, const Bounds& other) {
        double area = 1;
        for (Axis axis = 0; axis < one.dims; ++axis) {
            area *= std::rint(std::max(one.high[axis], other.high[axis]) * scales[axis]) -
                    std::rint(std::min(one.low[axis], other.low[axis]) * scales[axis]);
        }
        fits = fits && area < 0x1p50;
        return area;
    };
    const double gap = a.in_terms_of(joint) - b.in_terms_of(joint);
    if (!fits) return std::nullopt;
    return static_cast<std::int64_t>(gap) <=> 0;
}

}  // namespace

double slack_within(const Box& all) {
    double total = 0;
    for (Axis axis = 0; axis < all.dims(); ++axis) {
        double term = std::max(std::abs(all.low[axis]), std::abs(all.high[axis]));
        for (Axis other = 0; other < all.dims(); ++other) term *= other == axis ? 1 : all.extent(other);
        total += term;
    }
    // A side is off its typed length by about 1e-16 of the size of its ends, and a comparison has at most
    // eight areas. The constant covers a product that underflows, and is then multiplied by a side of 1e100.
    return 1e-13 * total + 1e-220;
}

std::strong_ordering compare(const BoxArea& a, const BoxArea& b) {
    const std::array<Bounds, 3> first = a.boxes();
    const std::array<Bounds, 3> second = b.boxes();
    const SixBoxes boxes{first[0], first[1], first[2], second[0], second[1], second[2]};
    Box all = boxes[0].box();
    for (const Bounds& box : boxes) grow(all, box);
    if (Bounds::of(all).is_flat()) return std::strong_ordering::equal;

    const double gap = a.rough() - b.rough();
    if (std::abs(gap) > slack_within(all))
        return gap < 0 ? std::strong_ordering::less : std::strong_ordering::greater;
    const std::optional<std::strong_ordering> as_whole = compare_as_whole(a, b, boxes);
    return as_whole ? *as_whole : compare_exactly(a, b);
}

}  // namespace treeplane
