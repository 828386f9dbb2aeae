#include <doctest/doctest.h>

#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("the keyboard reaches the menus and the toolbar, and then steps again") {
    Robot robot("insert (5,6) (2,2) (7,3)");
    const auto press = [&](std::initializer_list<const char*> keys) {
        for (const char* key : keys) robot.keys(key);
    };
    press({"alt+v", "Down", "Return"});
    CHECK_FALSE(robot.session().settings.snap);
    CHECK_FALSE(robot.session().playback.playing());

    // From File across to Edit, where the last line clears.
    press({"F10", "Right", "Down", "Up", "Return"});
    CHECK(robot.last_command() == "clear");

    press({"ctrl+z", "F6", "Right", "Tab", "Tab", "Right", "Return", "Escape"});
    CHECK(robot.session().tool == Tool::remove);
    REQUIRE(robot.workspace().playhead() == robot.workspace().end());
    press({"Left"});
    CHECK(robot.workspace().playhead() < robot.workspace().end());
}

TEST_CASE("a question is answered by Tab and Enter, or by typing a place") {
    Robot robot("insert (5,6) (2,2)");
    Practice& practice = robot.session().practice;
    practice.predicts = true;
    robot.command("insert (7,3)");
    REQUIRE(practice.asking());
    robot.keys("Tab Tab Tab shift+Tab Tab");
    robot.keys("Return");
    CHECK(practice.quiz()->score().right == 1);

    robot.command("insert (9,1)");
    REQUIRE(practice.asking());
    robot.command("(8,2)");
    CHECK(practice.quiz()->score().right == 1);
    CHECK(robot.last_command() == "insert (9,1)");
}
