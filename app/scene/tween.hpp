// The pictures between two steps. Nothing here knows what a shape stands for: keys say which is which.
#pragma once

#include "app/scene/scene.hpp"

namespace treeplane {

/// At `progress` from 0 to 1, eased. Shapes in both scenes move; the others fly to or from a twin, or fade.
Scene tween(const Scene& from, const Scene& to, double progress);

}  // namespace treeplane
