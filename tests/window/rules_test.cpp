#include <doctest/doctest.h>

#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("a student finds their course's rules from an example, and keeps them under a name") {
    Robot robot("insert (1,1)");
    robot.press({"Rules", "Which rules are mine?"});
    robot.enter("A(5,5) B(8,2) C(2,5)");
    robot.enter("");
    robot.enter("A[B[C -] -]");
    CHECK(robot.shows("Use ties=whole first=y"));
    CHECK(robot.shows("The example settles first=y."));
    robot.press("Use ties=left first=y");
    CHECK(robot.last_command() == "set ties=left first=y");

    robot.press("Keep this mix…");
    robot.enter("Algo 2");
    robot.press({"VE281", "Algo 2"});
    CHECK(robot.workspace().tree().rules().first == 1);
    CHECK(robot.workspace().tree().rules().deletion == DeleteRule::move);
    CHECK_FALSE(robot.shows("midline="));
}

TEST_CASE("K asks for one more neighbour") {
    Robot robot("set visit=best\ninsert A(1,1) B(5,5) C(9,2)\nnearest (2,2)");
    robot.keys("k End");
    CHECK(robot.sentence() == "The 2 nearest are A and B.");
}
