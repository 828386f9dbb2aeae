// The boxes of a tree of entries, and those that a step only considers.
#pragma once

#include "app/scene/plane/plane.hpp"

namespace treeplane {

inline constexpr std::size_t most_boxes_named = 16;

/// In place of `draw_partition`: the boxes level by level, and where siblings overlap.
void draw_nested_boxes(Plane& plane);

void draw_trial_boxes(Plane& plane);

/// What is to be written on a node's box, if anything, when so many boxes are drawn.
std::optional<Label> name_of_box(const Plane& plane, NodeId node, std::size_t boxes);
Label label_of_trial(const Plane& plane, std::size_t index);

/// How strongly a node's box is drawn, from 0 to 1.
double strength_of_box(const Plane& plane, NodeId node, bool pruned);

/// Places on the outline of a box, from its top left on, for a label of about that size.
std::vector<Vec> places_on(const Rect& box, const Rect& window);

/// Writes `Plane::box_labels`, once the points are known to the labeller.
void label_boxes(Plane& plane);

}  // namespace treeplane
