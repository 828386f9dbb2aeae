#include <doctest/doctest.h>

#include <imgui_internal.h>
#include "core/base/file.hpp"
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

TEST_CASE("keys: Tab goes round all the controls of a dialog, and of the window") {
    Robot robot("insert (5,6) (2,2)");
    robot.command("insert (7,3)");
    robot.keys("ctrl+n");
    REQUIRE(robot.shows("Don't save"));
    robot.keys("Tab Tab Tab shift+Tab shift+Tab Return");
    CHECK(robot.workspace().tree().size() == 0);
    CHECK_FALSE(robot.shows("Cancel"));

    // Past the three lists and the eight tools, to the command bar, which takes typing at once.
    robot.keys("F6");
    robot.keys("--repeat 11 Tab");
    robot.enter("insert (1,1)");
    CHECK(robot.last_command() == "insert (1,1)");
    REQUIRE_FALSE(robot.session().at_end());
    // Empty, it lets Tab by, to the fifth button of the timeline.
    robot.keys("Escape F6");
    robot.keys("--repeat 16 Tab");
    robot.keys("Return");
    CHECK(robot.session().at_end());
}

TEST_CASE("keys: Down goes through the files, and a row's menu opens") {
    Robot robot;
    const std::filesystem::path folder = robot.home->folder / "work";
    std::filesystem::create_directories(folder / "inner");
    write_file(folder / "inner" / "a.tp", "insert (1,1)\n");
    write_file(folder / "inner" / "b.tp", "insert (2,2)\nsearch (2,2)\n");
    robot.keys("ctrl+o");
    robot.enter(folder.string());
    robot.keys("Down Return");
    robot.keys("Down Down Down Up Down Return");
    REQUIRE(robot.last_command() == "search (2,2)");

    robot.keys("shift+F10");
    robot.keys("Up Up Return");
    CHECK(robot.last_command() == "insert (2,2)");
}

TEST_CASE("keys: the views zoom about the selection and pan, and its details show") {
    Robot robot("insert (5,6) (2,2) (7,3)");
    robot.keys("Down Up Up");
    CHECK(robot.shows("3 points in its subtree"));
    const Vec root = robot.on_plane({5, 6});
    const double apart = (robot.on_plane({2, 2}) - root).length();
    robot.keys("plus equal minus");
    CHECK((robot.on_plane({5, 6}) - root).length() < 1);
    CHECK((robot.on_plane({2, 2}) - root).length() == doctest::Approx(1.5 * apart).epsilon(0.01));
    robot.keys("ctrl+Right");
    CHECK(robot.on_plane({5, 6}).x == doctest::Approx(root.x - 60).epsilon(0.01));

    const Vec node = robot.on_tree({5, 6});
    robot.keys("bracketright ctrl+shift+Up");
    CHECK(robot.session().view.tree_cameras[0].zoom == 1.5);
    CHECK((robot.on_tree({5, 6}) - node - Vec{0, 60}).length() < 2);
}

TEST_CASE(
    "keys: a tool names its command, a refused line is typed over, and the lists of keys and lessons move") {
    Robot robot("insert (5,6)");
    robot.keys("m");
    CHECK(robot.shows("type move (4,7) to (5,2)"));
    robot.keys("Escape");
    CHECK(robot.session().tool == Tool::insert);

    robot.command("delete nobody");
    robot.command("insert (5,2)");
    CHECK(robot.last_command() == "insert (5,2)");

    robot.keys("F1");
    REQUIRE(robot.shows("A step forward"));
    robot.keys("Next");
    CHECK_FALSE(robot.shows("A step forward"));

    robot.keys("ctrl+l");
    const auto place_of = [&](const Lesson& lesson) {
        return robot.find(lesson.title.substr(0, 16)).area.min;
    };
    const double left = place_of(lessons()[0]).x;
    const auto below = std::find_if(lessons().begin() + 1, lessons().end(), [&](const Lesson& lesson) {
        return std::abs(place_of(lesson).x - left) < 4;
    });
    robot.keys("Down Return");
    CHECK(robot.session().work().title() == below->title);
}

TEST_CASE("Esc closes a menu that has been asked for, and has no window yet") {
    Robot robot;
    robot.keys("F6");
    ImGui::GetCurrentContext()->OpenPopupStack.push_back(ImGuiPopupData());
    robot.app.window.input.push_stroke({KeyName::escape});
    robot.settle();
    CHECK(ImGuiHost::open_popups() == 0);
}
