// Which nodes a folded tree must show at a step.
#pragma once

#include "app/scene/diagram/layout.hpp"
#include "app/scene/views.hpp"

namespace treeplane {

Focus focus_of(const Frame& frame, const Pointing& pointing);

}  // namespace treeplane
