// Practice on an R-tree: questions, and homework under any choice among ties.
#include <doctest/doctest.h>

#include "core/practice/homework.hpp"
#include "core/practice/quiz.hpp"
#include "core/script/assignment.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::practice;
using namespace treeplane::test;

namespace {

constexpr const char* twin_boxes = "[{A(0,0) B(2,2)} {C(4,0) D(6,2)}]";
constexpr const char* points_in_a_row = "insert A(1,1) B(2,1) C(3,1) D(4,1) E(5,1)";

Marking marked_as_rtree(const Homework& homework) {
    return mark_homework(homework, {&r_tree(), {}, std::nullopt});
}

}  // namespace

TEST_CASE("R-tree practice: any tied choice is right, and the algorithm goes on from it") {
    Workspace workspace;
    workspace.run(parse_script(std::string("tree rtree\ngiven ") + twin_boxes + "\ninsert E(3,1)"));
    Quiz quiz(workspace, 3);
    CHECK(quiz.question()->text == "Which child of the root does E go down to?");
    CHECK(quiz.answer({.slot = Slot{}}).kind == Feedback::wrong);
    CHECK(quiz.answer({.slot = Slot{workspace.tree().root(), 1}}).kind == Feedback::right);
    CHECK(quiz.question()->text == "Does R2 split?");
    CHECK(quiz.answer({.yes = false}).kind == Feedback::right);
    CHECK(has(snapshot(workspace.tree()), "[{A B} {C D E}]"));
    CHECK(command_text(workspace.entry().command) == "insert E (3,1) pick=2");
}

TEST_CASE("R-tree practice: a student who takes the last of every tie is always right") {
    Workspace workspace;
    workspace.run(parse_script(std::string("tree rtree\n") + points_in_a_row +
                               "\nnearest (3.5,1)\ndelete A\ndelete B"));
    Quiz quiz(workspace, 2);
    std::size_t ties = 0;
    while (const Question* question = quiz.question()) {
        ties += question->right.size() > 1 ? 1 : 0;
        REQUIRE(quiz.answer(Reply(question->right.back())).kind == Feedback::right);
    }
    CHECK(ties >= 4);
    CHECK(has(command_text(workspace.entries()[6].command), "pick=4 pick=3 pick=2"));
}

TEST_CASE("R-tree homework: a tree is right under any choice among ties, in any order of entries") {
    CHECK(marked_as_rtree({twin_boxes, "insert E(3,1)", "[{A B E} {C D}]"}).right);
    const Marking other = marked_as_rtree({twin_boxes, "insert E(3,1)", "[R2{E D C}, R1{B A}]"});
    CHECK(other.right);
    CHECK(has_in_order(other.reason, {"Where choices tie", "another order"}));
    CHECK(marked_as_rtree({"", points_in_a_row, "[{A B} {C D E}]"}).right);
    CHECK(
        marked_as_rtree({"A(1,1) B(2,1) C(3,1) D(4,1) E(5,1)", "insert F(6,1)", "[{A B F} {C D E}]"}).right);
    CHECK(marked_as_rtree({"", "build A(1,1) B(2,7) C(3,2) D(4,8) E(5,3)", "[{A D} {B C E}]"}).right);
    CHECK_FALSE(marked_as_rtree({"", "build A(1,1) B(2,7) C(3,2) D(4,8) E(5,3)", "[{A} {D B C E}]"}).right);
}

TEST_CASE("R-tree homework: a wrong tree is told what is wrong, and at which step") {
    const Marking wrong = marked_as_rtree({twin_boxes, "insert E(2.5,1)", "[{A B} {C D E}]"});
    CHECK(wrong.fault == Fault::other_tree);
    CHECK(has_in_order(wrong.reason, {"just A, B and E under it", "Go down to R1"}));
    CHECK(wrong.yours.differing.size() == 2);
    CHECK(marked_as_rtree({twin_boxes, "insert E(2.5,1)", "[{A B} {C D}]"}).fault == Fault::points);
    CHECK(has(marked_as_rtree({twin_boxes, "insert E(2.5,1)", "[{A B} {E} {C D}]"}).verdict,
              "fewer than fill=2"));
    const std::string five = "insert A(1,1) B(9,9) C(2,1) D(1,2) E(3,3)";
    CHECK(has(marked_as_rtree({"", five, "[{A B} {C D E}]"}).reason, "The seeds are A and B"));
    CHECK(settings_text(marked_as_rtree({"", five, "[{A C D E} {B}]"}).other_rules) == "fill=1");
    CHECK_THROWS_WITH(marked_as_rtree({twin_boxes, "insert E(3,1)", "A[B C]"}),
                      doctest::Contains("[{A B} {C D}]"));
}

TEST_CASE("R-tree homework: a wrong split is traced to its first choice that the student did not make") {
    const auto reason = [](const char* yours) {
        return mark_homework({"", "insert a(1,1) b(2,3) c(8,8) d(9,6) e(3,2) f(7,9) g(2,8)", yours},
                             Desk("tree rtree capacity=3").tree().setup())
            .reason;
    };
    CHECK(has_in_order(reason("[{a,b}, {e,g}, {c,d,f}]"),
                       {"R1 has just a and e under it", "insert g", " joins group"}));
    CHECK(has(reason("[{a,g}, {b,e}, {c,d,f}]"), "The seeds are a and g"));
}

TEST_CASE("R-tree homework: a question names it") {
    const auto named_in = [](const char* question) {
        const std::vector<Command> commands = commands_of(read_assignment(question, kd_tree()));
        const auto* choice = std::get_if<command::ChooseTree>(&commands.at(0));
        return choice != nullptr ? choice->structure : &kd_tree();
    };
    CHECK(named_in("Insert (1,2), (3,4) into an empty R-tree.") == &r_tree());
    CHECK(named_in("Insert (1,2), (3,4) into your tree.") == &kd_tree());
}

TEST_CASE("R-tree homework: visits go by points or by nodes, and boxes that tie may be tried in any order") {
    for (const char* visits : {"A B C D", "C D A B", "root R1 R2", "R2, R1"})
        CHECK_MESSAGE(marked_as_rtree({twin_boxes, "nearest (3,1)", "B", visits}).right, visits);
    CHECK(marked_as_rtree({twin_boxes, "box (0,0) (3,3)", "A B", "R1"}).right);
    CHECK(has(marked_as_rtree({twin_boxes, "box (0,0) (3,3)", "A B", "R1 R2"}).verdict,
              "R2, which the search prunes"));
    CHECK(marked_as_rtree({twin_boxes, "search D", "yes", "root R2"}).right);
    CHECK_THROWS_WITH(marked_as_rtree({twin_boxes, "search D", "yes", "R9"}),
                      doctest::Contains("no node R9"));
}
