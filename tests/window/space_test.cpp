#include <doctest/doctest.h>

#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("orbit a space, place a point in it, and pick one out") {
    Robot robot("world (0,0,0) (10,10,10)\ninsert A (5,5,4) B (2,6,8)");
    const Camera& camera = robot.session().view.camera;
    const auto on_screen = [&](const Point& place) { return robot.on_plane(camera.facing.flat(place)); };
    const Vec before = on_screen({2, 6, 8});
    robot.send("mousemove 100 520 mousedown 1 mousemove 190 540 mouseup 1");
    CHECK((on_screen({2, 6, 8}) - before).length() > 20);
    CHECK(alike(robot.look().at(on_screen({2, 6, 8})), light_theme().ink));

    robot.click(on_screen({8, 2, camera.level}));
    CHECK(robot.last_command() == "insert (8,2,5)");
    robot.keys("End");
    robot.click(on_screen({2, 6, 8}), 3);
    CHECK(robot.last_command() == "delete B (2,6,8)");

    robot.press_beside("3D");
    CHECK(camera.facing == Facing{1, 2});
}
