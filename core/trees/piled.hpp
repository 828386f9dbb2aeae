// The points of a build, and finding their median without sorting them.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/trees/storage/point_store.hpp"

namespace treeplane {

/// A point in a build. It carries copies of its first coordinates, so that dividing a pile is a sweep through
/// the pile and not a million jumps into the store.
struct Piled {
    static constexpr std::size_t carried = 2;

    std::array<double, carried> lead;
    PointId point;

    double on(Axis axis, const PointStore& store) const {
        return axis < carried ? lead[axis] : store[point][axis];
    }
    Coordinates place(const PointStore& store) const {
        return store.dims() <= carried ? Coordinates(lead.data(), store.dims()) : store[point];
    }
};

Roomy<Piled> piled(const PointStore& store, std::span<const PointId> points);
std::vector<PointId> ids_of(std::span<const Piled> points);

/// Moves the point that sorting by `axis` would put at `index` there, with those before it on its left.
/// It takes linear time on average, where a sort would cost a build another factor of log n.
void select(const PointStore& store, std::span<Piled> points, std::size_t index, Axis axis);

}  // namespace treeplane
