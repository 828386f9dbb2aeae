// Asking a tree a question.
#pragma once

#include "core/tree/structure.hpp"

namespace treeplane {

/// Circle and box give their points in the order found; nearest gives the nearest first.
inline std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) {
    return tree.structure().answer(tree, query, observer);
}

}  // namespace treeplane
