// What `treeplane run` prints for one command: for people, or as a line of JSON.
#pragma once

#include <string>

#include "core/workspace/entry.hpp"

namespace treeplane {

/// With `steps`, the entry must have been performed with watching on. The text ends in a line break.
std::string plain_report(const Entry& entry, bool steps);
std::string json_report(const Entry& entry, std::size_t line, bool steps);

}  // namespace treeplane
