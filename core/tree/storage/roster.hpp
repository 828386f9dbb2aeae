// The points of a tree that is built again after every change, while that build is put off.
#pragma once

#include <span>
#include <vector>

#include "core/tree/storage/point_store.hpp"

namespace treeplane {

/// The stored points in whole-point order, and which of them have come or gone since the nodes were built.
/// It is made when it is first asked for, so other trees pay nothing.
class Roster {
public:
    std::span<const PointId> in_order(const PointStore& points);
    /// How many stored points come before a place.
    std::size_t rank(const PointStore& points, Coordinates place);
    /// The stored point at a place, or `no_point`.
    PointId at(const PointStore& points, Coordinates place);
    /// Hears that a point is about to be stored, or to leave.
    void note(const PointStore& points, PointId point, bool stored);

    /// Whether the nodes are those of other points.
    bool is_ahead() const { return !unbuilt_.empty(); }
    void mark_built() { unbuilt_.clear(); }
    /// There are no nodes, and no change can be taken back to bring them.
    void mark_unbuilt() { unbuilt_ = {no_point}; }

private:
    std::vector<PointId> order_;
    std::vector<PointId> unbuilt_;  // A change that is taken back at once leaves no entry.
};

}  // namespace treeplane
