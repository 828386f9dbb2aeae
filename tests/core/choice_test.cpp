// The experiment that sets all structures side by side: its advice must follow from its measurements.
#include <doctest/doctest.h>

#include "core/experiments/measurer.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;

TEST_CASE("structures: a slot for a child is a pointer, and so is each mention of a point") {
    const auto pointers = [](const std::string& tree) {
        return 3 * experiment::pointers_a_point(experiment::subject_from("world (0,0) (8,8)\ntree " + tree +
                                                                         "\nbuild (1,1) (7,1) (2,6)")
                                                    .tree);
    };
    CHECK(pointers("kd") == doctest::Approx(3 + 3 * 2));
    CHECK(pointers("quad") == doctest::Approx(3 + 4));
    CHECK(pointers("grid cells=3") == doctest::Approx(3 + 9));
    CHECK(pointers("rtree") == doctest::Approx(3));
    CHECK(pointers("range-leaf") == doctest::Approx(3 + 2 * 2 + 3 + 2));
}

TEST_CASE("structures: each piece of advice holds of what was measured") {
    const experiment::Report report = run(*experiment::kind_named("structures"), {.size = 512}).value();
    const auto mean = [&](std::string_view title, std::string_view measure, std::string_view spread) {
        for (const experiment::Plot& plot : report.plots) {
            for (const experiment::Series& series : plot.series) {
                for (const experiment::Sample& sample : series.samples) {
                    if (plot.y.label == measure && series.brief_name == spread &&
                        variable_text(plot, sample.x) == structure_named(title)->traits().title)
                        return std::optional(sample.mean);
                }
            }
        }
        return std::optional<double>();
    };
    for (const Structure* structure : structures()) {
        const std::string_view name = structure->traits().name;
        INFO(name);
        CHECK(mean(name, "Thin box: points", "diagonal") >= 8);
        CHECK(mean(name, "Nearest: nodes", "even").has_value() == structure->lacks(Routine::nearest).empty());
        if (name != "grid" && structure->lacks(Routine::nearest).empty())
            CHECK(mean("grid", "Nearest: nodes", "even") < mean(name, "Nearest: nodes", "even"));
    }
    CHECK(mean("grid", "Nearest: points", "diagonal") > 4 * mean("grid", "Nearest: points", "even").value());
    CHECK(mean("kd", "Nearest: nodes", "clustered") < 1.5 * mean("kd", "Nearest: nodes", "even").value());
    CHECK(mean("kd", "Thin box: nodes", "even") > 2 * mean("range", "Thin box: nodes", "even").value());
    CHECK(mean("range", "Pointers a point", "even") > 3 * mean("kd", "Pointers a point", "even").value());
    CHECK(
        test::has(report.advice.at(0),
                  experiment::brief_amount_text(mean("grid", "Nearest: nodes", "even").value()) + " cells"));
}
