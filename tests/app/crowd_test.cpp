// What keeps a picture of 30 to 300 points clear: the camera, the numbers, the tree's shape and the panes.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "app/export/storyboard.hpp"
#include "app/scene/arrangement.hpp"
#include "app/scene/follow.hpp"
#include "app/scene/named.hpp"
#include "app/scene/rounding.hpp"
#include "app/scene/verdict.hpp"
#include "app/session/documents.hpp"
#include "core/workspace/telling.hpp"
#include "tests/app/legibility.hpp"
#include "tests/app/views.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr const char* search_of_200 = "random 200 seed=3\nnearest (40,40) k=3";
constexpr Rect views_of_a_laptop{{8, 72}, {952, 586}};

bool has_map(const Scene& scene) {
    return std::any_of(scene.targets.begin(), scene.targets.end(),
                       [](const Target& t) { return t.kind == Target::Kind::map; });
}

/// How often the camera moves during the last command.
int camera_moves(Views& views) {
    const Camera home = home_camera(views.workspace.frame());
    Camera camera = home;
    Follower follower;
    int moves = 0;
    views.workspace.seek({views.workspace.end().entry, 0});
    do {
        const Camera next = follower.camera_for(views.workspace.frame(), home, pane);
        moves += (next.shown.min - camera.shown.min).length() > 1e-6 ? 1 : 0;
        camera = next;
    } while (views.workspace.step_forward());
    return moves;
}

double ball_radius(const Scene& scene) {
    for (const Item& item : scene.items) {
        if (item.key.hash() == Key("ball").hash()) return std::get<Marker>(item.shape).radius;
    }
    return 0;
}

}  // namespace

TEST_CASE("the camera closes in on a search among many points, with a map, and seldom moves") {
    Views many(search_of_200);
    const Frame& frame = many.workspace.frame();
    const Camera home = home_camera(frame);
    const Scene close = plane_scene(frame, light_theme(), pane, Follower().camera_for(frame, home, pane));
    CHECK(ball_radius(many.plane()) < 20);
    CHECK(ball_radius(close) > 80);
    CHECK(has_map(close));
    CHECK_FALSE(has_map(many.plane()));
    CHECK(5 * camera_moves(many) < static_cast<int>(many.workspace.entry().steps()));

    for (const char* operation : {"delete (5,6)", "nearest (6,4)", "circle (3,7) 2", "insert (4,4)"}) {
        Views few(std::string("insert (5,6) (2,2) (7,3) (2,8) (8,1) (3,5) (9,2)\n") + operation);
        CHECK(camera_moves(few) == 0);
    }
}

TEST_CASE("a figure follows the story as the window does") {
    Views views(search_of_200);
    Storyboard board(views.workspace, 2, {.view = View::plane, .sentence = false});
    const Scene scene = board.at(views.workspace.entry().steps() - 1).panels.back().scene;
    CHECK(ball_radius(scene) > 80);
    for (const char* answer : {"(39, 39)", "(41, 43)", "(38, 37)"}) CHECK(has(words(scene), answer));
}

TEST_CASE("the camera yields to the user until they ask, and holds still under the pointer") {
    Session session;
    session.open(parse_script(search_of_200), {});
    const auto shown = [&] {
        session.follow();
        return session.view.camera_on(0, session.workspace().frame(), pane).shown;
    };
    const Rect whole = session.view.camera.shown;
    CHECK(shown().width() < whole.width() / 3);

    const Camera chosen{{{70, 70}, {90, 90}}};
    session.view.yield_to(chosen);
    session.step(&Workspace::step_back);
    CHECK(shown() == chosen.shown);
    session.fit();
    CHECK(shown() == whole);
    session.step(&Workspace::step_forward);
    const Rect followed = shown();
    CHECK(followed.width() < whole.width() / 3);

    session.try_out(command::Nearest{{{42, 41}, ""}, 1});
    CHECK(shown() == followed);
}

TEST_CASE("the points that a sentence names are found in its words") {
    Views views("insert A (1,1) B (2,5) \"New York\" (7,3) (8,8)");
    const auto named = [&](const char* sentence) {
        return named_points({&views.workspace.tree(), {}, {.what = sentence}});
    };
    CHECK(named("B, New York and (8,8) tie.") == std::vector<PointId>{1, 2, 3});
    CHECK(named("A cuts x.") == std::vector<PointId>{0});
    CHECK(named("A child cannot move up, nor can Bob.").empty());
    CHECK(named("Back up to the centre (8, 8), past (8, 9) and (1,1,1) (").empty());
}

TEST_CASE("the plane gives each step's verdict in the sentence's own figures, but not in an exam") {
    const auto verdicts = [](const char* operation) {
        Views views(std::string("insert (5,5) (1,1) (9,9) (2,7)\n") + operation);
        views.workspace.seek({views.workspace.end().entry, 0});
        std::string all;
        while (views.workspace.step_forward()) {
            const Frame& frame = views.workspace.frame();
            const std::string verdict = verdict_of(frame, Rounding(frame));
            CHECK(has(words(views.plane()), verdict));
            const Scene exam =
                plane_scene(frame, light_theme(), pane, home_camera(frame), {.verdict = false});
            CHECK((verdict.empty() || !has(words(exam), verdict)));
            all += verdict + "|";
        }
        return all;
    };
    CHECK(has_in_order(verdicts("nearest (1,2)"), {"keep|", "1 < 5: enter|", "1 < 5: keep|",
                                                   "5.10 > 1: not kept|", "back up|", "4 > 1: prune|"}));
    CHECK(has_in_order(verdicts("insert (3,0)"), {"3 < 5: go left|", "0 < 1: go left|"}));
    CHECK(has(verdicts("box (0,0) (1,3)"), "0 ≤ 1 ≤ 1, 0 ≤ 1 ≤ 3: report|"));
}

TEST_CASE("the words above the tree name the call in hand, whatever its axis is called") {
    Views views("insert (5,5) (1,1) (9,9) (7,2)\ndelete (5,5)");
    views.go_to("will replace");
    CHECK(has(words(views.tree()), "delete (5, 5): min x|"));

    Frame frame = views.workspace.frame();
    Setup setup = frame.tree->setup();
    setup.axes = {"heat at noon", "rain"};
    const Tree renamed(setup, PointStore(2), frame.tree->root_cell());
    const Frame step{&renamed, {}, {.calls = {"min heat at noon at the root"}, .call = frame.now.call}};
    CHECK(has(words(tree_scene(step, light_theme(), pane)), "min heat at noon|"));
}

TEST_CASE("each axis's measure is labelled at the end of its own bar") {
    for (const char* rule : {"variance", "spread"}) {
        Views views(fmt::format("tree kd-leaf split={}\nrandom 40\nbuild", rule));
        views.go_to("so cut");
        const Scene plane = views.plane();
        const std::vector<Text> texts = shapes<Text>(plane);
        const std::vector<Measure>& bars = views.workspace.frame().now.measures;
        REQUIRE(bars.size() == 2);
        for (const Measure& bar : bars) {
            const auto label = std::find_if(texts.begin(), texts.end(), [&](const Text& text) {
                return text.text == bar.text && text.colour == light_theme().ink_of(bar.role);
            });
            REQUIRE(label != texts.end());
            CHECK(label->bounds().distance_to(views.projection().to_screen(flat(bar.to))) < 30);
        }
        CHECK(fault_in_text(plane).empty());
    }
}

TEST_CASE("a count shows every point that it has counted, and no other") {
    for (const char* structure : {"kd", "kd-leaf", "quad", "grid", "rtree", "range-leaf", "range"}) {
        INFO(structure);
        Views views(fmt::format("tree {}\nrandom 60\ncount (10,10) (90,90)", structure));
        const Frame& frame = views.workspace.frame();
        const std::vector<Marker> dots = shapes<Marker>(views.plane(), Layer::points);
        const auto unlisted = static_cast<std::size_t>(std::count_if(
            dots.begin(), dots.end(), [](const Marker& dot) { return dot.fill == light_theme().answer; }));
        CHECK(unlisted > 0);
        CHECK(unlisted + frame.marks.answers.size() == frame.now.counted);
    }
}

TEST_CASE("marks shrink in a crowd, and before they touch") {
    const auto dots = [](const char* script) { return shapes<Marker>(Views(script).plane(), Layer::points); };
    CHECK(dots("random 200").at(0).radius < 0.7 * dots("random 7").at(0).radius);
    const std::vector<Marker> close = dots("insert (5,5) (5.2,5) (9,9)");
    CHECK(close.at(0).radius + close.at(1).radius <= (close[0].centre - close[1].centre).length() + 0.5);
    CHECK(close.at(2).radius > close[0].radius);
}

TEST_CASE("numbers are rounded to the digits that tell neighbours apart") {
    Views views(
        "insert (-81.59333333,38.37315194) (-90.70916667,42.40295944) (-81.59412,30.125) "
        "(-122.5,47.1234567)");
    const Rounding digits(views.workspace.frame());
    CHECK(digits.place("", views.workspace.tree().points()[1]) == "(-90.7, 42.4)");
    CHECK(digits.number(0, -81.59333333) == "-81.593");
    CHECK(digits.number(0, -81.59412) == "-81.594");
    CHECK(digits.number(1, 30.125) == "30.125");
    CHECK(digits.phrase(0, "x ≥ -90.70916667") == "x ≥ -90.7");
    CHECK(digits.phrase(0, "1.0000001 < 1.0000002") == "1.0000001 < 1.0000002");
    CHECK_FALSE(has(words(views.tree()) + words(views.plane()), "…"));

    Views vast("insert (1e15,1.23456789e-7) (1000000000000001,9.87654321e-7)");
    CHECK(Rounding(vast.workspace.frame()).place("", vast.workspace.tree().points()[1]) ==
          "(1000000000000001, 0.00000099)");
}

TEST_CASE("a node keeps one form as the tree grows") {
    for (const char* structure : {"kd", "quad"}) {
        for (const int more : {1, 12, 25}) {
            const Scene scene =
                Views(fmt::format("tree {}\ninsert (51,52)\nrandom {}\nsearch (51,52)", structure, more))
                    .tree();
            const std::vector<Text> texts = shapes<Text>(scene, Layer::points);
            const auto x =
                std::find_if(texts.begin(), texts.end(), [](const Text& t) { return t.text == "51"; });
            REQUIRE(texts.end() - x > 2);
            CHECK(x[1].text.starts_with(','));
            CHECK(x[2].text == "52");
            CHECK(x[2].at.y == x[0].at.y);
        }
    }
}

TEST_CASE("a region tree's axes are ticked at its own cuts, and its world is drawn while it is empty") {
    CHECK(has(words(Views("tree quad\nrandom 30 seed=3").plane()), "|16|32|48|64|80|96|112|"));
    CHECK(has(words(Views("tree bintree\nworld (10,10) (110,110)").plane()), "|22.5|35|47.5|60|"));
    CHECK(has(words(Views("tree quad\nrandom 9 dims=3").plane()), "|64|"));
    Views empty("tree quad");
    CHECK(home_camera(empty.workspace.frame()).shown == Rect{{0, 0}, {16, 16}});
    CHECK(shapes<Marker>(empty.plane(), Layer::lines).size() == 1);
}

TEST_CASE("a quadtree of 30 points has readable leaves") {
    for (int seed = 1; seed <= 10; ++seed) {
        INFO(seed);
        Views views(fmt::format("tree quad\nrandom 30 seed={}", seed));
        const Vec size = arrange_views(views_of_a_laptop, views.workspace.tree(), 1)[0].tree.size();
        const std::vector<Text> texts =
            shapes<Text>(tree_scene(views.workspace.frame(), light_theme(), size), Layer::points);
        CHECK(std::count_if(texts.begin(), texts.end(),
                            [](const Text& t) { return t.text == "," && t.size >= 9.9; }) == 30);
    }
}

TEST_CASE("a balanced tree of 15 named points has all its text, and each condition is on its own side") {
    Views full(
        "build A (52,58) B (23,47) C (77,38) D (28,22) E (19,73) F (71,17) G (82,64) H (11,12) I (39,31) "
        "J (8,86) K (37,79) L (61,27) M (91,9) N (63,88) O (93,83)");
    for (const char name : std::string_view("ABCDEFGHIJKLMNO"))
        CHECK(has(words(full.tree()), fmt::format("|{}  |", name)));

    Views lone("insert (5,5) (2,7) (8,3)");
    lone.go_to("go right");
    const Scene scene = tree_scene(lone.workspace.frame(), light_theme(), {260, 440});
    const double middle = scene.targets.at(0).area.centre().x;
    const std::vector<Text> conditions = shapes<Text>(scene, Layer::labels);
    CHECK(conditions.size() == 2);
    for (const Text& text : conditions)
        CHECK((text.text == "x ≥ 5" ? text.at.x > middle : text.bounds().max.x < middle));
}

TEST_CASE("a tree of 200 points keeps every node in sight, and a queue of five all its points") {
    Views views("random 200 seed=3\nnearest (40,40) k=5");
    const Scene scene = views.tree();
    std::unordered_set<PointId> shown;
    std::size_t queued = 0;
    for (const Target& target : scene.targets) {
        if (target.kind == Target::Kind::node && target.point != no_point) shown.insert(target.point);
        queued += target.kind == Target::Kind::waiting ? 1 : 0;
    }
    CHECK(shown.size() == 200);
    CHECK(queued == 5);
}

TEST_CASE("the order of a search's visits stands at its nodes") {
    Views views("insert (5,6) (2,2) (7,3) (2,8) (8,1) (3,5) (9,2)\nnearest (6,4)");
    Frame frame = views.workspace.frame();
    frame.now.visits = {{frame.tree->root(), "1, 4", Role::query},
                        {frame.tree->right(frame.tree->root()), "2", Role::query}};
    const Scene scene = tree_scene(frame, light_theme(), pane);
    CHECK(has(words(scene), "|1, 4|2|"));
    CHECK(fault_in_tree(scene, frame) == "");
}

TEST_CASE("labels on a worksheet's small plane stand by their own points") {
    Views views(
        "insert (6,5) (4,5) (6,1) (4,2) (4,7) (9,9) (1,2) (4,3) (7,4) (9,4) (5,2) (4,1)\ncircle (7,2) 2");
    const Frame given{&views.workspace.tree(), {.query = views.workspace.frame().marks.query}, {.reach = 2}};
    const Scene scene = plane_scene(given, print_theme(), {340, 294}, home_camera(given));
    CHECK(fault_in_plane(scene, given, home_camera(given)) == "");
    const std::string all = words(scene);
    CHECK(std::count(all.begin(), all.end(), '(') == 13);
}

TEST_CASE("a brief telling folds backing up and empty cells into the next step") {
    Views views("tree quad\nrandom 30 seed=3\nnearest (40,40) k=3");
    Workspace& workspace = views.workspace;
    workspace.choose_detail(Detail::brief);
    workspace.seek({workspace.end().entry, 0});
    std::size_t told = 1;
    std::string story;
    for (; workspace.step_forward(); ++told) {
        const Moment& now = workspace.frame().now;
        CHECK_FALSE(now.what.starts_with("Back up"));
        CHECK((!now.toward || workspace.tree().count(workspace.tree().at(*now.toward)) > 0));
        story += as_told(workspace, 0).what + "\n";
    }
    CHECK(3 * told < 2 * workspace.entry().steps());
    CHECK(has(story, "\nBack up. The cell"));
    CHECK(has(story, " empty cells. The "));
}

TEST_CASE("an undo says what it undid, and a new work has the Insert tool") {
    Session session;
    session.open(parse_script("insert (1,1) (2,3)"), {});
    session.undo();
    CHECK(session.notice.value().text == "Undone: insert (2,3)");
    session.accept(session.notice.value().offers.at(0));
    CHECK(session.workspace().tree().size() == 2);

    session.work().mark_unmodified();
    session.choose_tool(Tool::move);
    Documents(session).start_new();
    CHECK(session.tool == Tool::insert);
}
