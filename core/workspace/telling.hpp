// Which steps a shorter telling keeps.
#pragma once

#include "core/workspace/workspace.hpp"

namespace treeplane {

/// A brief telling leaves out backing up, and the tests of empty cells. The last step is always told. In a
/// comparison, a step is told if it is for either tree.
bool is_told(const Entry& entry, std::size_t step, Detail detail);

/// The words of the step at the playhead. In a brief telling they begin with what was passed over.
Moment as_told(Workspace& workspace, std::size_t side);

}  // namespace treeplane
