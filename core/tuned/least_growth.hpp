// The way down a tree of entries by least growth, with nobody watching.
#pragma once

#include <span>

#include "core/tree/tree.hpp"

namespace treeplane {

/// Goes down from a node for as long as floating point leaves no doubt about the child, and returns where it
/// stops: at a leaf, or at a node for the textbook to settle. `slack` is as `slack_within` gives it.
NodeId descend_while_clear(const Tree& tree, NodeId node, Coordinates place, double slack);

/// So many points are worth scouting for at once.
inline constexpr std::size_t scouts = 16;

/// Fetches from memory what inserts of the first `scouts` of the points will read. It changes nothing.
void scout_for(const Tree& tree, std::span<const PointId> points);

}  // namespace treeplane
