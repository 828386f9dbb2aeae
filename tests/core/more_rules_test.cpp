// Worked examples of the rules that choose axes, sides and child order, and of `given` and `count`.
#include <doctest/doctest.h>

#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("rules: the root's axis") {
    Desk desk = desk_after("set first=y; insert A(5,5) B(8,2) C(2,8)");
    CHECK(desk.shape() == "A@y[B C]");
    CHECK(has(desk_after("set first=y; insert A(5,5)").story(), "The root cuts y: its line is y = 5"));
    CHECK(desk.run("set first=x").warns());
    CHECK(desk.shape() == "A[C B]");
    CHECK(desk.run("set first=z").shape() == "A[C B]");
    CHECK(desk.run("tree kd-leaf first=y").shape() == "y=5[x=5[{A} {B}] {C}]");
    CHECK(desk.run("tree kd-leaf split=x").shape() == "x=5[x=2[{C} {A}] {B}]");
    CHECK(desk_after("world (0,0) (8,8); tree bintree; insert A(1,7) B(7,1); set first=y").shape() ==
          "[{B} {A}]");
    CHECK(desk_after("tree quad first=y; insert A(1,7) B(7,1)").shape() == "[{A} - - {B}]");
}

TEST_CASE("rules: an axis by spread or variance") {
    CHECK(desk_after("set axis=spread; build A(1,1) B(2,9) C(3,5)").shape() == "C@y[A B]");
    const std::string seven = "build A(0,0) B(5,1) C(5,8) D(4,9) E(10,2) F(6,8) G(5,0)";
    const Desk varied = desk_after("set axis=variance;" + seven);
    CHECK(varied.shape() == "E@y[G[A B] C[D F]]");
    CHECK(
        has_in_order(varied.story(), {"vary most on y", "about 7.429 on x, about 14.57 on y", "Sort the 7"}));
    CHECK(has(desk_after("set axis=spread;" + seven).story(), "10 on x, 9 on y"));
    CHECK(desk_after("tree kd-leaf split=variance;" + seven).shape().starts_with("y=2["));
    // In binary, each of these is a little larger on y.
    for (const char* rule : {"spread", "variance"}) {
        const Desk even = desk_after(std::string("set axis=") + rule + "; build A(0.2,0.1) B(0.5,0.4)");
        CHECK(even.shape() == "B[A -]");
        CHECK(has(even.story(), "cut the earlier, x"));
    }
}

TEST_CASE("rules: a point on a midline") {
    const auto shape = [](const std::string& midline) {
        return desk_after("world (0,0) (8,8); tree quad midline=" + midline + "; insert A(4,4) B(7,7) C(7,1)")
            .shape();
    };
    CHECK(shape("low") == "[- {B} {A} {C}]");
    CHECK(shape("low-x") == "[{A} {B} - {C}]");
    CHECK(shape("low-y") == "[- {B} - [{A} - - {C}]]");
    CHECK(has(desk_after("tree point-quad midline=low-x; insert A(4,4) B(4,6)").story(),
              "NW quadrant (x ≤ 4, y ≥ 4)"));
    CHECK(desk_after("tree point-quad; insert A(4,4) B(4,6); set midline=low").shape() == "A[B - - -]");
}

TEST_CASE("rules: Berkeley's CS 61B") {
    Desk desk = desk_after("course cs61b; build (1,5) (2,2) (4,9) (5,6) (7,3) (8,7) (9,1); insert (6,2)");
    CHECK(desk.shape() == "(5,6)[(1,5)[(2,2) (4,9)] (7,3)[(9,1)[(6,2) -] (8,7)]]");
    CHECK(desk.run("nearest (3,6)").points() == "(5,6)");
    CHECK(desk.visited() == "(5,6) (1,5) (4,9) (2,2)");
    desk.run("clear\ntree point-quad\ninsert A(2,3) B(-1,1) C(3,2) D(0,0) E(4,4) F(-3,2)");
    CHECK(desk.shape() == "A[- E C B[F - D -]]");
    CHECK(desk.run("set children=se-nw-sw-ne").shape() == "A[C - B[D F - -] E]");
    CHECK(desk.run("nearest (4,4) k=6").visited() == "A E C B D F");
    CHECK_THROWS_WITH_AS(parse_line("set children=nw-nw-sw-se"), doctest::Contains("each of the four"),
                         SyntaxError);
}

TEST_CASE("rules: Waterloo's CS 240") {
    Desk desk = desk_after(
        "course cs240; world (0,0) (16,16); tree quad;"
        "insert p0(2,6) p1(3,8) p2(3,3) p3(1,10) p4(9,11) p5(10,5) p6(5,5) p7(4,3) p8(6,9) p9(3,11)");
    CHECK(desk.shape() == "[{p4} [- - [{p9} {p3} - {p1}] {p8}] [{p6} {p0} {p2} {p7}] {p5}]");
    CHECK(desk.run("insert p10(7,6)").shape() ==
          "[{p4} [- - [{p9} {p3} - {p1}] {p8}] [[{p10} - {p6} -] {p0} {p2} {p7}] {p5}]");
    CHECK(desk.run("box (3,3) (12,7)").points() == "p10 p6 p2 p7 p5");
    CHECK(desk.visited() == "p10 p6 p0 p2 p7 p5");
    CHECK(desk.run("count (3,3) (12,7)").outcome().count == 5);

    desk.run("clear\ntree kd-leaf\nbuild A(1,2) B(3,8) C(5,1) D(7,6) E(9,4)\ninsert Q(4.5,9)");
    CHECK(desk.shape() == "x=5[y=8[{A} x=4.5[{B} {Q}]] y=4[{C} x=9[{D} {E}]]]");
    CHECK(desk.run("box (5,0) (6,9)").visited() == "C D");
    CHECK(has(desk.story(), "It stops at x = 5, and a point on that line is never stored on this side"));
    CHECK(desk.run("set prune=line\nbox (5,0) (6,9)").visited() == "C D");
    CHECK(desk.run("set edges=closed\nbox (5,0) (6,9)").visited() == "A Q C D");
    CHECK_FALSE(has(desk.story(), "ties can go left"));
    CHECK(desk.run("clear\nbuild A(2,1) B(2,5) C(2,7) D(6,3)").shape() == "x=6[y=5[{A} y=7[{B} {C}]] {D}]");
    CHECK(has_in_order(desk.story(), {"no point has less", "They all have x = 2"}));
}

TEST_CASE("rules: a count takes whole cells by their sizes, and a bound may be open") {
    Desk desk = desk_after("insert A(5,5) B(2,3) C(8,2) D(7,7) E(9,8) F(6,9)");
    CHECK(desk.run("count (5,*) (*,*)").outcome().count == 5);
    CHECK(desk.visited() == "A");
    CHECK(has(desk.story(), "add its size, 4. That makes 5."));
    CHECK(desk.run("search (7,*)").points() == "D");
    CHECK(desk.run("box (*,7) (7,*)").sorted_points() == "D F");
    CHECK(desk.run("box [6,*] x [*,7]").sorted_points() == "C D");
    CHECK(desk.run("count [2,8] × [2,5]").outcome().count == 3);
    CHECK(command_text(parse_line("count [6,*] x [*,7]")[0]) == "count (6,*) (*,7)");
    for (const char* line :
         {"insert (1,*)", "delete (5,*)", "nearest (5,*)", "box (inf,1) (2,2)", "count (1,*,1) (2,*,2)"})
        CHECK_MESSAGE(desk.run(line).status() == Status::refused, line);
    // These named points before there was such a command.
    CHECK(desk.run("point (1,1)\nCounty (1,2)\nCount (1,3)").tree().size() == 9);
}

TEST_CASE("given: every notation comes back as the tree that it was written from") {
    std::uint64_t seed = 0;
    for (const std::string& rules : every_sound_tree()) {
        Dice dice(++seed);
        const Grid grid{2, 6};
        Desk desk("world (0,0) (8,8)\ntree" + rules, false);
        for (int i = 0; i < 24; ++i)
            desk.run(i == 12 ? "build" : (i > 17 ? "delete " : "insert ") + grid.text(grid.draw(dice)));
        const std::string shape = desk.shape();
        const Structure* const structure = &desk.tree().structure();
        INFO(rules, shape);
        for (const std::string& text : {shape, notation(given_from(desk.tree()))}) {
            REQUIRE(desk.run("given " + text).status() == Status::ok);
            REQUIRE(desk.shape() == shape);
            REQUIRE(&desk.tree().structure() == structure);
            REQUIRE(check(desk.tree()).sound());
        }
    }
}

TEST_CASE("given: the notation chooses the structure, and a wrong tree is refused with its cause") {
    Desk desk("given x=5[{A(1,2)} y=3[{B(7,1)} {C(6,8)}]]");
    CHECK(desk.run("box [2,9] x [0,4]").points() == "B");
    CHECK(desk.run("given [- {C} {A} {B}]").tree().structure().traits().name == "quad");
    CHECK(desk.run("given [{A} [{B} {C}]]").tree().structure().traits().name == "bintree");
    CHECK(desk.run("given A@y[B, C@y]").shape() == "A@y[B C@y]");
    CHECK(desk.run("check").status() == Status::ok);
    CHECK(desk.run("set order=fixed").shape() == "A@y[B C@y]");
    CHECK(desk.run("set first=y\ngiven A(1,2)[- B(7,1)]").warns());

    const auto refusal = [](const std::string& text) { return Desk("given " + text).outcome().message; };
    CHECK(has(refusal("x=5[{A(6,2)} {B(7,1)}]"), "A (6, 2) is misplaced"));
    CHECK(has(refusal("A(5,5)@y[B(1,7) -]"), "B (1, 7) is misplaced"));
    CHECK(has(refusal("[{A(1,1)} - - {B(7,1)}]"), "the world runs from (0, 0) to (8, 8)"));
    CHECK(has(refusal("x=5[{A(1,2) C(2,2)} {B(7,1)}]"), "set bucket=2"));
    CHECK(has(refusal("x=5[- {B(7,1)}]"), "a leaf is empty"));
    CHECK(has(refusal("[- - - {B(7,1)}]"), "collapse"));
    CHECK(has(refusal("z=5[{A(1,2)} {B(7,1)}]"), "no z axis"));
    CHECK(has(refusal("x=\"a\"[{A(1,2)} {B(7,1)}]"), "holds numbers"));
    CHECK_THROWS_AS(parse_line("given A(1,2)[{B(0,0)} -]"), SyntaxError);
}
