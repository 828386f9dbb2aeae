// The points of all a tree's leaves, in one array.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/tree/storage/build_points.hpp"

namespace treeplane {

/// A leaf's points lie side by side in whole-point order, and so do copies of their coordinates: a query
/// reads a leaf in one sweep, where the store has its points far apart.
class Buckets {
public:
    /// One leaf's part of the array. It has room for its count, rounded up to a power of two.
    struct Run {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    explicit Buckets(std::size_t dims) : dims_(dims) {}

    std::span<const PointId> points(Run run) const { return {points_.data() + run.first, run.count}; }
    std::span<const double> places(Run run) const {
        return {places_.data() + run.first * dims_, run.count * dims_};
    }

    /// Sorts the points.
    Run make(std::span<BuildPoint> points, const PointStore& store);
    /// These two may move the run, and return it as it is now.
    Run insert(Run run, PointId point, Coordinates place);
    Run erase(Run run, Coordinates place);
    /// The same by position, for runs in an order of their own.
    Run insert_at(Run run, std::uint32_t position, PointId point, Coordinates place);
    Run erase_at(Run run, std::uint32_t position);
    /// A run of another count that begins with the same points. Any others are for `put` to write.
    Run resized(Run run, std::uint32_t count);
    void put(std::uint32_t at, PointId point, Coordinates place);
    /// Lets the room of a run be used again.
    void release(Run run);
    void reseat(const Reseating& moves) { moves(places_, dims_); }

    void make_room(std::size_t points);
    void leave_room() { make_room(points_.size()); }

private:
    Run allocate(std::uint32_t count);
    /// How many points of a run come before a place.
    std::uint32_t rank(Run run, Coordinates place) const;
    void shift(std::uint32_t from, std::uint32_t to, std::uint32_t count);

    std::size_t dims_;
    BigArray<PointId> points_;
    BigArray<double> places_;
    std::vector<std::vector<std::uint32_t>> spare_;  // Where released runs begin, by the log of their room.
};

}  // namespace treeplane
