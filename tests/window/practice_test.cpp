#include <doctest/doctest.h>

#include <thread>

#include "core/practice/grading.hpp"
#include "tests/support/desk.hpp"
#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

Vec middle_of(const Scene& scene, Slot slot) {
    const auto target = std::find_if(scene.targets.begin(), scene.targets.end(), [&](const Target& one) {
        return one.kind == Target::Kind::node && one.slot == slot;
    });
    REQUIRE(target != scene.targets.end());
    return target->area.centre();
}

/// The side panel has a tab of the same name, so the menu is opened by its key.
void from_practice_menu(Robot& robot, std::initializer_list<std::string_view> labels) {
    robot.keys("alt+p");
    robot.press(labels);
}

Vec on_board(Robot& robot, const practice::Path& path) {
    const DrawingBoard& board = robot.app.screen.drawing_board();
    const Tree& tree = robot.session().practice.check.drawing.value().tree();
    return board.rect().min + middle_of(board.scene(), practice::slot_at(tree, path).value());
}

void drag_on_board(Robot& robot, const practice::Path& from, const practice::Path& to) {
    const Vec end = on_board(robot, to);
    robot.send(Robot::move_to(on_board(robot, from)) + " mousedown 1");
    robot.send(Robot::move_to(end));
    robot.send("mouseup 1");
}

}  // namespace

TEST_CASE("predict a delete by clicks and keys, then take an exercise and come back") {
    Robot robot("given (3,6)[(1,2) (7,5)[(4,2) (4,8)]]");
    Practice& practice = robot.session().practice;
    from_practice_menu(robot, {"Predict the next step"});
    robot.command("delete (3,6)");
    REQUIRE(practice.asking());
    const Playhead asked = robot.workspace().playhead();
    robot.keys("Right End");
    CHECK(robot.workspace().playhead() == asked);

    robot.click(robot.on_tree({7, 5}));
    CHECK(robot.shows("(7, 5) has x = 7, and another point has less."));
    robot.click(robot.on_plane({4, 8}));
    CHECK(robot.shows("Which node replaces (3, 6)? ✓ Correct."));
    robot.keys("Return n Right n space");
    CHECK(practice.question() == nullptr);
    CHECK(practice.quiz()->score().right == 2);
    CHECK(robot.session().tool == Tool::insert);
    CHECK(robot.last_command() == "delete (3,6) take=(4,8)");

    const std::string own = robot.workspace().document();
    practice.start_exercise();
    robot.keys("a");
    CHECK(practice.quiz()->answered() == 1);
    robot.press("Back to my own work");
    CHECK(practice.quiz() == nullptr);
    CHECK(robot.workspace().document() == own);
}

TEST_CASE("in three dimensions, an insert is predicted by a click on the new point") {
    Robot robot("insert (5,5,5) (2,2,8) (8,3,1) (7,8,2)");
    Practice& practice = robot.session().practice;
    practice.predicts = true;
    robot.command("insert (9,1,9)");
    const PlanePane& plane = robot.app.screen.planes[0];
    robot.click(plane.rect().min +
                plane.projection().to_screen(plane.projection().facing().flat(Point{9, 1, 9})));
    CHECK(practice.quiz()->score().right == 1);
}

TEST_CASE("journey: a student reads an answer, draws a delete, and checks a search") {
    Robot robot("given A(8,5)[B(4,6)[C(2,1) D(6,9)] -]\ndelete A");
    const std::string own = robot.workspace().document();
    CHECK(robot.shows("C[- B[- D]]"));
    robot.press("Copy");
    CHECK(has(robot.desktop.window.clipboard(), "Nodes visited, in order: 1. A; 2. B; 3. C; 4. D"));

    from_practice_menu(robot, {"Check my homework…", "Draw it"});
    CHECK(robot.shows("Draw the tree after: delete A"));
    drag_on_board(robot, "00", "");
    robot.press("Check");
    CHECK(robot.shows("Your tree is not valid: B (4, 6) is in the left subtree"));
    CHECK((robot.shows("Your tree") && robot.shows("The right tree") && robot.shows("misplaced")));
    robot.press("Draw it");
    robot.keys("ctrl+z");
    drag_on_board(robot, "01", "");
    robot.press("Check");
    CHECK(robot.shows("right under another course's rule: delete=max"));
    robot.press("My course has that rule");
    CHECK(robot.shows("Your tree is right."));
    CHECK(robot.workspace().document() == own);

    robot.press("Edit");
    robot.press("delete A");
    robot.keys("ctrl+a");
    robot.enter("box (3,7) (7,9)");
    robot.enter("D");
    robot.enter("A B C D");
    CHECK(robot.shows("You visit C, which the search prunes."));
    robot.press("The steps");
    CHECK(robot.shows("Here yours goes another way."));
    from_practice_menu(robot, {"Back to my own work"});
    CHECK(robot.workspace().document() == own);
}

TEST_CASE("journey: a student practises, comes back another day, and hands in") {
    const PrivateHome home;
    {
        Robot robot("", &home);
        Practice& practice = robot.session().practice;
        from_practice_menu(robot, {"Next exercise"});
        robot.press("Model answer");
        robot.press("Go on");
        while (const practice::Question* question = practice.question()) {
            const TreePane& pane = robot.app.screen.trees[0];
            robot.click(pane.rect().min + middle_of(pane.scene(), question->right[0].slot.value()));
            REQUIRE(robot.shows("Correct."));
            robot.press("Go on");
        }
        CHECK(robot.shows("Finished: 2 of 3"));
    }
    Robot robot("", &home);
    from_practice_menu(robot, {"Difficulty, seed and progress…"});
    CHECK(robot.shows("2/3"));
    robot.press("Hand in…");
    // Held down, Enter must not answer the file dialog too.
    robot.type("Ada L");
    robot.send("keydown Return");
    for (int frame = 0; frame < 8; ++frame) {
        std::this_thread::sleep_for(std::chrono::milliseconds(60));
        robot.app.draw();
    }
    robot.send("keyup Return");
    CHECK(robot.shows("Ada-L.handin"));
    robot.enter(home.folder / "ada");
    CHECK(robot.shows("Saved ada.handin."));
    const practice::Grade grade = practice::grade(practice::read_logbook(home.folder.read("ada.handin")));
    CHECK((grade.student == "Ada L" && grade.score().right == 2));
}

TEST_CASE("journey: a lecturer sets two exercises, and a student does them and hands in") {
    Robot robot("set ties=left");
    Practice& practice = robot.session().practice;
    from_practice_menu(robot, {"Set an exercise…", "k-d tree: min and max", "easy"});
    CHECK(robot.shows("treeplane grade FOLDER --set FILE --csv"));
    robot.keys("Return");
    robot.enter(robot.home->folder / "week");
    CHECK(has_in_order(robot.home->folder.read("week.exercises"),
                       {"points personal", "kd-insert easy", "ties=left", "kd-min easy"}));
    robot.press("Try it");
    robot.enter("s1234567");
    for (const char* place : {"Exercise 1 of the 2", "Exercise 2 of the 2"}) {
        REQUIRE(robot.shows(place));
        while (practice.question() != nullptr) robot.keys("a Return");
        robot.keys("Return");
    }
    // Under another name, nothing is ticked, so Enter saves nothing.
    robot.enter("Bob");
    CHECK(robot.shows("kept under the name “s1234567”"));
    robot.press("Cancel");
    from_practice_menu(robot, {"Hand in…", "Save…"});
    robot.enter(robot.home->folder / "mine");
    CHECK(robot.shows("It has your name, 2 exercises"));

    robot.keys("Escape");
    robot.fill("Random seed", "s1234567");
    from_practice_menu(robot, {"Exercise on", "k-d tree: regions"});
    CHECK((practice.seed == practice::seed_from("s1234567") && robot.shows("s1234567")));
}

TEST_CASE("journey: a lecturer exports a worksheet of two topics") {
    Robot robot;
    from_practice_menu(robot, {"Export a worksheet…", "PR quadtree: delete", "1", "Letter"});
    robot.keys("Return");
    robot.enter(robot.home->folder / "week");
    while (robot.session().jobs.has_tasks()) robot.settle();
    CHECK(has(robot.home->folder.read("week.pdf"), "612 792 ]"));
}

TEST_CASE("in a grid, a cell is predicted by a click in the array, and homework is drawn by dragging") {
    Robot robot("world (0,0) (12,12)\ntree grid cells=3\ninsert A (1,1) B (5,5)\ncheck");
    Practice& practice = robot.session().practice;
    practice.predicts = true;
    robot.command("insert C (8,5)");
    REQUIRE(practice.asking());
    const auto click_cell = [&](GridCell cell) {
        const TreePane& pane = robot.app.screen.trees[0];
        robot.click(pane.rect().min + middle_of(pane.scene(), robot.workspace().tree().slot_of(cell)));
    };
    click_cell({2, 2});
    CHECK(robot.shows("The column is right, but not the row."));
    click_cell({2, 1});
    CHECK(practice.answered());
    robot.keys("space");

    from_practice_menu(robot, {"Check my homework…"});
    robot.press("Draw it");
    const DrawingBoard& board = robot.app.screen.drawing_board();
    const auto waiting = std::find_if(board.scene().targets.begin(), board.scene().targets.end(),
                                      [](const Target& one) { return one.kind == Target::Kind::waiting; });
    REQUIRE(waiting != board.scene().targets.end());
    robot.click(board.rect().min + waiting->area.centre());
    robot.click(on_board(robot, "2"));
    drag_on_board(robot, "2", "5");
    CHECK(practice.check.drawing.value().text() == "[{A} - - - {B} {C} - - -]");
    robot.press("Check");
    CHECK(robot.shows("Your grid is right."));
}
