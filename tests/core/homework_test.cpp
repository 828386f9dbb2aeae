#include "core/practice/homework.hpp"

#include <doctest/doctest.h>

#include "core/base/limits.hpp"
#include "core/practice/drawing.hpp"
#include "core/practice/sketch.hpp"
#include "core/script/notation.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::practice;
using namespace treeplane::test;

namespace {

constexpr const char* tied = "A(3,6)[B(1,2) C(7,5)[D(4,2) E(4,8)[- F(9,9)]]]";
constexpr const char* lone = "A(8,5)[B(4,6)[C(2,1) D(6,9)] -]";

Marking marked(const Homework& homework, std::string_view script = "") {
    return mark_homework(homework, Desk(script).tree().setup());
}

std::string refusal_of(const Homework& homework) {
    try {
        return marked(homework).verdict;
    } catch (const Refusal& refusal) {
        return refusal.what();
    }
}

}  // namespace

TEST_CASE("homework is right with any tied choice") {
    CHECK(marked({tied, "delete A", "D[B C[- E[- F]]]"}).right);
    const Marking other = marked({tied, "delete A", "(4,8)[B C(7,5)[D (9,9)]]"});
    CHECK(other.right);
    CHECK(has(other.reason, "you took (4, 8)"));
    CHECK(command_text(other.commands.back()) == "delete A take=(4,8)");
    CHECK(marked({tied, "delete A, B", "E[- C[D F]]"}).right);
    CHECK_FALSE(marked({tied, "delete A", "E[B C[D F]]"}, "set ties=whole").right);
}

TEST_CASE("homework is marked under the course's rules") {
    const Homework by_maximum{lone, "delete A", "D[B[C -] -]"};
    CHECK(marked(by_maximum, "course ve281").right);
    CHECK(has(marked(by_maximum).reason, "C has the least x in the left subtree"));
    CHECK(marked({lone, "delete A", "C[- B[- D]]"}).right);
}

TEST_CASE("wrong homework is told the first step that it lacks") {
    CHECK(has(marked({lone, "delete A", "C[B[- D] -]"}).reason, "The left subtree swings over"));
    CHECK(has(marked({lone, "delete A", "C[- B[C D]]"}).reason, "The old C is removed."));
    CHECK(has(marked({tied, "delete A", "D[- C[- E[- F]]]"}).reason, "where the operation changes nothing"));

    // The tied choice was right, so it is the second replacement that is missing.
    CHECK(has(marked({tied, "delete A", "E[B C[D E[- F]]]"}).reason, "F has the least x"));

    const Marking turn = marked({lone, "insert G(3,6)", "A[B[C[- G] D] -]"});
    CHECK(has(turn.reason, "first differs at step 3 of insert G (3,6): At B: 6 = 6 on y, so go right."));
}

TEST_CASE("homework on trees with points in their leaves") {
    constexpr std::string_view quad = "tree quad\nworld (0,0) (8,8)";
    const std::string given = "A(1,1) B(3,3) C(6,6)";
    CHECK(marked({given, "delete B", "[- {C} {A} -]"}, quad).right);
    CHECK(has(marked({given, "delete B", "[- {C} [- - {A} -] -]"}, quad).reason, "The cell collapses"));
    CHECK(marked({"", "build " + given, "x=3[y=1[{A} {B}] {C}]"}, "tree kd-leaf").right);
    CHECK_FALSE(marked({"", "build " + given, "x=4[y=1[{A} {B}] {C}]"}, "tree kd-leaf").right);
}

TEST_CASE("homework that cannot be read says which part, and why") {
    CHECK(has(refusal_of({"A(3,6)[B(9,9) -]", "delete A", "B"}), "B (9, 9) is misplaced"));
    CHECK(has(refusal_of({"A(3,6)[", "delete A", "-"}), "The given tree, column 8"));
    CHECK(has(refusal_of({tied, "clear", "-"}), "insert, delete or build"));
    CHECK(has(refusal_of({tied, "delete A; insert (1,", "-"}), "The operation, column 20"));
    CHECK(has(refusal_of({tied, "delete A", "x=4[{B} {C}]"}), "expected a k-d tree"));
    CHECK(has(refusal_of({tied, "delete A", "(1,2,3)"}), "has 3 coordinates; expected 2"));
    CHECK(has(refusal_of({tied, "min x", ""}), "Enter your answer"));
    CHECK(has(refusal_of({tied, "min x", "(0,0)"}), "Your answer: (0, 0) is not in the tree."));
    CHECK(has(refusal_of({tied, "search B", "perhaps"}), "yes if the point is found"));
    CHECK(has(refusal_of({tied, "delete (0,0)", "-"}), "not in the tree"));
    CHECK(has(refusal_of({tied, "delete A", "D[B]"}), "Your result, column 4"));
    CHECK(has(refusal_of({tied, "delete A", "Z"}), "no point is named Z"));
}

TEST_CASE("a wrong tree is told apart: points missing, invalid, another course's, or merely another") {
    const Marking few = marked({tied, "delete A", "D[B -]"});
    CHECK(few.fault == Fault::points);
    CHECK(few.verdict == "Your tree lacks 3 of the 5 points: C, E and F.");
    CHECK(marked({lone, "delete A", "A[B[C D] -]"}).verdict == "Your tree has A, and should not.");
    CHECK(marked({lone, "delete A", "C[- B[C D]]"}).verdict == "Your tree has C twice.");

    CHECK(marked({lone, "delete A", "B[C D]"}).fault == Fault::other_tree);
    const Marking misplaced = marked({lone, "delete A", "C[B[- D] -]"});
    CHECK(misplaced.fault == Fault::invalid);
    CHECK(misplaced.verdict ==
          "Your tree is not valid: B (4, 6) is in the left subtree (x < 2) of C, but 4 > 2 on x.");

    const Marking other = marked({lone, "delete A", "D[B[C -] -]"});
    CHECK(other.fault == Fault::other_rule);
    CHECK(has(other.verdict, "delete=max (as in VE281)"));
    CHECK(settings_text(marked({lone, "delete A", "C[- B[- D]]"}, "course ve281").other_rules) ==
          "delete=move");
    CHECK(settings_text(marked({"", "insert (5,5) (5,1) (5,9)", "(5,5)[(5,1)[- (5,9)] -]"}).other_rules) ==
          "ties=left");
    CHECK(settings_text(marked({"", "build (1,1) (2,2)", "(1,1)[- (2,2)]"}).other_rules) == "median=lower");
    // Only `delete=max-always` gives this one, and it strands a point.
    CHECK(marked({"A(8,5)[B(4,6)[C(4,1) D(1,6)] -]", "delete A", "C[B[- D] -]"}).fault == Fault::invalid);

    constexpr std::string_view quad = "tree quad\nworld (0,0) (8,8)";
    CHECK(has(marked({"A(1,1) B(3,3) C(6,6)", "delete B", "[- C [- - A -] -]"}, quad).verdict,
              "few enough points to collapse"));
    CHECK(has(marked({"A(1,1) B(3,3)", "insert C(6,6)", "[C - [- B A -] -]"}, quad).verdict,
              "C (6, 6) is in the NW quadrant"));
    CHECK(settings_text(marked({"A(1,1)", "insert C(6,6)", "[A - - C]"}, quad).other_rules) == "y=down");
}

TEST_CASE("both trees come with their differences marked") {
    const Marking marking = marked({lone, "delete A", "C[B[- D] -]"});
    CHECK(notation(*marking.yours.tree) == "C[B[- D] -]");
    CHECK(notation(*marking.expected.tree) == "C[- B[- D]]");
    std::string paths;
    for (const Slot slot : marking.yours.differing) paths += "/" + path_of(*marking.yours.tree, slot);
    CHECK(paths == "/0/01/1");
    CHECK(marking.yours.now.tags.front().text == "misplaced");
}

TEST_CASE("homework may be a sequence of operations, however they are joined") {
    for (const char* operations :
         {"insert G(3,6); delete A", "insert G(3,6), delete A", "Insert G (3,6) and then delete A.",
          "first insert G(3,6), then search B, then remove A", "insert G(3,6) delete A"}) {
        INFO(operations);
        CHECK(marked({lone, operations, "C[- B[- D[G -]]]"}).right);
    }
    const std::string built = "insert (7,2), (5,4), (9,6), (2,3), (4,7), (8,1), then delete (7,2)";
    CHECK(has(marked({"", built, "(9,6)[(5,4)[(2,3) (4,7)] (8,1)]"}).reason, "of delete (7,2)"));
    CHECK(has(marked({"", built, "(5,4)[(2,3)[- (4,7)] (9,6)[(8,1) -]]"}).reason,
              "the maximum of its left subtree"));
    // The search is of the tree that either of the tied replacements leaves.
    CHECK(marked({tied, "delete A, then search F", "yes", "D C E F"}).right);
    CHECK(marked({tied, "delete A, then search F", "yes", "E C F"}).right);
}

TEST_CASE("a divided cell is named by the way to it") {
    const char* const quad = "tree quad\nworld (0,0) (8,8)";
    CHECK(has(marked({"", "insert (1,7) (5,1)", "[{(1,7)} - - [- - {(5,1)} -]]"}, quad).reason,
              "The SE child of the root should be {(5, 1)}, but you have a divided cell there."));
    CHECK(has(marked({"", "insert (5,3) (7,1)", "[- - - [{(5,3)} - {(7,1)} -]]"}, quad).reason,
              " child of the root's SE cell should be "));
}

TEST_CASE("a search is marked by its answer and by its order of visits") {
    CHECK(marked({tied, "nearest (2,3)", "B", "A -> B -> C -> D"}).right);
    const std::string visits = Desk(std::string("given ") + tied + "\nnearest (5,3)").visited();
    CHECK(marked({tied, "nearest (5,3)", "d", visits}).right);
    CHECK(marked({tied, "box (3,1) (8,6)", "{D, (7,5) and A}."}).right);
    CHECK(marked({tied, "circle (0,9) 1", "none"}).right);
    CHECK(marked({tied, "search (0,0)", "not found", "1. A 2. B"}).right);
    CHECK(has(marked({tied, "nearest (4,5) k=2", "A E"}).reason, "tie you took another"));
    CHECK(marked({tied, "delete B, then delete A, then min x", "E"}).right);

    const Marking lacking = marked({tied, "box (3,1) (8,6)", "A C B"});
    CHECK(lacking.verdict == "Your answer lacks D, and should not have B.");
    CHECK(has(lacking.reason, "D is inside the box"));
    const Marking pruned = marked({tied, "box (4,1) (8,4)", "D", "A B C D"});
    CHECK(pruned.fault == Fault::order);
    CHECK(pruned.verdict ==
          "Your visits are wrong, though your answer is right. You visit B, which the search prunes.");
    CHECK(has(pruned.reason, "prune the left subtree"));
    CHECK(marked({tied, "search F", "", "A C"}).verdict == "Visit 3 is to E, where your list has ended.");
    CHECK(settings_text(marked({tied, "circle (4,3) 2", "D", "A B C D E F"}).other_rules) == "order=fixed");

    const std::string leaves = "build A(1,1) B(3,3) C(6,6)";
    CHECK(marked({leaves, "search B", "yes", "x=3, y=1, B"}, "tree kd-leaf").right);
    CHECK(marked({leaves, "search B", "yes", "B"}, "tree kd-leaf").right);
}

TEST_CASE("a drawing may be invalid, and is written as it stands") {
    Drawing drawing(Desk(std::string("given ") + lone + "\ndelete A").tree());
    drawing.pick(2);
    drawing.pick(1);
    drawing.hang({drawing.tree().root(), 0});
    CHECK(given_text(drawing.tree()) == "C(2,1)[B(4,6) -]");
    CHECK(drawing.frame().now.loose == std::vector<PointId>{0, 3});
    drawing.take_off({drawing.tree().root(), 0});
    CHECK(drawing.waits(1));
    CHECK(given_text(drawing.tree()) == "C(2,1)[- -]");
}

TEST_CASE("a delete is drawn from the given tree as the algorithm does it, and undone") {
    const Desk desk(std::string("given ") + tied);
    Drawing drawing(desk.tree(), outline_of(desk.tree()));
    const auto move = [&](const Path& from, const Path& to) {
        const Slot slot = slot_at(drawing.tree(), from).value();
        drawing.move({slot, drawing.tree()[drawing.tree().at(slot)].point},
                     slot_at(drawing.tree(), to).value());
        return drawing.text();
    };
    CHECK(move("11", "") == "E[B C[D E[- F]]]");
    CHECK(drawing.frame().now.tags.at(0).text == "old copy");
    CHECK(move("111", "11") == "E[B C[D F]]");
    CHECK(move("1", "100") == "E[B C[D F]]");
    CHECK(move("1", "00") == "E[B[C[D F] -] -]");
    drawing.undo();
    drawing.undo();
    CHECK(drawing.text() == "E[B C[D E[- F]]]");
    drawing.redo();
    CHECK(marked({tied, "delete A", drawing.text()}).right);
}

TEST_CASE("the right tree of every structure can be drawn from nothing") {
    for (const Structure* structure : structures()) {
        const std::string choice = "tree " + std::string(structure->traits().name);
        const std::string inserts = "insert A(1,1) B(3,3) (6,7) D(7,2) (2,3)";
        Desk desk(choice);
        desk.run(inserts);
        if (!can_be_drawn(*structure)) {
            CHECK_THROWS_WITH(Drawing(desk.tree()), doctest::Contains("typed, not drawn"));
            continue;
        }
        Drawing drawing(desk.tree());
        for (const auto& [path, part] : outline_of(desk.tree())) {
            if (part.kind == NodeKind::divider)
                drawing.divide(slot_at(drawing.tree(), path).value(), part.line);
            for (const Point& place : part.places)
                drawing.move({.point = known_at(drawing.tree().points(), place)},
                             slot_at(drawing.tree(), path).value());
        }
        CHECK(drawing.text() == desk.shape());
        CHECK(marked({"", inserts, drawing.text()}, choice).right);
        drawing.merge({});
        CHECK(drawing.tree().childless(drawing.tree().root()) ==
              (structure->has_leaves() && !desk.tree().is_tiled()));
    }
}

TEST_CASE("homework may have its children in round brackets") {
    CHECK(marked({tied, "delete A", "D(B, C(-, E(-, F)))"}).right);
    CHECK(marked({tied, "delete A", "D(4,2)((1,2), C(null, E(-, F(9, 9))))"}).right);
    CHECK(marked({"", "insert A(0,0) B(-1,-2)", "A((-1,-2), -)"}).right);
    CHECK(has(refusal_of({tied, "delete A", "D L: B R: C"}), "on one line, as in"));
}
