// Every query, on every structure and under every combination of its rules, agrees with brute force.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "tests/support/properties.hpp"

using namespace treeplane;
using namespace treeplane::test;

namespace {

/// For the Euclidean metric, the square.
long distance(Metric metric, const GridPoint& a, const GridPoint& b) {
    long total = 0;
    for (std::size_t axis = 0; axis < a.size(); ++axis) {
        const long gap = std::abs(a[axis] - b[axis]);
        total = metric == Metric::chebyshev ? std::max(total, gap)
                                            : total + (metric == Metric::euclidean ? gap * gap : gap);
    }
    return total;
}

class QueryTrial {
public:
    QueryTrial(const std::string& tree, Grid grid, std::uint64_t seed)
        : grid_(grid), dice_(seed), desk_("tree" + tree) {
        for (std::size_t i = dice_.below(24); i > 0; --i)
            desk_.run("insert " + grid_.text(grid_.draw(dice_)));
        for (int i = 0; i < 3; ++i) desk_.run("delete " + grid_.text(grid_.draw(dice_)));
        all_ = grid_.from(desk_.tree(), desk_.tree().points().all());
        std::sort(all_.begin(), all_.end());
    }

    void circle() {
        const GridPoint centre = grid_.draw(dice_);
        const auto radius = static_cast<long>(dice_.below(grid_.side + 1));
        const Metric metric = desk_.tree().rules().metric;
        std::vector<GridPoint> expected = candidates(centre);
        std::erase_if(expected, [&](const GridPoint& p) {
            return distance(metric, p, centre) > (metric == Metric::euclidean ? radius * radius : radius);
        });
        REQUIRE(range("circle " + grid_.text(centre) + grid_.text(radius)) == expected);
    }

    void box() {
        const GridPoint a = grid_.draw(dice_);
        const GridPoint b = grid_.draw(dice_);
        std::vector<GridPoint> expected = all_;
        for (std::size_t axis = 0; axis < grid_.dims; ++axis) {
            std::erase_if(expected, [&](const GridPoint& p) {
                return p[axis] < std::min(a[axis], b[axis]) || p[axis] > std::max(a[axis], b[axis]);
            });
        }
        REQUIRE(range("box " + grid_.text(a) + grid_.text(b)) == expected);
        REQUIRE(count("count " + grid_.text(a) + grid_.text(b)) == expected.size());
    }

    /// From one corner on, with no upper bounds.
    void open_box() {
        const GridPoint from = grid_.draw(dice_);
        std::string corners = grid_.text(from) + "(*";
        for (std::size_t axis = 1; axis < grid_.dims; ++axis) corners += ",*";
        std::vector<GridPoint> expected = all_;
        for (std::size_t axis = 0; axis < grid_.dims; ++axis)
            std::erase_if(expected, [&](const GridPoint& p) { return p[axis] < from[axis]; });
        REQUIRE(range("box " + corners + ")") == expected);
        REQUIRE(count("count " + corners + ")") == expected.size());
    }

    void nearest() {
        const GridPoint centre = grid_.draw(dice_);
        const std::size_t k = 1 + dice_.below(4);
        const std::vector<GridPoint> found = ask(fmt::format("nearest {} k={}", grid_.text(centre), k));
        const Rules& rules = desk_.tree().rules();
        const auto nearer = [&](const GridPoint& a, const GridPoint& b) {
            return distance(rules.metric, a, centre) < distance(rules.metric, b, centre);
        };
        const auto best_of = [&](std::vector<GridPoint> points) {
            if (rules.anchor == Anchor::exclude) std::erase(points, centre);
            std::stable_sort(points.begin(), points.end(), nearer);
            points.resize(std::min(points.size(), k));
            return points;
        };
        // Ties go to whole-point order, or to the first that was visited. The distances are the same either
        // way.
        const std::vector<GridPoint> by_brute_force = best_of(all_);
        REQUIRE(found == (rules.equal == Equal::enter
                              ? by_brute_force
                              : best_of(grid_.from(desk_.tree(), desk_.outcome().cost.value().visited))));
        REQUIRE(found.size() == by_brute_force.size());
        for (std::size_t i = 0; i < found.size(); ++i) REQUIRE_FALSE(nearer(by_brute_force[i], found[i]));
    }

private:
    std::vector<GridPoint> candidates(const GridPoint& centre) const {
        std::vector<GridPoint> points = all_;
        if (desk_.tree().rules().anchor == Anchor::exclude) std::erase(points, centre);
        return points;
    }

    std::vector<GridPoint> ask(const std::string& line) {
        INFO(line);
        REQUIRE(desk_.run(line).status() == Status::ok);
        REQUIRE(fault_in_steps(desk_.entry().sides[0]) == "");
        const Outcome unwatched = perform(parse_line(line)[0], desk_.entry(), false).outcome();
        REQUIRE(unwatched.points == desk_.outcome().points);
        REQUIRE(unwatched.cost.value().visited == desk_.outcome().cost.value().visited);
        REQUIRE(unwatched.cost.value().nodes == desk_.nodes());
        return grid_.from(desk_.tree(), desk_.outcome().points.value());
    }

    std::size_t count(const std::string& line) {
        INFO(line);
        REQUIRE(fault_in_steps(desk_.run(line).entry().sides[0]) == "");
        return desk_.outcome().count.value();
    }

    std::vector<GridPoint> range(const std::string& line) {
        std::vector<GridPoint> found = ask(line);
        std::sort(found.begin(), found.end());
        NodeKinds kinds;
        for_each_frame(desk_.entry().sides[0],
                       [&](const Step&, const Frame& frame) { kinds = frame.now.kinds.value(); });
        REQUIRE(kinds.partly + kinds.wholly + kinds.in_vain == desk_.nodes());
        const Tree& tree = desk_.tree();
        const std::size_t cells = tree.size() == 0 ? 0 : tree.rules().cells * tree.rules().cells;
        REQUIRE(kinds.never + desk_.nodes() ==
                (tree.is_tiled() ? cells : preorder(tree, tree.root()).size()));
        return found;
    }

    Grid grid_;
    Dice dice_;
    Desk desk_;
    std::vector<GridPoint> all_;  // In whole-point order.
};

const std::vector<std::string> trees{
    "kd ties=right", "kd ties=left",         "kd ties=whole", "kd-leaf",    "kd-leaf cut=between bucket=2",
    "quad",          "quad bucket=2 y=down", "bintree",       "point-quad", "grid cells=14"};

void try_all(Grid grid) {
    const std::vector<std::string> prune{"prune=line", "prune=cell"};
    const std::vector<std::string> anchor{"anchor=include", "anchor=exclude"};
    const std::vector<std::string> metric{"metric=euclidean", "metric=euclidean distances=squared",
                                          "metric=manhattan", "metric=chebyshev"};
    std::uint64_t seed = 0;
    for (const std::string& tree :
         combinations({trees,
                       prune,
                       anchor,
                       metric,
                       {"order=near equal=prune", "order=fixed equal=enter"},
                       {"inside=test examine=before", "inside=report examine=after"}})) {
        // Each pair of words above has one rule for ranges and one for nearest, so each query meets all of
        // its own.
        if (!takes_dims(tree, grid.dims)) continue;
        INFO("tree" << tree << ", seed " << seed);
        QueryTrial trial(tree, grid, seed++);
        for (int i = 0; i < (grid.dims == 2 ? 3 : 1); ++i) {
            trial.circle();
            trial.box();
            trial.nearest();
        }
    }
}

}  // namespace

TEST_CASE("brute force, on an integer grid") {
    try_all({2, 7});
}

TEST_CASE("brute force, on decimals") {
    try_all({2, 11, true});
}

TEST_CASE("brute force, in 1, 3 and 5 dimensions") {
    try_all({1, 20});
    try_all({3, 4});
    try_all({5, 3});
}

TEST_CASE("brute force, under open edges, best first, and other axes, sides and orders") {
    std::uint64_t seed = 0;
    for (const std::string& tree :
         combinations({{"kd first=y", "kd ties=left", "kd ties=whole", "kd-leaf cut=at", "kd-leaf bucket=2",
                        "quad midline=low children=se-nw-sw-ne", "bintree first=y midline=low-x",
                        "point-quad midline=low-y children=ne-nw-sw-se"},
                       {"prune=line inside=report", "prune=cell anchor=exclude metric=manhattan"},
                       {"edges=open visit=best", "edges=closed visit=depth"},
                       {"equal=prune", "equal=enter"}})) {
        for (const Grid& grid : {Grid{2, 6}, Grid{2, 11, true}, Grid{3, 4}}) {
            INFO("tree" << tree << ", seed " << seed);
            QueryTrial trial(tree, grid, seed++);
            trial.circle();
            trial.box();
            trial.open_box();
            trial.nearest();
        }
    }
}

TEST_CASE("brute force, in an R-tree") {
    std::uint64_t seed = 0;
    for (const std::string& tree : combinations(
             {{"rtree", "rtree capacity=2 fill=1", "rtree capacity=6 fill=3"},
              {"inside=report distances=squared", "anchor=exclude metric=manhattan", "metric=chebyshev"},
              {"visit=depth", "visit=best"},
              {"equal=prune", "equal=enter"}})) {
        for (const Grid& grid : {Grid{2, 6}, Grid{2, 11, true}, Grid{3, 4}}) {
            INFO("tree" << tree << ", seed " << seed);
            QueryTrial trial(tree, grid, seed++);
            trial.circle();
            trial.box();
            trial.open_box();
            trial.nearest();
        }
    }
}

TEST_CASE("queries prune: of 4,000 points, each examines a small share") {
    std::vector<std::string> all = combinations({trees, {"prune=line", "prune=cell"}});
    all.emplace_back(" rtree");
    for (const std::string& tree : all) {
        INFO(tree);
        Desk desk("tree" + tree + "\nrandom 4000 seed=3", false);
        for (const char* query :
             {"nearest (40.5,61.2)", "nearest (40.5,61.2) k=5", "circle (40,60) 3", "box (40,60) (45,65)"}) {
            CHECK(desk.run(query).outcome().cost.value().visited.size() < 200);
        }
        CHECK(desk.run("min y").outcome().cost.value().visited.size() < 800);
    }
}
