// A box query on a tree of entries, with nobody watching.
#pragma once

#include "core/trace/observer.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

/// The same points as `range_search` gives, in the same order and at the same cost.
std::vector<PointId> box_by_levels(const Tree& tree, const Box& box, Observer& observer);

}  // namespace treeplane
