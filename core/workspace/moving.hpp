// The tree that `move` makes.
#pragma once

#include "core/tree/tree.hpp"

namespace treeplane {

/// The tree of the same points, each in its old turn, had this one been at that place all along. No other
/// point may be there. Throws Refusal.
Tree with_point_moved(const Tree& tree, PointId point, Point to);

}  // namespace treeplane
