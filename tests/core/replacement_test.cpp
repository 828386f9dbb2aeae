// A point quadtree's delete by replacement, and the nearest points best first.
#include <doctest/doctest.h>

#include "core/queries/check.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

const std::string samets_cities =
    "insert Chicago(35,42) Mobile(52,10) Toronto(62,77) Buffalo(82,65) Denver(5,45) Omaha(27,35) "
    "Atlanta(85,15) Miami(90,5);";

Desk replacing(const std::string& script) {
    return desk_after("tree point-quad quad-delete=replace;" + script);
}

}  // namespace

TEST_CASE("replacement: worked examples") {
    const Desk cities = replacing(samets_cities + "delete Chicago");
    CHECK(cities.moved() == "Omaha");
    CHECK(cities.shape() == "Omaha[Denver Toronto[- - - Buffalo] - Mobile[- Atlanta - Miami]]");

    const Desk tie = replacing("insert A(5,5) S(3,1) B(3,4) T(9,9); delete A");
    CHECK(tie.moved() == "B S");
    CHECK(tie.shape() == "B[- T - S]");
    CHECK(has_in_order(tie.story(), {"S is SW of A, but SE of B", "The tie decides", "1 point waits"}));

    const Desk nine = replacing(
        "insert A(10,10) B(16,15) C(12,13) D(11,18) E(4,12) F(7,11) G(18,3) H(3,2) I(17,11); delete A");
    CHECK(nine.moved() == "F");
    CHECK(nine.shape() == "F[E B[D - C I] H G]");
}

TEST_CASE("replacement: a leaf goes, an only child moves up, and an octree inserts again") {
    Desk desk = replacing("insert A(5,5) B(7,7) C(6,9) D(9,6); delete A");
    CHECK(desk.moved().empty());
    CHECK(desk.shape() == "B[C - - D]");
    CHECK(desk.run("delete C").shape() == "B[- - - D]");
    const Desk solid = replacing("insert A(5,5,5) B(7,7,7) C(1,1,1); delete A");
    CHECK(solid.moved() == "C B");
    CHECK(solid.warns());
}

TEST_CASE("replacement: deleting the root again and again keeps every point, and moves far fewer") {
    std::size_t replaced = 0;
    std::size_t reinserted = 0;
    for (const char* midline : {"high", "low", "low-x", "low-y"}) {
        Desk desk =
            replacing(std::string("set midline=") + midline + "; world (0,0) (15,15); random 70 seed=5");
        for (std::size_t left = 70; left-- > 0; reinserted += left) {
            REQUIRE(desk.run("delete root").tree().size() == left);
            REQUIRE(check(desk.tree()).sound());
            REQUIRE(fault_in_steps(desk.entry().sides[0]) == "");
            replaced += desk.outcome().moved.value().size();
        }
    }
    CHECK(replaced * 2 < reinserted);
}

TEST_CASE("best first: the last tie tells the two orders apart") {
    Desk desk = desk_after("tree point-quad visit=best;" + samets_cities + "nearest (65,62) k=3");
    CHECK(desk.points() == "Toronto Buffalo Chicago");
    CHECK(desk.visited() == "Chicago Toronto Buffalo Mobile Atlanta Denver");
    CHECK(desk.nodes() == 6);
    CHECK(has(desk.story(), "It ties with the cell of Omaha, and a point goes before a cell"));
    desk.run("set equal=enter\nnearest (65,62) k=3");
    CHECK(desk.points() == "Toronto Buffalo Chicago");
    CHECK(desk.visited() == "Chicago Toronto Buffalo Mobile Atlanta Denver Omaha");
    CHECK(desk.nodes() == 7);
}

TEST_CASE(
    "best first: the circle only grows, one more neighbour only adds steps, and depth first is never "
    "cheaper") {
    for (const Structure* structure : structures()) {
        if (!structure->obeys("visit")) continue;
        Desk desk =
            desk_after("tree " + std::string(structure->traits().name) + " prune=cell; random 60 seed=2");
        const std::size_t depth_first = desk.run("nearest (40.3,60.1) k=4").nodes();
        const std::size_t steps = desk.run("set visit=best\nnearest (40.3,60.1) k=3").entry().steps();
        const std::string visited = desk.visited();
        CHECK(desk.run("nearest (40.3,60.1) k=4").nodes() <= depth_first);
        CHECK(desk.visited().starts_with(visited));
        CHECK(desk.entry().steps() > steps);
        double reach = 0;
        for_each_frame(desk.entry().sides[0], [&](const Step& /*step*/, const Frame& frame) {
            CHECK(frame.now.reach.value() >= reach);
            reach = frame.now.reach.value();
        });
    }
}
