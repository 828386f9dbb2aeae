// How one node of the tree diagram looks.
#pragma once

#include "app/scene/diagram/layout.hpp"

namespace treeplane {

/// How far the tick that shows a node's axis stands out from it.
inline constexpr double tick_length = 5;

/// What the step says about a node.
struct NodeState {
    bool entered = false;
    bool pruned = false;
    bool leaving = false;
    bool lost = false;
    bool answer = false;
    bool recedes = false;  ///< An operation is on show, and has not come to it.
    std::optional<Overlap> overlap;
};

/// Draws a node, an empty slot or a folded subtree.
void draw_node(Scene& scene, const Tree& tree, const Theme& theme, const Placed& placed,
               const NodeState& state, double scale);

/// The outline of a node, `margin` outside it.
Marker outline_of(const Tree& tree, const Placed& placed, double scale, double margin);

}  // namespace treeplane
