// What could cost the square of its size: that it does not, and that its shortcut changes no result.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <set>

#include "core/queries/check.hpp"
#include "core/queries/collectors.hpp"
#include "core/queries/search.hpp"
#include "core/script/notation.hpp"
#include "core/structures/list.hpp"
#include "core/structures/whole_tree.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// In each line, `{0}` counts from 1.
std::string numbered(std::size_t count, std::string_view line) {
    std::string text;
    for (std::size_t i = 1; i <= count; ++i) text += fmt::format(fmt::runtime(line), i) + "\n";
    return text;
}

std::size_t cautions_in(const std::string& script) {
    Workspace workspace;
    REQUIRE(workspace.run(parse_script(script)).empty());
    std::size_t count = 0;
    for (const Entry& entry : workspace.entries()) {
        for (const std::string& warning : entry.outcome().warnings)
            count += has(warning, "ties=whole") ? 1 : 0;
    }
    return count;
}

std::string all_on_show(Workspace& workspace) {
    std::string text = fmt::format("{} of {}", workspace.playhead().step, workspace.entry().steps());
    for (std::size_t side = 0; side < workspace.entry().sides.size(); ++side) {
        const Frame& frame = workspace.frame(side);
        text += fmt::format("{} {} {} {} {}", frame.now.what, frame.now.why, frame.now.warnings.size(),
                            frame.tree->size(), frame.tree->height());
    }
    return text;
}

std::size_t points_in_all_trees(const Workspace& workspace) {
    std::set<const Tree*> trees;
    for (const Entry& entry : workspace.entries()) trees.insert(&entry.tree());
    for (const Entry& entry : workspace.undone()) trees.insert(&entry.tree());
    std::size_t points = 0;
    for (const Tree* tree : trees) points += tree->size();
    return points;
}

/// Each `world` copies the tree.
const std::string heavy_history =
    "random 8000 dims=8\n" + numbered(70, "world auto\ninsert (-{0},0,0,0,0,0,0,0)\nmin x\nsay \"{0}\"");

}  // namespace

TEST_CASE("a scapegoat that ties defeat says so once, and names the cure") {
    const std::string on_one_line = numbered(150, "insert (0,{0})");
    CHECK(cautions_in("set balance=scapegoat\n" + on_one_line) == 1);
    CHECK(cautions_in("set balance=scapegoat\nload a inline\n" + numbered(150, "(0,{0})") + "end") == 1);
    CHECK(cautions_in("set balance=scapegoat ties=whole\n" + on_one_line) == 0);
    CHECK(cautions_in("set balance=scapegoat\n" + numbered(150, "insert ({0},{0})") + "random 500") == 0);
}

TEST_CASE("the nodes that rebuilds and deletes let go are used again") {
    const Script script = parse_script(numbered(250, "insert (0,{0})") + numbered(240, "delete (0,{0})"));
    for (const char* tree : {"kd balance=scapegoat", "bintree", "rtree"}) {
        std::array<Entry, 2> entries{Desk(fmt::format("tree {}", tree)).entry(),
                                     Desk(fmt::format("tree {}", tree)).entry()};
        for (int round = 0; round < 7; ++round) {
            for (const ScriptLine& line : script) {
                for (Entry& entry : entries) entry = perform(line.command, entry, false);
                entries[1].sides[0].tree->reclaim();
            }
        }
        CHECK(snapshot(entries[1].tree()) == snapshot(entries[0].tree()));
        // The R-tree never has 300 nodes, nor the others 1,000.
        const std::size_t bound = entries[0].tree().has_entries() ? 1700 : 3100;
        CHECK(entries[0].tree().nodes_made() > bound);
        CHECK(entries[1].tree().nodes_made() < bound);
    }
}

TEST_CASE("a long history of large trees keeps only some, and shows every step as it was") {
    const Script script = parse_script(heavy_history);
    Workspace workspace;
    std::vector<std::string> ends{all_on_show(workspace)};
    for (const ScriptLine& line : script) {
        REQUIRE_FALSE(workspace.run(line.command));
        ends.push_back(all_on_show(workspace));
    }
    CHECK(points_in_all_trees(workspace) < 25 * 8100);
    CHECK_FALSE(workspace.moves_quickly());
    const std::string document = workspace.document();

    constexpr std::size_t last_step = std::numeric_limits<std::size_t>::max();
    for (const std::size_t entry : {100, 5, 4, 281, 45, 44, 43, 42, 41, 40, 160, 0, 279}) {
        workspace.seek({entry, 0});
        workspace.seek({entry, last_step});
        CHECK(all_on_show(workspace) == ends[entry]);
        CHECK(points_in_all_trees(workspace) < 60 * 8100);
    }
    while (workspace.commands() > 150) {
        workspace.undo();
        REQUIRE(all_on_show(workspace) == ends[workspace.commands()]);
    }
    CHECK(points_in_all_trees(workspace) < 60 * 8100);

    // What is refused may have made the workspace forget all that was there before it.
    std::vector<Command> refused(40, command::World{});
    refused.push_back(parse_line("insert (1,2)").at(0));
    CHECK(workspace.run_all(refused));
    CHECK(all_on_show(workspace) == ends[150]);
    while (workspace.can_redo()) {
        workspace.redo();
        REQUIRE(all_on_show(workspace) == ends[workspace.commands()]);
    }
    CHECK(workspace.document() == document);
    CHECK(check(workspace.tree()).sound());
}

TEST_CASE("a few points go into a large tree without a copy of it, and make the tree that inserts do") {
    for (const Structure* structure : structures()) {
        INFO(structure->traits().name);
        Desk desk(fmt::format("tree {}\nrandom 1100", structure->traits().name), false);
        for (const char* line :
             {"random 20 seed=2", "random 9 shape=diagonal", "load a inline\nA (3.5,4)\n(3.5,4)\nend"}) {
            const Tree* const same = &desk.tree();
            Tree in_turn = desk.tree();
            const std::string before = snapshot(in_turn);
            const PointId first = in_turn.points().next_id();
            const Record& record = desk.run(line).entry().sides[0];
            CHECK(&desk.tree() == same);
            Editor edit(in_turn);
            for (PointId point = first; point < same->points().next_id(); ++point)
                CHECK(insert(edit, in_turn.new_point(same->points()[point], same->points().name(point))));
            CHECK((snapshot(in_turn) == snapshot(*same)));
            record.trace.play(*record.tree, record.trace.changes.size(), 0);
            CHECK((snapshot(*same) == before));
            record.trace.play(*record.tree, 0, record.trace.changes.size());
        }
        CHECK(has(desk.outcome().warnings.at(0), "is a repeat"));
    }
}

TEST_CASE("a few points that a large tree cannot simply take are treated as many are") {
    Desk world("tree quad\nrandom 1100\nload a inline\n(500,1)\nend", false);
    CHECK(has(world.outcome().message, "world"));
    CHECK(world.tree().root_cell().high[0] == 512);
    world.run("world (0,0) (512,512)\nload a inline\n(1.5,1)\n(600,1)\nend");
    CHECK(has_in_order(world.outcome().warnings.at(0), {"(600, 1) lies outside the world"}));
    CHECK(world.tree().size() == 1102);

    Desk deep("random 4999 shape=diagonal\nload a inline\n" + numbered(5, "(20{0},20{0})") + "end", false);
    CHECK(has(deep.outcome().warnings.at(0), "a balanced tree was built"));
    CHECK(deep.tree().size() == 5004);
    CHECK(check(deep.tree()).sound());
}

TEST_CASE("a huge leaf takes inserts and deletes without moving its points, and is in order when read") {
    Desk desk("tree quad bucket=1000000\nworld (0,0) (99,99)\nrandom 1500", false);
    Tree& tree = *desk.entry().sides[0].tree;
    const std::span<const PointId> in_memory = tree.points_of(tree.root());
    const std::vector<PointId> before(in_memory.begin(), in_memory.end());
    desk.run(numbered(40, "insert (0.5,{0})") + numbered(20, "delete (0.5,{0})"));
    CHECK(std::equal(before.begin(), before.end(), in_memory.begin()));

    // Up and down past the lengths at which a leaf moves, or begins to put its changes off.
    std::set<std::pair<double, double>> plain;
    for (const PointId point : tree.points().all())
        plain.emplace(tree.points()[point][0], tree.points()[point][1]);
    Editor edit(tree);
    Dice dice(1);
    for (std::size_t i = 0; i < 9000; ++i) {
        const bool grows = dice.below(10) < (i < 2000 || i > 6000 ? 8U : 2U);
        std::pair place{static_cast<double>(dice.below(100)), static_cast<double>(dice.below(100))};
        if (const auto next = plain.lower_bound(place); !grows && next != plain.end()) place = *next;
        const Point at{place.first, place.second};
        const Landing landing = search(tree, at);
        REQUIRE((landing.point != no_point) == plain.contains(place));
        if (grows && plain.insert(place).second) insert(edit, tree.new_point(at));
        if (!grows && plain.erase(place) > 0) tree.structure().remove(edit, landing);
        if (i % 500 != 499) continue;
        std::vector<std::pair<double, double>> read;
        for (const PointId point : tree.points_of(tree.root()))
            read.emplace_back(tree.points()[point][0], tree.points()[point][1]);
        REQUIRE(std::equal(read.begin(), read.end(), plain.begin(), plain.end()));
    }
}

TEST_CASE("a move in a large tree makes the tree that the points would in their turns") {
    std::vector<std::string> trees{"kd ties=left first=y", "kd ties=whole delete=max", "quad bucket=3"};
    for (const Structure* structure : structures()) trees.emplace_back(structure->traits().name);
    for (const std::string& name : trees) {
        INFO(name);
        Desk desk(fmt::format("tree {}\ninsert A (50.5,50)\nrandom 40\ninsert B (7.5,7)\nrandom 1000 "
                              "seed=2\ninsert C (9.5,9)",
                              name),
                  false);
        for (const char* lines : {"move C (70.5,30)", "move B (20.5,80)", "delete A\nmove C (3.5,3)",
                                  "move B (300,1)", "move B (1.5,2)"}) {
            const Tree& moved = desk.run(lines).tree();
            REQUIRE(desk.status() == Status::ok);
            CHECK((notation(moved) == notation(filled(bare_tree(moved.setup(), moved.points())))));
        }
    }
}

TEST_CASE("the words of a step need no pass over what the steps before it have marked") {
    for (const char* script : {"nearest (40,40) k=30", "set visit=best\nnearest (40,40) k=30",
                               "circle (40,40) 30", "tree point-quad\ndelete root", "build"}) {
        INFO(script);
        const Desk desk(fmt::format("world (0,0) (60,60)\nrandom 60\n{}", script));
        const Record& record = desk.entry().sides[0];
        std::array<std::string, 2> told;
        for (const bool picture : {false, true}) {
            const auto note = [&](const Step& /*step*/, const Frame& frame) {
                told[picture ? 1 : 0] += frame.now.what + frame.now.why;
                if (picture || frame.marks.in_build) return;
                CHECK((!frame.now.kinds && frame.now.loose.empty() && frame.now.frontier.size() <= 1));
                if (frame.marks.topic != Routine::nearest) return;
                CHECK(frame.marks.ranked_queue.size() == frame.marks.queue.size());
                if (frame.marks.best_first) return;
                std::vector<PointId> sorted = frame.marks.answers;
                const Ruler ruler(Metric::euclidean, Point{40, 40});
                std::stable_sort(sorted.begin(), sorted.end(), [&](PointId a, PointId b) {
                    return ranks_before(*frame.tree, ruler, a, b, false);
                });
                CHECK(frame.marks.ranked == sorted);
            };
            for_each_frame(record, note, picture);
        }
        CHECK(told[0] == told[1]);
    }
}
