// The pseudocode of each algorithm, as it reads under a tree's own rules. Each structure has its own.
#pragma once

#include "core/explain/frame.hpp"
#include "core/structures/kd/kd.hpp"

namespace treeplane {

/// For `k` neighbours. A listing has a line named "start" and one named "done".
inline Pseudocode pseudocode_of(Routine routine, const Tree& tree, std::size_t k = 1) {
    return tree.structure().pseudocode(routine, tree, k);
}

using kd::scapegoat_pseudocode;

}  // namespace treeplane
