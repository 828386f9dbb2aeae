// The uniform grid: worked examples, and its rules against a model that computes in whole numbers.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "core/practice/drawing.hpp"
#include "core/practice/homework.hpp"
#include "core/practice/quiz.hpp"
#include "core/queries/check.hpp"
#include "core/script/notation.hpp"
#include "core/workspace/rule_search.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

const std::string seven_in_nine =
    "world (0,0) (12,12); tree grid cells=3; insert A(1,1) B(4,4) C(7,5) D(12,12) E(3,9) F(9,2) G(2,3);";

/// A grid from 0 to `world` with every length times `cells`, so that its lines are whole numbers too.
struct ModelGrid {
    long world;
    long cells;
    Metric metric;
    bool enters_ties;
    std::vector<GridPoint> points;  // In whole-point order.

    long index_of(long value) const { return std::clamp(value * cells / world, 0L, cells - 1); }
    long measure(long across, long up) const {
        if (metric == Metric::chebyshev) return std::max(across, up);
        return metric == Metric::manhattan ? across + up : across * across + up * up;
    }
    long to_point(const GridPoint& q, const GridPoint& p) const {
        return measure(std::abs(p[0] - q[0]) * cells, std::abs(p[1] - q[1]) * cells);
    }
    long gap(long from, long to, long index) const {
        return std::max({index * world - to * cells, from * cells - (index + 1) * world, 0L});
    }
    long to_cell(const GridPoint& q, long column, long row) const {
        return measure(gap(q[0], q[0], column), gap(q[1], q[1], row));
    }

    /// Enters the cells that `wanted` takes, in grid order, and counts them.
    template <class Wanted>
    std::size_t enter(std::vector<GridPoint>& visited, Wanted wanted) const {
        std::size_t entered = 0;
        for (long cell = 0; cell < cells * cells; ++cell) {
            if (!wanted(cell % cells, cell / cells)) continue;
            ++entered;
            std::copy_if(points.begin(), points.end(), std::back_inserter(visited),
                         [&](const GridPoint& p) { return index_of(p[1]) * cells + index_of(p[0]) == cell; });
        }
        return entered;
    }

    std::size_t nearest(const GridPoint& q, std::size_t k, std::vector<GridPoint>& visited) const {
        std::size_t total = 0;
        for (long ring = 0;; ++ring) {
            const std::size_t entered = enter(visited, [&](long column, long row) {
                if (std::max(std::abs(column - index_of(q[0])), std::abs(row - index_of(q[1]))) != ring)
                    return false;
                const auto nearer = [&](const GridPoint& p) {
                    return to_point(q, p) < to_cell(q, column, row) + (enters_ties ? 0 : 1);
                };
                return static_cast<std::size_t>(std::count_if(visited.begin(), visited.end(), nearer)) < k;
            });
            total += entered;
            if (entered == 0) return total;
        }
    }
};

void hold_to_model(const ModelGrid& model, const Grid& places, Desk& desk, Dice& dice) {
    // A query may lie outside the world.
    const Grid wider{2, model.world + 4, places.tenths};
    const GridPoint q = wider.draw(dice);
    const GridPoint corner = wider.draw(dice);
    const auto radius = static_cast<long>(dice.below(8));
    const std::size_t k = 1 + dice.below(3);
    const auto agrees = [&](const std::string& line, auto run_model) {
        INFO(line);
        std::vector<GridPoint> visited;
        const std::size_t entered = run_model(visited);
        REQUIRE(desk.run(line).nodes() == entered);
        REQUIRE(places.from(desk.tree(), desk.outcome().cost.value().visited) == visited);
        REQUIRE(fault_in_steps(desk.entry().sides[0]) == "");
    };
    agrees(fmt::format("nearest {} k={}", places.text(q), k),
           [&](auto& visited) { return model.nearest(q, k, visited); });
    agrees("circle " + places.text(q) + places.text(radius), [&](auto& visited) {
        return model.enter(visited, [&](long column, long row) {
            return model.to_cell(q, column, row) <= model.measure(radius * model.cells, 0);
        });
    });
    agrees("box " + places.text(q) + places.text(corner), [&](auto& visited) {
        return model.enter(visited, [&](long column, long row) {
            return model.gap(std::min(q[0], corner[0]), std::max(q[0], corner[0]), column) == 0 &&
                   model.gap(std::min(q[1], corner[1]), std::max(q[1], corner[1]), row) == 0;
        });
    });
}

practice::Marking marked_in_grid(const practice::Homework& homework) {
    return mark_homework(homework, desk_after("world (0,0) (12,12); tree grid cells=3").tree().setup());
}

}  // namespace

TEST_CASE("grid: the worked example") {
    Desk desk = desk_after(seven_in_nine);
    CHECK(desk.shape() == "[{A G} - {F} - {B C} - {E} - {D}]");
    CHECK(desk.tree().height() == 1);
    CHECK(desk.run("box (3,3) (8,6)").points() == "B C");
    CHECK(desk.visited() == "A G F B C");
    CHECK(desk.nodes() == 6);
    CHECK(desk.run("nearest (5,7)").points() == "C");
    CHECK(desk.visited() == "B C E");
    CHECK(desk.nodes() == 4);

    CHECK(desk.run("search C").visited() == "B C");
    CHECK(desk.run("search B").visited() == "B");
    CHECK(desk.run("search (5,1)").nodes() == 1);
    CHECK(desk.run("search (13,1)").nodes() == 0);
    CHECK(desk.run("count (0,0) (4,5)").outcome().count == 3);
    CHECK(desk.visited() == "B C");
    CHECK(desk.run("min x").visited() == "A G E");
    CHECK(desk.run("max y").points() == "D");
    CHECK(desk.run("set equal=enter\nnearest (5,7)").points() == "E");
    CHECK(desk.run("set y=down").shape() == "[{A G} - {F} - {B C} - {E} - {D}]");
    CHECK(desk.run("delete A B C D E F G").shape() == "-");
    CHECK(desk.tree().height() == -1);
    CHECK(desk.run("set cells=2\ninsert A (7,1)").shape() == "[- {A} - -]");
}

TEST_CASE("grid: a point's cell is that of the decimals as they were typed") {
    CHECK(desk_after(
              "world (0,0) (0.9,0.9); tree grid cells=3; insert A(0.3,0.6) B(0.9,0) C(0.29999999999999993,0)")
              .shape() == "[{C} - {B} - - - - {A} -]");
    CHECK(desk_after(
              "world (0.1,0.1) (0.8,0.8); tree grid cells=7; insert (0.3,0.1); box (0.3,0.15) (0.35,0.15)")
              .nodes() == 2);
    // The double nearest to 1/3 is written 0.3333333333333333, which is less.
    CHECK(desk_after(
              "world (0,0) (1,1); tree grid cells=3; insert A(0.3333333333333333,0) B(0.33333333333333337,0)")
              .shape() == "[{A} {B} - - - - - - -]");
    CHECK(desk_after(
              "world (-1e100,-1e100) (1e100,1e100); tree grid cells=2; insert A(-1e-300,0) B(1e100,-1e100)")
              .shape() == "[- {B} {A} -]");
}

TEST_CASE("grid: each query enters the cells that the rules say, also where the lines are no decimals") {
    Dice dice(19);
    for (std::size_t trial = 0; trial < 72; ++trial) {
        const Grid places{2, trial % 4 < 2 ? 11 : 13, trial % 5 == 0};
        ModelGrid model{places.side - 1,
                        static_cast<long>(1 + dice.below(7)),
                        static_cast<Metric>(trial % 3),
                        trial % 2 == 0,
                        {}};
        const std::string setup = fmt::format("world (0,0) {}; tree grid cells={} metric={} equal={}",
                                              places.text({model.world, model.world}), model.cells,
                                              std::array{"euclidean", "manhattan", "chebyshev"}[trial % 3],
                                              model.enters_ties ? "enter" : "prune");
        INFO(setup);
        Desk desk = desk_after(setup);
        for (std::size_t i = 1 + dice.below(14); i > 0; --i)
            desk.run("insert " + places.text(places.draw(dice)));
        model.points = places.from(desk.tree(), desk.tree().points().all());
        std::sort(model.points.begin(), model.points.end());
        for (int i = 0; i < 3; ++i) hold_to_model(model, places, desk, dice);
    }
    // The corner (10/3, 20/3) is exactly 6 away.
    const std::string corner =
        "world (0,0) (10,10); tree grid cells=3 metric=manhattan; insert A(5,8); circle (2,2) ";
    CHECK(desk_after(corner + "6").visited() == "A");
    CHECK(desk_after(corner + "5.999999999999999").visited().empty());
}

TEST_CASE("grid: its world, its rules, and what it refuses") {
    Desk desk = desk_after("tree grid cells=2; insert A(1,1) B(3,1)");
    CHECK(desk.shape() == "[{A} {B} - -]");
    CHECK(has(desk.run("insert C(7,7)").outcome().message, "The world grows"));
    CHECK(desk.shape() == "[{A B} - - {C}]");
    CHECK(desk.run("set origin=centre").shape() == "[- - - {A B C}]");
    CHECK(desk.run("set cells=1").warns());
    CHECK(desk.shape() == "[{A B C}]");
    CHECK(desk.run("tree kd").shape() == "A[- B[- C]]");
    CHECK(desk.run("world (0,0) (9,9)\ntree grid cells=3\nmove A to (9,0)").shape() ==
          "[- {B} {A} - - - - - {C}]");

    const auto refusal = [](const std::string& script) {
        const Desk refused = desk_after(script);
        CHECK(refused.status() == Status::refused);
        return refused.outcome().message;
    };
    CHECK(has(refusal(seven_in_nine + "insert (13,1)"), "outside the world"));
    CHECK(has(refusal(seven_in_nine + "world (0,0) (8,8)"), "outside the world"));
    CHECK(has(refusal("tree grid; insert (1,2,3)"), "2 dimensions, not 3"));
    CHECK(has(refusal("insert (1); tree grid"), "2 dimensions, not 1"));
    CHECK(
        has(refusal("tree grid; insert K (\"Knuth\",1938)"), "needs arithmetic, but text has only an order"));
    for (const char* cells : {"0", "2.5", "1001", "1e9"})
        CHECK_THROWS_WITH(parse_line(std::string("set cells=") + cells), doctest::Contains("1,000"));
}

TEST_CASE("grid: given, and which rules give it") {
    const std::string written = "[{A(1,1) G(2,3)} - {F(9,2)} - {B(4,4)} - - - -]";
    Desk desk = desk_after("world (0,0) (12,12); given " + written);
    CHECK(desk.outcome().message == "This is the given uniform grid.");
    CHECK(desk.outcome().warnings.at(0) == "From now on cells=3, as in the given grid.");
    CHECK(desk.run("insert C(7,5)").shape() == "[{A G} - {F} - {B C} - - - -]");
    CHECK(desk.run("given [{A} {B} - - - - - - -]").outcome().message ==
          "A point is misplaced: B (4, 4) is in cell [1, 0], which is 4 ≤ x < 8 and 0 ≤ y < 4.");
    CHECK(has(desk.run("given [{A A} - - - - - - - -]").outcome().message, "twice"));
    CHECK(has(desk.run("given [{A} - - - -]").outcome().message, "1, 4, 9, 16"));
    CHECK(Desk(desk).run("given [{A} {F} - -]").tree().rules().cells == 2);
    CHECK(Desk(desk).run("given [- - {A} {F}]").outcome().message == "This is the given PR quadtree.");
    CHECK(desk.run("given [{F A}]").shape() == "[{A F}]");
    CHECK(desk.run("given -").shape() == "-");

    WorkedExample example{parse_line("insert A(1,1) B(-3,3)"),
                          std::get<command::Given>(parse_line(
                              "given [- - - - - - - - - - - - - - - - - - {A} - {B} - - - -]")[0])};
    CHECK(settings_text(find_rules(example, desk.tree().setup()).mixes.at(0)) == "cells=5");
}

TEST_CASE("grid: many points at once fall as one after another does, at any number of cells") {
    for (const char* cells : {"1", "7", "1000"}) {
        const std::string start = std::string("world (0,0) (100,100)\ntree grid cells=") + cells;
        const Desk bulk(start + "\nrandom 150 shape=clusters\nrandom 150 seed=2", false);
        Desk singly(start, false);
        for (const PointId point : bulk.tree().points().all())
            singly.run(command_text(command::Insert{{Point(bulk.tree().points()[point]), ""}}));
        const auto in_order = [](const Desk& desk) { return points_under(desk.tree(), desk.tree().root()); };
        CHECK(in_order(bulk) == in_order(singly));
        CHECK(in_order(singly.run("build")) == in_order(bulk));
        CHECK(bulk.tree().cell_array().used() == singly.tree().cell_array().used());
        CHECK(check(bulk.tree()).sound());
    }
    const Desk loaded =
        desk_after("world (0,0) (4,4); tree grid cells=2; load f inline;(9,9);(1,3);(5,0);(3,3);end");
    CHECK(loaded.shape() == "[- - {(1,3)} {(3,3)}]");
    CHECK(loaded.warns());
}

TEST_CASE("grid: the steps show the arithmetic, and the rings") {
    const auto told = [](const std::string& script) { return desk_after(script).story(); };
    CHECK(has_in_order(
        told(seven_in_nine + "insert H(9,4)"),
        {"The column is floor(9 / 4) = floor(2.25) = 2.", "The row is floor(4 / 4) = 1: cell [2, 1].",
         "y = 4 is on a line", "H joins the list of cell [2, 1]. That cell was empty."}));
    CHECK(has_in_order(told(seven_in_nine + "search D"),
                       {"floor(12 / 4) = 3, less 1 is 2", "far edge", "alone in"}));
    CHECK(has_in_order(told("world (-5,2) (5,12); tree grid cells=3; insert (1,8.6666)"),
                       {"each is 10 / 3 wide", "floor((1 + 5) × 3 / 10) = floor(1.8) = 1",
                        "floor((8.6666 − 2) × 3 / 10) = floor(1.99…) = 1"}));
    CHECK(has_in_order(told(seven_in_nine + "nearest (1,2)"),
                       {"lies in cell [0, 0]: that is ring 0", "ring 1: the 3 cells",
                        "No cell of ring 1 was entered", "other 5 cells"}));
    CHECK(has(told(seven_in_nine + "nearest (20,5)"), "outside the world, and nearest to cell [2, 1]"));
    CHECK(has(told(seven_in_nine + "circle (20,5) 2"), "wholly outside the world"));
    CHECK(has(told("world (0,0) (10,10); tree grid cells=3; insert (5,5); box (4,4) (5,5)"),
              "3.33… ≤ x < 6.66…"));
    for (const char* line :
         {"insert (5,1)", "insert (1,1)", "search (5,1)", "delete A", "min y", "count (0,0) (8,8)", "build",
          "nearest (5,7) k=2", "set inside=report; circle (2,2) 6"}) {
        std::string story = told(seven_in_nine + line);
        INFO(story);
        if (const std::size_t at = story.find("no tree"); at != std::string::npos) story.erase(at, 7);
        for (const char* word : {"tree", "node", "leaf", "root", "child"}) CHECK_FALSE(has(story, word));
    }
}

TEST_CASE("grid: questions") {
    Workspace workspace;
    workspace.run(parse_script("world (0,0) (12,12)\ntree grid cells=3\ninsert A(1,1)\ninsert B(8,5)"));
    practice::Quiz quiz(workspace, 4);
    CHECK(quiz.question()->text == "Into which cell does B (8, 5) go?");
    CHECK(has(quiz.answer({.place = Point{7.9, 5}}).text, "The row is right, but not the column."));
    CHECK(
        has(quiz.answer({.slot = workspace.tree().slot_of(GridCell{1, 2})}).text, "The column comes from x"));
    CHECK(quiz.answer({.place = Point{11, 7}}).kind == practice::Feedback::right);
    CHECK(quiz.question() == nullptr);

    workspace.run(parse_script("nearest (1,2)"));
    practice::Quiz rings(workspace, 5);
    CHECK(rings.questions().back().text == "Ring 1 is finished. Does the search go on to ring 2?");
    CHECK(rings.questions().back().right[0].yes == false);
}

TEST_CASE("grid: homework, typed and drawn") {
    const std::string given = "A(1,1) B(4,4) C(7,5) E(3,9)";
    CHECK(marked_in_grid({given, "insert F(8,2)", "[{A} - F - {C B} - {E} - -]"}).right);
    const practice::Marking low = marked_in_grid({given, "insert F(8,2)", "[{A} {F} - - {B C} - {E} - -]"});
    CHECK(low.verdict ==
          "Your grid is not valid: F (8, 2) is in cell [1, 0], which is 4 ≤ x < 8 and 0 ≤ y < 4.");
    CHECK(has(low.reason, "cell [2, 0]"));
    CHECK(marked_in_grid({given, "delete B", "[{A} - - - {B C} - {E} - -]"}).fault ==
          practice::Fault::points);
    CHECK_THROWS_WITH(marked_in_grid({given, "delete B", "[{A} - {C} {E}]"}), doctest::Contains("9 cells"));

    CHECK(marked_in_grid({given, "nearest (5,7)", "C", "B C E"}).right);
    CHECK(marked_in_grid({given, "nearest (5,7)", "C", "[1,1] [0,1], cell [0, 2] -> [1,2]"}).right);
    CHECK(marked_in_grid({given, "nearest (5,7)", "", "[1,1] [0,0]"}).verdict ==
          "You visit cell [0, 0], which the search skips.");
    CHECK(marked_in_grid({given, "nearest (5,7)", "", "[1,1] [0,2]"}).verdict ==
          "Visit 2 is to cell [0, 1], where you have cell [0, 2].");
    CHECK_THROWS_WITH(marked_in_grid({given, "nearest (5,7)", "", "[1,1] C"}), doctest::Contains("not both"));
    CHECK_THROWS_WITH(marked_in_grid({given, "nearest (5,7)", "", "[1,3]"}),
                      doctest::Contains("from 0 to 2"));

    const Desk fine = desk_after("world (0,0) (20,20); tree grid cells=20; insert A(19,19)");
    practice::Drawing drawing(fine.tree());
    drawing.move({.point = 0}, drawing.tree().slot_of(GridCell{19, 19}));
    CHECK(drawing.text() == fine.shape());
}
