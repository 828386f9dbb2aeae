#include <doctest/doctest.h>

#include "tests/window/robot.hpp"

using namespace treeplane;
using namespace treeplane::test;

TEST_CASE("a frame that is drawn only where it changed is the frame drawn whole") {
    Robot robot("random 40\nnearest (30,30) k=2");
    for (const std::string& events :
         {std::string("key Left Left"), Robot::move_to(robot.on_plane({50, 50})) + "click 4",
          Robot::move_to(robot.find("Compare").area.centre()) + "click 1", std::string("key Escape t")}) {
        INFO(events);
        robot.send(events);
        robot.app.draw([&] { CHECK(flaw_in_patching(robot.app) == ""); });
    }
}

TEST_CASE("a crowd is shaded, and dragging the gauge goes down a chain") {
    Robot robot("world (0,0) (10,10)\nrandom 6000\nworld (0,0) (100,100)");
    const Picture picture = robot.look();
    const auto blank = [&](Vec place) {
        return picture.count(Rect::around(robot.on_plane(place), {6, 6}), robot.session().theme().pane);
    };
    CHECK(blank({5, 5}) < 20);
    CHECK(blank({52.5, 52.5}) > 80);

    robot.command("clear");
    robot.command("random 400 shape=diagonal");
    const TreePane& pane = robot.app.screen.trees[0];
    const Rect gauge = pane.scene().targets.at(0).area;
    robot.send(Robot::move_to(pane.rect().min + gauge.centre()) + "mousedown 1 " +
               Robot::move_to(pane.rect().min + gauge.max + Vec{-30, 20}) + "mouseup 1");
    const auto depth = [&] {
        return robot.workspace().tree().depth(robot.session().view.selected.value().spot.slot);
    };
    CHECK(depth() == 399);
    robot.keys("shift+Up Down");
    CHECK(depth() == 300);
}
