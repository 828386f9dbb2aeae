// What stands below the tree diagram: the tray of points, the legend, and a line of figures.
#pragma once

#include "app/scene/scene.hpp"

namespace treeplane {

/// Draws from the bottom of the scene upward, and returns how high it reached.
double draw_footer(Scene& scene, const Frame& frame, const Theme& theme);

}  // namespace treeplane
