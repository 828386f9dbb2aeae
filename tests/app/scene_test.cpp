#include <doctest/doctest.h>
#include <fmt/format.h>

#include "app/scene/caption.hpp"
#include "app/scene/follow.hpp"
#include "app/scene/signs.hpp"
#include "app/scene/tween.hpp"
#include "app/scene/views.hpp"
#include "tests/app/views.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr const char* seven_points = "insert (5,6) (2,2) (7,3) (2,8) (8,1) (3,5) (9,2)\n";

/// The first two pieces of text that overlap, or one that leaves its pane; or nothing.
std::string collision(const Scene& scene) {
    const std::vector<Text> texts = shapes<Text>(scene);
    for (std::size_t i = 0; i < texts.size(); ++i) {
        const Rect box = texts[i].bounds().grown(-1);
        if (!Rect{{}, scene.size}.contains(box)) return texts[i].text + " leaves the pane";
        for (std::size_t j = 0; j < i; ++j) {
            if (box.overlaps(texts[j].bounds().grown(-1)))
                return texts[i].text + " overlaps " + texts[j].text;
        }
    }
    for (const Target& a : scene.targets) {
        for (const Target& b : scene.targets) {
            const bool nodes =
                a.kind == Target::Kind::node && b.kind == Target::Kind::node && a.slot != b.slot;
            if (nodes && a.area.grown(-0.1).overlaps(b.area)) return "two nodes overlap";
        }
    }
    return "";
}

double luminance(Colour colour) {
    const auto linear = [](double part) {
        return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.r) + 0.7152 * linear(colour.g) + 0.0722 * linear(colour.b) + 0.05;
}

}  // namespace

TEST_CASE("a split line ends at its cell") {
    Views views(seven_points);
    const Projection projection = views.projection();
    const auto at = [&](double x, double y) { return projection.to_screen(Vec{x, y}); };
    const std::vector<Line> lines = shapes<Line>(views.plane(), Layer::lines);
    CHECK(lines.size() == 7);
    CHECK(std::count_if(lines.begin(), lines.end(),
                        [&](const Line& line) { return line.from == at(2, 5) && line.to == at(5, 5); }) == 1);
    CHECK(std::count_if(lines.begin(), lines.end(), [&](const Line& line) {
              return line.from == at(8, 3) && line.to.y > pane.y - 30;
          }) == 1);
}

TEST_CASE("y=down turns the plane over") {
    CHECK(Views("insert (1,1)").projection().to_screen(Vec{0, 9}).y < pane.y / 2);
    CHECK(Views("set y=down\ninsert (1,1)").projection().to_screen(Vec{0, 9}).y > pane.y / 2);
}

TEST_CASE("the camera zooms at the cursor, and snaps to exact decimals") {
    const Projection start(Camera(), pane, YAxis::up);
    const Vec cursor{100, 300};
    const Projection close(start.zoomed(10, cursor), pane, YAxis::up);
    CHECK((close.to_screen(start.to_plane(cursor)) - cursor).length() < 6);
    CHECK(start.place_at(start.to_screen(Vec{2.8, 7.3}), true) == Vec{3, 7});
    CHECK(close.place_at(close.to_screen(Vec{1.301, 4.099}), true) == Vec{1.3, 4.1});
    CHECK(start.place_at(start.to_screen(Vec{2.8, 7.3}), false) == Vec{2.8, 7.3});
}

TEST_CASE("a lone child sits clearly to its side") {
    const Scene scene = Views("insert (5,5) (7,7)").tree();
    REQUIRE(scene.targets.size() == 3);
    CHECK(scene.targets[1].area.max.x < scene.targets[0].area.centre().x - 15);
    CHECK(scene.targets[2].area.centre().x > scene.targets[0].area.centre().x + 30);
}

TEST_CASE("the copy of a replacement flies from its old node to its new one") {
    Views views(std::string(seven_points) + "delete (5,6)");
    views.go_to("will replace (5, 6)");
    const Scene before = views.tree();
    views.workspace.step_forward();
    const Scene after = views.tree();
    CHECK(has(words(after), "old copy"));

    const std::vector<Marker> flying = shapes<Marker>(tween(before, after, 0.5), Layer::flying);
    REQUIRE(flying.size() == 1);
    CHECK((flying[0].centre - mix(before.targets[2].area.centre(), after.targets[0].area.centre(), 0.5))
              .length() < 0.01);
    CHECK(tween(before, after, 1).items.size() == after.items.size());
}

TEST_CASE("a pruned subtree is hatched on the plane, and counted in the tree") {
    Views views("insert (5,5) (1,1) (9,9) (8,7)\nnearest (1,2)");
    const std::vector<Area> areas = shapes<Area>(views.plane(), Layer::cells);
    REQUIRE(areas.size() == 1);
    CHECK(areas[0].hatch.a > 0);
    CHECK(areas[0].corners[0].x == views.projection().to_screen(Vec{5, 5}).x);
    CHECK(has_in_order(words(views.tree()), {"pruned: 2 points", "examined 2 of 4"}));
}

TEST_CASE("no text collides or leaves its pane, at any step of any structure") {
    for (const std::string& setup : combinations({{"kd", "kd-leaf bucket=2", "quad", "bintree", "point-quad"},
                                                  {"\nrandom 5", "\nrandom 28 seed=4"}})) {
        Views views("tree" + setup +
                    "\ninsert Zürich (50,51) (52,50)\ncircle (40,40) 21.5\nnearest (70,30) k=3\nbox (10,20) "
                    "(60,70)\nmin y\ndelete Zürich\nbuild");
        do {
            const Frame& frame = views.workspace.frame();
            INFO(setup << ": " << frame.now.what);
            REQUIRE(collision(views.plane()) == "");
            REQUIRE(collision(views.tree()) == "");
            REQUIRE_FALSE(has(words(caption_scene(frame.now, light_theme(), {1228, 64})), " …"));
        } while (views.workspace.step_back());
    }
}

TEST_CASE("a quadtree of 30 points is shown whole") {
    for (int seed = 1; seed <= 10; ++seed) {
        Views views(fmt::format("tree quad\nworld (0,0) (128,128)\nrandom 30 seed={}", seed));
        const Tree& tree = views.workspace.tree();
        CHECK(views.tree().targets.size() == tree.node_count(tree.root()));
    }
}

TEST_CASE("a tree that is too large folds around the current node") {
    Views views("random 3000 shape=diagonal\nmax x");
    views.workspace.seek({2, 2000});
    const Scene scene = views.tree();
    CHECK(scene.targets.size() < 60);
    CHECK(has(words(scene), "more levels"));
    CHECK(scene.targets.at(0).slot == Slot{});
    CHECK(std::count_if(scene.targets.begin(), scene.targets.end(),
                        [&](const Target& t) { return t.slot == views.workspace.frame().now.here; }) == 1);
}

TEST_CASE("the view closes in on a cell that is too small to see") {
    Views views("tree quad\nworld (0,0) (1024,1024)\ninsert (0,0) (1,1)");
    views.go_to("centre (512, 512)");
    const Camera home = home_camera(views.workspace.frame());
    CHECK(Follower().camera_for(views.workspace.frame(), home, pane) == home);
    views.go_to("centre (1, 1)");
    const Projection close(Follower().camera_for(views.workspace.frame(), home, pane), pane, YAxis::up);
    CHECK((close.to_screen(Vec{1, 1}) - close.to_screen(Vec{0, 0})).length() > 30);
    CHECK(close.plot().contains(close.to_screen(Vec{1, 1})));
}

TEST_CASE("extreme coordinates give finite pictures") {
    for (const char* script :
         {"insert (1e100,-1e100) (-1e100,1e100)\ncircle (0,0) 1e100",
          "insert (1e-300,0) (2e-300,5e-324)\nnearest (0,0)", "insert (1e15,1e15) (1000000000000001,1e15)",
          "insert (3) (1) (4)\nbox (0) (3)", "random 9 dims=8\nmin x7"}) {
        for (const Line& line : shapes<Line>(Views(script).plane()))
            REQUIRE(std::isfinite(line.from.length() + line.to.length()));
        CHECK(shapes<Marker>(Views(script).plane(), Layer::points).size() >= 2);
    }
}

TEST_CASE("every colour of text has a contrast of 4.5 to 1 on all that it is written on") {
    for (const Theme* theme : {&light_theme(), &dark_theme()}) {
        const auto reads = [&](const char* what, const std::vector<Colour>& inks,
                               const std::vector<Colour>& grounds) {
            for (std::size_t i = 0; i < inks.size() * grounds.size(); ++i) {
                const double ratio = luminance(inks[i % inks.size()]) / luminance(grounds[i / inks.size()]);
                INFO(theme->name << ", " << std::string(what) << ": ink " << i % inks.size() << " on ground "
                                 << i / inks.size());
                CHECK(std::max(ratio, 1 / ratio) >= 4.5);
            }
        };
        const Theme& t = *theme;
        std::vector<Colour> faces{t.ink, t.soft_ink};
        faces.insert(faces.end(), t.axes.begin(), t.axes.end());
        reads("nodes", faces,
              {t.pane, t.tint(t.answer, 0.13), t.tint(t.leaving, 0.1), overlap_tint(t, Overlap::part),
               overlap_tint(t, Overlap::whole)});
        reads("labels", {t.ink, t.soft_ink, t.current_ink, t.answer, t.leaving, t.query},
              {t.pane, t.ground, t.tint(t.current, 0.16), t.tint(t.query, 0.13)});
        reads("lit buttons", {t.query, t.ink}, {t.tint(t.query, 0.16), t.tint(t.query, 0.2)});
        reads("pseudocode", {t.ink}, {t.tint(t.current, 0.22)});
        reads("black leaves", {t.white}, {t.black});
        reads("pruned leaves", {t.soft_ink}, {t.tint(t.black, 0.2)});
    }
}
