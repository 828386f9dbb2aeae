#include <doctest/doctest.h>

#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("predict a delete by clicks and keys, then take an exercise and come back") {
    Robot robot("given (3,6)[(1,2) (7,5)[(4,2) (4,8)]]");
    Practice& practice = robot.session().practice;
    practice.predicts = true;
    robot.command("delete (3,6)");
    REQUIRE(practice.asking());
    const Playhead asked = robot.workspace().playhead();
    robot.keys("Right End");
    CHECK(robot.workspace().playhead() == asked);

    robot.click(robot.on_tree({7, 5}));
    CHECK(practice.feedback()->text == "(7, 5) has x = 7, but (4, 2) has less.");
    robot.click(robot.on_plane({4, 8}));
    robot.keys("n n");
    CHECK(practice.question() == nullptr);
    CHECK(practice.quiz()->score().right == 2);
    CHECK(robot.session().tool == Tool::insert);
    CHECK(robot.last_command() == "delete (3,6) take=(4,8)");

    const std::string own = robot.workspace().document();
    practice.start_exercise();
    robot.keys("a");
    CHECK(practice.quiz()->answered() == 1);
    robot.session().leave_lesson();
    robot.settle();
    CHECK(practice.quiz() == nullptr);
    CHECK(robot.workspace().document() == own);

    robot.command("check");  // With a delete on show, the dialog would start from that.
    practice.enter_homework();
    robot.send(Robot::move_to({700, 10}));
    robot.enter("delete (1,2)");
    robot.enter("(4,8)[- (7,5)[(4,2) -]]");
    REQUIRE(practice.marking() != nullptr);
    CHECK(practice.marking()->right);
}
