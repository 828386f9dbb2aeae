// The rows of the table that need no window.
#pragma once

#include <string>

#include "tests/bench/table.hpp"

namespace treeplane::bench {

/// Build and queries of `kd-leaf`. Throws if an answer differs from nanoflann's.
void compare_with_nanoflann(Filter filter);

/// Inserts and box queries of `rtree`. Throws if an answer differs from Boost.Geometry's.
void compare_with_boost(Filter filter);

/// Time and memory of `random` and `load`, in the program at that path. Throws if it fails.
void measure_scaling(const std::string& program, Filter filter);

/// The same of scripts that could easily cost the square of their size.
void measure_hard_cases(const std::string& program, Filter filter);

}  // namespace treeplane::bench
