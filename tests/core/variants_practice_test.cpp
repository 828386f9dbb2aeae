// Practice and the homework check, under the rules that choose axes, sides, orders and algorithms.
#include <doctest/doctest.h>

#include "core/practice/homework.hpp"
#include "core/practice/quiz.hpp"
#include "core/practice/rule_words.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::practice;
using namespace treeplane::test;

namespace {

Marking marked_under(const std::string& tree, const Homework& homework) {
    return mark_homework(homework, Desk("tree " + tree).tree().setup());
}

/// Answers each question on a script's last command with its first right reply, and returns their texts.
std::string questions_about(const std::string& script) {
    Workspace workspace;
    REQUIRE(workspace.run(parse_script(script)).empty());
    Quiz quiz(workspace, workspace.entries().size() - 1);
    std::string texts;
    while (const Question* question = quiz.question()) {
        texts += question->text + "\n";
        REQUIRE(quiz.answer(Reply(question->right.front())).kind == Feedback::right);
    }
    return texts;
}

}  // namespace

TEST_CASE("variants: each new decision is asked about") {
    const std::string points =
        "insert A(10,8) B(18,14) C(15,11) D(14,19) E(2,17) F(17,3) G(8,13) H(5,9) J(6,4)\n";
    CHECK(has_in_order(
        questions_about("tree point-quad quad-delete=replace\n" + points + "delete A"),
        {"the NW candidate", "Which candidate replaces A", "Can G stay", "Can H stay", "Where does H go"}));
    CHECK(has(questions_about("set visit=best\n" + points + "nearest (8,8)"), "taken from the queue next"));
    CHECK(has_in_order(questions_about("set axis=variance\n" + points + "build"),
                       {"cut on x?", "becomes the node"}));
    CHECK(
        has(questions_about("tree kd-leaf cut=at\n" + points + "build"), "Through which does the line run"));
    CHECK(has(questions_about(points + "count (10,*) (*,*)"), "counted by its size"));
}

TEST_CASE("variants: an axis may be written or left out, but not be wrong") {
    const auto built = [](const char* result) {
        return marked_under("kd axis=spread", {"", "build A(1,1) B(2,9) C(3,5)", result});
    };
    for (const char* right : {"C@y[A B]", "C[A B]", "(3,5)@y[A@x B]"})
        CHECK_MESSAGE(built(right).right, right);
    CHECK(has(built("C@y[A@y B]").reason, "A (1, 1) cutting y"));
    CHECK_THROWS_AS(built("C@z[A B]"), Refusal);
    CHECK(marked_under("kd", {"A(5,5)@y[B(8,2) C(2,8)]", "delete A", "C[B -]"}).right);
    CHECK(settings_text(marked_under("kd", {"", "insert A(5,5) B(8,2)", "A[B -]"}).other_rules) == "first=y");
}

TEST_CASE("variants: child order, text, counts and best first in homework") {
    const Homework quadrants{"", "insert A(5,5) B(1,9) C(9,9) D(9,1)", "A[B C D -]"};
    CHECK(marked_under("point-quad course=cs61b", quadrants).right);
    CHECK(settings_text(marked_under("point-quad", quadrants).other_rules) == "children=nw-ne-se-sw");

    const std::string cities = R"(A("Lyon",2) B("Graz",1) C("Oslo",3))";
    CHECK(marked_under("kd", {cities, "delete A", R"(("Oslo",3)[B -])"}).right);
    CHECK(has(marked_under("kd", {cities, "delete A", "C[- B]"}).verdict, R"("Graz" < "Oslo")"));
    CHECK(marked_under("kd", {cities, R"(search ("Graz",*))", "B"}).right);
    CHECK(marked_under("kd", {cities, "count (*,2) (*,*)", "2"}).right);
    CHECK_FALSE(marked_under("kd", {cities, "count (*,2) (*,*)", "3"}).right);

    const Homework nearest{"A(12,18) B(5,1) C(4,14) D(13,12) E(17,13) F(11,9)", "nearest (14,6)", "F",
                           "A D B C F"};
    CHECK(marked_under("kd visit=best", nearest).right);
    CHECK(settings_text(marked_under("kd", nearest).other_rules) == "visit=best");
}

TEST_CASE("variants: an exercise follows them, and its sheet states them") {
    const Rules rules =
        Desk("course cs240\nset first=y axis=variance midline=low-x visit=best quad-delete=replace")
            .tree()
            .rules();
    for (const auto& [name, words] : {std::pair{"kd-build", "greatest variance"},
                                      {"kd-insert", "at the root, y"},
                                      {"kd-nearest", "best first"},
                                      {"kd-leaf-box", "stops at a node's line"},
                                      {"kd-leaf-build", "index n/2"},
                                      {"quad-insert", "smaller x, or of greater y"},
                                      {"quad-nearest", "NE, NW, SW, SE"},
                                      {"point-quad-delete", "least dx + dy"}}) {
        const Topic& topic = *topic_named(name);
        const Exercise exercise = make_exercise(topic, Difficulty::medium, 3, rules);
        Workspace workspace;
        set_up(exercise, workspace);
        CHECK(Quiz(workspace, exercise).question() != nullptr);
        std::string sheet;
        for (const std::string& sentence : rules_in_words(topic, workspace.tree())) sheet += sentence;
        CHECK_MESSAGE(has(sheet, words), sheet);
    }
}
