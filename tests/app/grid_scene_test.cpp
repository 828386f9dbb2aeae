// A grid's two views.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "tests/app/views.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

const std::string small_grid = "world (0,0) (12,12)\ntree grid cells=3\ninsert A(1,1) B(4,4) C(7,5) E(3,9)\n";

/// The cell's own target comes after those of its points.
Rect area_of_cell(const Scene& scene, const Tree& tree, GridCell cell) {
    const auto found = std::find_if(scene.targets.rbegin(), scene.targets.rend(),
                                    [&](const Target& target) { return target.slot == tree.slot_of(cell); });
    REQUIRE(found != scene.targets.rend());
    return found->area;
}

}  // namespace

TEST_CASE("grid: the array lies as the plane does, and its cells and points can be pointed at") {
    for (const bool down : {false, true}) {
        Views views(small_grid + (down ? "set y=down" : ""));
        const Tree& tree = views.workspace.tree();
        const Scene scene = views.tree();
        const Rect middle = area_of_cell(scene, tree, {1, 1});
        CHECK(area_of_cell(scene, tree, {2, 1}).min.x == doctest::Approx(middle.max.x));
        CHECK((area_of_cell(scene, tree, {1, 2}).min.y > middle.min.y) == down);
        CHECK(scene.target_at(area_of_cell(scene, tree, {2, 2}).centre())->slot ==
              tree.slot_of(GridCell{2, 2}));
        CHECK(scene.target_at(area_of_cell(scene, tree, {0, 2}).centre())->point == tree.points().named("E"));

        const Pointing hovering{.hovered = Spot{tree.slot_of(GridCell{1, 1})}};
        CHECK(has(words(tree_scene(views.workspace.frame(), light_theme(), pane, {}, hovering)),
                  "cell [1, 1]|"));
    }
}

TEST_CASE("grid: both views show the arithmetic's column, and the rings") {
    Views views(small_grid + "insert (9,6)");
    views.go_to("The column");
    CHECK(has(words(views.plane()), "floor(9 / 4): column 2"));
    const auto keyed = [](const Scene& scene, Key key) {
        return std::any_of(scene.items.begin(), scene.items.end(),
                           [&](const Item& item) { return item.key.hash() == key.hash(); });
    };
    for (const Scene& scene : {views.plane(), views.tree()})
        CHECK((keyed(scene, Key("band", 0, 0)) && !keyed(scene, Key("band", 1, 0))));
    views.workspace.run(command::Nearest{{{5, 7}, ""}});
    views.go_to("Go on to ring 1");
    for (const Scene& scene : {views.plane(), views.tree()})
        CHECK((keyed(scene, Key("ring of cells", 0)) && keyed(scene, Key("ring of cells", 1))));
}

TEST_CASE("grid: a search with steps left out does not mark only some of its cells as entered") {
    Views views("tree grid cells=150\ninsert (1,1) (128,128)\nnearest (1,1) k=2");
    REQUIRE(views.workspace.entry().sides[0].trace.steps_left_out > 0);
    CHECK(views.workspace.frame().marks.grid.cells.empty());
    CHECK_FALSE(views.workspace.frame().marks.grid.scope.has_value());
}

TEST_CASE("grid: a picture stays small, with a million cells or a long list") {
    for (const char* script : {"cells=1000\nrandom 20", "cells=1000\nrandom 9000", "cells=50\nrandom 9000",
                               "cells=2\nrandom 9000 shape=clusters"}) {
        INFO(std::string(script));
        Views views(fmt::format("tree grid {}\nsearch (40.5,60.5)", script));
        const Tree& tree = views.workspace.tree();
        // However fine the cells, the one in question can be read.
        CHECK(area_of_cell(views.tree(), tree, tree.tiling().cell_at(Point{40.5, 60.5})).height() >= 40);
        for (const char* line : {"check", "nearest (40.5,60.5)", "box (10,10) (30,30)"}) {
            views.workspace.run_all(parse_line(line));
            CHECK(views.plane().items.size() < 4000);
            CHECK(views.tree().items.size() < 4000);
        }
    }
}
