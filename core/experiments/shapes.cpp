// The experiments on the shape of a tree: its height, and its number of nodes.
#include <fmt/format.h>

#include <cmath>

#include "core/experiments/measurer.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/search.hpp"
#include "core/script/notation.hpp"

namespace treeplane::experiment {
namespace {

constexpr std::size_t churned_trees = 6;
constexpr std::size_t churn_rounds_per_report = 256;
constexpr std::size_t close_pairs_per_sample = 64;

std::size_t height_of(const Tree& tree) {
    return static_cast<std::size_t>(tree.height());
}

/// Deletes one of the stored points at random, and inserts a new random point.
void churn_once(Measurer& measurer, Tree& tree, std::vector<PointId>& stored) {
    Editor edit(tree);
    PointId& point = stored[measurer.dice.below(stored.size())];
    tree.structure().remove(edit, search(tree, tree.points()[point]));
    do {
        point = tree.new_point(measurer.place(measurer.dims));
    } while (!insert(edit, point));
}

/// The height of trees of n points, after each of these numbers of rounds.
Series churned(Measurer& measurer, std::size_t n, const std::vector<std::size_t>& stops) {
    std::vector<Trials> trials(stops.size());
    for (std::size_t i = 0; i < churned_trees; ++i) {
        Tree tree = measurer.grow("kd", n, "", measurer.dims).tree;
        std::vector<PointId> stored = tree.points().all();
        for (std::size_t round = 1, stop = 0; stop < stops.size(); ++round) {
            churn_once(measurer, tree, stored);
            if (round % churn_rounds_per_report == 0) measurer.did(churn_rounds_per_report);
            // The tree is written out, because its history is far too long to open.
            if (round == stops[stop])
                trials[stop++].add(height_of(tree), opening("kd", measurer.dims) + "given " + notation(tree));
        }
    }
    Series series{count_text(n, "point")};
    for (std::size_t stop = 0; stop < stops.size(); ++stop)
        series.samples.push_back(trials[stop].at(stops[stop]));
    return series;
}

Plot height_by_distance(Measurer& measurer, const std::vector<std::size_t>& distances) {
    Series series{
        "two points",
        {Law::logarithm, "log₂(side / d)", [](double d) { return std::log2(world_side / d); }, true}};
    for (const std::size_t distance : distances) {
        Trials trials;
        for (std::size_t i = 0; i < close_pairs_per_sample; ++i) {
            const Point first = measurer.place(measurer.dims, world_side - distance);
            Point second = first;
            second[i % measurer.dims] += static_cast<double>(distance);
            const Subject subject = subject_from(fmt::format(
                "{}insert A {} B {}", opening("quad", measurer.dims), place_text(first), place_text(second)));
            trials.add(height_of(subject.tree), subject.making);
        }
        measurer.did(close_pairs_per_sample);
        series.samples.push_back(trials.at(distance));
    }
    return {{"Least distance, d", Scale::log, "d"}, {"Height", Scale::linear}, {std::move(series)}};
}

Plot nodes_by_bucket(Measurer& measurer, const std::vector<std::size_t>& buckets) {
    const auto n = static_cast<double>(measurer.size);
    Series series{count_text(measurer.size, "point"), {Law::power, "n / b", [n](double b) { return n / b; }}};
    for (const std::size_t bucket : buckets) {
        Trials trials;
        for (std::size_t i = 0; i < trees_per_sample; ++i) {
            const auto [making, tree] =
                measurer.grow(fmt::format("quad bucket={}", bucket), measurer.size, "", measurer.dims);
            trials.add(tree.node_count(tree.root()), making);
        }
        series.samples.push_back(trials.at(bucket));
    }
    return {{"Bucket size, b", Scale::log, "b"}, {"Nodes"}, {std::move(series)}};
}

}  // namespace

Report measure_height(Measurer& measurer) {
    struct Way {
        Series series;
        std::string_view tree;
        std::string_view how;
    };
    std::array<Way, 4> ways{{
        {{"diagonal in order", {Law::power, "n − 1", [](double n) { return n - 1; }, true}},
         "kd",
         "shape=diagonal"},
        {{"random order", log_of_n()}, "kd", ""},
        {{"median build", log_of_n()}, "kd", "as=build"},
        {{"scapegoat", log_of_n()}, "kd balance=scapegoat", "shape=diagonal"},
    }};
    const std::vector<std::size_t> sizes = measurer.expect_sizes(16, ways.size() * trees_per_sample);
    for (const std::size_t n : sizes) {
        for (Way& way : ways) {
            Trials trials;
            for (std::size_t i = 0; i < trees_per_sample; ++i) {
                const Subject subject = measurer.grow(way.tree, n, way.how, measurer.dims);
                trials.add(height_of(subject.tree), subject.making);
            }
            way.series.samples.push_back(trials.at(n));
        }
    }
    // On the scale of the diagonal, the other three could not be told apart.
    return {
        .method =
            "Points are inserted in random order, or in order along a diagonal, or built by medians. The "
            "scapegoat tree takes the diagonal in order too, and rebuilds what gets lopsided.",
        .plots = {
            {points_axis(), {"Height"}, {ways[0].series}},
            {points_axis(), {"Height", Scale::linear}, {ways[1].series, ways[2].series, ways[3].series}}}};
}

Report measure_churn(Measurer& measurer) {
    // A drift may be very slow. At full size, the smaller tree goes through 32 n² rounds.
    const std::vector<std::size_t> stops = doublings(16, measurer.size * measurer.size / 8);
    const std::array sizes{measurer.size, measurer.size / 16};
    for (const std::size_t n : sizes) measurer.expect(churned_trees * (n + stops.back()));
    Plot plot{{"Rounds of one delete and one insert", Scale::log, "rounds"}, {"Height", Scale::linear}, {}};
    for (const std::size_t n : sizes) plot.series.push_back(churned(measurer, n, stops));
    return {.method =
                "A k-d tree starts from random inserts. Each round deletes a random point and inserts a new "
                "one. A drift toward √n is only a conjecture, so no curve is drawn or fitted.",
            .plots = {std::move(plot)}};
}

Report measure_close_pair(Measurer& measurer) {
    const std::vector<std::size_t> distances = doublings(1, world_side / 16);
    const std::vector<std::size_t> buckets = doublings(1, 64);
    measurer.expect(distances.size() * close_pairs_per_sample +
                    buckets.size() * trees_per_sample * measurer.size);
    return {.method = fmt::format(
                "Two points lie d apart along an axis, anywhere in a world of side {}. The predicted "
                "height is the worst case: a cut may part them sooner. Then random points fill "
                "leaves that hold up to b each.",
                count_text(world_side)),
            .plots = {height_by_distance(measurer, distances), nodes_by_bucket(measurer, buckets)}};
}

}  // namespace treeplane::experiment
