// The Z-order curve: through the middle of each leaf, in child order.
#pragma once

#include "app/scene/plane/plane.hpp"

namespace treeplane {

/// With each leaf's code, where it has room. A subtree that is out of view, or too small to make out, is one
/// stop.
void draw_z_curve(Plane& plane);

}  // namespace treeplane
