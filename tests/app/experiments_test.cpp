// Experiments on the command line, as plots, and in the background.
#include <doctest/doctest.h>

#include <thread>

#include "app/platform/desktop/desktop_system.hpp"
#include "app/scene/plot/plot.hpp"
#include "app/session/laboratory.hpp"
#include "core/base/lists.hpp"
#include "tests/app/program.hpp"
#include "tests/app/views.hpp"
#include "tests/support/scratch.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

void check_plot_text_is_clear(const Scene& scene) {
    std::vector<Rect> taken;
    for (const Item& item : scene.items) {
        const auto* text = std::get_if<Text>(&item.shape);
        if (text == nullptr) continue;
        INFO(text->text);
        const Rect bounds = text->bounds();
        CHECK(scene.window.contains(bounds));
        CHECK(text->text.find("…") == std::string::npos);
        CHECK(std::none_of(taken.begin(), taken.end(),
                           [&](const Rect& other) { return other.overlaps(bounds); }));
        taken.push_back(bounds);
    }
}

}  // namespace

TEST_CASE("experiment --csv prints the variable, the mean, the spread and the series") {
    const Ran ran = run_program({"experiment", "height", "--points", "128", "--csv"});
    CHECK(ran.status == 0);
    CHECK(ran.out.starts_with("variable,mean,spread,series\n16,"));
    CHECK(ran.out.find("\n128,127.0000,0.0000,diagonal in order\n") != std::string::npos);
    CHECK(std::count(ran.out.begin(), ran.out.end(), '\n') == 17);
    CHECK(std::count(ran.out.begin(), ran.out.end(), ',') == 3 * 17);
}

TEST_CASE("experiment prints a table with its fit, or writes a figure") {
    CHECK(run_program({"experiment", "stab", "--points", "128"}).out.find("Fit: exponent 0.5") !=
          std::string::npos);
    const Scratch folder;
    CHECK(run_program({"experiment", "stab", "--points", "128", "-o", folder / "plot.svg"}).status == 0);
    CHECK(folder.read("plot.svg").find("Regions cut") != std::string::npos);
}

TEST_CASE("experiment says what it cannot do") {
    const auto complaint = [](const std::vector<std::string>& arguments) {
        const Ran ran = run_program(arguments);
        CHECK(ran.status == 2);
        CHECK(ran.out.empty());
        return ran.err;
    };
    CHECK(complaint({"experiment", "stub"}).find("close-pair") != std::string::npos);
    CHECK(complaint({"experiment", "stab", "--dims", "4"}).find("2 or 3 dimensions, not 4") !=
          std::string::npos);
    CHECK(complaint({"experiment", "stab", "--seed", "-1"}).find("whole number") != std::string::npos);
    CHECK(complaint({"experiment", "stab", "-o", "plot.gif"}).find("one picture") != std::string::npos);
}

TEST_CASE("no two series of a report look alike, though they are in different plots") {
    const Scene scene =
        plot_scene(run(*experiment::kind_named("height"), {.size = 128}).value(), light_theme(), {992, 520});
    std::vector<Colour> colours;
    for (const Marker& marker : shapes<Marker>(scene, Layer::points)) {
        const Colour colour = marker.fill.a > 0 ? marker.fill : marker.stroke;
        if (!contains(colours, colour)) colours.push_back(colour);
    }
    CHECK(colours.size() == 4);
    CHECK(has(words(scene), "log₂ n"));
}

TEST_CASE("a plot's text does not collide, and each data point can be pointed at") {
    for (const std::string_view name : {"height", "close-pair", "structures"}) {
        const experiment::Report report = run(*experiment::kind_named(name), {.size = 128}).value();
        const Scene scene = plot_scene(report, dark_theme(), {992, 520});
        check_plot_text_is_clear(scene);
        const Target* last = scene.target_at(scene.targets.back().area.centre());
        REQUIRE(last != nullptr);
        CHECK(&data_point(report, *last).sample == &report.plots.back().series.back().samples.back());
    }
}

TEST_CASE("the laboratory drops a cancelled run, and keeps a finished one") {
    DesktopSystem system;
    Jobs jobs(&system);
    Laboratory laboratory;
    laboratory.start(jobs, *experiment::kind_named("nearest"), {});
    CHECK(laboratory.running());
    CHECK(laboratory.progress() < 1);
    laboratory.cancel();
    CHECK_FALSE(laboratory.running());
    CHECK(laboratory.report() == nullptr);

    laboratory.start(jobs, *experiment::kind_named("stab"), {.size = 128});
    while (!laboratory.collect(jobs)) std::this_thread::sleep_for(std::chrono::milliseconds(2));
    CHECK_FALSE(laboratory.running());
    REQUIRE(laboratory.report() != nullptr);
    CHECK(laboratory.report()->plots[0].series[0].samples.size() == 3);
}
