// What the comparisons with other libraries share.
#pragma once

#include <array>
#include <ctime>

#include "core/structures/list.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/random_points.hpp"
#include "tests/bench/table.hpp"

namespace treeplane::bench {

using Place = std::array<double, 2>;

/// Those of `random`, with so many points.
inline std::vector<Place> random_places(std::size_t count) {
    const Tree empty = bare_tree({&kd_tree(), {}, std::nullopt}, PointStore());
    Batch batch(empty, 2);
    add_random_points(batch, count, Shape::uniform, {{0, 0}, {100, 100}}, 1);
    std::vector<Place> places;
    places.reserve(count);
    for (const PointId point : batch.points().all())
        places.push_back({batch.points()[point][0], batch.points()[point][1]});
    return places;
}

inline PointStore store_of(const std::vector<Place>& places) {
    PointStore points(2);
    points.make_room(places.size());
    for (const Place& place : places) points.set_stored(points.add(place), true);
    return points;
}

/// Neither side waits for anything, and unlike the wall's clock this leaves out what other programs take.
template <class Work>
double processor_seconds_for(Work work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

struct Rival {
    std::string_view name;
    double most_times_slower;
    int rounds;

    /// Takes turns, so that a busy moment of the machine falls on both. Each of the two returns its seconds.
    template <class Ours, class Theirs>
    void duel(std::string_view row, Ours ours, Theirs theirs) const {
        std::vector<double> our_times(rounds);
        std::vector<double> their_times(rounds);
        for (int round = 0; round < rounds; ++round) {
            our_times[round] = ours();
            their_times[round] = theirs();
        }
        print_ratio(row, median(our_times), name, median(their_times), most_times_slower);
    }
};

}  // namespace treeplane::bench
