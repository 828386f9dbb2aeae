#include <doctest/doctest.h>

#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("five commands are typed in a row, and none fires a hotkey") {
    Robot robot("treeplane 1");
    robot.type("/");
    for (const char* line : {"(5,6)", "add B=(2,2) and C=(7,3)", "findmin x", "knn 2 (5,5)", "delete root"})
        robot.enter(line);
    CHECK(robot.workspace().document() ==
          "treeplane 1\ninsert (5,6)\ninsert B (2,2)\ninsert C (7,3)\nmin x\nnearest (5,5) k=2\ndelete "
          "(5,6)\n");
    CHECK(robot.session().tool == Tool::insert);
    CHECK(robot.session().settings.theme == Settings().theme);

    // While the bar is empty, the keys for stepping and for undo still work.
    robot.keys("End");
    robot.keys("Left");
    CHECK(robot.workspace().playhead().step + 1 == robot.workspace().end().step);
    robot.keys("ctrl+z");
    CHECK(robot.last_command() == "nearest (5,5) k=2");
    robot.enter("/redo");
    CHECK(robot.last_command() == "delete (5,6)");
    robot.enter("undo");
    CHECK(robot.shape() == "(5,6)[B C]");
    robot.enter("help");
    CHECK(robot.session().side_tab == SideTab::keys);
    robot.keys("Escape");
    robot.keys("d");
    CHECK(robot.session().tool == Tool::remove);
}

TEST_CASE("a question that is pasted into the bar is shown for approval, and starts from an empty tree") {
    Robot robot;
    robot.type("/");
    ImGui::SetClipboardText(
        "Insert A(2,3), B(5,4) and C(1,6) into a k-d tree.\nThen delete A. Assume the usual convention.");
    robot.keys("ctrl+v");
    REQUIRE(std::holds_alternative<question::Assignment>(robot.app.documents.question));
    CHECK(robot.app.screen.command_bar.text().empty());
    CHECK(robot.look().count({{250, 100}, {1030, 620}}, robot.session().theme().leaving) > 20);
    robot.keys("Return");
    robot.session().seek(robot.workspace().end());
    CHECK(robot.shape() == "B[C -]");
}

TEST_CASE("a line of a pasted question is corrected, and a rule that is typed there holds from the start") {
    Robot robot;
    ImGui::SetClipboardText(
        "Insert A(2,3), B(2,1) and C(7,6) into a k-d tree.\nDelete C. Keep to the rule of the lecture.");
    robot.keys("ctrl+v");
    CHECK(robot.shows("Not understood, and it may matter"));
    robot.press("Edit");
    robot.enter("set ties=lft");
    CHECK(robot.shows("lft"));
    REQUIRE(std::holds_alternative<question::Assignment>(robot.app.documents.question));
    robot.keys("ctrl+a");
    robot.enter("set ties=left; min y");
    robot.press("Run");
    CHECK(robot.workspace().document() ==
          "treeplane 1\nset ties=left\ninsert A (2,3)\ninsert B (2,1)\ninsert C (7,6)\ndelete C\nmin y\n");
}
