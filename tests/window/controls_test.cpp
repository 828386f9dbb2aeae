#include <doctest/doctest.h>
#include <sys/wait.h>

#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {
constexpr const char* points = "insert (5,6) (2,2) (7,3) (2,8) (8,1) (3,5) (9,2)\n";
}

TEST_CASE("the command bar completes, recalls, and shows errors in place") {
    Robot robot;
    const CommandBar& bar = robot.app.screen.command_bar;
    robot.type("/ins");
    robot.keys("Tab");
    robot.type("A (4,7)");
    robot.keys("Return End");
    CHECK(robot.shape() == "A");

    robot.command("insert (4,x)");
    CHECK(bar.problem() == "In place of `x`, type a number, or text in quotes. For example: insert (4,7)");
    CHECK(robot.workspace().entries().size() == 2);
    CHECK(robot.look().count({{660, 66}, {1270, 150}}, robot.session().theme().leaving) > 20);
    robot.keys("Delete 9 Return End");
    CHECK(robot.shape() == "A[- (4,9)]");

    robot.keys("slash Up Up Up");
    CHECK(bar.text() == "insert A (4,7)");
    robot.keys("Escape Left");
    CHECK(bar.text().empty());
    CHECK(robot.shape() == "A");
}

TEST_CASE("hover and selection light the twin in the other view") {
    Robot robot(points);
    const Colour lit = robot.session().theme().query;
    const Rect dot = Rect::around(robot.on_plane({2, 8}), {14, 14});
    const Rect node = Rect::around(robot.on_tree({2, 8}), {50, 19});
    CHECK(robot.look().count(dot, lit) + robot.look().count(node, lit) == 0);
    robot.send(Robot::move_to(node.centre()));
    CHECK(robot.look().count(dot, lit) > 20);
    robot.send(Robot::move_to(dot.centre()));
    CHECK(robot.look().count(node, lit) > 20);

    robot.send("click 1 " + Robot::move_to({700, 10}));
    CHECK(robot.look().count(node, lit) > 20);
    robot.keys("Delete");
    CHECK(robot.last_command() == "delete (2,8)");
}

TEST_CASE("pan, zoom, fit, snapping, themes and scale") {
    Robot robot(points);
    const Vec home = robot.on_plane({2, 8});
    robot.send(Robot::move_to(home) + "click --repeat 3 --delay 0 4");
    CHECK((robot.on_plane({2, 8}) - home).length() < 2);
    CHECK((robot.on_plane({3, 8}) - home).length() > 60);
    robot.send("mousemove 300 300 mousedown 1 mousemove 340 330 mouseup 1");
    CHECK((robot.on_plane({2, 8}) - home - Vec{40, 30}).length() < 2);
    const Vec root = robot.on_tree({5, 6});
    robot.send("mousemove 520 500 mousedown 1 mousemove 550 520 mouseup 1");
    CHECK((robot.on_tree({5, 6}) - root - Vec{30, 20}).length() < 1);
    robot.keys("f g");
    CHECK(robot.on_plane({2, 8}) == home);
    CHECK(robot.on_tree({5, 6}) == root);

    robot.click(robot.on_plane({6.55, 8.55}));
    CHECK(robot.last_command().starts_with("insert (6.5"));

    robot.keys("t ctrl+plus ctrl+plus ctrl+minus question");
    CHECK(alike(robot.look().at({3, 400}), dark_theme().ground));
    CHECK(robot.app.scale() == doctest::Approx(1.1));
    CHECK(robot.session().side_tab == SideTab::keys);
}

TEST_CASE("drag out a circle, and step through its search") {
    Robot robot(points);
    robot.keys("c");
    robot.send(Robot::move_to(robot.on_plane({2, 7})) + "mousedown 1 " +
               Robot::move_to(robot.on_plane({3, 7})));
    CHECK(robot.sentence() == "1 point lies in the circle: (2, 8).");
    robot.send(Robot::move_to(robot.on_plane({3, 5})));
    CHECK(robot.sentence() == "1 point lies in the circle: (2, 8).");
    robot.send(Robot::move_to(robot.on_plane({4, 5})));
    CHECK(robot.sentence() == "2 points lie in the circle: (2, 8) and (3, 5).");
    robot.send("mouseup 1");
    CHECK(robot.last_command() == "circle (2,7) 2.8");
    CHECK(robot.workspace().entries().size() == 9);

    std::string story;
    for (robot.keys("Home"); robot.workspace().playhead() != robot.workspace().end(); robot.keys("Right"))
        story += robot.workspace().frame().now.why;
    CHECK(has_in_order(story, {"3.16 > 2.8", "enter the left subtree", "inside the circle", "is finished",
                               "3 > 2.8", "spare 3 points"}));
    const Picture picture = robot.look();
    const Theme& theme = robot.session().theme();
    CHECK(alike(picture.at(robot.on_plane({2 + 2.8 * 0.6, 7 + 2.8 * 0.8})), theme.query));
    const Rect pruned = Rect::between(robot.on_plane({6.1, 8.1}), robot.on_plane({6.9, 8.9}));
    const Rect entered = Rect::between(robot.on_plane({3.1, 0.1}), robot.on_plane({3.9, 0.9}));
    CHECK(picture.count(pruned, theme.tint(theme.soft_ink, 0.35)) > 30);
    CHECK(picture.count(entered, theme.tint(theme.soft_ink, 0.35)) == 0);

    robot.send(Robot::move_to(robot.on_plane({2, 7})) + "mousedown 1 " +
               Robot::move_to(robot.on_plane({6, 8})) + "mouseup 1");
    CHECK(robot.last_command() == "circle (6,8) 2.8");
}

TEST_CASE("nearest follows the mouse; a box and a move are one entry each") {
    Robot robot(points);
    robot.send("key n " + Robot::move_to(robot.on_plane({9, 9})));
    CHECK(robot.sentence() == "The nearest is (5, 6), at distance 5.");
    robot.send(Robot::move_to(robot.on_plane({2, 0})));
    CHECK(robot.sentence() == "The nearest is (2, 2), at distance 2.");
    robot.send(Robot::move_to({700, 10}));
    CHECK(robot.workspace().entries().size() == 8);

    const auto drag = [&](Vec from, Vec to) {
        robot.send(Robot::move_to(robot.on_plane(from)) + "mousedown 1 " +
                   Robot::move_to(robot.on_plane(to)));
    };
    robot.keys("b");
    drag({1, 1}, {4, 6});
    robot.send("mouseup 1 key m");
    CHECK(robot.last_command() == "box (1,1) (4,6)");
    drag({5, 6}, {1, 9});
    CHECK(robot.shape().starts_with("(1,9)[- (2,2)"));
    robot.send("key Escape mouseup 1");
    CHECK(robot.shape().starts_with("(5,6)"));
    drag({5, 6}, {6, 9});
    robot.send("mouseup 1");
    CHECK(robot.last_command() == "move (5,6) to (6,9)");
    CHECK(robot.workspace().entries().size() == 10);
}

TEST_CASE("the Compare button shows a second tree, and a click goes to both") {
    Robot robot(points);
    robot.press({"Compare", "PR quadtree"});
    REQUIRE(robot.last_command() == "compare quad");
    robot.click(robot.on_plane({8, 8}));
    robot.keys("End");
    for (const Record& side : robot.workspace().entry().sides) CHECK(side.tree->size() == 8);
    CHECK(robot.look().count(robot.app.screen.trees[1].rect(), robot.session().theme().grey) > 100);
}

TEST_CASE("the robot reads labels and captions, but not what a dialog covers") {
    Robot robot(points);
    CHECK(robot.shows(robot.sentence()));
    CHECK(robot.find("Min / max").text == "Min / max");
    CHECK_FALSE(robot.shows("Export a figure"));
    robot.press({"File", "Export a figure…", "In pixels"});
    robot.fill("In pixels", "777");
    CHECK(robot.shows("777"));
    robot.press({"Cancel", "Lessons", "All lessons…"});
    CHECK_FALSE(robot.shows("Min / max"));
}

TEST_CASE("with nothing moving, it draws nothing") {
    Robot robot(points);
    robot.keys("Left slash");
    CHECK_FALSE(robot.app.tick(0.7));
    xdotool("mousemove 200 200");
    CHECK(robot.app.tick(5));
}

TEST_CASE("with no display or no OpenGL 3.3, it says so and what to do") {
    const PrivateHome home;
    const auto complaint = [&](const std::string& environment) {
        const int status = std::system(
            ("env " + environment + " timeout 60 '" TREEPLANE_PROGRAM "' 2>" + home.folder / "err").c_str());
        CHECK(WEXITSTATUS(status) == 3);
        return home.folder.read("err");
    };
    CHECK(has_in_order(complaint("-u DISPLAY"), {"no display", "treeplane run FILE"}));
    CHECK(has_in_order(complaint("MESA_GL_VERSION_OVERRIDE=3.0"), {"OpenGL 3.3 is not available", "driver"}));
}
