#include <doctest/doctest.h>

#include "app/scene/views.hpp"
#include "app/session/gesture.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr Vec space_pane{468, 486};
constexpr const char* flats =
    "load flats inline axes=price,area,rooms,floor\n  A (850,620,2,3)\n  B (640,410,1,1)\n  C "
    "(1100,780,3,2)\nend\n";

std::string text_in(const Scene& scene) {
    std::string all;
    for (const Item& item : scene.items) {
        if (const auto* text = std::get_if<Text>(&item.shape)) all += text->text + "|";
    }
    return all;
}

}  // namespace

TEST_CASE("a click in an orbit gives back the place that is drawn there, from any side") {
    for (const char* rules : {"set y=up", "set y=down"}) {
        Workspace workspace;
        workspace.run(parse_script(std::string(rules) + "\nworld (0,0,0) (10,10,10)\ninsert (5,5,5)"));
        Camera camera = home_camera(workspace.frame());
        camera.level = 7;
        for (int turn = 0; turn < 8; ++turn) {
            camera.facing.orbit = camera.facing.orbit.value().turned({100, turn % 2 == 0 ? 40.0 : -50.0});
            const Projection projection(camera, space_pane, workspace.tree().rules().y);
            const Vec place =
                projection.place_at(projection.to_screen(camera.facing.flat(Point{2, 9, 7})), true);
            CHECK(lifted(place, workspace.tree(), camera) == Point{2, 9, 7});
        }
    }
}

TEST_CASE("a split plane is bounded by its cell") {
    Workspace workspace;
    workspace.run(parse_script("world (0,0,0) (10,10,10)\ninsert (5,5,4) (2,6,8) (3,2,5)\nshow"));
    const Camera camera = home_camera(workspace.frame());
    const Projection projection(camera, space_pane, YAxis::up);
    const auto at = [&](const Point& place) { return projection.to_screen(camera.facing.flat(place)); };
    const std::array wanted{at({0, 0, 5}), at({5, 0, 5}), at({5, 6, 5}), at({0, 6, 5})};
    const Scene scene = plane_scene(workspace.frame(), light_theme(), space_pane, camera);
    CHECK(std::count_if(scene.items.begin(), scene.items.end(), [&](const Item& item) {
              const auto* area = std::get_if<Area>(&item.shape);
              return area != nullptr && area->corners == wanted && area->fill.a < 0.5;
          }) == 1);
}

TEST_CASE("in three dimensions, every step of every structure shows every point, from each facing") {
    for (const char* structure : {"kd", "kd-leaf", "quad", "bintree", "point-quad"}) {
        Workspace workspace;
        REQUIRE(workspace
                    .run(parse_script(
                        std::string("tree ") + structure +
                        "\ninsert (5,5,4) (2,6,8) (8,3,2) (3,2,5)\ncircle (4,4,4) 3\nbox (1,1,1) (6,6,6)\n"
                        "set metric=manhattan\nnearest (1,1,1)\ndelete (5,5,4)\nbuild"))
                    .empty());
        for (; workspace.tree().size() > 0; workspace.step_back()) {
            for (const Facing& facing : {Facing{.orbit = Orbit{}}, Facing{1, 2}}) {
                const Frame& frame = workspace.frame();
                const Scene scene = plane_scene(frame, light_theme(), space_pane, home_camera(frame, facing));
                const auto points =
                    std::count_if(scene.targets.begin(), scene.targets.end(),
                                  [](const Target& t) { return t.kind == Target::Kind::point; });
                REQUIRE(points + frame.now.loose.size() >= frame.tree->size());
            }
        }
    }
}

TEST_CASE("imported columns name the axes") {
    Desk desk(flats);
    CHECK(has_in_order(desk.run("box (0,0,2,0) (900,999,9,9)").story(),
                       {"with price ≤ 900, rooms ≥ 2.", "(price < 850)"}));
    CHECK(has(desk.run("tree kd-leaf\nmin y").story(), "least area"));
    CHECK(desk.shape().starts_with("x=850["));
    CHECK(has(desk.run("clear\ninsert (1,2)\nmin y").story(), "least y"));
}

TEST_CASE("beyond three dimensions the plane shows two chosen axes, and says that it is a projection") {
    Session session;
    session.open(parse_script(flats), {});
    session.face({3, 2});
    const Scene scene =
        plane_scene(session.workspace().frame(), light_theme(), space_pane, session.view.camera);
    CHECK(has_in_order(text_in(scene), {"A projection: 2 of 4", "floor", "rooms"}));
    const Projection projection(session.view.camera, space_pane, YAxis::up);
    CHECK(scene.target_at(projection.to_screen(Vec{2, 3}))->point == 2);
}
