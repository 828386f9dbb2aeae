#include <doctest/doctest.h>

#include "app/lessons.hpp"
#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {
constexpr Vec away{700, 10};
}

TEST_CASE("click in a tree, delete its root, and step to the end and back") {
    Robot robot;
    const Theme& theme = robot.session().theme();
    const Rect views{robot.app.screen.planes[0].rect().min, robot.app.screen.trees[0].rect().max};

    // All at once, faster than any frame, and each a little off its grid point.
    std::string clicks;
    for (const Vec place : {Vec{5, 6}, {2, 2}, {7, 3}, {2, 8}, {8, 1}, {3, 5}, {9, 2}}) {
        clicks += Robot::move_to(robot.on_plane(place) + Vec{6, -5}) + "click --delay 0 1 ";
    }
    robot.send(clicks + "key End");
    const std::string before = "(5,6)[(2,2)[- (2,8)[- (3,5)]] (7,3)[(8,1)[- (9,2)] -]]";
    REQUIRE(robot.shape() == before);

    robot.click(robot.on_plane({5, 6}), 3);
    robot.send(Robot::move_to(away));
    CHECK(robot.sentence() == "Delete (5, 6).");
    const Picture first = robot.look();
    CHECK(alike(first.at(robot.on_plane({5, 6})), theme.ink));
    CHECK(alike(first.at(robot.on_plane({5, 8.5})), theme.axes[0]));
    CHECK(alike(first.at(robot.on_plane({4.5, 5})), theme.axes[1]));
    CHECK_FALSE(alike(first.at(robot.on_plane({5.5, 5})), theme.axes[1]));
    CHECK(first.count(Rect::around(robot.on_tree({5, 6}), {50, 30}), theme.current) > 200);

    const std::size_t steps = robot.workspace().entry().steps();
    for (std::size_t step = 1; step < steps; ++step) {
        const Picture earlier = robot.look();
        robot.keys(step % 2 == 0 ? "Right" : "Next");
        REQUIRE(robot.workspace().playhead().step == step);
        const Picture later = robot.look();
        CHECK_MESSAGE(!later.same_in(views, earlier), "this step shows nothing: " << robot.sentence());
        if (!robot.sentence().starts_with("Copy (7, 3)")) continue;
        CHECK(robot.shape() == "(7,3)[(2,2)[- (2,8)[- (3,5)]] (7,3)[(8,1)[- (9,2)] -]]");
        CHECK(later.count(robot.app.screen.trees[0].rect(), theme.leaving) > 100);
    }
    CHECK(robot.shape() == "(7,3)[(2,2)[- (2,8)[- (3,5)]] (8,1)[- (9,2)]]");
    const Picture last = robot.look();
    CHECK(alike(last.at(robot.on_plane({5, 6}) + Vec{2, 2}), theme.pane));
    CHECK(alike(last.at(robot.on_plane({7, 8.5})), theme.axes[0]));
    CHECK_FALSE(alike(last.at(robot.on_plane({5, 8.5})), theme.axes[0]));

    robot.keys("--repeat " + std::to_string((steps - 1) / 2) + " Left Prior");
    REQUIRE(robot.workspace().playhead().step == 0);
    CHECK(robot.shape() == before);
    CHECK(robot.look().same_in(views, first));

    robot.keys("Left");
    CHECK(robot.sentence() == "That place is empty, so (9, 2) becomes the right child of (8, 1).");
}

TEST_CASE("a lesson from the menu: key steps, the timeline and playing") {
    Robot robot;
    robot.press({"Lessons", "Deleting", lesson_named("kd-delete-cascade")->title});
    REQUIRE(robot.sentence() == "Delete (5, 6).");
    robot.keys("shift+Right shift+Right");
    CHECK(has(robot.sentence(), "so it will replace (5, 6)"));
    robot.keys("shift+Left");
    CHECK(robot.sentence() == "Found (5, 6).");

    // The timeline runs from the buttons to the count of steps.
    const Vec end = robot.find("step ").area.min;
    robot.send("mousemove 300 687 mousedown 1 " + Robot::move_to({(268 + end.x) / 2, 687}) + " mouseup 1");
    CHECK(robot.workspace().playhead().step == 12);

    robot.session().settings.speed = 8;
    robot.keys("space");
    CHECK(robot.sentence().starts_with("Three points each moved up"));
    robot.keys("Left");
    CHECK(robot.sentence() == "(5, 6) is deleted.");
    robot.keys("Home");
    CHECK(robot.workspace().playhead().step == 0);
}

TEST_CASE("delete from the tree diagram; undo, redo and replay") {
    Robot robot("insert (5,6) (2,2) (7,3)");
    robot.click(robot.on_tree({2, 2}), 3);
    robot.keys("End d");
    robot.click(robot.on_tree({7, 3}));
    robot.keys("End");
    CHECK(robot.shape() == "(5,6)");
    robot.keys("ctrl+z ctrl+z");
    CHECK(robot.shape() == "(5,6)[(2,2) (7,3)]");
    robot.keys("ctrl+shift+z");
    CHECK(robot.shape() == "(5,6)[- (7,3)]");
    robot.keys("ctrl+y");
    CHECK(robot.shape() == "(5,6)");

    robot.session().settings.speed = 8;
    robot.press("insert (2,2)");
    CHECK(robot.workspace().playhead().entry == 2);
    CHECK(robot.shape() == "(5,6)[(2,2) -]");
}
