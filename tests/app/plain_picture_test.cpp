// What a newcomer could misread in a picture.
#include <doctest/doctest.h>

#include "app/export/export.hpp"
#include "app/scene/labeller.hpp"
#include "app/session/answers.hpp"
#include "app/session/session.hpp"
#include "tests/app/views.hpp"
#include "tests/support/desk.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

constexpr const char* spreading_inserts =
    "set ties=left first=y\ninsert A(40,45) B(55,40)\nsay \"More.\"\ninsert C(15,45) D(85,80)";

std::size_t times_written(const Scene& scene, std::string_view word) {
    const std::vector<Text> texts = shapes<Text>(scene, Layer::labels);
    return std::count_if(texts.begin(), texts.end(), [&](const Text& text) { return text.text == word; });
}

}  // namespace

TEST_CASE("plain: a name stands alone where its coordinates would reach to another point") {
    const auto label_among = [](std::initializer_list<Vec> others) {
        Scene scene = Scene::of_size({400, 400});
        Labeller labels(scene, {});
        labels.add_subject({{200, 200}, {200, 200}}, 6);
        for (const Vec at : others) labels.add_subject({at, at}, 6);
        labels.near_point({.key = Key("label"), .text = "Ely (72.5, 25.5)", .brief = "Ely"}, {200, 200}, 7);
        CHECK(shapes<Line>(scene).empty());
        return words(scene);
    };
    CHECK(label_among({}) == "Ely (72.5, 25.5)|");
    CHECK(label_among({{270, 185}, {270, 215}, {130, 185}, {130, 215}, {200, 165}, {200, 235}}) == "Ely|");
}

TEST_CASE("plain: no label cuts a small circle") {
    Views views("insert A(15,45) B(55,40) C(60,65) D(85,80) E(12,18)\nnearest (58,48)");
    const Vec centre = views.projection().to_screen(Vec{58, 48});
    const double radius = std::hypot(3, 8) * views.projection().scale();
    const Scene scene = views.plane();
    CHECK(has(words(scene), "query (58, 48)"));
    for (const Text& text : shapes<Text>(scene, Layer::labels)) {
        const std::array<Vec, 4> corners = text.bounds().corners();
        const bool inside = std::all_of(corners.begin(), corners.end(),
                                        [&](Vec at) { return (at - centre).length() < radius; });
        CHECK_MESSAGE((inside || text.bounds().distance_to(centre) > radius - 1), text.text);
    }
}

TEST_CASE("plain: a run of inserts plays in one view") {
    for (const std::string tree : {"tree kd\n", "tree quad\n", "tree rtree\n"}) {
        INFO(tree);
        Session session;
        session.run_all(parse_line("clear"));
        Workspace& workspace = session.workspace();
        REQUIRE(workspace.run(parse_script(tree + spreading_inserts)).empty());
        workspace.seek({workspace.end().entry - 5, 0});
        session.follow();
        const Rect first = session.view.camera.shown;
        CHECK(first.contains(Rect{{15, 40}, {85, 80}}));
        while (workspace.step_forward()) {
            session.follow();
            CHECK(session.view.camera.shown == first);
        }
    }
}

TEST_CASE("plain: the slides of a run of inserts have one scale, and say rules in words") {
    Views views(spreading_inserts);
    Deck deck = deck_for(views.workspace, {.whole = true}, Format::pdf);
    CHECK(deck.at(1).sentence == "From now on, equal coordinates go left; the root cuts y.");
    std::vector<Vec> places_of_a;
    for (std::size_t page = 1; page < deck.size(); ++page) {
        const Page slide = deck.at(page);
        for (const Target& target : slide.panels.at(1).scene.targets) {
            if (target.kind == Target::Kind::point && target.point == 0)
                places_of_a.push_back(target.area.min);
        }
    }
    REQUIRE(places_of_a.size() > 8);
    for (const Vec place : places_of_a) CHECK(place == places_of_a[0]);
}

TEST_CASE("plain: visits are numbered on the tree only while it agrees with their list") {
    const auto badges_after = [](const char* line) {
        Session session;
        session.run_all(parse_line("clear"));
        session.run_all(parse_line("insert A(30,40) B(10,60) C(50,20) D(60,10)"));
        session.run_all(parse_line(line));
        session.workspace().seek(session.workspace().end());
        return Answers(session).frame(0).now.visits.size();
    };
    CHECK(badges_after("search D") == 3);
    CHECK(badges_after("delete D") == 2);
    CHECK(badges_after("delete A") == 0);
}

TEST_CASE("plain: each quadrant with points in it is named, however closely the edges fan out") {
    Views views(
        "tree quad\nworld (0,0) (128,128)\n"
        "insert P(20,100) Q(90,110) R(40,70) S(100,30) T(110,10) U(64,64)\nshow");
    const Scene scene = views.tree();
    const Tree& tree = views.workspace.tree();
    for (const Target& target : scene.targets) {
        if (target.slot.parent == no_node || tree.count(tree.at(target.slot)) == 0) continue;
        const Key key("edge label", target.slot.parent, target.slot.branch);
        CHECK(std::any_of(scene.items.begin(), scene.items.end(),
                          [&](const Item& item) { return item.key.hash() == key.hash(); }));
    }
    CHECK(times_written(scene, "SE") >= 4);
}

TEST_CASE("plain: an R-tree's names leave its outlines whole, and its diagram has no stray line") {
    Views views("tree rtree capacity=3\ninsert a(1,1) b(2,3) c(8,8) d(9,6) e(3,2) f(7,9) g(2,8)\nshow");
    CHECK(shapes<Line>(views.tree(), Layer::grid).empty());
    const Scene scene = views.plane();
    for (const char* name : {"R1", "R2", "R3"}) CHECK(times_written(scene, name) == 1);
    for (const Text& text : shapes<Text>(scene, Layer::labels)) {
        for (const Target& edge : scene.targets) {
            if (text.text.starts_with('R') && edge.kind == Target::Kind::line)
                CHECK_FALSE(text.bounds().is_crossed_by(edge.area.min, edge.area.max));
        }
    }
}
