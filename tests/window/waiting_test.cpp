#include <doctest/doctest.h>
#include <imgui.h>

#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("Esc cancels a long command, and what was pressed meanwhile neither runs nor sticks") {
    Robot robot("insert (5,6) (2,2)");
    const std::string document = robot.workspace().document();
    robot.type("/random 4000000");
    robot.send("key Return " + Robot::move_to(robot.on_plane({4, 4})) + "click 1 key ctrl+z Escape");
    CHECK(robot.session().notice.value().text == "Cancelled.");
    CHECK(robot.workspace().document() == document);
    CHECK_FALSE(ImGui::IsAnyMouseDown());
    CHECK_FALSE(ImGui::GetIO().KeyCtrl);

    // The line is still there, to be changed.
    robot.keys("BackSpace BackSpace BackSpace BackSpace BackSpace Return");
    CHECK(robot.last_command() == "random 40");
}
