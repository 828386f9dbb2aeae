// Circle and box searches, and counts, on any structure.
#pragma once

#include "core/trace/observer.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

/// Both give the points in the order found.
std::vector<PointId> range_search(const Tree& tree, const CircleQuery& query, const Observer& observer);
std::vector<PointId> range_search(const Tree& tree, const BoxQuery& query, const Observer& observer);

/// How many points lie in the box.
std::size_t range_count(const Tree& tree, const Box& box, const Observer& observer);

/// Whether a box that stops at a line is kept out of the side that holds no ties: `edges=open`.
bool has_open_edges(const Tree& tree);

/// The line of the slot's parent at which the box stops, if no point on it can be stored in that child.
std::optional<Cut> stops_short_at(const Tree& tree, const Box& box, Slot slot);

}  // namespace treeplane
