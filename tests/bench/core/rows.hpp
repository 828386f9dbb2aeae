// The rows of the table that need no window.
#pragma once

#include <string>
#include <string_view>

namespace treeplane::bench {

/// Picks the rows whose names contain a text. The empty text picks all.
struct Filter {
    std::string_view text;

    bool picks(std::string_view row) const { return row.find(text) != std::string_view::npos; }
};

/// Build and queries of `kd-leaf`. Throws if an answer differs from nanoflann's.
void compare_with_nanoflann(Filter filter);

/// Inserts and box queries of `rtree`. Throws if an answer differs from Boost.Geometry's.
void compare_with_boost(Filter filter);

/// Time and memory of `random` and `load`, in the program at that path. Throws if it fails.
void measure_scaling(const std::string& program, Filter filter);

}  // namespace treeplane::bench
