// A scroll bar for depth, beside a tree that has far more levels than its pane can show.
#pragma once

#include "app/scene/diagram/layout.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

/// Draws nothing for a tree that is shown to half its depth. `focus` is the node that the layout is around.
void draw_gauge(Scene& scene, const Tree& tree, const TreeLayout& layout, NodeId focus, const Theme& theme);

/// The depth at a height on the gauge's target.
std::size_t depth_on_gauge(const Target& gauge, const Tree& tree, double y);

}  // namespace treeplane
