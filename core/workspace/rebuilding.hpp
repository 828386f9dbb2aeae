// Insert and delete in a structure that is built again after each. They look at no node, so that a run of
// them costs one build, when the tree is next looked at.
#pragma once

#include "core/workspace/execution.hpp"

namespace treeplane {

/// The point has been resolved, and the tree has its dimensions.
void insert_by_rebuilding(Execution& x, NamedPoint point);
void delete_by_rebuilding(Execution& x, const command::Delete& deletion, const NamedPoint& target);

}  // namespace treeplane
