// The pseudocode of each algorithm, as it reads under a tree's own rules.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/explain/frame.hpp"

namespace treeplane {

struct Pseudocode {
    struct Line {
        std::string text;
        std::string_view names = {};  ///< What steps call this line by, parted by spaces.
    };
    std::vector<Line> lines;

    /// With the line of that name as the current one.
    Listing at(std::string_view name) const;
};

/// Every listing has a line named "start" and one named "done".
Pseudocode pseudocode_of(Routine routine, const Tree& tree);

Pseudocode scapegoat_pseudocode();

}  // namespace treeplane
