// The textbook algorithms, which run when someone watches, and the tuned ones agree; and a new kind of
// structure needs nothing but its own code.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <set>

#include "core/explain/pseudocode.hpp"
#include "core/queries/check.hpp"
#include "core/queries/search.hpp"
#include "core/script/notation.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/tuned/unwatched.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

struct Asked {
    Trace trace;
    Cost cost;
    std::vector<PointId> points;

    /// All that the steps say of points and children.
    std::string steps() const {
        std::string text;
        for (const Step& step : trace.steps) {
            const auto& event = std::get<event::OfQuery>(step.event);
            if (const auto* e = std::get_if<event::Examined>(&event))
                text += fmt::format("point {} {}, ", e->point, static_cast<int>(e->verdict.kind));
            if (const auto* e = std::get_if<event::ChildTested>(&event))
                text += fmt::format("child {} {} {}, ", e->child, e->entered, static_cast<int>(e->overlap));
            if (const auto* e = std::get_if<event::Reported>(&event))
                text += fmt::format("all {} {}, ", e->node, e->points.size());
            if (const auto* e = std::get_if<event::Backtracked>(&event))
                text += fmt::format("back {} {}, ", e->from, e->to);
        }
        return text;
    }
};

Point place_on(const Grid& grid, Dice& dice) {
    Point place = Point::filled(grid.dims, 0);
    for (Axis axis = 0; axis < grid.dims; ++axis) place[axis] = static_cast<double>(dice.below(grid.side));
    return place;
}

/// One group of five leaves, which take the points in turn. Their boxes overlap, so a search may try several.
class Shelves final : public Structure {
public:
    Shelves()
        : Structure({.name = "shelves",
                     .title = "shelves",
                     .summary = "",
                     .options = "",
                     .points_in_nodes = false}) {}

    Landing find(const Tree& tree, Coordinates place, Observer& observer) const override {
        for (Branch branch = 0; tree.root() != no_node && branch < tree.fanout(tree.root()); ++branch) {
            const NodeId leaf = tree.child(tree.root(), branch);
            if (leaf == no_node || !tree.stored_box(leaf)->contains(place)) continue;
            observer.entered();
            for (const PointId point : tree.points_of(leaf)) {
                if (same_place(tree.points()[point], place)) return {{tree.root(), branch}, point, 1};
            }
        }
        return {};
    }

    void insert(Editor& edit, PointId point, const Landing& /*landing*/) const override {
        Tree& tree = edit.tree;
        if (tree.root() == no_node) edit.link({}, tree.new_group(5));
        const Slot slot{tree.root(), static_cast<Branch>(tree.count(tree.root()) % 5)};
        const Coordinates place = tree.points()[point];
        if (tree.at(slot) == no_node) {
            const NodeId leaf = tree.new_leaf({});
            tree.set_second_list(leaf, {point});
            edit.link(slot, leaf);
        }
        const Box* const old = tree.stored_box(tree.at(slot));
        Box box = old != nullptr ? *old : Box::between(place, place);
        box.grow_to(place);
        edit.set_box(tree.at(slot), box);
        edit.hold(tree.at(slot), point);
        edit.set_stored(point, true);
    }

    Removal remove(Editor& edit, const Landing& landing) const override {
        take_from_leaf(edit, landing);
        return {};
    }
    void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& /*rest*/) const override {
        for (const BuildPoint& one : task.points) insert(edit, one.point, {});
    }
    std::optional<std::string> flaw(const Tree& /*tree*/, NodeId /*node*/) const override {
        return std::nullopt;
    }
};

}  // namespace

TEST_CASE("textbook: the tuned walk makes the same visits, step for step") {
    std::uint64_t seed = 0;
    for (const std::string& rules :
         combinations({{"kd", "kd ties=left", "kd ties=whole", "kd-leaf", "kd-leaf cut=between bucket=3",
                        "quad", "bintree bucket=2", "point-quad y=down", "kd-leaf cut=at first=y",
                        "quad midline=low children=se-nw-sw-ne"},
                       {"prune=line", "prune=cell"},
                       {"order=near equal=prune anchor=exclude", "order=fixed equal=enter"},
                       {"inside=test examine=after", "inside=report examine=before"}})) {
        INFO(rules);
        Dice dice(++seed);
        const Grid grid{2 + seed % 2, 6};
        Desk desk("tree" + rules, false);
        for (int i = 0; i < 30; ++i) desk.run("insert " + grid.text(grid.draw(dice)));
        const Tree& tree = desk.tree();
        for (int i = 0; i < 4; ++i) {
            const Point at = place_on(grid, dice);
            for (const Query& query : std::vector<Query>{
                     CircleQuery{at, static_cast<double>(i + 1)},
                     BoxQuery{Box::between(at, place_on(grid, dice))}, NearestQuery{at, 1U + i},
                     ExtremeQuery{i % grid.dims, i < 2 ? Side::low : Side::high}}) {
                Asked textbook;
                Asked tuned;
                Observer watcher(&textbook.trace, true, &textbook.cost);
                textbook.points = answer(tree, query, watcher);
                tuned.points = answer_unwatched(tree, query, Observer(&tuned.trace, true, &tuned.cost));
                REQUIRE(textbook.steps() == tuned.steps());
                Cost unwatched;
                REQUIRE(answer_unwatched(tree, query, Observer(nullptr, false, &unwatched)) ==
                        textbook.points);
                REQUIRE(unwatched.visited == textbook.cost.visited);
                REQUIRE(std::pair(unwatched.nodes, unwatched.untested) ==
                        std::pair(textbook.cost.nodes, textbook.cost.untested));
            }
            Observer nobody;
            REQUIRE(search(tree, at).slot == descend(tree, at, nobody).slot);
        }
    }
}

TEST_CASE("textbook: points that are watched in one by one make the tree that a bulk insert makes") {
    for (const std::string& rules : every_sound_tree()) {
        Dice dice(7);
        Desk desk("tree" + rules + "\nworld (0,0) (8,8)");
        for (int i = 0; i < 25; ++i) desk.run("insert " + Grid{2, 8}.text(Grid{2, 8}.draw(dice)));
        Setup setup = desk.tree().setup();
        setup.built_below = 0;
        REQUIRE_MESSAGE(notation(filled(bare_tree(setup, desk.tree().points()))) == desk.shape(), rules);
    }
}

TEST_CASE("textbook: each structure has pseudocode of its own, and a new one is given none of theirs") {
    for (const Routine routine : {Routine::insert, Routine::build}) {
        std::set<std::vector<std::string>> listings;
        for (const Structure* structure : structures()) {
            const Pseudocode code =
                pseudocode_of(routine, bare_tree({structure, {}, std::nullopt}, PointStore(2)));
            CHECK(code.has("start"));
            CHECK(listings.insert(code.at("").lines).second);
        }
    }
    const Shelves shelves;
    CHECK(
        pseudocode_of(Routine::insert, bare_tree({&shelves, {}, std::nullopt}, PointStore(2))).lines.empty());
}

TEST_CASE(
    "textbook: a structure with five children, stored boxes and its own search is answered, checked and "
    "replayed") {
    const Shelves shelves;
    Tree tree = bare_tree({&shelves, {.bucket = 100}, std::nullopt}, PointStore(2));
    Desk plain("", false);
    Trace trace;
    Editor edit(tree, Observer(&trace, false, nullptr));
    Dice dice(3);
    for (int i = 0; i < 30; ++i) {
        const Point place = place_on({2, 9}, dice);
        const bool added = insert(edit, tree.new_point(place, fmt::format("p{}", i)));
        CHECK(added == (plain.run(command_text(command::Insert{{place, ""}})).status() == Status::ok));
    }
    CHECK(check(tree).sound());
    CHECK(preorder(tree, tree.root()).size() == 6);
    CHECK(tree.second_list(tree.child(tree.root(), 0)).size() == 1);
    CHECK(tree.cell({tree.root(), 4}) == *tree.stored_box(tree.child(tree.root(), 4)));

    const auto places = [](const Tree& asked, const Query& query) {
        Observer nobody;
        std::set<std::vector<double>> found;
        for (const PointId point : answer(asked, query, nobody))
            found.emplace(asked.points()[point].begin(), asked.points()[point].end());
        return found;
    };
    for (int i = 0; i < 20; ++i) {
        const Point at = place_on({2, 9}, dice);
        for (const Query& query :
             std::vector<Query>{CircleQuery{at, 2}, BoxQuery{Box::between(at, Point{4, 4})},
                                NearestQuery{{at[0] + 0.137, at[1] + 0.311}, 3}})
            CHECK(places(tree, query) == places(plain.tree(), query));
    }

    const std::string whole = notation(tree);
    const Box box = *tree.stored_box(tree.child(tree.root(), 0));
    trace.play(tree, trace.changes.size(), 20);
    CHECK(*tree.stored_box(tree.child(tree.root(), 0)) != box);
    trace.play(tree, 20, trace.changes.size());
    CHECK(notation(tree) == whole);
    CHECK(*tree.stored_box(tree.child(tree.root(), 0)) == box);
}
