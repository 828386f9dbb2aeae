// The points that a step speaks of. Both views label them, and the camera keeps them in sight.
#pragma once

#include "core/explain/frame.hpp"

namespace treeplane {

/// So many answers are each labelled.
inline constexpr std::size_t most_answers_labelled = 20;

/// Those that the sentence or its reason names, by name or by place. They are read from the words, so a
/// lecturer's remark names points just as a step does.
std::vector<PointId> named_points(const Frame& frame);

/// `no_point` if the node holds none of its own, or there is no node.
inline PointId own_point(const Tree& tree, NodeId node) {
    return node != no_node && tree[node].kind == NodeKind::point ? tree[node].point : no_point;
}

inline NodeId current_node(const Frame& frame) {
    return frame.now.here ? frame.tree->at(*frame.now.here) : no_node;
}

}  // namespace treeplane
