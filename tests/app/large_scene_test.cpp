#include <doctest/doctest.h>
#include <fmt/format.h>

#include <numeric>

#include "app/export/export.hpp"
#include "app/scene/diagram/gauge.hpp"
#include "app/scene/plane/culling.hpp"
#include "app/scene/plane/density_memory.hpp"
#include "app/session/tree_walk.hpp"
#include "tests/app/views.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

Camera closer(Views& views, double factor, Vec place) {
    return views.projection().zoomed(factor, views.projection().to_screen(place));
}

Scene plane_with(Views& views, const Camera& camera) {
    return plane_scene(views.workspace.frame(), light_theme(), pane, camera);
}

std::size_t targets_of(const Scene& scene, Target::Kind kind) {
    return std::count_if(scene.targets.begin(), scene.targets.end(),
                         [&](const Target& t) { return t.kind == kind; });
}

int shade_at(const Shading& shading, Vec at) {
    const Vec bin = at - shading.area.min;
    return shading.shades->at(static_cast<int>(bin.y) * shading.columns + static_cast<int>(bin.x));
}

}  // namespace

TEST_CASE("zooming in turns density into dots, and brings out lines and then labels") {
    for (const char* structure : {"kd", "kd-leaf bucket=4", "quad", "bintree", "point-quad", "grid",
                                  "grid cells=30", "rtree", "rtree capacity=64", "range", "range-leaf"}) {
        INFO(std::string(structure));
        Views views(fmt::format("tree {}\nrandom 20000", structure));
        const Scene far = views.plane();
        CHECK(shapes<Shading>(far).size() == 1);
        CHECK(targets_of(far, Target::Kind::point) == 0);
        // A grid's lines belong to no node.
        CHECK((views.workspace.tree().is_tiled() ? shapes<Line>(far, Layer::lines).size() > 4
                                                 : targets_of(far, Target::Kind::line) > 10));
        CHECK(far.items.size() < 1500);

        for (const double factor : {6.0, 40.0}) {
            const Camera camera = closer(views, factor, {40, 60});
            const Rect visible = Projection(camera, pane, YAxis::up).visible();
            const Scene near = plane_with(views, camera);
            CHECK(shapes<Shading>(near).empty());
            std::vector<Text> labels = shapes<Text>(near, Layer::labels);
            std::erase_if(labels, [](const Text& name_of_box) { return name_of_box.text.starts_with('R'); });
            CHECK(labels.empty() == (factor < 10));
            std::unordered_set<PointId> drawn;
            for (const Target& target : near.targets) drawn.insert(target.point);
            const PointStore& points = views.workspace.tree().points();
            for (const PointId point : points.all()) {
                if (visible.contains(flat(points[point]))) REQUIRE(drawn.contains(point));
            }
        }
    }
}

TEST_CASE("culling by the tree finds the points that a pass over all of them does") {
    for (const char* script : {"random 9000", "tree quad\nrandom 9000 shape=clusters", "random 9000 dims=1",
                               "tree kd-leaf\nrandom 9000 dims=5", "tree rtree\nrandom 9000"}) {
        INFO(std::string(script));
        Views views(script);
        const Tree& tree = views.workspace.tree();
        const Projection projection(closer(views, 3, flat(tree.points()[0])), pane, YAxis::up);
        const std::vector<PointId> all = tree.points().all();
        const auto in_view =
            static_cast<std::size_t>(std::count_if(all.begin(), all.end(), [&](PointId point) {
                return projection.visible().contains(flat(tree.points()[point]));
            }));
        REQUIRE(in_view > 500);
        REQUIRE(in_view < 8000);
        CHECK(Culling(tree, projection).count_in_view(tree.size()) == in_view);

        DensityMap culled(projection, tree.points(), 1);
        Culling(tree, projection).add_in_view(culled);
        CHECK(static_cast<double>(culled.count()) ==
              doctest::Approx(static_cast<double>(in_view)).epsilon(0.01));
    }
}

TEST_CASE("a pane's memory gives the last shading again, and a new one for another view or other points") {
    for (const char* script :
         {"random 20000", "set y=down\nrandom 20000 dims=5 shape=clusters", "random 20000 dims=1"}) {
        INFO(std::string(script));
        Views views(script);
        DensityMemory memory;
        const auto shades = [&](const Camera& camera, DensityMemory* with) {
            const Scene scene =
                plane_scene(views.workspace.frame(), light_theme(), pane, camera, {}, 1, with);
            const auto is_shading = [](const Item& item) {
                return std::holds_alternative<Shading>(item.shape);
            };
            const auto item = std::find_if(scene.items.begin(), scene.items.end(), is_shading);
            REQUIRE(item != scene.items.end());
            return std::get<Shading>(item->shape).shades;
        };
        // The later ones come from tiles, whose floats may put a point at a pixel's very edge in the next.
        Camera camera;
        for (int view = 0; view < 6; ++view) {
            camera = closer(views, 0.83 + 0.17 * view, flat(views.workspace.tree().points()[view]));
            if (view == 5 && views.workspace.tree().dims() > 1)
                std::swap(camera.facing.across, camera.facing.up);
            const auto remembered = shades(camera, &memory);
            CHECK(shades(camera, &memory) == remembered);
            const auto plain = shades(camera, nullptr);
            CHECK(std::inner_product(plain->begin(), plain->end(), remembered->begin(), 0, std::plus(),
                                     [](int a, int b) { return std::abs(a - b) > 2 ? 1 : 0; }) < 50);
        }
        const auto before = shades(camera, &memory);
        REQUIRE_FALSE(views.workspace.run(parse_line("delete root").at(0)));
        const auto after = shades(camera, &memory);
        CHECK(after != before);
        CHECK((*after == *shades(camera, nullptr)));
    }
}

TEST_CASE("a shading is where the points are, darker where they are denser, and never solid") {
    Views views("world (0,0) (10,10)\nrandom 20000\nworld (0,0) (100,100)\ninsert (80,30)\nshow");
    const Shading shading = shapes<Shading>(views.plane()).at(0);
    const auto shade = [&](Vec place) { return shade_at(shading, views.projection().to_screen(place)); };
    CHECK(shade({50, 50}) == 0);
    CHECK(shade({80, 30}) > 30);
    CHECK(shade({5, 5}) > 2 * shade({80, 30}));
    CHECK(*std::max_element(shading.shades->begin(), shading.shades->end()) < 210);
}

TEST_CASE("in a crowd, the points that a search examines are dots") {
    for (const char* script :
         {"random 9000\nnearest (40.5,60.5)", "random 9000 dims=3\nnearest (40.5,60.5,7)"}) {
        Views views(script);
        CHECK(shapes<Shading>(views.plane()).size() == 1);
        CHECK(targets_of(views.plane(), Target::Kind::point) ==
              views.workspace.entry().outcome().cost->examined());
    }
}

TEST_CASE("a huge answer is a shading too") {
    Views views("random 30000\nbox (0,0) (90,100)");
    const Shading answer = shapes<Shading>(views.plane(), Layer::marks).at(0);
    CHECK(views.plane().items.size() < 4000);
    const PointStore& points = views.workspace.tree().points();
    for (const PointId point : views.workspace.entry().outcome().points.value())
        REQUIRE(shade_at(answer, views.projection().to_screen(flat(points[point]))) > 0);
}

TEST_CASE("a search of a large range tree shows its slabs and a part of each list, in few shapes") {
    Views views("tree range-leaf cascade=on\nrandom 9000\nbox (10,40) (90,41)");
    const std::size_t selected = views.workspace.entry().outcome().cost.value().selected.value().size();
    CHECK(shapes<Marker>(views.plane(), Layer::cells).size() == selected);
    for (int step = 0; step < 30 && views.workspace.step_back(); ++step) {
        const Scene tree = tree_scene(views.workspace.frame(), light_theme(), pane);
        CHECK(tree.items.size() < 2500);
        CHECK(targets_of(tree, Target::Kind::waiting) > 0);
        CHECK(targets_of(tree, Target::Kind::waiting) < 40);
    }
}

TEST_CASE("a magnification of a billion is exact") {
    Views views("random 500\ninsert (50.00000001,50.00000002) (50.00000004,50.00000002)\ncircle (20,10) 50");
    const Camera camera = closer(views, 1.3e9, {50, 50});
    const Projection projection(camera, pane, YAxis::up);
    const double pixels = projection.scale() * 1e-8;
    CHECK(projection.scale() / views.projection().scale() >= 1e9);

    // The rim runs through (50, 50), at right angles to the radius (30, 40).
    const std::vector<Marker> markers = shapes<Marker>(plane_with(views, camera), Layer::lines);
    REQUIRE(markers.size() == 1);
    const Vec radius = projection.to_screen(Vec{50, 50}) - markers[0].centre;
    CHECK(markers[0].radius <= 1e6);
    CHECK(std::abs(radius.length() - markers[0].radius) < 0.1);
    CHECK(radius.x / radius.y == doctest::Approx(-0.75));

    views.workspace.run(command::Check{});
    const Scene scene = plane_with(views, camera);
    CHECK(has(words(scene), "(50.00000001, 50.00000002)"));
    CHECK(has(words(scene), "(50.00000004, 50.00000002)"));
    std::vector<double> across;
    for (const Target& target : scene.targets) {
        if (target.kind == Target::Kind::point)
            across.push_back(target.area.min.x - projection.to_screen(Vec{50, 50}).x);
    }
    std::sort(across.begin(), across.end());
    CHECK(across.at(across.size() - 2) == doctest::Approx(pixels).epsilon(1e-4));
    CHECK(across.back() == doctest::Approx(4 * pixels).epsilon(1e-4));
}

TEST_CASE("a figure of a crowd has its density") {
    Views crowd("random 9000 shape=circle");
    const std::string svg = export_bytes(crowd.workspace, {1, 0, {.view = View::plane}}, Format::svg);
    std::size_t paths = 0;
    for (std::size_t at = 0; (at = svg.find("<path", at + 1)) != std::string::npos;) ++paths;
    CHECK(paths > shapes<Line>(crowd.plane()).size() + 300);
    CHECK(paths < 5000);
}

TEST_CASE("a long chain is navigated by the gauge and by keys") {
    Views views("random 1500 shape=diagonal");
    const Frame& frame = views.workspace.frame();
    const Tree& tree = *frame.tree;
    Viewpoint view;
    const auto selected = [&] { return view.selected.value().spot; };
    const auto scene = [&] {
        return tree_scene(
            frame, light_theme(), pane, {},
            {.selected = view.selected ? std::optional(selected()) : std::nullopt, .scrolls = true});
    };
    const Target gauge = scene().targets.at(0);
    REQUIRE(gauge.kind == Target::Kind::gauge);
    select_at_depth(view, tree, gauge.slot, depth_on_gauge(gauge, tree, gauge.area.max.y + 50));
    CHECK(tree.depth(selected().slot) == 1499);

    walk_levels(view, frame, -100);
    walk_levels(view, frame, 1);
    CHECK(tree.depth(selected().slot) == 1400);
    const Scene there = scene();
    CHECK(there.targets.size() < 60);
    CHECK(std::any_of(there.targets.begin(), there.targets.end(),
                      [&](const Target& t) { return t.point == selected().point; }));
    walk_levels(view, frame, -2000);
    CHECK(selected().slot == Slot{});
}

TEST_CASE("walking across reaches every point of a leaf, and then its sibling") {
    Views views("tree kd-leaf bucket=2\nbuild A (1,1) B (2,5) C (8,2) D (9,9)");
    const Frame& frame = views.workspace.frame();
    Viewpoint view;
    walk_levels(view, frame, 1);
    CHECK(view.selected.value().spot.slot == Slot{});
    walk_levels(view, frame, 1);
    std::string met;
    for (int i = 0; i < 5; ++i, walk_across(view, frame))
        met += frame.tree->points().name(view.selected.value().spot.point);
    CHECK(met == "ABCDA");
}
