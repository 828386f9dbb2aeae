// Moving the selection about the tree, which unfolds around it. It is how a deep tree is navigated.
#pragma once

#include "app/session/viewpoint.hpp"

namespace treeplane {

/// Selects the node at that depth: above the node of `from`, or down its longest path.
void select_at_depth(Viewpoint& view, const Tree& tree, Slot from, std::size_t depth);

/// So many levels down, or up if negative. With nothing selected, it starts at the step's node or the root.
void walk_levels(Viewpoint& view, const Frame& frame, int levels);

/// To the next point of a leaf, or else the next sibling, round and round.
void walk_across(Viewpoint& view, const Frame& frame);

}  // namespace treeplane
