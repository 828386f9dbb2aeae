// The limits of a tree, and how an operation declines to pass one.
#pragma once

#include <cstddef>
#include <stdexcept>

namespace treeplane {

inline constexpr double max_magnitude = 1e100;
inline constexpr std::size_t max_points = 5'000'000;
/// Each point is in some 20 lists, and a tree of so many takes about 200 MB.
inline constexpr std::size_t max_range_tree_points = 500'000;
inline constexpr std::size_t max_depth = 5'000;
inline constexpr std::size_t max_halvings = 48;
inline constexpr std::size_t max_grid_columns = 1000;
inline constexpr std::size_t max_capacity = 256;
inline constexpr std::size_t max_entry_levels = 64;

/// An operation that cannot be done. The text names the cause, for the user.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The one refusal that a bulk insert can get around, by building a balanced tree.
class TooDeep : public Refusal {
public:
    TooDeep() : Refusal("The tree would be deeper than the limit of 5,000 levels. `build` balances it.") {}
};

class TooManyPoints : public Refusal {
public:
    TooManyPoints() : Refusal("The tree would hold more than the limit of 5,000,000 points.") {}
};

}  // namespace treeplane
