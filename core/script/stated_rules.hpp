// The rules that a homework question states in words: "ties go left", "at most 3 entries".
#pragma once

#include "core/script/options.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {

/// Those that the structure obeys. Their words are blanked out of the clause, and the rest keeps its place.
std::vector<Setting> take_stated_rules(std::string& clause, const Structure& structure);

}  // namespace treeplane
