// Worked examples for circle, box and nearest. Where a course published the points and the answer, the case
// names it.
#include <doctest/doctest.h>

#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("a circle search (OpenDSA, \"KD Trees\", examples 20.3.1 to 20.3.3)") {
    Desk desk("course opendsa\ninsert A (40,45) B (15,70) C (70,10) D (69,50) E (66,85) F (85,90)");
    CHECK(desk.shape() == "A[B C[- D[E F]]]");
    CHECK(desk.run("search (69,50)").visited() == "A C D");
    CHECK(desk.run("circle (25,65) 25").sorted_points() == "A B");
    CHECK(desk.visited() == "A B C D E");
    CHECK(has_in_order(desk.story(), {"25 = 25, so it is on the rim", "Back up to A", "44 > 25",
                                      "spare 1 point", "examined 5 of 6"}));
    CHECK(desk.run("insert G (10,50)").shape() == "A[B[G -] C[- D[E F]]]");
}

TEST_CASE("nearest, pruning by cells (visit orders of Princeton's COS 226 reference solution)") {
    Desk desk(
        "course princeton\ninsert A (0.372,0.497) B (0.564,0.413) C (0.226,0.577) D (0.144,0.179) E "
        "(0.083,0.51)\n"
        "insert F (0.32,0.708) G (0.417,0.362) H (0.862,0.825) I (0.785,0.725) J (0.499,0.208)");
    CHECK(desk.run("nearest (0.89,0.9)").points() == "H");
    CHECK(desk.visited() == "A B H I");
    CHECK(desk.run("nearest (0.25,0.28)").points() == "D");
    CHECK(desk.visited() == "A C D E B G");
    CHECK(desk.run("set prune=line\nnearest (0.25,0.28)").visited() == "A C D E B G H I");
}

TEST_CASE("empty trees, large k, rims, edges and anchors") {
    Desk desk("nearest (0,0)");
    CHECK(desk.points().empty());
    CHECK(desk.run("insert (10,0) (10,5)\ncircle (5,5) 5").points() == "(10,5)");
    CHECK(desk.run("nearest (0,0) k=5").points() == "(10,0) (10,5)");
    CHECK(desk.run("box (10,9) (0,5)").points() == "(10,5)");
    CHECK(desk.run("set anchor=exclude\nnearest (10,5)").points() == "(10,0)");
    CHECK(desk.visited() == "(10,0) (10,5)");
}

TEST_CASE("typed decimals on the rim count, in every metric") {
    Desk desk("insert (0.4,0.5) (0.6,0.1) (0.8,0.8)");
    CHECK(desk.run("circle (0.1,0.1) 0.5").sorted_points() == "(0.4,0.5) (0.6,0.1)");
    CHECK(desk.run("set metric=manhattan\ncircle (0.1,0.1) 0.7").sorted_points() == "(0.4,0.5) (0.6,0.1)");
    CHECK(desk.run("set metric=chebyshev\ncircle (0.1,0.1) 0.7").sorted_points() ==
          "(0.4,0.5) (0.6,0.1) (0.8,0.8)");
}

TEST_CASE("a point just past the rim does not count, at any scale") {
    CHECK(Desk("insert (0.4,0.5000000000000001)\ncircle (0.1,0.1) 0.5").points().empty());
    CHECK(Desk("insert (3e-300,0) (1e-300,0)\nnearest (0,0)").points() == "(1e-300,0)");
    CHECK(Desk("insert (1e15,2) (1e15,1)\ncircle (1e15,0) 1.9").points() == "(1000000000000000,1)");
}

TEST_CASE("the far side of a line is pruned") {
    CHECK(Desk("insert (5,5) (1,1) (9,9)\nnearest (1,2)").visited() == "(5,5) (1,1)");
}

TEST_CASE("a range that only touches a line enters only the side that holds ties") {
    Desk desk("insert (5,5) (1,1) (9,9)");
    CHECK(desk.run("circle (8,0) 3").visited() == "(5,5) (9,9)");
    CHECK(desk.run("box (5,0) (7,1)").visited() == "(5,5) (9,9)");
    CHECK(desk.run("circle (2,0) 3").visited() == "(5,5) (1,1) (9,9)");
    CHECK(desk.run("set prune=cell\nbox (5,0) (7,1)").visited() == "(5,5) (1,1) (9,9)");
    CHECK(desk.run("set prune=line ties=left\ncircle (2,0) 3").visited() == "(5,5) (1,1)");
}

TEST_CASE("order, examine and equal") {
    Desk desk("insert (5,5) (3,5) (7,5)");
    CHECK(desk.run("circle (6,5) 9").visited() == "(5,5) (7,5) (3,5)");
    CHECK(desk.run("set order=fixed\ncircle (6,5) 9").visited() == "(5,5) (3,5) (7,5)");
    CHECK(desk.run("nearest (4,5)").visited() == "(5,5) (3,5)");
    CHECK(desk.points() == "(5,5)");
    CHECK(desk.run("set equal=enter\nnearest (4,5)").visited() == "(5,5) (3,5) (7,5)");
    CHECK(desk.points() == "(3,5)");
    CHECK(desk.run("set examine=after\nnearest (4,5)").visited() == "(3,5) (5,5) (7,5)");
}

TEST_CASE("a subtree wholly in the range is one step, and is listed as if it had been walked") {
    Desk desk("insert (1,5) (5,1) (9,5) (5,9) (4,4)\nset inside=report\nbox (0,0) (10,10)");
    CHECK(desk.visited() == "(1,5) (5,1) (9,5) (5,9) (4,4)");
    CHECK(desk.nodes() == 5);
    CHECK(has_in_order(desk.story(),
                       {"report 1 point without a test", "examined 4 of 5 points, and reported 1 without"}));

    NodeKinds kinds;
    for_each_frame(desk.entry().sides[0],
                   [&](const Step&, const Frame& frame) { kinds = frame.now.kinds.value(); });
    CHECK(kinds.wholly == 1);
    CHECK(kinds.partly == 4);
    CHECK(kinds.never == 0);
}

TEST_CASE("the steps explain themselves") {
    SUBCASE("a point in the bounding square") {
        CHECK(has(Desk("insert (4,4)\ncircle (0,0) 5").story(), "inside the bounding square"));
        CHECK_FALSE(has(Desk("insert (6,4)\ncircle (0,0) 5").story(), "bounding"));
    }
    SUBCASE("close distances get more digits") {
        CHECK(has(Desk("insert (1,1)\ncircle (0,0) 1.414").story(), "1.4142 > 1.414"));
        CHECK(has(Desk("insert (1,2)\ncircle (0,0) 2.24").story(), "2.236 < 2.24"));
    }
    SUBCASE("a range that only touches a cell") {
        CHECK(has(Desk("set prune=cell\ninsert (5,5) (2,2)\nbox (5,0) (6,6)").story(),
                  "only touches the cell"));
        CHECK(
            has(Desk("set prune=cell\ninsert (5,5) (2,2)\ncircle (6,0) 1").story(), "a cell's edges count"));
    }
    SUBCASE("a query on a line") {
        CHECK(has(Desk("set ties=whole\ninsert (5,5) (5,2)\nnearest (5,1)").story(),
                  "(5, 1) comes before (5, 5)"));
    }
    SUBCASE("squared distances") {
        CHECK(has(Desk("set distances=squared\ninsert (1,2)\ncircle (0,0) 3").story(), "5 < 9"));
    }
    SUBCASE("the queue") {
        CHECK(
            has_in_order(Desk("insert (9,9) (5,5) (1,1)\nnearest (0,0) k=2").story(),
                         {"starts unbounded", "room for 1 more", "The queue is full", "pushes (9, 9) out"}));
    }
}

TEST_CASE("a query that makes no sense is refused, with the cause") {
    Desk desk("insert (1,1)");
    for (const auto& [line, cause] : {std::pair{"nearest (0,0) k=0", "k must be"},
                                      {"nearest (0,0) k=-2", "k must be"},
                                      {"circle (0,0) -1", "negative"},
                                      {"circle (0,0) nan", "finite"},
                                      {"circle (0,0) inf", "finite"},
                                      {"box (0,0) (inf,1)", "finite"},
                                      {"nearest (0,0,0)", "3 coordinates"},
                                      {"min z", "no z axis"},
                                      {"nearest Q", "named Q"}}) {
        CHECK(desk.run(line).status() == Status::refused);
        CHECK(has(desk.outcome().message, cause));
    }
}

TEST_CASE("move keeps the point's turn, and a built tree stays built") {
    Desk desk("insert A (5,5) B (2,2) C (8,8)\nmove A (9,1)");
    CHECK(desk.shape() == "A[B[- C] -]");
    CHECK(desk.run("show").points() == "A B C");
    CHECK(desk.run("move B to C").status() == Status::duplicate);
    CHECK(desk.run("move (0,0) (1,1)").status() == Status::absent);
    CHECK(Desk("build (1,1) (2,2) (3,3) (4,4) (5,5)\nmove (1,1) (6,6)").shape() ==
          Desk("build (6,6) (2,2) (3,3) (4,4) (5,5)").shape());
}
