// The uniform grid: an array of cells of one size, each with a list of its points.
#pragma once

#include "core/structures/list.hpp"
#include "core/trace/editor.hpp"

namespace treeplane {

/// "[1, 2]": the column, and then the row. Round brackets are for places.
std::string index_text(GridCell cell);
/// "cell [1, 2]"; or of the root's slot, "the grid".
std::string cell_name(const Tree& tree, Slot slot);

}  // namespace treeplane

namespace treeplane::grid {

// cells.cpp
Landing search(const Tree& tree, Coordinates p, Observer& observer);
/// False if another point has the place.
bool insert(Editor& edit, PointId p);
/// Deletes the point that a search found.
void delete_point(Editor& edit, const Landing& found);
void build(Editor& edit, std::span<const PointId> points);

// range.cpp
std::vector<PointId> range(const Tree& tree, const BoxQuery& query, const Observer& observer);
std::vector<PointId> range(const Tree& tree, const CircleQuery& query, const Observer& observer);
std::size_t count(const Tree& tree, const Box& box, const Observer& observer);

// nearest.cpp
std::vector<PointId> nearest(const Tree& tree, const NearestQuery& query, const Observer& observer);
std::vector<PointId> extreme(const Tree& tree, const ExtremeQuery& query, const Observer& observer);

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k);

}  // namespace treeplane::grid
