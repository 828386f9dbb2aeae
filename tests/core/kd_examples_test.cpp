// Worked examples for the k-d tree. Where a course published the points and the answer, the case names it.
#include <doctest/doctest.h>

#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {
constexpr const char* cascade = "course cmsc420\ninsert (5,6) (2,2) (7,3) (2,8) (8,1) (3,5) (9,2)";
constexpr const char* ve281_points =
    "insert (35,60) (20,45) (60,80) (10,35) (80,40) (50,30) (90,60) (60,20) (70,10)";
}  // namespace

TEST_CASE("insert, search and min (Wyss-Gallifent, CMSC 420, section 3.1, examples 5.1 and 6.1)") {
    Desk desk("course cmsc420\ninsert (5,6) (2,2) (7,3) (2,8) (8,7) (8,1) (9,4) (3,5)");
    CHECK(desk.shape() == "(5,6)[(2,2)[- (2,8)[- (3,5)]] (7,3)[(8,1) (8,7)[- (9,4)]]]");
    CHECK(desk.run("insert (9,2)\nsearch (9,2)").visited() == "(5,6) (7,3) (8,1) (9,2)");
    CHECK(desk.run("min y").points() == "(8,1)");
    CHECK(desk.visited() == "(5,6) (2,2) (7,3) (8,1) (9,2)");
}

TEST_CASE("a delete with three replacements (Wyss-Gallifent, CMSC 420, example 6.2)") {
    Desk desk(cascade);
    CHECK(desk.run("delete (5,6)").moved() == "(7,3) (8,1) (9,2)");
    CHECK(desk.shape() == "(7,3)[(2,2)[- (2,8)[- (3,5)]] (8,1)[- (9,2)]]");
    CHECK(has_in_order(
        desk.story(),
        {"Delete (5, 6)", "Found (5, 6)", "has a right subtree", "skip 1 point", "Back at (7, 3)",
         "will replace (5, 6)", "Copy (7, 3)", "old copy of (7, 3)", "only a left subtree", "Copy (8, 1)",
         "swings over", "Copy (9, 2)", "is a leaf", "is removed", "is deleted"}));
}

TEST_CASE("a delete passes through the states with two copies, and with the subtree on the wrong side") {
    Desk desk(cascade);
    std::vector<std::string> shapes;
    for_each_frame(desk.run("delete (5,6)").entry().sides[0], [&](const Step&, const Frame&) {
        const std::string right = desk.shape().substr(desk.shape().find("]] ") + 3);
        if (shapes.empty() || shapes.back() != desk.shape().substr(0, 5) + right)
            shapes.push_back(desk.shape().substr(0, 5) + right);
    });
    CHECK(shapes == std::vector<std::string>{"(5,6)(7,3)[(8,1)[- (9,2)] -]]", "(7,3)(7,3)[(8,1)[- (9,2)] -]]",
                                             "(7,3)(8,1)[(8,1)[- (9,2)] -]]", "(7,3)(8,1)[- (8,1)[- (9,2)]]]",
                                             "(7,3)(8,1)[- (9,2)[- (9,2)]]]", "(7,3)(8,1)[- (9,2)]]"});
}

TEST_CASE("swing=before moves the subtree before the find-min, and ends the same") {
    Desk desk("set swing=before\ninsert (9,5) (4,1) (6,8)\ndelete (9,5)");
    CHECK(has_in_order(desk.story(), {"swings over", "least x in the right subtree", "Copy (4, 1)"}));
    CHECK(desk.shape() == Desk("insert (9,5) (4,1) (6,8)\ndelete (9,5)").shape());
}

TEST_CASE("delete by the maximum of the left subtree (SJTU VE281, the removal example)") {
    Desk desk("course ve281");
    CHECK(desk.run(ve281_points).run("delete (35,60)").moved() == "(50,30) (60,20) (70,10)");
    CHECK_FALSE(desk.warns());
    CHECK(desk.shape() == "(50,30)[(20,45)[(10,35) -] (60,80)[(80,40)[(60,20)[(70,10) -] (90,60)] -]]");
    desk.run("clear\nset delete=move").run(ve281_points).run("delete (35,60)");
    CHECK(desk.shape() == "(50,30)[(20,45)[(10,35) -] (60,80)[(80,40)[(70,10)[- (60,20)] (90,60)] -]]");
}

TEST_CASE("a shared maximum") {
    constexpr const char* shared_max = "insert (9,5) (4,1) (4,8)\ndelete (9,5)";
    SUBCASE("delete=max shows the point that would be lost, and moves instead") {
        Desk desk("set delete=max");
        CHECK(desk.run(shared_max).warns());
        CHECK(has_in_order(
            desk.story(), {"(4, 1) shares the maximum x = 4 with (4, 8), and would be lost", "swings over"}));
        CHECK(desk.run("check").status() == Status::ok);
    }
    SUBCASE("delete=max-always strands it") {
        Desk desk("set delete=max-always");
        CHECK(desk.run(shared_max).warns());
        CHECK(desk.run("check").status() == Status::broken);
        CHECK(desk.points() == "(4,1)");
        CHECK(desk.run("search (4,1)").status() == Status::absent);
        CHECK(desk.run("insert (4,1)").status() == Status::duplicate);
        CHECK(desk.run("build\ncheck").status() == Status::ok);
    }
    SUBCASE("ties=left has the mirror image of the pitfall") {
        Desk desk("set ties=left delete=max-always\ninsert (1,5) (6,8) (6,1)\ndelete (1,5)");
        CHECK(desk.warns());
        CHECK(desk.run("check").points() == "(6,8)");
    }
}

TEST_CASE("a splice breaks the tree (SJTU VE281, the removal example)") {
    Desk desk(ve281_points);
    CHECK(desk.run("splice (80,40)").status() == Status::refused);
    CHECK(desk.run("splice (60,80)").status() == Status::broken);
    CHECK(desk.shape() == "(35,60)[(20,45)[(10,35) -] (80,40)[(50,30)[(60,20)[- (70,10)] -] (90,60)]]");
    CHECK(desk.run("check").points() == "(60,20) (70,10)");
    CHECK(desk.run("insert (70,10)").status() == Status::duplicate);
    CHECK(desk.run("nearest (0,0)").status() == Status::refused);
    CHECK(desk.run("build\nnearest (70,9)").points() == "(70,10)");
}

TEST_CASE("ties=left mirrors the delete rules") {
    CHECK(Desk("set ties=left\ninsert (5,5) (2,2) (4,7) (8,1)\ndelete (5,5)").moved() == "(4,7)");
    CHECK(Desk("set ties=left\ninsert (1,5) (6,8) (9,1)\ndelete (1,5)").shape() == "(9,1)[(6,8) -]");
    CHECK(Desk("set ties=left delete=max\ninsert (1,5) (9,8) (6,1)\ndelete (1,5)").shape() ==
          "(6,1)[- (9,8)]");
}

TEST_CASE("empty trees, repeats and shared coordinates") {
    Desk desk("delete (1,1)");
    CHECK(desk.status() == Status::absent);
    CHECK(desk.tree().height() == -1);
    CHECK(desk.run("insert (5,5) (2,7) (8,7)\ninsert (2,7)").status() == Status::duplicate);
    CHECK(desk.tree().size() == 3);
    CHECK(desk.run("insert (1,2,3)").status() == Status::refused);
    CHECK(desk.run("delete (8,7)").shape() == "(5,5)[(2,7) -]");
    CHECK(desk.run("clear\nset ties=left\ninsert (5,5) (5,1) (5,9) (7,2)").shape() ==
          "(5,5)[(5,1)[- (5,9)] (7,2)]");
    CHECK(desk.run("clear\nset ties=whole\ninsert (5,5) (5,1) (5,9)").shape() == "(5,5)[(5,1) (5,9)]");
}

TEST_CASE("`prefer` settles a tie in find-min, but not on the asked axis") {
    Desk desk("set prefer=node\ninsert (5,5) (5,9)");
    CHECK(desk.run("max x").points() == "(5,9)");
    CHECK(desk.run("clear\ninsert (9,9) (4,5) (4,1)\nmin x").points() == "(4,5)");
    CHECK(has(desk.story(), "tie at x = 4"));
    CHECK(desk.run("set prefer=child\nmin x").points() == "(4,1)");
}

TEST_CASE("a build takes the nearer end of a run of equal coordinates") {
    Desk desk("build (1,1) (1,2) (1,3) (2,0)");
    CHECK(desk.shape() == "(2,0)[(1,2)[(1,1) (1,3)] -]");
    CHECK(desk.run("set ties=left").shape() == "(2,0)[(1,2)[(1,1) (1,3)] -]");
    CHECK_FALSE(desk.warns());
    CHECK(Desk("set ties=left median=lower\nbuild (0,0) (1,1) (1,2) (1,3)").shape() ==
          "(0,0)[- (1,2)[(1,1) (1,3)]]");
    CHECK(Desk("build (5,1) (5,2) (5,3)\ndelete (5,1)").status() == Status::ok);
}

TEST_CASE("a median build (Rosetta Code, \"K-d tree\")") {
    Desk desk("build (2,3) (5,4) (9,6) (4,7) (8,1) (7,2)");
    CHECK(desk.shape() == "(7,2)[(5,4)[(2,3) (4,7)] (9,6)[(8,1) -]]");
    CHECK(has_in_order(desk.story(), {"Sort the 6 points", "median is (7, 2)", "3 for the left",
                                      "Level 0 is done", "Level 2 is done"}));
    CHECK(desk.run("nearest (9,2)").points() == "(8,1)");
    CHECK(desk.nodes() == 3);
}

TEST_CASE("three dimensions (Illinois CS 225, the k-d tree tests)") {
    Desk desk(
        "course cs225\nbuild (5,3,1) (3,1,10) (2,0,8) (4,3,0) (0,2,9) (10,10,10) (11,11,11) (12,12,12) "
        "(13,13,13) (14,14,14)");
    CHECK(desk.shape() ==
          "(5,3,1)[(3,1,10)[(2,0,8) (4,3,0)[- (0,2,9)]] (12,12,12)[(10,10,10)[- (11,11,11)] (13,13,13)[- "
          "(14,14,14)]]]");
    CHECK(desk.run("nearest (1,1,9)").points() == "(0,2,9)");
}

TEST_CASE("a rule that the tree breaks remakes it, with a warning") {
    Desk desk("insert (5,5) (5,1)\nset ties=left");
    CHECK(desk.warns());
    CHECK(desk.shape() == "(5,5)[(5,1) -]");
}

TEST_CASE("given") {
    Desk desk("given A(4,5)[B(2,7)[- \"C D\"(3,9)] (6,1)]");
    CHECK(desk.shape() == "A[B[- \"C D\"] (6,1)]");
    CHECK(desk.run("show").points() == "A B C D (6,1)");

    SUBCASE("a misplaced point is named, with the ancestor that it offends") {
        CHECK(desk.run("given A(4,5)[B(2,7)[- C(8,9)] -]").status() == Status::refused);
        CHECK(desk.outcome().message ==
              "C (8, 9) is misplaced: it is written in the left subtree (x < 4) of A, but 8 > 4 on x.");
        CHECK(desk.tree().size() == 4);
    }
    SUBCASE("ties follow the rules") {
        CHECK(desk.run("given (4,5)[(4,1) -]").status() == Status::refused);
        CHECK(desk.run("set ties=left\ngiven (4,5)[(4,1) -]").status() == Status::ok);
    }
    SUBCASE("a repeat, or a point of other dimensions, is refused") {
        CHECK(desk.run("given (4,5)[- (4,5)]").status() == Status::refused);
        CHECK(desk.run("given (4,5)[- (6,5,1)]").status() == Status::refused);
    }
    SUBCASE("four children make a point quadtree") {
        CHECK(desk.run("given A(4,4)[B(1,7) - - C(6,2)]").shape() == "A[B - - C]");
        CHECK(&desk.tree().structure() == &point_quadtree());
    }
}
