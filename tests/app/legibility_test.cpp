#include "tests/app/legibility.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "app/lessons.hpp"
#include "app/scene/arrangement.hpp"
#include "app/scene/slide.hpp"
#include "app/session/session.hpp"
#include "tests/app/views.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// What the views have of a window of 1280 by 720, for one tree and for two.
constexpr std::array<Rect, 2> on_a_laptop{{{{8, 72}, {952, 586}}, {{8, 72}, {1242, 576}}}};

/// The same in presenter mode, at 1024 by 768.
std::array<Rect, 2> on_a_projector() {
    constexpr Vec pixels{1024, 768};
    const auto views = [&](bool comparing) {
        return Rect{{6, 6}, pixels / slide_scale(pixels, comparing) - Vec{6, 144}};
    };
    return {views(false), views(true)};
}

/// The cameras and panes of a window, which follow the playhead as the real ones do.
class Onlooker {
public:
    explicit Onlooker(const std::array<Rect, 2>& areas) : areas_(areas) {}

    std::string fault(Workspace& workspace) {
        const std::size_t sides = workspace.entry().sides.size();
        const std::vector<ViewPanes> panes = arrange_views(areas_.at(sides - 1), workspace.tree(), sides);
        view_.ahead = inserts_ahead(workspace);
        view_.follow(workspace.entry(), workspace.frame(), false);
        for (std::size_t side = 0; side < sides; ++side) {
            const Frame& frame = workspace.frame(side);
            const double bars = (sides > 1 ? heading_height : 0) + (frame.tree->dims() > 2 ? 30 : 0);
            const Vec size = panes[side].plane.size() - Vec{0, bars};
            view_.visible = Projection(view_.camera, size, frame.tree->rules().y).visible();
            const Camera camera = view_.camera_on(side, frame, size);
            std::string fault =
                fault_in_plane(plane_scene(frame, light_theme(), size, camera), frame, camera);
            if (!fault.empty()) return "On the plane, " + fault;
            fault = fault_in_tree(tree_scene(frame, light_theme(), panes[side].tree.size(), {}, {},
                                             heading_of(workspace.entry(), side)),
                                  frame);
            if (!fault.empty()) return "In the tree, " + fault;
        }
        return "";
    }

private:
    std::array<Rect, 2> areas_;
    Viewpoint view_;
};

/// From the playhead to the end.
void check_every_step(Workspace& workspace) {
    Onlooker laptop(on_a_laptop);
    Onlooker projector(on_a_projector());
    int faults = 0;
    do {
        const std::string on_laptop = laptop.fault(workspace);
        const std::string on_projector = projector.fault(workspace);
        INFO(command_text(workspace.entry().command)
             << ", step " << workspace.playhead().step + 1 << ": " << workspace.frame().now.what);
        CHECK(on_laptop == "");
        CHECK(on_projector == "");
        faults += on_laptop.empty() && on_projector.empty() ? 0 : 1;
    } while (faults < 3 && workspace.step_forward());
}

void check_operations(const std::string& setup, std::initializer_list<const char*> operations) {
    INFO(setup);
    Views views(setup);
    const Playhead first = views.workspace.end();
    for (const char* line : operations) REQUIRE_FALSE(views.workspace.run_all(parse_line(line)).has_value());
    // A point high in the tree, whose delete has some way to go, but not a hundred points to insert again.
    const Tree& tree = views.workspace.tree();
    const PointId doomed = tree.cuts_per_node() > 1 && !tree.has_leaves() ? tree.points().next_id() / 3 : 1;
    REQUIRE_FALSE(views.workspace.run(command::Delete{{Point(tree.points()[doomed]), ""}}).has_value());
    views.workspace.seek(first);
    check_every_step(views.workspace);
}

}  // namespace

TEST_CASE("legible: every step of every lesson") {
    for (const Lesson& lesson : lessons()) {
        INFO(lesson.name);
        Session session;
        session.open_lesson(lesson.script());
        check_every_step(session.workspace());
    }
}

TEST_CASE("legible: every step of operations on 15, 40 and 200 points, in each structure") {
    int seed = 0;
    for (const char* structure : {"kd", "kd-leaf", "quad", "bintree", "point-quad", "grid", "rtree"}) {
        for (const int count : {15, 40, 200}) {
            check_operations(fmt::format("tree {}\nrandom {} seed={}", structure, count, ++seed),
                             {"insert (50.5,51)", "nearest (40,40) k=3",
                              count < 200 ? "circle (70,30) 15" : "circle (70,30) 7",
                              count < 200 ? "box (10,60) (35,80)" : "box (10,60) (22,70)",
                              count < 200 ? "min y" : "search (3,3)"});
        }
    }
}

TEST_CASE("legible: range trees") {
    int seed = 0;
    for (const char* form : {"range", "range-leaf", "range-leaf cascade=on"}) {
        for (const int count : {9, has(form, "range-leaf c") ? 200 : 40}) {
            check_operations(fmt::format("tree {}\nrandom {} seed={}", form, count, ++seed),
                             {"insert (50.5,51)", "box (10,60) (75,70)", "count (*,20) (60,80)", "min y",
                              "max x", count == 40 ? "search (3,3)" : "build"});
        }
    }
    check_operations("tree range-leaf\nrandom 30 seed=3 dims=1", {"box (20) (60)"});
    check_operations("tree range-leaf cascade=on\nrandom 40 seed=3\ncompare kd", {"box (20,30) (80,45)"});
    check_operations("tree range\nworld (-1,-1) (1,1)\nrandom 60 shape=circle", {"box (-0.8,0.6) (0.9,0.8)"});
}

TEST_CASE("legible: in space, on a line, in a comparison, and with long numbers") {
    check_operations("random 14 seed=3 dims=3", {"nearest (40,40,40)"});
    check_operations("tree quad\nrandom 40 seed=3 dims=3", {"circle (40,40,40) 15"});
    check_operations("random 40 seed=3 dims=1", {"nearest (40.5) k=2"});
    check_operations("random 40 seed=3\ncompare quad", {"circle (40,40) 20"});
    check_operations("tree rtree\nrandom 14 seed=3 dims=3", {"insert (50,50,50)", "nearest (40,40,40)"});
    check_operations("tree rtree capacity=3\nrandom 9 seed=3\ncompare kd",
                     {"insert (5,5)", "box (20,20) (60,60)"});
    check_operations("tree rtree capacity=8\nrandom 8 seed=3", {"insert (5,5)", "random 20", "build"});
    check_operations("world (-1,-1) (1,1)\nrandom 60 shape=circle as=build", {"nearest (0.6,0.7) k=5"});
}

TEST_CASE("legible: grids of few and of many cells") {
    check_operations("tree grid cells=2 y=down\nrandom 30 seed=3", {"count (0,0) (70,70)", "max x"});
    check_operations("tree grid cells=9\nrandom 60 seed=3", {"nearest (40,40) k=2", "search (7,90)"});
    check_operations("tree grid cells=40\nrandom 300 seed=3", {"nearest (40.3,40.6)", "insert (1.5,99.5)"});
    check_operations("tree grid\nrandom 30 seed=3\ncompare kd", {"circle (40,40) 20", "insert (50.5,51)"});
}

TEST_CASE("the checks of legibility can fail") {
    Views views("random 40 seed=3\nnearest (40,40)");
    const Frame& frame = views.workspace.frame();
    const Camera camera = home_camera(frame);
    const auto with_label_at = [&](Vec place) {
        Scene scene = views.plane();
        const Key key("label", frame.marks.answers.at(0));
        std::erase_if(scene.items, [&](const Item& item) { return item.key.hash() == key[1].hash(); });
        for (Item& item : scene.items) {
            if (item.key.hash() == key.hash())
                std::get<Text>(item.shape).at = views.projection().to_screen(place);
        }
        return fault_in_plane(scene, frame, camera);
    };
    CHECK(fault_in_plane(views.plane(), frame, camera) == "");
    CHECK(has(with_label_at({70, 95}), "no leader"));
    CHECK(with_label_at({39, 39}) != "");

    const Camera elsewhere{{{60, 60}, {100, 100}}};
    CHECK(has(fault_in_plane(plane_scene(frame, light_theme(), pane, elsewhere), frame, elsewhere),
              "out of view"));
    CHECK(has(fault_in_tree(tree_scene(frame, light_theme(), pane, {.pan = {0, -200}}), frame), "root"));
}
