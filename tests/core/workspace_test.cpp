#include <doctest/doctest.h>

#include "core/explain/wording.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

std::string picture(Workspace& workspace) {
    std::string text;
    for (std::size_t side = 0; side < workspace.entry().sides.size(); ++side) {
        const Frame& frame = workspace.frame(side);
        text += snapshot(*frame.tree) + frame.now.what + std::to_string(frame.marks.entered.size());
    }
    return text;
}

}  // namespace

TEST_CASE("what is shown depends only on the playhead, however it got there") {
    Workspace workspace;
    REQUIRE(workspace
                .run(parse_script(
                    "insert (5,6) (2,2) (7,3) (8,1)\ndelete (5,6)\nrandom 4\ncompare quad\ninsert (200,3)\n"
                    "nearest (3,3) k=2\nset ties=left\nbuild\ndelete (2,2)\ncompare off\ntree "
                    "kd-leaf\nclear\ninsert (1,2,3)"))
                .empty());
    std::vector<std::pair<Playhead, std::string>> seen;
    do {
        seen.emplace_back(workspace.playhead(), picture(workspace));
    } while (workspace.step_back());
    CHECK(workspace.tree().size() == 0);

    for (auto step = seen.rbegin() + 1; step != seen.rend(); ++step) {
        REQUIRE(workspace.step_forward());
        REQUIRE(picture(workspace) == step->second);
    }
    CHECK_FALSE(workspace.step_forward());
    Dice dice(1);
    for (int i = 0; i < 300; ++i) {
        const auto& [playhead, shown] = seen[dice.below(seen.size())];
        workspace.seek(playhead);
        REQUIRE(picture(workspace) == shown);
    }
}

TEST_CASE("undo and redo") {
    Workspace workspace;
    workspace.run(parse_script("insert (5,6) (2,2) (7,3)"));
    const std::string three = snapshot(workspace.tree());
    workspace.run(parse_script("delete (5,6)\nclear"));
    workspace.undo();
    const std::string two = snapshot(workspace.tree());
    workspace.step_back();
    workspace.undo();
    CHECK(snapshot(workspace.tree()) == three);
    workspace.redo();
    CHECK(snapshot(workspace.tree()) == two);

    SUBCASE("a refusal keeps the history, what can be redone, and the playhead") {
        workspace.seek({2, 1});
        CHECK(workspace.run(parse_line("insert (1,2,3)")[0]).has_value());
        CHECK(workspace.playhead() == Playhead{2, 1});
        CHECK(workspace.entries().size() == 5);
        CHECK(workspace.can_redo());
    }
    SUBCASE("a new command runs after the last, wherever the playhead is") {
        workspace.seek({1, 0});
        workspace.run(parse_line("insert (9,9)")[0]);
        CHECK(workspace.tree().size() == 3);
        CHECK_FALSE(workspace.can_redo());
    }
    SUBCASE("a trial leaves no entry behind") {
        workspace.try_out(parse_line("move (2,2) (9,9)")[0]);
        workspace.try_out(parse_line("move (2,2) (9,8)")[0]);
        CHECK(has(snapshot(workspace.tree()), "(9,8)"));
        workspace.end_trial();
        CHECK(snapshot(workspace.tree()) == two);
        CHECK(workspace.entries().size() == 5);
        CHECK(workspace.can_redo());
    }
}

TEST_CASE("the key steps of a build are its levels") {
    Workspace workspace;
    workspace.run(parse_script("build (2,3) (5,4) (9,6) (4,7) (8,1) (7,2)"));
    workspace.seek({1, 0});
    std::string story;
    while (workspace.next_key_step()) story += workspace.frame().now.what.substr(0, 8);
    CHECK(story == "Level 0 Level 1 Level 2 The tree");
    workspace.previous_key_step();
    CHECK(workspace.frame().now.what.starts_with("Level 2"));
}

TEST_CASE("a region reads as inequalities, strict where ties do not go") {
    const auto deepest = [](const std::string& script) {
        const Desk desk(script);
        return region_text(desk.tree(),
                           desk.tree().slot_of(preorder(desk.tree(), desk.tree().root()).back()));
    };
    CHECK(deepest("insert (2,5)") == "the whole plane");
    CHECK(deepest("insert (2,5) (9,3) (7,1) (4,0)") == "2 ≤ x < 7 and y < 3");
    CHECK(deepest("set ties=left\ninsert (2,5) (9,3) (7,1) (4,0)") == "2 < x ≤ 7 and y ≤ 3");
    CHECK(deepest("world (0,0) (8,8)\ntree quad\ninsert (1,1) (7,7)") == "4 ≤ x ≤ 8 and 0 ≤ y < 4");
}
