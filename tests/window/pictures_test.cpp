#include <doctest/doctest.h>

#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("the plane follows a search until it is dragged, and again when asked") {
    Robot robot("random 200 seed=3\nnearest (40,40) k=3");
    const auto scale = [&] { return robot.app.screen.planes[0].projection().scale(); };
    const double close = scale();
    CHECK(close > 15);
    CHECK_FALSE(robot.shows("Follow the steps"));
    robot.send("mousemove 120 480 mousedown 1 mousemove 150 450 mouseup 1");
    const Vec query = robot.on_plane({40, 40});
    robot.keys("Home");
    CHECK(robot.on_plane({40, 40}) == query);
    robot.press("Follow the steps");
    CHECK(scale() < close / 2);
    robot.keys("End");
    CHECK(scale() == doctest::Approx(close));
}

TEST_CASE("a comparison has both planes 300 pixels across the points, and the side panel makes way") {
    Robot robot("random 40 seed=3\ncompare quad");
    const Box all = robot.workspace().tree().points().bounds().value();
    for (const PlanePane& plane : robot.app.screen.planes)
        CHECK(std::min(all.extent(0), all.extent(1)) * plane.projection().scale() >= 300);
    CHECK_FALSE(robot.shows("History"));
    robot.press("←");
    CHECK(robot.shows("117 nodes"));
    CHECK(robot.shows("History"));
}

TEST_CASE("the history stays in sight below the longest listing, and an empty part takes no room") {
    Robot robot("tree kd-leaf prune=cell\nrandom 20");
    CHECK_FALSE(robot.shows("Algorithm"));
    CHECK_FALSE(robot.shows("Calls"));
    robot.command("nearest (41,40) k=3");
    robot.keys("Right Right Right");
    CHECK(robot.workspace().frame().now.code.lines.size() == 19);
    CHECK(robot.find("nearest (41,40) k=3").area.max.y < 586);
    CHECK(robot.find("History").area.max.y < 540);
}

TEST_CASE("a new tree is offered in one, two and three dimensions") {
    Robot robot("course cmsc420");
    robot.press("1D");
    robot.click(robot.on_plane({4, 0}));
    CHECK(robot.last_command() == "insert (4)");
    robot.keys("ctrl+z");
    CHECK(robot.shows("Undone: insert (4)"));
    robot.press("3D");
    robot.click(robot.app.screen.planes[0].rect().centre());
    robot.keys("End");
    CHECK(robot.workspace().tree().dims() == 3);
}

TEST_CASE("modes are shown, and a long search can be told briefly") {
    Robot robot("tree quad\nrandom 30 seed=3\nnearest (40,40) k=3");
    CHECK_FALSE(robot.shows("tool"));
    robot.keys("m");
    CHECK(robot.shows("Move tool"));
    robot.press({"Every step", "Brief"});
    robot.keys("Left Left Left Left Left");
    CHECK(robot.workspace().playhead().step + 6 < robot.workspace().entry().steps());
    robot.session().practice.predicts = true;
    robot.keys("End");
    CHECK(robot.shows("Predicting"));
}
