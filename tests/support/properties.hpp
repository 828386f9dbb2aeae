// The pieces of the seeded property tests.
#pragma once

#include <string>
#include <vector>

#include "core/workspace/random_points.hpp"
#include "tests/support/desk.hpp"

namespace treeplane::test {

/// Whole numbers, so that the tests' own arithmetic is exact.
using GridPoint = std::vector<long>;

/// Places on a small grid, where ties are common. With `tenths`, the script gets them as 0.1, 0.2 and so on.
struct Grid {
    std::size_t dims = 2;
    long side = 5;
    bool tenths = false;

    GridPoint draw(Dice& dice) const;
    std::string text(long value) const;
    std::string text(const GridPoint& point) const;
    GridPoint from(Coordinates place) const;
    std::vector<GridPoint> from(const Tree& tree, const std::vector<PointId>& points) const;
};

/// Every way to pick one word from each list, with spaces between.
std::vector<std::string> combinations(const std::vector<std::vector<std::string>>& lists);

/// The arguments of `tree` for every structure, under every sound combination of the rules that shape it.
std::vector<std::string> every_sound_tree();

/// Whether the structure that such arguments name can hold points of so many dimensions.
bool takes_dims(const std::string& tree, std::size_t dims);

/// What is wrong with any step of the last command, or nothing: a missing sentence, reason, line of
/// pseudocode or call, or a comparison of two numbers that is false as written.
std::string fault_in_steps(const Record& record);

}  // namespace treeplane::test
