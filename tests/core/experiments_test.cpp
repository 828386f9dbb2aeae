// The experiments, at small sizes.
#include <doctest/doctest.h>

#include <cmath>

#include "core/base/limits.hpp"
#include "core/experiments/measurer.hpp"
#include "core/queries/check.hpp"
#include "core/queries/search.hpp"
#include "core/workspace/workspace.hpp"

using namespace treeplane;

namespace {

experiment::Report small_report(std::string_view name, std::size_t dims = 2,
                                std::size_t size = experiment::least_size, std::uint64_t seed = 1) {
    return experiment::run(*experiment::kind_named(name), {seed, dims, size}).value();
}

std::vector<double> numbers_in(const experiment::Series& series) {
    std::vector<double> numbers;
    for (const experiment::Sample& sample : series.samples)
        numbers.insert(numbers.end(), {sample.x, sample.mean, sample.spread});
    return numbers;
}

/// Whether a series' fitted slope is within so much of what the law says.
bool fits(const experiment::Series& series, double law, double within) {
    const double slope = fitted_slope(series).value();
    if (std::abs(slope - law) <= within) return true;
    MESSAGE(series.name, " has the slope ", slope);
    return false;
}

/// From the steps of the box search, where the experiment counts cells.
std::size_t nodes_shown_as_partly_in(const Record& record) {
    std::size_t count = 1;
    for (const auto& step : record.trace.steps) {
        const auto* test = std::get_if<event::ChildTested>(std::get_if<event::OfQuery>(&step.event));
        if (test != nullptr && test->overlap == Overlap::part) ++count;
    }
    return count;
}

std::size_t nodes_entered_by_last_delete(Workspace& workspace) {
    const Point place = std::get<command::Delete>(workspace.entry().command).point.at;
    workspace.undo();
    Tree tree = workspace.tree();
    Cost cost;
    Editor edit(tree, Observer(nullptr, false, &cost));
    tree.structure().remove(edit, search(tree, place, edit.observer));
    return cost.nodes;
}

/// What the end of a data point's script shows of the measured quantity.
std::size_t measurement_shown(Workspace& workspace, const experiment::Plot& plot,
                              const experiment::Series& series) {
    const Outcome& outcome = workspace.entry().outcome();
    if (plot.y.label == "Height") return workspace.tree().height();
    if (plot.y.label == "Nodes") return workspace.tree().node_count(workspace.tree().root());
    if (plot.y.label == "Points examined") return outcome.cost.value().examined();
    if (plot.y.label.ends_with(": points")) return experiment::points_read(outcome.cost.value());
    if (series.name == "reported points") return outcome.points.value().size();
    if (series.name == "partly overlapping nodes")
        return nodes_shown_as_partly_in(workspace.entry().sides[0]);
    if (series.name.starts_with("delete")) return nodes_entered_by_last_delete(workspace);
    return outcome.cost.value().nodes;
}

}  // namespace

TEST_CASE("experiments: a line cuts about n^(1/2) regions, and a plane n^(2/3)") {
    const auto exponent = [](std::size_t dims) {
        return fitted_slope(small_report("stab", dims, 1024).plots[0].series[0]).value();
    };
    CHECK(std::abs(exponent(2) - 1.0 / 2) < 0.05);
    CHECK(std::abs(exponent(3) - 2.0 / 3) < 0.05);
}

TEST_CASE("experiments: height is n - 1 along a diagonal, and logarithmic every other way") {
    const experiment::Report report = small_report("height", 2, 256);
    for (const experiment::Sample& sample : report.plots[0].series[0].samples)
        CHECK(sample.mean == sample.x - 1);
    const std::vector<experiment::Series>& series = report.plots[1].series;
    // A random search tree tends to 4.31 ln n, or 2.99 a doubling, from below.
    CHECK(fits(series[0], 2.5, 0.49));
    CHECK(fits(series[1], 1, 0.001));
    for (const experiment::Sample& sample : series[2].samples)
        CHECK(sample.mean <= std::log(sample.x) / std::log(1 / Rules().alpha));
}

TEST_CASE("experiments: through churn, a tree stays about as high as it began") {
    const experiment::Report report = small_report("churn");
    for (const experiment::Series& series : report.plots[0].series) {
        for (const experiment::Sample& sample : series.samples)
            CHECK(sample.mean == doctest::Approx(series.samples[0].mean).epsilon(0.25));
    }
}

TEST_CASE("experiments: a box costs n^(1 - 1/d) nodes and the points that it reports") {
    for (const std::size_t dims : {2, 3}) {
        const experiment::Report report = small_report("range", dims, 1024);
        CHECK(fits(report.plots[0].series[0], 1 - 1.0 / static_cast<double>(dims), 0.08));
        CHECK(fits(report.plots[0].series[1], 1, 0.04));
        CHECK(report.plots[0].series[1].samples.back().mean == doctest::Approx(1024 >> dims).epsilon(0.05));
    }
}

TEST_CASE("experiments: nearest is logarithmic in the points, and exponential in the dimension") {
    const experiment::Report report = small_report("nearest", 2, 1024);
    // One more level for each doubling, and a little for backing up. √n would give about 4 here.
    CHECK(fits(report.plots[0].series[0], 1.3, 0.3));
    const std::vector<experiment::Sample>& by_dims = report.plots[1].series[0].samples;
    // Later, the search runs out of points to examine.
    for (std::size_t i = 1; i < 5; ++i) CHECK(by_dims[i].mean > 1.4 * by_dims[i - 1].mean);
}

TEST_CASE("experiments: a min and a delete of the root cost n^(1 - 1/d), and most deletes log n") {
    for (const std::size_t dims : {2, 3}) {
        const experiment::Report report = small_report("delete", dims, 1024);
        const std::vector<experiment::Series>& series = report.plots[0].series;
        CHECK(fits(series[0], 1 - 1.0 / static_cast<double>(dims), 0.05));
        CHECK(fits(series[1], 1 - 1.0 / static_cast<double>(dims), 0.05));
        CHECK(fits(series[2], 1, 0.3));
    }
}

TEST_CASE(
    "experiments: a quadtree loses a level as a distance doubles, and half its nodes as a bucket does") {
    const experiment::Report report = small_report("close-pair", 2, 512);
    CHECK(fits(report.plots[0].series[0], -1, 0.05));
    CHECK(fits(report.plots[1].series[0], -1, 0.05));
}

TEST_CASE("experiments: the seed decides the numbers") {
    const auto numbers = [](std::uint64_t seed) {
        return numbers_in(small_report("range", 2, experiment::least_size, seed).plots[0].series[0]);
    };
    CHECK(numbers(7) == numbers(7));
    CHECK(numbers(7) != numbers(8));
}

TEST_CASE("experiments: a data point's script gives a tree that shows its measurement") {
    for (const experiment::Kind& kind : experiment::kinds()) {
        double done = 0;
        const auto rising = [&](double share) { return std::exchange(done, share) <= share; };
        const experiment::Report report = run(kind, {.size = experiment::least_size}, rising).value();
        CHECK(done == 1);
        for (const experiment::Plot& plot : report.plots) {
            for (const experiment::Series& series : plot.series) {
                INFO(kind.name, ": ", series.name);
                const experiment::Sample& sample = series.samples.back();
                Workspace workspace;
                REQUIRE(workspace.run(script_of(plot, series, sample)).empty());
                CHECK(check(workspace.tree()).sound());
                CHECK((plot.y.label == "Pointers a point"
                           ? experiment::pointers_a_point(workspace.tree())
                           : static_cast<double>(measurement_shown(workspace, plot, series))) ==
                      sample.typical.value);
                CHECK(std::abs(sample.typical.value - sample.mean) <= sample.spread);
                CHECK(fitted_slope(series).has_value() ==
                      (kind.name != "churn" && kind.name != "structures"));
            }
        }
    }
}

TEST_CASE("experiments: the mean, the spread and the typical trial") {
    experiment::Trials trials;
    for (const std::size_t value : {1, 2, 6}) trials.add(value, std::to_string(value));
    const experiment::Sample sample = trials.at(10);
    CHECK(sample.mean == 3);
    CHECK(sample.spread == doctest::Approx(std::sqrt(7)));
    CHECK(sample.typical.making == "2");
}

TEST_CASE("experiments: each law is fitted on the axes that make it a line") {
    using experiment::Law;
    const auto fit = [](Law law, double (*curve)(double)) {
        experiment::Series series{"", {law, "", curve}};
        for (const double x : {2, 4, 8}) series.samples.push_back({.x = x, .mean = 3 * curve(x)});
        CHECK(predicted(series, 5) == doctest::Approx(3 * curve(5)));
        return fit_text({.x = experiment::points_axis()}, series);
    };
    CHECK(fit(Law::power, [](double x) { return 1 / std::sqrt(x); }) == "exponent −0.50");
    CHECK(fit(Law::logarithm, [](double x) { return std::log2(x); }) == "+3.00 as n doubles");
    CHECK(fit(Law::exponential, [](double x) { return std::pow(1.5, x); }) == "×1.50 as n rises by 1");
}

TEST_CASE("experiments: each stops as soon as it is cancelled") {
    for (const experiment::Kind& kind : experiment::kinds()) {
        int calls = 0;
        CHECK_FALSE(run(kind, {}, [&](double /*done*/) { return ++calls < 3; }).has_value());
        CHECK(calls == 3);
    }
}

TEST_CASE("experiments: conditions out of range are refused") {
    CHECK_THROWS_AS(small_report("close-pair", 4), Refusal);
    CHECK_THROWS_AS(small_report("height", 2, 6000), Refusal);
}
