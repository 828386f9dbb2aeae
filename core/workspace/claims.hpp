// Holds a remark to the figures that it expects.
#pragma once

#include "core/workspace/entry.hpp"

namespace treeplane {

/// What a remark that follows this entry may claim of each tree's latest command.
std::vector<Entry::Figures> figures_after(const Entry& previous);

/// Why the first false claim of a remark is false; nothing if all are true.
std::optional<std::string> false_claim(const command::Say& remark, const Entry& entry);

}  // namespace treeplane
