#include <doctest/doctest.h>

#include "app/lessons.hpp"
#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("choose a lesson in the gallery, and present it with a clicker") {
    Robot robot;
    robot.keys("ctrl+l Right Return");
    REQUIRE(robot.session().work().title() == lessons()[1].title);

    robot.keys("F5");
    CHECK(robot.app.window.size() == Vec{1920, 1080});
    robot.keys("--repeat 2 Next");
    robot.keys("Prior");
    const std::string sentence = robot.sentence();
    CHECK(sentence == "Insert (2, 2).");

    const Vec corner{1880, 1000};
    robot.keys("b");
    CHECK(alike(robot.look().at(corner), Colour::hex(0)));
    robot.send("key b l mousemove 400 300");
    CHECK_FALSE(alike(robot.look().at(corner), light_theme().pane));
    robot.keys("l");
    CHECK(alike(robot.look().at(corner), light_theme().pane));

    robot.click(robot.on_plane({8, 8}) * robot.app.scale());
    robot.keys("End");
    CHECK(robot.shape() == "(5,6)[- (8,8)]");
    robot.keys("Next Escape");
    CHECK(robot.sentence() == sentence);
    CHECK(robot.app.window.size() == Vec{1280, 720});
}

TEST_CASE("an export does not replace a file that the window has loaded") {
    Robot robot("clear");
    const Scratch folder;
    const std::string table = folder.write("points.tex", "1 2\n3 4\n");
    robot.command("load \"" + table + "\"");
    robot.keys("ctrl+e");
    robot.press("TikZ");
    robot.keys("Return");
    robot.enter(table);
    robot.press("Replace");
    CHECK(has(robot.session().notice.value().text, "would replace the input"));
    CHECK(folder.read("points.tex") == "1 2\n3 4\n");
}

TEST_CASE("add a remark, and export the step as a figure") {
    Robot robot("insert (5,6) (2,2)");
    const Scratch folder;
    robot.keys("ctrl+r");
    robot.enter("Two points & no more");
    CHECK(robot.last_command() == "say \"Two points & no more\"");

    robot.keys("ctrl+e");
    robot.press("SVG");
    robot.keys("Return");
    robot.enter(folder / "slide");
    CHECK(robot.session().notice.value().text == "Exported slide.svg.");
    CHECK(has(folder.read("slide.svg"), "Two points &amp; no more"));
}
