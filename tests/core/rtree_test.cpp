// The R-tree: worked examples, its ties, its words and its limits.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "core/geometry/area.hpp"
#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "core/workspace/rule_search.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr const char* cities_in_boxes =
    "tree rtree capacity=3\ninsert Chicago(35,42) Mobile(52,10) Toronto(62,77) Buffalo(82,65) Denver(5,45) "
    "Omaha(27,35) Atlanta(85,15) Miami(90,5)";

std::string rtree_after(const std::string& script) {
    return desk_after("tree rtree;" + script).shape();
}

std::string rtree_story(const std::string& script) {
    return desk_after("tree rtree;" + script).story();
}

/// The same points by the same names, with each coordinate written by `spell`.
template <class Spell>
std::string shape_with(std::size_t dims, std::uint64_t seed, Spell spell) {
    Desk desk("tree rtree", false);
    Dice dice(seed);
    for (int i = 0; i < 40; ++i) {
        std::string place;
        for (const long value : Grid{dims, 7}.draw(dice)) place += (place.empty() ? "" : ",") + spell(value);
        desk.run(fmt::format("insert P{} ({})", i, place));
    }
    return desk.run("delete P0\ndelete P1\ndelete P2").shape();
}

}  // namespace

TEST_CASE("R-tree: Samet's cities") {
    Desk desk(cities_in_boxes);
    CHECK(desk.shape() == "[[{Denver Chicago} {Omaha Mobile}] [{Miami Atlanta} {Buffalo Toronto}]]");
    CHECK(has_in_order(
        desk.story(),
        {"R1 would grow by 440", "R2 would grow by 1776", "R3 would grow by 3310", "Go down to R1",
         "must split", "The seeds are Omaha and Miami: their joint box wastes 1890",
         "Atlanta joins group 2. That group grows less by it: 50 < 1160", "Mobile must join group 1",
         "Group 2 becomes R4, last in the root", "The seeds are R3 and R4", "under a new root"}));
    CHECK(desk.run("box (50,0) (88,20)").points() == "Mobile Atlanta");
    CHECK(desk.visited() == "Omaha Mobile Miami Atlanta");
    CHECK(desk.nodes() == 5);
    CHECK(desk.run("nearest (65,62) k=3").points() == "Toronto Buffalo Chicago");
    CHECK(desk.visited() == "Buffalo Toronto Miami Atlanta Omaha Mobile Denver Chicago");
    CHECK(desk.nodes() == 7);
    CHECK(desk.run("max x").visited() == "Miami Atlanta");
    CHECK(desk.run("count (0,0) (60,50)").outcome().count == 4);
    CHECK(desk.visited().empty());

    CHECK(desk.run("delete Omaha").shape() == "[{Miami Atlanta Mobile} {Buffalo Toronto} {Denver Chicago}]");
    CHECK(desk.moved() == "Mobile");
    CHECK(has_in_order(desk.story(), {"R1 has 1 entry: it is underfull", "Cut R1 out of R5. Mobile waits",
                                      "Cut R5 out of the root. R3 waits", "Insert Mobile again",
                                      "Insert R3 again", "only one child, R6"}));
}

TEST_CASE("R-tree: a search tries every box that holds the place, and says why") {
    Desk desk = desk_after("tree rtree; given [{A(1,2) B(7,7)} {G(1,9) H(4,11)} {D(5,4) E(11,9)}]; search D");
    CHECK(desk.visited() == "A B D");
    CHECK(desk.nodes() == 3);
    CHECK(has_in_order(desk.story(), {"R1 holds D: enter it. So does that of R3", "D is not in R1",
                                      "R2 does not hold D", "R3 holds D", "Found D"}));
    CHECK(desk.run("search (6,5)").status() == Status::absent);
    CHECK(desk.visited() == "A B D E");
}

TEST_CASE("R-tree: each test settles what the one before leaves tied") {
    CHECK(has(rtree_story("given [{(0,0) (9,9)} {(3,3) (6,6)}]; insert (4,5)"),
              "the box of less area wins: 9 < 81"));
    const std::string twins = "given [{A(0,0) B(2,2)} {C(4,0) D(6,2)}]; insert E(3,1)";
    CHECK(rtree_after(twins) == "[{A B E} {C D}]");
    CHECK(has(rtree_story(twins), "R1 and R2 tie in growth, and in area too"));
    CHECK(rtree_after(twins + " pick=2") == "[{A B} {C D E}]");
    for (const char* picks : {" pick=3", " pick=1 pick=1"})
        CHECK(desk_after("tree rtree;" + twins + picks).status() == Status::refused);
    CHECK(desk_after("insert (1,1) pick=2").status() == Status::refused);
    CHECK(desk_after("tree rtree; compare kd;" + twins + " pick=2").status() == Status::ok);
    for (const char* line :
         {"insert A (1,2) pick=2 pick=1", "delete A pick=2", "min x pick=2", "nearest (1,2) k=2 pick=3"})
        CHECK(command_text(parse_line(line).at(0)) == line);

    const std::string in_a_row = "insert A(1,1) B(2,1) C(3,1) D(4,1) E(5,1)";
    CHECK(rtree_after(in_a_row) == "[{A C E} {B D}]");
    CHECK(has_in_order(
        rtree_story(in_a_row),
        {"on one line, so they have no area, and the split is arbitrary", "fewer entries wins: 1 < 2"}));
    CHECK(has(rtree_story("insert (1,1,0) (2,5,0) (3,2,0) (4,4,0) (5,1,0)"),
              "in one plane, so they have no volume"));
    CHECK_FALSE(has(rtree_story("insert (1,1) (2,2) (3,3) (5,5) (9,9)"), "no area"));
}

TEST_CASE("R-tree: neither rounding nor the size of the numbers decides a tie") {
    for (const std::size_t dims : {2U, 3U}) {
        for (std::uint64_t seed = 0; seed < 2; ++seed) {
            const std::string whole =
                shape_with(dims, seed, [](long value) { return std::to_string(value); });
            for (const char* form :
                 {"0.{}", "1234567.0{}", "0.10000000000000{}", "{}e99", "{}e-200", "{}e-320"}) {
                INFO(dims, " dimensions, ", std::string(form));
                CHECK(shape_with(dims, seed, [&](long value) {
                          return fmt::format(fmt::runtime(form), value);
                      }) == whole);
            }
        }
    }
    const Box square{{0.1, 0.1}, {0.4, 0.5}};
    const Box other{{0.7, 0.2}, {1.1, 0.5}};
    CHECK(BoxArea::of(Bounds::of(square)).rough() != BoxArea::of(Bounds::of(other)).rough());
    CHECK(std::is_eq(compare(BoxArea::of(Bounds::of(square)), BoxArea::of(Bounds::of(other)))));
    CHECK(figure_of(BoxArea::waste(Bounds::of(square), Bounds::of(square))).digits == "-0.12");
    const Desk huge = desk_after(
        "tree rtree; insert (-1e100,-1e100,-1e100) (1e100,1e100,1e100) (0,0,1e-300) (1,2,3) (3,1,2)");
    CHECK(has(huge.story(), "wastes 8e300"));
    CHECK(huge.tree().count(huge.tree().child(huge.tree().root(), 1)) == 3);
}

TEST_CASE("R-tree: a build packs by sort-tile-recursive, and keeps fill at every size") {
    CHECK(rtree_after("build A(1,1) B(2,7) C(3,2) D(4,8) E(5,3) F(6,9) G(7,4) H(8,6) I(9,5)") ==
          "[{A C E G} {B D F} {I H}]");
    for (const char* rules : {"capacity=2 fill=1", "capacity=3", "capacity=7 fill=4"}) {
        for (int count = 1; count < 70; count += 1 + count / 12) {
            const std::string script =
                fmt::format("tree rtree {}\nrandom {} dims={}\nbuild", rules, count, 2 + count % 2);
            INFO(script);
            const Desk desk(script);
            REQUIRE(check(desk.tree()).sound());
            REQUIRE(desk.shape() == Desk(script, false).shape());
        }
    }
    CHECK(fault_in_steps(desk_after("tree rtree; random 300; build").entry().sides[0]) == "");
}

TEST_CASE("R-tree: it stays sound while hundreds of points come and go") {
    for (const char* rules : {"", "capacity=3", "capacity=3 fill=1", "capacity=9 fill=5"}) {
        Desk desk(fmt::format("tree rtree {}\nrandom 300 seed=4", rules), false);
        for (PointId point = 0; point < 300; ++point) {
            const Point place(desk.tree().points()[point * 7 % 300]);
            REQUIRE(desk.run(command_text(command::Delete{{place, ""}})).status() == Status::ok);
            if (point % 10 == 0) REQUIRE(check(desk.tree()).sound());
        }
        CHECK(desk.shape() == "-");
    }
}

TEST_CASE("R-tree: the tuned way down makes the tree that watched inserts make") {
    for (const char* points :
         {"150 seed=2", "150 shape=grid", "150 shape=circle", "120 shape=diagonal", "150 dims=3"}) {
        const Desk bulk(fmt::format("tree rtree\nworld (0,0) (1.3,0.7)\nrandom {}", points));
        Desk watched("tree rtree");
        for (const PointId point : bulk.tree().points().all())
            watched.run(command_text(command::Insert{{Point(bulk.tree().points()[point]), ""}}));
        CHECK_MESSAGE(watched.shape() == bulk.shape(), std::string(points));
    }
}

TEST_CASE("R-tree: a node keeps its name through undo, and however the tree was made") {
    Workspace workspace;
    workspace.run(parse_script(cities_in_boxes));
    workspace.undo();
    workspace.run_all(parse_line("insert Miami (90,5)"));
    workspace.seek(workspace.end());
    Desk bulk(std::string(cities_in_boxes) + "\ntree rtree", false);
    for (const Tree* tree : {&workspace.tree(), &bulk.tree()}) {
        std::string names;
        for (const NodeId node : preorder(*tree, tree->root())) names += std::to_string(tree->number(node));
        CHECK(names == "0531642");
    }
}

TEST_CASE("R-tree: given takes any number of children, and names what is wrong") {
    const Desk three = desk_after("given [{A(1,1) B(2,2)} {C(3,3) D(4,4)} {E(5,5) F(0,6)}]");
    CHECK(&three.tree().structure() == &r_tree());
    CHECK(three.shape() == "[{A B} {C D} {E F}]");
    for (const auto& [tree, why] : {std::pair{"[{(1,1)} {(2,2) (3,3)}]", "fewer than fill=2"},
                                    {"{(1,1) (2,2) (3,3) (4,4) (5,5)}", "set capacity=5"},
                                    {"[{(1,1) (2,2)}]", "only one child"},
                                    {"[{(1,1) (2,2)} {(1,1) (3,3)}]", "written twice"},
                                    {"[{(1,1) (2,2)} [{(3,3) (4,4)} {(5,5) (6,6)}]]", "one depth"},
                                    {"[{(1,1) (2,2)} - {(3,3) (4,4)}]", "no empty children"}}) {
        const Desk desk = desk_after(std::string("tree rtree; given ") + tree);
        CHECK(desk.status() == Status::refused);
        CHECK_MESSAGE(has(desk.outcome().message, why), desk.outcome().message);
    }
}

TEST_CASE("R-tree: a rule keeps the shape if it can, and what it cannot hold is refused with the reason") {
    Desk desk(cities_in_boxes);
    const std::string shape = desk.shape();
    CHECK(desk.run("set capacity=8").shape() == shape);
    CHECK(desk.run("set fill=4").warns());
    CHECK(desk.shape() == "{Chicago Mobile Toronto Buffalo Denver Omaha Atlanta Miami}");
    CHECK(has(desk.run("set capacity=6").outcome().message, "fill can be at most 3, not 4"));
    CHECK(desk.tree().rules().capacity == 8);
    CHECK(desk.run("set capacity=256 fill=128").status() == Status::ok);
    CHECK_THROWS_WITH(parse_line("set capacity=257"), doctest::Contains("limit of 256"));

    for (const auto& [script, why] : {std::pair{"tree rtree; insert (\"a\",1)", "needs the areas of boxes"},
                                      {"insert (\"a\",1); tree rtree", "text has only an order"},
                                      {"tree rtree; insert (1)", "2 or 3 dimensions, not 1"},
                                      {"insert (1,2,3,4); tree rtree", "2 or 3 dimensions, not 4"},
                                      {"tree rtree capacity=2", "`capacity=2 fill=1`"}}) {
        const Desk refused = desk_after(script);
        CHECK_MESSAGE(refused.status() == Status::refused, script);
        CHECK_MESSAGE(has(refused.outcome().message, why), refused.outcome().message);
    }
}

TEST_CASE("R-tree: under fill=1 it can grow a level at each insert, up to its limit") {
    Desk desk("tree rtree capacity=2 fill=1", false);
    for (int i = 0; i < 70; ++i) desk.run(fmt::format("insert (1e-{0},1e-{0})", i));
    CHECK(has(desk.outcome().message, "limit of 64 levels"));
    CHECK(desk.tree().height() == 64);
    CHECK(desk.run("build").tree().height() < 8);
}

TEST_CASE("R-tree: an example tells which capacity and fill a course has") {
    const std::string inserts = "insert A(1,1) B(9,9) C(2,1) D(1,2) E(2,2) F(3,3)";
    const WorkedExample example{parse_line(inserts),
                                std::get<command::Given>(parse_line("given [{A C D E F} {B}]").at(0))};
    const RulesFound found = find_rules(example, {&r_tree(), {}, std::nullopt});
    CHECK(settings_text(found.settled) == "capacity=5 fill=1");
}
