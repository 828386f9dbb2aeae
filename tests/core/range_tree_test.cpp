// Range trees, in both forms: the courses' examples, their lists and bridges, and the builds that are put
// off.
#include "core/structures/range_tree/range_tree.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "core/explain/narrator.hpp"
#include "core/practice/homework.hpp"
#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "core/structures/list.hpp"
#include "core/workspace/words.hpp"
#include "core/workspace/workspace.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr const char* eight_points = "build A(1,4) B(5,8) C(4,1) D(7,3) E(3,2) F(2,6) G(8,7) H(4,5)";
constexpr std::array range_forms{"range", "range-leaf", "range-leaf cascade=on"};

Desk eight_in(const std::string& form, const std::string& more = "") {
    return desk_after("tree " + form + ";" + eight_points + ";" + more);
}

std::string selected_by(const Desk& desk) {
    return selection_notation(desk.tree(), desk.outcome().cost.value().selected.value());
}

std::string names_in(const Tree& tree, std::span<const PointId> points) {
    std::string names;
    for (const PointId point : points) names += tree.points().name(point);
    return names;
}

/// A box on a small grid, some of whose bounds may be open; and the stored points in it, sorted.
std::pair<std::string, std::vector<GridPoint>> box_with_answer(const Grid& grid, Dice& dice,
                                                               const Tree& tree) {
    std::vector<GridPoint> inside = grid.from(tree, tree.points().all());
    std::array<std::string, 2> corners;
    for (std::size_t axis = 0; axis < grid.dims; ++axis) {
        std::array<long, 2> ends{grid.draw(dice)[0], grid.draw(dice)[0]};
        std::sort(ends.begin(), ends.end());
        for (const std::size_t side : {0, 1}) {
            const bool open = dice.below(7) == 0;
            corners[side] += (axis == 0 ? "(" : ",") + (open ? "*" : grid.text(ends[side]));
            std::erase_if(inside, [&](const GridPoint& p) {
                return !open && (side == 0 ? p[axis] < ends[0] : p[axis] > ends[1]);
            });
        }
    }
    std::sort(inside.begin(), inside.end());
    return {corners[0] + ")" + corners[1] + ")", inside};
}

/// The points that were tested and those of the selected subtrees are distinct, and the latter all fit on x.
void require_disjoint_slabs(const Desk& desk, const std::string& corners) {
    const Tree& tree = desk.tree();
    const Cost cost = desk.outcome().cost.value();
    const std::vector<NamedPoint> written =
        std::get<command::BoxSearch>(parse_line("box " + corners)[0]).corners;
    const Box box = box_between(written[0].at, written[1].at);
    std::vector<PointId> met = cost.visited;
    for (const NodeId top : cost.selected.value()) {
        for (const PointId point : points_under(tree, top)) {
            REQUIRE((box.low[0] <= tree.points()[point][0] && tree.points()[point][0] <= box.high[0]));
            met.push_back(point);
        }
    }
    std::sort(met.begin(), met.end());
    REQUIRE(std::adjacent_find(met.begin(), met.end()) == met.end());
    REQUIRE(cost.nodes <= static_cast<std::size_t>(std::max(2 * tree.height() + 1, 0)));
}

std::string inserts_of(int count) {
    std::string script;
    for (int i = 0; i < count; ++i) script += fmt::format("insert ({},{})\n", 10 + i * 37 % 101, i * 11 % 53);
    return script;
}

}  // namespace

TEST_CASE("range tree: Figure 5.2 of de Berg et al.") {
    const Desk desk = desk_after(
        "tree range-leaf; build (3) (10) (19) (23) (30) (37) (49) (59) (62) (70) (80) (89) (100) (105); box "
        "(18) (77)");
    CHECK(selected_by(desk) == "{(30) (37) (49)} {(23)} {(59) (62)} {(70)}");
    CHECK(desk.visited() == "(19) (80)");
    CHECK(desk.nodes() == 9);
}

TEST_CASE("range tree: the shape, the selected subtrees and the points tested, in each form") {
    for (const char* form : {"range-leaf", "range-leaf cascade=on"}) {
        Desk desk = eight_in(form, "box (2,2) (7,6)");
        CHECK(desk.shape() == "x=4[x=2[x=1[{A} {F}] x=3[{E} {C}]] x=5[x=4[{H} {B}] x=7[{D} {G}]]]");
        CHECK(selected_by(desk) == "{E C} {H B} {D}");
        CHECK(desk.visited() == "F G");
        CHECK(desk.sorted_points() == "D E F H");
        CHECK(desk.run("search (4,*)").sorted_points() == "C H");
        CHECK(desk.run("search H").visited() == "H");
    }
    Desk desk = eight_in("range", "box (1,2) (8,6)");
    CHECK(desk.shape() == "H[E[F[A -] C] D[B G]]");
    CHECK(selected_by(desk) == "{C} {B}");
    CHECK(desk.visited() == "H E F A D G");
    CHECK(desk.sorted_points() == "A D E F H");
    CHECK(desk.run("search C").visited() == "H E C");
    CHECK(desk.run("box (5.5,0) (6.5,9)").visited() == "H D B");
    CHECK(selected_by(desk) == "");
    // The first path passes by the larger subtree first, but they are selected from left to right.
    desk.run("clear\nbuild (1) (2) (3) (4) (5) (6) (7) (8) (9) (10) (11) (12) (13) (14) (15)\nbox (*) (9)");
    CHECK(selected_by(desk) == "{(3)} {(5) (6) (7)}");
}

TEST_CASE("range tree: lists are by y and then x, and a bridge leads to the first entry not before its own") {
    const Desk eight = eight_in("range");
    CHECK(names_in(eight.tree(), range_tree::list_of(eight.tree(), eight.tree().root())) == "CEDAHFGB");

    const Desk desk = desk_after("tree range-leaf; world (0,0) (7,7); random 30");
    const Tree& tree = desk.tree();
    for (const NodeId node : preorder(tree, tree.root())) {
        const std::span<const PointId> list = range_tree::list_of(tree, node);
        for (std::size_t i = 0; i < list.size() && !tree.childless(node); ++i) {
            for (const Branch side : {0U, 1U}) {
                const std::span<const PointId> below = range_tree::list_of(tree, tree.child(node, side));
                const auto earlier = [&](PointId point) {
                    return before_on(1, tree.points()[point], tree.points()[list[i]]);
                };
                REQUIRE(range_tree::across_bridge(tree, {node, side}, i) ==
                        std::count_if(below.begin(), below.end(), earlier));
            }
        }
    }
    Tree spoilt = tree;
    spoilt.set_second_list(spoilt.root(), spoilt.points().all());
    CHECK(has(check(spoilt).flaw, "a list"));
}

TEST_CASE("range tree: boxes and counts agree with brute force, and cascading changes no answer") {
    std::uint64_t seed = 0;
    for (const Grid& grid : {Grid{2, 3}, Grid{2, 7}, Grid{2, 11, true}, Grid{1, 20}}) {
        for (const char* form : {"range", "range-leaf"}) {
            for (int trial = 0; trial < 12; ++trial) {
                Dice dice(++seed);
                Desk desk(std::string("tree ") + form, true);
                for (std::size_t i = 1 + dice.below(30); i > 0; --i)
                    desk.run("insert " + grid.text(grid.draw(dice)));
                for (int query = 0; query < 4; ++query) {
                    const auto [corners, inside] = box_with_answer(grid, dice, desk.tree());
                    std::vector<std::string> results;
                    for (const std::string bridges : {"off", "on"}) {
                        const std::string context =
                            fmt::format("{} cascade={} seed {}: {}", form, bridges, seed, corners);
                        INFO(context);
                        desk.run(fmt::format("set cascade={}\ncount {}", bridges, corners));
                        REQUIRE(desk.outcome().count == inside.size());
                        REQUIRE(fault_in_steps(desk.entry().sides[0]) == "");
                        std::vector<GridPoint> found =
                            grid.from(desk.tree(), desk.run("box " + corners).outcome().points.value());
                        std::sort(found.begin(), found.end());
                        REQUIRE(found == inside);
                        REQUIRE(fault_in_steps(desk.entry().sides[0]) == "");
                        REQUIRE(perform(desk.entry().command, desk.entry(), false).outcome().detail ==
                                desk.outcome().detail);
                        require_disjoint_slabs(desk, corners);
                        results.push_back(desk.points() + selected_by(desk) + desk.visited() +
                                          std::to_string(desk.nodes()));
                    }
                    REQUIRE(results[0] == results[1]);
                }
            }
        }
    }
}

TEST_CASE("range tree: cascading searches one list, and counts what the others would have taken") {
    Desk desk = desk_after("tree range-leaf; random 1000; box (10,40) (90,45)");
    const std::size_t plain = desk.outcome().cost.value().comparisons;
    const Cost cost = desk.run("set cascade=on\nbox (10,40) (90,45)").outcome().cost.value();
    CHECK(cost.spared == plain);
    CHECK(cost.comparisons <= 10);
    CHECK(plain > 3 * cost.comparisons);
    CHECK(desk.outcome().detail.ends_with(fmt::format(": {} saved.", plain - cost.comparisons)));
    CHECK(
        eight_in("range-leaf cascade=on", "box (3.5,2) (4.5,6)").outcome().detail.ends_with(": none saved."));
}

TEST_CASE("range tree: true words") {
    CHECK(has_in_order(eight_in("range-leaf", "box (2,2) (7,6)").story(),
                       {"2 ≤ 4 ≤ 7, so this is the split node",
                        "2 = 2, so the path to x = 2 goes left, and selects the right", "A tie goes left",
                        "Open the list of x = 3", "the first entry with y ≥ 2 is E", "Report the run: E.",
                        "misses the left subtree", "F is inside", "It stops at B", "G is outside"}));
    CHECK(has_in_order(eight_in("range-leaf cascade=on", "count (2,2) (7,6)").story(),
                       {"only list to be searched", "the first entry with y > 6 is G",
                        "list of x = 2: they lead to E and to the end", "The run has 1 point"}));
    CHECK(has_in_order(eight_in("range-leaf cascade=on").story(),
                       {"Sort the 8 points by x", "after C, at x = 4",
                        "Merge the two lists below the line x = 1", "gets a bridge"}));
    CHECK(has_in_order(eight_in("range", "insert I(6,0)").story(),
                       {"number 7 of 9", "height 3, and its median is H"}));
    CHECK(has_in_order(eight_in("range", "max y").story(), {"root's list ends with B"}));
    CHECK_FALSE(has(desk_after("tree range; build (1) (2) (3) (4) (5); box (1) (5)").story(), "list"));
}

TEST_CASE("range tree: what it lacks is refused with the reason, and other structures' rules do nothing") {
    for (const char* form : range_forms) {
        Desk desk = eight_in(form);
        for (const auto& [line, reason] : {std::pair{"circle (1,1) 2", "only a box"},
                                           {"nearest (1,1)", "no distances"},
                                           {"delete A take=B", "no replacement"},
                                           {"splice F", "k-d tree"}}) {
            CHECK(desk.run(line).status() == Status::refused);
            CHECK_MESSAGE(has(desk.outcome().message, reason), desk.outcome().message);
        }
        const std::string told = desk.run("build").story() + desk.run("box (2,2) (7,6)").story();
        desk.run("course cs240\nset bucket=3 first=y median=lower ties=left balance=scapegoat split=spread");
        desk.run(has(form, "=on") ? "set cascade=on" : "set cascade=off");
        const std::string built = desk.run("build").story();
        CHECK(built + desk.run("box (2,2) (7,6)").story() == told);
        CHECK(has(desk.run("clear\ninsert (1,2,3)").outcome().message, "1 or 2 dimensions"));
    }
}

TEST_CASE("range tree: text has an order, which is all that it needs") {
    Desk desk = desk_after(
        R"(tree range-leaf; insert A("m",3) B("c",9) C("x",5) D("a",4); delete B; insert E("n",1) ("m",3))");
    CHECK(desk.status() == Status::duplicate);
    CHECK(desk.run(R"(box ("b",2) ("z",9))").sorted_points() == "A C");
    CHECK(check(desk.tree()).sound());
}

TEST_CASE("range tree: any balanced tree can be given, and undo brings it back") {
    Workspace workspace;
    workspace.run(parse_script("tree range\ngiven A(1,5)[- B(2,3)]\ninsert C(3,1)"));
    CHECK(notation(workspace.tree()) == "B[A C]");
    workspace.undo();
    CHECK(notation(workspace.tree()) == "A[- B]");
    CHECK(check(workspace.tree()).sound());

    Desk desk("tree range");
    CHECK(has(desk.run("given (1,1)[- (2,2)[- (3,3)]]").outcome().message, "taller"));
    CHECK(has(desk.run("given (2,2)[(3,1) (4,4)]").outcome().message, "misplaced"));
    CHECK(desk.run("tree range-leaf\ngiven x=2[{(1,1)} y=2[{(3,1)} {(4,4)}]]")
              .tree()
              .structure()
              .traits()
              .name == "kd-leaf");
}

TEST_CASE("range tree: a run of inserts and deletes builds nothing, yet each has its size and height") {
    for (const char* form : {"range", "range-leaf"}) {
        Desk desk = desk_after(std::string("tree ") + form + "; build (-1,-1) (-2,-2)");
        const std::shared_ptr<Tree> tree = desk.entry().sides[0].tree;
        for (int i = 0; i < 80; ++i) {
            // Each is tried twice, and the second time is a duplicate or absent.
            const std::string line = i < 40 ? fmt::format("insert ({},{})", i % 3, i)
                                            : fmt::format("delete ({},{})", (i - 40) % 3, i - 40);
            REQUIRE(desk.run(line).entry().sides[0].trace.changes.size() == 1);
            REQUIRE(desk.run(line).status() == (i < 40 ? Status::duplicate : Status::absent));
            REQUIRE(desk.entry().sides[0].tree == tree);
            REQUIRE(tree->is_behind());
            // A copy, since to look at a tree is to build it.
            const Tree looked_at = tree->with(tree->setup());
            REQUIRE(tree->height() == looked_at[looked_at.root()].height);
        }
    }
}

TEST_CASE("range tree: a history is built only where the playhead rests, and its steps stay true") {
    for (const char* form : range_forms) {
        const std::string script = fmt::format("tree {}\n{}\nbox (2,2) (7,6)\n", form, eight_points);
        Workspace workspace;
        workspace.run(parse_script(script + inserts_of(300) + "delete C"));
        CHECK(workspace.tree().is_behind());
        for (int i = 0; i < 100; ++i) workspace.undo();
        CHECK(workspace.tree().is_behind());
        CHECK(workspace.tree().size() == 209);

        // The steps of the build and of the box name nodes that have been built again since.
        CHECK(check(workspace.tree()).sound());
        Workspace fresh;
        fresh.run(parse_script(script));
        workspace.seek(fresh.end());
        do {
            REQUIRE(workspace.frame().now.what == fresh.frame().now.what);
            REQUIRE(snapshot(workspace.tree()) == snapshot(fresh.tree()));
        } while (workspace.step_back() && fresh.step_back());
    }
}

TEST_CASE("range tree: a large tree that a move replaces keeps no nodes, and undo builds the same ones") {
    Workspace workspace;
    workspace.run(parse_script("tree range-leaf\ninsert A (0.5,0.5)\nrandom 1100\nbox (10,10) (60,20)"));
    const std::string before = snapshot(workspace.tree()) + workspace.frame().now.lists.lists.at(0).title;
    const Tree& old = workspace.tree();
    REQUIRE_FALSE(workspace.run(parse_line("move A to (70.5,3)")[0]).has_value());
    CHECK(old.is_behind());
    workspace.undo();
    CHECK(snapshot(workspace.tree()) + workspace.frame().now.lists.lists.at(0).title == before);
}

TEST_CASE("range tree: past its limit every road is refused, and the tree is as it was") {
    const auto refuses = [](Desk& desk, const char* line) {
        const std::size_t size = desk.tree().size();
        CHECK_MESSAGE(desk.run(line).status() == Status::refused, line);
        CHECK(has(desk.outcome().message, "limit of 500,000 points"));
        CHECK(desk.tree().size() == size);
    };
    Desk desk = eight_in("range");
    refuses(desk, "random 499993");
    desk.run("tree kd\ncompare range-leaf");
    refuses(desk, "random 4000000");

    // A full tree would take long to build here, and none of these looks at its nodes.
    PointStore points(1);
    for (std::size_t i = 0; i < max_range_tree_points; ++i)
        points.set_stored(points.add(Point{static_cast<double>(i)}), true);
    const auto refusal = [&](const Structure& structure, const char* line) {
        Entry full = Entry::blank();
        full.sides[0].tree = std::make_shared<Tree>(Setup{&structure}, points, Box::everything(1));
        return perform(parse_line(line)[0], full, false).outcome().message;
    };
    for (const char* line : {"insert (-1)", "build (-1)"})
        CHECK(has(refusal(node_range_tree(), line), "500,000"));
    points.set_stored(points.add(Point{-1}), true);
    for (const char* line : {"tree range", "compare range-leaf"})
        CHECK(has(refusal(kd_tree(), line), "500,000"));
}

TEST_CASE("range tree: homework on the selected subtrees, the visits and the tree") {
    using namespace practice;
    const auto marked = [](const Structure& structure, const char* result, const char* visits,
                           const char* selected) {
        return mark_homework({eight_points, "box (2,2) (7,6)", result, visits, "", selected}, {&structure});
    };
    const auto verdict = [&](const char* selected) {
        return marked(leaf_range_tree(), "", "", selected).verdict;
    };
    CHECK(marked(leaf_range_tree(), "F E H D", "F G", "{D} {C, E} {H B}").right);
    CHECK(marked(leaf_range_tree(), "", "x=4 x=2 x=1 F x=5 x=7 G", "x=3, x=4, D").right);
    CHECK(marked(node_range_tree(), "", "H E F A D G", "C B").right);
    CHECK(verdict("{E C} {H B}") == "The search also selects {D}.");
    CHECK(marked(leaf_range_tree(), "", "", "{E C} {H B}").expected.differing.size() == 1);
    CHECK(verdict("none") == "The search also selects {E C}.");
    CHECK(has(verdict("{E} {C}"), "{E}, but it is part of a larger subtree"));
    CHECK(has(verdict("{F}"), "a path runs into it"));
    CHECK(has(verdict("{A}"), "does not lie between"));
    CHECK(verdict("{C H}") == "No subtree has just C and H.");
    CHECK(has(marked(leaf_range_tree(), "", "", "{E C} {H B}").reason, "At the line x = 7"));
    CHECK(has(marked(leaf_range_tree(), "F E H D B", "", "").reason, "It stops at B"));
    CHECK_THROWS_AS(verdict("{(9,9)}"), Refusal);
    CHECK_THROWS_AS(marked(kd_tree(), "", "", "{A}"), Refusal);

    const auto tree = [](const char* result) {
        return mark_homework({"A(1,1) B(2,2)", "insert C(3,0)", result}, {&node_range_tree()});
    };
    CHECK(tree("B[A C]").right);
    CHECK(has(tree("A[- B[- C]]").verdict, "taller"));
    CHECK(has(tree("B[C A]").verdict, "is in the left subtree"));
}
