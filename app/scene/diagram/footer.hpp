// What stands below the tree diagram: the tray of points, the legend, and a line of figures.
#pragma once

#include "app/scene/rounding.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

/// A pane as low as those of a comparison, in which everything but the tree is kept small.
inline bool is_low(Vec pane_size) {
    return pane_size.y < 340;
}

/// Draws from the bottom of the scene upward, and returns how high it reached. `picked` is the node that the
/// user has selected, if any.
double draw_footer(Scene& scene, const Frame& frame, const Rounding& digits, const Theme& theme,
                   NodeId picked);

}  // namespace treeplane
