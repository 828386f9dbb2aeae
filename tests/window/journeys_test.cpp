// A beginner and a lecturer, each from start to finish, by what the window says.
#include <doctest/doctest.h>

#include "app/lessons.hpp"
#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

void press_next_until(Robot& robot, std::string_view words) {
    for (int presses = 0; presses < 20 && !has(robot.sentence(), words); ++presses) robot.press("Next");
    REQUIRE_MESSAGE(robot.shows(words), robot.text());
}

void start_as_a_new_user(Robot& robot) {
    robot.session().settings.motion = false;
    robot.app.open_at_start({});
    robot.settle();
}

void add_remark_by_menu(Robot& robot, const std::string& words) {
    robot.press({"Lessons", "Add a remark…"});
    robot.enter(words);
}

}  // namespace

TEST_CASE("journey: the beginner") {
    const PrivateHome home;
    {
        Robot robot("", &home);
        start_as_a_new_user(robot);
        CHECK(robot.shows("A k-d tree finds the points near a place"));
        robot.press("Start the first lesson");
        press_next_until(robot, "click anywhere on the map");
        robot.click(robot.on_plane({30, 80}));
        CHECK(robot.shows("Insert (30, 80)."));
        press_next_until(robot, "click where you are standing");
        robot.click(robot.on_plane({80, 20}));
        CHECK(robot.shows("Find the point nearest to (80, 20)."));
        press_next_until(robot, "Pieces that the circle");
        CHECK(has(robot.shape(), "(30,80)"));
        CHECK(robot.session().tool == Tool::insert);
        CHECK(robot.shows("Next lesson"));

        // Nothing asks to be saved on the way.
        robot.press("Try its exercise");
        REQUIRE(robot.session().practice.in_exercise());
        CHECK(robot.session().practice.topic->name == lessons()[0].exercise);
        robot.press({"Lessons", "Next: " + lessons()[1].title});
        CHECK(robot.session().work().title() == lessons()[1].title);
        for (int i = 0; i < 20 && !robot.shows("Next lesson"); ++i) robot.keys("End End End");
        robot.press("Next lesson");
        CHECK(robot.session().work().title() == lessons()[2].title);
    }
    Robot later("", &home);
    start_as_a_new_user(later);
    CHECK(later.shows("Next lesson"));
    later.press({"Lessons", "All lessons…"});
    CHECK(later.shows("2 of " + std::to_string(lessons().size()) + " done"));
    CHECK(has_in_order(later.text(),
                       {lessons()[0].title, "✓ Done", lessons()[1].title, "✓ Done", lessons()[2].title}));
    later.press("Open");
    CHECK(later.session().work().title() == lessons()[2].title);
}

TEST_CASE("journey: the lecturer's slides") {
    Robot robot;
    const Scratch folder;
    robot.session().settings.motion = false;
    robot.command("insert (5,6) (2,2)");
    robot.keys("End End");
    add_remark_by_menu(robot, "Now the root goes");
    robot.command("delete (5,6)");
    robot.keys("End");
    const std::string lesson = robot.workspace().document();

    robot.press("Present");
    CHECK(robot.shows("Insert (5, 6)."));
    robot.keys("End End End");
    REQUIRE(robot.shows("Now the root goes"));
    const Vec spot = robot.on_plane({4, 4}) * robot.app.scale();
    robot.send(Robot::move_to(spot));
    CHECK_FALSE(robot.session().view.preview.has_value());
    robot.click(spot);
    robot.keys("End");
    CHECK(robot.shows("Your own commands"));
    CHECK(robot.workspace().tree().size() == 3);
    robot.keys("Next");
    CHECK(robot.shows("Now the root goes"));
    robot.keys("Next");
    const std::string first_line = robot.workspace().frame().now.code.lines.at(0);
    CHECK_FALSE(robot.shows(first_line));
    robot.keys("p");
    CHECK(robot.shows(first_line));
    robot.keys("Escape");
    CHECK(robot.workspace().document() == lesson);

    robot.press("insert (2,2)");
    robot.command("min x");
    robot.press("Keep in the lesson");
    CHECK(
        has_in_order(robot.workspace().document(), {"insert (5,6)", "min x", "Now the root goes", "delete"}));
    robot.session().revise(parse_script(lesson), 1);

    robot.press({"Lessons", "Export as slides…", "Key steps", "Beside the views", "SVG"});
    CHECK(robot.shows("Page 1 of 13"));
    robot.press({"Later", "Later", "Later", "Later", "Later"});
    CHECK(robot.shows("6 / 13"));
    robot.press("Export…");
    robot.enter(folder / "week");
    CHECK(robot.shows("Exported 13 files"));
    CHECK(has(folder.read("week-01.svg"), "12 steps"));
    CHECK(has(folder.read("week-06.svg"), "Now the root goes"));
    CHECK(has_in_order(folder.read("week-13.svg"), {"(5, 6) is deleted.", "Algorithm"}));
}
