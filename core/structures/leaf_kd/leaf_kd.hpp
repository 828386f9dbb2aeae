// The leaf-based k-d tree: lines in the nodes, points in the leaves.
#pragma once

#include "core/structures/list.hpp"

namespace treeplane::leaf_kd {

/// What `split` measures, if anything.
constexpr AxisRule axis_rule(const Rules& rules) {
    if (rules.split == SplitRule::spread) return AxisRule::spread;
    return rules.split == SplitRule::variance ? AxisRule::variance : AxisRule::cycle;
}

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k);

}  // namespace treeplane::leaf_kd
