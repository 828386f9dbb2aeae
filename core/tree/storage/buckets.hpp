// The points of all a tree's leaves, in one array.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "core/tree/storage/build_points.hpp"

namespace treeplane {

/// A leaf's points lie side by side in whole-point order, and so do copies of their coordinates: a query
/// reads a leaf in one sweep, where the store has its points far apart.
///
/// To keep a long run in order at each insert would take quadratic time. So its changes wait, and are merged
/// in when it is next read: two threads must not be the first to read it.
class Buckets {
public:
    /// One leaf's part of the array. It has room for its count, rounded up to a power of two.
    struct Run {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    explicit Buckets(std::size_t dims) : dims_(dims) {}

    /// The changes to a longer run wait. It is a power of two, so a run that passes it moves.
    static constexpr std::uint32_t longest_kept_sorted = 1024;

    std::span<const PointId> points(Run run) const {
        if (run.count > longest_kept_sorted) settle(run.first);
        return {points_.data() + run.first, run.count};
    }
    std::span<const double> places(Run run) const {
        if (run.count > longest_kept_sorted) settle(run.first);
        return {places_.data() + run.first * dims_, run.count * dims_};
    }
    /// The point at a place, or `no_point`. It merges nothing.
    PointId find(Run run, Coordinates place) const;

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
    void put(std::uint32_t at, PointId point, Coordinates place) { write(at, point, place); }
    /// Lets the room of a run be used again.
    void release(Run run);
    void reseat(const Reseating& moves);

    void make_room(std::size_t points);
    void leave_room();

private:
    struct Earlier {
        bool operator()(const Point& a, const Point& b) const { return before(a, b); }
    };
    struct Backlog {
        std::uint32_t sorted = 0;                   // How many points the array has of the run.
        std::map<Point, PointId, Earlier> changes;  // What is at each place now: a point, or `no_point`.
    };

    /// Notes a change that takes a run to so many points. False if it must be made at once.
    bool postpone(Run run, std::uint32_t count, Coordinates place, PointId point);
    void settle(std::uint32_t first) const;
    void settle_all();
    Coordinates place_at(std::uint32_t at) const { return {places_.data() + at * dims_, dims_}; }
    Run allocate(std::uint32_t count);
    /// How many points of a run come before a place.
    std::uint32_t rank(Run run, Coordinates place) const;
    void write(std::uint32_t at, PointId point, Coordinates place) const;
    void shift(std::uint32_t from, std::uint32_t to, std::uint32_t count);

    std::size_t dims_;
    mutable BigArray<PointId> points_;
    mutable BigArray<double> places_;
    mutable std::map<std::uint32_t, Backlog> backlogs_;  // By where their runs begin.
    std::vector<std::vector<std::uint32_t>> spare_;  // Where released runs begin, by the log of their room.
};

}  // namespace treeplane
