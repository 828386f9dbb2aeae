// The walk from the root to a place, with which every search, insert and delete begins.
#pragma once

#include "core/trace/editor.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {

/// The one path that the cuts choose. It begins at the root, or else at `start`, which must lie on its way.
Landing descend(const Tree& tree, Coordinates place, Observer& observer, const Landing& start = {});

/// The search of the tree's own structure; or from a `start` below the root, `descend`.
Landing search(const Tree& tree, Coordinates place, Observer& observer, const Landing& start = {});

/// The same, with nobody watching.
Landing search(const Tree& tree, Coordinates place);

/// Searches for the point's place, and adds it there. False if another point has that place.
bool insert(Editor& edit, PointId point, const Landing& start = {});

/// Ends an insert whose search found a point. It returns false, as the insert does.
bool is_a_repeat(Editor& edit, const Landing& landing);

/// Refuses a point that lies outside the root's cell.
void require_in_world(const Tree& tree, PointId point);

/// The smallest part of the tree whose cell holds a place: what a click there, or a remark, points at.
Slot slot_around(const Tree& tree, Coordinates place);

/// The point at a place, even if it is stranded on the wrong side of a cut; or `no_point`.
PointId point_at(const Tree& tree, Coordinates place);

/// The node that holds a point, even a stranded one; or `no_node`.
NodeId node_of(const Tree& tree, PointId point);

/// Hangs a new point node in the empty slot where a search ended.
NodeId attach(Editor& edit, PointId point, const Landing& landing);

/// Puts a point in the leaf where a search ended, making one if the tree is empty. The leaf may overflow.
NodeId put_in_leaf(Editor& edit, PointId point, const Landing& landing);

/// Takes the point that a search found out of its leaf. A root that is left empty goes too.
void take_from_leaf(Editor& edit, const Landing& landing);

}  // namespace treeplane
