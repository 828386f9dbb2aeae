// A range tree's lists by y, in one or two rows below the tree, and the bridges between them.
#pragma once

#include "app/scene/rounding.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

/// The step's own; or where it has none, that of the node that the user has `picked`, or else of the root.
ShownLists lists_to_show(const Frame& frame, NodeId picked, Vec pane_size);

/// Draws upward from `bottom`, and returns the top of the room that the frame keeps for lists.
double draw_lists(Scene& scene, const Frame& frame, const ShownLists& shown, const Rounding& digits,
                  const Theme& theme, double bottom);

}  // namespace treeplane
