// Which steps a shorter telling keeps.
#pragma once

#include "core/workspace/entry.hpp"

namespace treeplane {

/// The last step is always told. In a comparison, a step is told if it is for either tree.
bool is_told(const Entry& entry, std::size_t step, Detail detail);

}  // namespace treeplane
