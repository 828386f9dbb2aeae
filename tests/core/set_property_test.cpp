// Every structure, under every sound combination of rules, behaves as a plain set; and every trace plays both
// ways.
#include <doctest/doctest.h>

#include "core/queries/check.hpp"
#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

class SetTrial {
public:
    SetTrial(const std::string& tree, Grid grid, std::uint64_t seed)
        : grid_(grid), dice_(seed), desk_("tree" + tree) {}

    void act() {
        const GridPoint point = grid_.draw(dice_);
        const std::size_t choice = dice_.below(20);
        if (choice < 9) {
            insert(point);
        } else if (choice < 15) {
            remove(set_.empty() || choice == 9 ? point : set_[dice_.below(set_.size())]);
        } else if (choice < 16) {
            REQUIRE(run("search " + grid_.text(point)) == (holds(point) ? Status::ok : Status::absent));
        } else if (choice < 18) {
            extreme(dice_.below(grid_.dims), choice == 16);
        } else if (choice < 19) {
            REQUIRE(run("build") == Status::ok);
        } else if (!set_.empty() && !holds(point)) {
            GridPoint& moved = set_[dice_.below(set_.size())];
            REQUIRE(run("move " + grid_.text(std::exchange(moved, point)) + grid_.text(point)) == Status::ok);
        }
        const Tree& tree = desk_.tree();
        REQUIRE(grid_.from(tree, tree.points().all()) == set_);
        REQUIRE(check(tree).sound());
    }

private:
    bool holds(const GridPoint& point) const {
        return std::find(set_.begin(), set_.end(), point) != set_.end();
    }

    void insert(const GridPoint& point) {
        REQUIRE(run("insert " + grid_.text(point)) == (holds(point) ? Status::duplicate : Status::ok));
        if (!holds(point)) set_.push_back(point);
    }

    void remove(const GridPoint& target) {
        REQUIRE(run("delete " + grid_.text(target)) == (holds(target) ? Status::ok : Status::absent));
        std::erase(set_, GridPoint(target));
    }

    void extreme(Axis axis, bool least) {
        REQUIRE(run((least ? "min " : "max ") + std::string(axis_names[axis])) == Status::ok);
        const std::vector<GridPoint> found = grid_.from(desk_.tree(), desk_.outcome().points.value());
        REQUIRE(found.size() == (set_.empty() ? 0 : 1));
        for (const GridPoint& other : set_)
            REQUIRE((least ? found[0][axis] <= other[axis] : found[0][axis] >= other[axis]));
    }

    /// Runs the line watched and, on a second tree, unwatched; then plays its trace backward and forward.
    Status run(const std::string& line) {
        INFO(line);
        const std::shared_ptr<Tree> earlier = desk_.entry().sides[0].tree;
        const std::string before = snapshot(*earlier);
        const std::string unwatched = snapshot(perform(parse_line(line)[0], copy_of(*earlier), false).tree());
        const Record& record = desk_.run(line).entry().sides[0];
        REQUIRE(snapshot(*record.tree) == unwatched);

        record.trace.play(*record.tree, record.trace.changes.size(), 0);
        REQUIRE(snapshot(*earlier) == before);
        std::size_t played = 0;
        for (const Step& step : record.trace.steps)
            record.trace.play(*record.tree, std::exchange(played, step.changes), step.changes);
        REQUIRE(snapshot(*record.tree) == unwatched);
        REQUIRE(fault_in_steps(record) == "");
        return desk_.status();
    }

    static Entry copy_of(const Tree& tree) {
        Entry entry = Entry::blank();
        entry.sides[0].tree = std::make_shared<Tree>(tree);
        return entry;
    }

    Grid grid_;
    Dice dice_;
    Desk desk_;
    std::vector<GridPoint> set_;  // In insertion order.
};

void try_every_tree(Grid grid, int actions) {
    std::uint64_t seed = 0;
    for (const std::string& tree : every_sound_tree()) {
        if (!takes_dims(tree, grid.dims)) continue;
        INFO("tree" << tree << ", seed " << seed);
        SetTrial trial(tree, grid, seed++);
        for (int i = 0; i < actions; ++i) trial.act();
    }
}

}  // namespace

TEST_CASE("a plain set, on a 2D grid") {
    try_every_tree({2, 5}, 200);
}

TEST_CASE("a plain set, on decimals") {
    try_every_tree({2, 12, true}, 60);
}

TEST_CASE("a plain set, in 1, 3 and 5 dimensions") {
    try_every_tree({1, 12}, 40);
    try_every_tree({3, 3}, 60);
    try_every_tree({5, 2}, 60);
}

TEST_CASE("a region tree depends only on its points, not on how they came and went") {
    for (const std::string& tree : combinations({{"quad", "bintree", "grid"}, {"bucket=1", "bucket=2"}})) {
        const Grid grid{2, 9};
        Dice dice(7);
        Desk desk("world (0,0) (8,8)\ntree" + tree);
        for (int i = 0; i < 200; ++i) {
            const std::string shape =
                desk.run((i % 2 == 0 ? "insert " : "delete ") + grid.text(grid.draw(dice))).shape();
            REQUIRE(Desk(desk).run("build").shape() == shape);
        }
    }
}

TEST_CASE("under delete=max-always, a tree breaks only with a warning, and `check` finds it") {
    int broken = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        const Grid grid{2, 4};
        Dice dice(seed);
        // The root lies beyond the grid, so that it has only the subtree that the rule is about.
        Desk desk(seed % 2 == 0 ? "set delete=max-always\ninsert (9,1)"
                                : "set delete=max-always ties=left\ninsert (-1,1)");
        for (int i = 0; i < 10; ++i) desk.run("insert " + grid.text(grid.draw(dice)));
        const bool warned = desk.run("delete " + grid.text(grid.from(desk.tree().points()[0]))).warns();
        REQUIRE(fault_in_steps(desk.entry().sides[0]) == "");
        REQUIRE(check(desk.tree()).sound() == !warned);
        broken += warned ? 1 : 0;
    }
    CHECK(broken > 10);
}
