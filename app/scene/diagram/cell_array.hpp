// A grid's diagram: the array of its cells, with their lists.
#pragma once

#include "app/scene/rounding.hpp"
#include "app/scene/views.hpp"

namespace treeplane {

void draw_cell_array(Scene& scene, const Frame& frame, const Theme& theme, const Pointing& pointing,
                     const Rounding& digits, const Rect& area, const TreeCamera& camera);

}  // namespace treeplane
