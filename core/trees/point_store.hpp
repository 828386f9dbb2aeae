// The coordinates and names of a tree's points.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry/point.hpp"

namespace treeplane {

/// Ids rise in insertion order.
using PointId = std::uint32_t;
inline constexpr PointId no_point = std::numeric_limits<PointId>::max();

/// A point is never forgotten, only marked as no longer stored, so that old steps can still speak of it.
class PointStore {
public:
    explicit PointStore(std::size_t dims = 0) : dims_(dims) {}

    /// 0 until the first point has fixed it.
    std::size_t dims() const { return dims_; }
    /// How many points are stored.
    std::size_t size() const { return size_; }
    PointId next_id() const { return static_cast<PointId>(stored_.size()); }

    Coordinates operator[](PointId id) const { return {coordinates_.data() + id * dims_, dims_}; }
    std::string_view name(PointId id) const { return id < names_.size() ? names_[id] : std::string_view(); }
    bool stored(PointId id) const { return stored_[id]; }

    /// The stored points, in insertion order.
    std::vector<PointId> all() const;
    /// The earliest stored point of that name, or `no_point`.
    PointId named(std::string_view name) const;

    /// Gives a point an id. It does not count as stored yet.
    PointId add(Coordinates place, std::string_view name = {});
    /// Takes back the latest `add`.
    void remove_last();
    void set_stored(PointId id, bool stored);
    void set_place(PointId id, Coordinates place);

private:
    std::size_t dims_;
    std::size_t size_ = 0;
    std::vector<double> coordinates_;
    std::vector<std::string> names_;  // Ends at the last point that has a name.
    std::vector<bool> stored_;
};

/// The point's name, or else its place: "A" or "(5, 6)".
std::string label(const PointStore& points, PointId id);

}  // namespace treeplane
