#include <doctest/doctest.h>

#include "app/lessons.hpp"
#include "app/session/documents.hpp"
#include "app/session/gesture.hpp"
#include "core/script/notation.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

void type(Session& session, const char* line) {
    REQUIRE(session.attempt(parse_line(line), GivenBy::typing).value_or("") == "");
}

}  // namespace

TEST_CASE("a new operation plays, waits or completes") {
    Session session;
    type(session, "insert (5,6) (2,2)");
    CHECK(session.workspace().playhead() == Playhead{1, 0});
    for (int second = 1; second < 20; ++second) session.advance_to(second);
    CHECK(session.workspace().playhead() == session.workspace().end());
    CHECK_FALSE(session.playback.playing());

    session.settings.opening = Opening::waits;
    type(session, "insert (7,3)");
    session.advance_to(100);
    CHECK(session.workspace().playhead() == Playhead{3, 0});

    session.settings.opening = Opening::completes;
    type(session, "insert (8,1)");
    CHECK(session.workspace().tree().size() == 4);
}

TEST_CASE("a line that is refused in part changes nothing") {
    Session session;
    CHECK(session.attempt(parse_line("insert (1,2) (3,4) (1,2,3)"), GivenBy::typing).has_value());
    CHECK(session.workspace().entries().size() == 1);
    CHECK(session.workspace().tree().size() == 0);
}

TEST_CASE("a click outside the world offers to enlarge it") {
    Session session;
    session.open(parse_script("tree quad\nworld (0,0) (8,8)\ninsert (1,1)"), "");
    click({{9, 3}}, Tool::insert, session);
    const Notice notice = session.notice.value();
    CHECK(notice.offers.at(0).words == "Enlarge the world");
    notice.offers[0].action();
    session.seek(session.workspace().end());
    CHECK(session.workspace().tree().root_cell() == Box{{0, 0}, {16, 16}});
    CHECK(session.workspace().tree().size() == 2);
}

TEST_CASE("the three deletes open at their first step, and the user's own work waits") {
    Session session;
    session.open(parse_script("insert (1,1)"), "mine.tp");
    for (const std::string_view name : {"kd-delete-cascade", "kd-delete-max-of-left", "kd-delete-tied-max"}) {
        session.open_lesson(lesson_named(name)->script());
        CHECK_FALSE(session.notice.has_value());
        CHECK(session.workspace().playhead().step == 0);
        CHECK(session.workspace().frame().now.what.starts_with("Delete ("));
        CHECK_FALSE(session.playback.playing());
    }
    session.leave_lesson();
    CHECK(notation(session.workspace().tree()) == "(1,1)");
}

TEST_CASE("a script opens at its end, and tells of what was refused") {
    Session session;
    session.open(parse_script("insert (1,1)\ninsert (1,2,3)\ninsert (500,2)"), "");
    CHECK(session.workspace().playhead() == session.workspace().end());
    CHECK(session.notice.value().text.starts_with("Line 2: "));
    CHECK(session.view.camera.shown.contains(Vec{500, 2}));
}

TEST_CASE("the handles of a query") {
    Session session;
    const auto dragged = [&](const char* query, int handle, Vec from, Vec to) {
        type(session, query);
        return command_text(
            begin_drag({from, 1, std::nullopt, handle}, session, session.workspace().frame())(to));
    };
    CHECK(dragged("circle (1,1) 2", 0, {1, 1}, {4, 5}) == "circle (4,5) 2");
    CHECK(dragged("circle (1,1) 2", 1, {3, 1}, {4, 5}) == "circle (1,1) 5");
    CHECK(dragged("box (0.1,1) (3,4)", 0, {2, 2}, {4, 3}) == "box (2.1,2) (5,5)");
    CHECK(dragged("box (1,1) (3,4)", 3, {3, 4}, {6, 6}) == "box (1,1) (6,6)");
    CHECK(dragged("nearest (1,1) k=3", 0, {1, 1}, {2, 2}) == "nearest (2,2) k=3");
}

TEST_CASE("the view takes in the points of commands that were passed over") {
    Session session;
    session.run_all(parse_line("insert (35,60) (20,45) (90,60) (60,10)"));
    session.follow();
    session.run_all(parse_line("delete (35,60)"));
    session.follow();
    CHECK(session.view.camera.shown.contains(Rect{{20, 10}, {90, 60}}));
}

TEST_CASE("a new work keeps the course, and homework starts from the delete on show") {
    Session session;
    Documents documents(session);
    session.open(parse_script("course cmsc420\ninsert (1,1)"), {});
    documents.start_new();
    CHECK(session.workspace().document() == "treeplane 1\ncourse cmsc420\n");

    session.open(parse_script("insert A (5,6) B (2,2)\ndelete A"), {});
    session.practice.enter_homework();
    CHECK(session.practice.check.homework.operation == "delete A");
    CHECK(has_in_order(session.practice.check.homework.given, {"A", "B"}));
    CHECK(session.workspace().playhead() == session.workspace().end());

    // It follows the work for as long as nothing else has been typed, and then only offers to.
    HomeworkCheck& check = session.practice.check;
    session.open(parse_script("given A(5,6)[B(2,2) C(7,7)]\ndelete A\ndelete B\nshow"), {});
    session.practice.enter_homework();
    CHECK(check.homework == practice::Homework{"A(5,6)[B(2,2) C(7,7)]", "delete A; delete B", ""});
    check.homework.result = "C";
    session.open(parse_script("insert (1,1) (2,2)\nnearest (0,0)"), {});
    session.practice.enter_homework();
    CHECK(check.homework.result == "C");
    REQUIRE(check.has_offer());
    check.take_offer();
    CHECK(check.homework.operation == "nearest (0,0)");

    check.homework = {"", "PR quadtree on [0,16]x[0,16]: insert A(2,3), B(12,5). Draw it.", ""};
    CHECK(check.read_question());
    CHECK(check.setup.structure == &pr_quadtree());
    CHECK(check.homework.operation == "insert A (2,3); insert B (12,5)");
    CHECK(check.homework.world == "(0,0) (16,16)");
}

TEST_CASE("saved work is presented from its start, and with no notice") {
    Session session;
    session.open(parse_script("insert (5,6) (2,2)"), "talk.tp");
    session.notice = {"Saved talk.tp."};
    session.present();
    CHECK(session.workspace().playhead() == session.workspace().start());
    CHECK_FALSE(session.notice.has_value());
}

TEST_CASE("a tool that a tree on show has no use for is put down, and cannot be taken up") {
    for (const char* line : {"tree range", "compare range-leaf"}) {
        Session session;
        session.choose_tool(Tool::nearest);
        CHECK(session.against(Tool::nearest).empty());
        session.run_all(parse_line(line));
        session.follow();
        CHECK(session.tool == Tool::insert);
        session.choose_tool(Tool::circle);
        CHECK(session.tool == Tool::insert);
        CHECK(session.notice.value().text == structure_named("range")->lacks(Routine::circle));
        session.choose_tool(Tool::box);
        CHECK(session.tool == Tool::box);
    }
}
