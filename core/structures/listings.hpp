// The lines of pseudocode that several structures have in common. Each structure chooses among them.
#pragma once

#include "core/tree/structure.hpp"

namespace treeplane::listings {

using Lines = Pseudocode::Lines;

/// `descent` takes `u` down to a child, within the loop.
Lines search_in_nodes(const Lines& descent);
Lines search_in_leaves(const Lines& descent);
/// Up to the line that places the point.
Lines insert_in_nodes(const Lines& descent);
Lines insert_in_leaves(const Lines& descent, const Lines& before = {});
/// How an insert begins in a structure with a world.
Lines fit_world(const Tree& tree);
/// Up to the line that takes the point out.
Lines delete_from_leaf();

/// The lines that call a build on all the points, and its heading.
Lines build_heading();

/// The name of the root's axis.
std::string_view first_axis(const Tree& tree);
/// Sets `a`, the axis on which to cut `P`.
Lines axis_choice(const Tree& tree, AxisRule rule, const std::string& indent = "  ");

/// Circle, box or count.
Lines range(const Tree& tree, Routine routine);
/// Whether `edges=open` can keep such a query out of a cell that it touches.
bool stops_at_lines(const Tree& tree, Routine routine);
/// One point of the best, and the first of equals, needs no queue.
bool needs_queue(const Tree& tree, std::size_t k);
/// What a nearest search does with the points of `u`; and a comment on its queue.
Lines nearest_examine(const Tree& tree, std::size_t k);
Lines nearest_note(const Tree& tree, std::size_t k);
/// Depth first. `loop` takes each child `c` in turn.
Lines nearest_in_order(const Tree& tree, std::size_t k, const Lines& loop);
Lines best_first(const Tree& tree, std::size_t k);
/// `is_left` is the test that puts `q` on a node's left.
Lines nearest_near_and_far(const Tree& tree, std::size_t k, std::string_view is_left);
/// Min or max. `loop` takes each child `c` in turn.
Lines extreme_in_order(const Tree& tree, Side side, const Lines& loop);
Lines extreme_by_cells(const Tree& tree, Side side);

/// Any query, for a structure that measures to cells and obeys `midline`.
Lines query_by_cells(const Tree& tree, Routine routine, std::size_t k);

/// A comment on the order of a node's children, if they are more than two.
Lines child_order(const Tree& tree);
/// A comment, for a structure that obeys `midline`.
Lines midline_note(const Tree& tree);

}  // namespace treeplane::listings
