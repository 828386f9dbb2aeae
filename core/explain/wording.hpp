// The phrases that sentences are made of, so that one thing is always said one way.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include <functional>
#include "core/queries/query.hpp"
#include "core/trace/observer.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

/// "A", or without a name "(5, 6)".
std::string label(const NamedPoint& point);
/// "A (5, 6)".
std::string full_label(const NamedPoint& point);
std::string full_label(const Tree& tree, PointId point);
/// "a, b and c".
std::string joined_text(const std::vector<std::string>& parts, std::string_view before_last = " and ");
/// The same for so many items. A list of more than `most` ends in "and 95 more".
std::string list_text(std::size_t count, std::size_t most,
                      const std::function<std::string(std::size_t)>& item);
/// "A, B and C"; a long list ends in "and 95 more".
std::string list_text(const Tree& tree, std::span<const PointId> points, std::size_t most = 6);

/// A number, or "∞".
std::string edge_text(double bound);
/// "3 < 5".
std::string inequality_text(double a, double b);
/// "x = 5".
std::string coordinate_text(const Tree& tree, Axis axis, double value);
/// "from (0, 0) to (8, 8)".
std::string span_text(const Box& box);
/// " The world grows, to run from (0, 0) to (16, 16)."
std::string growth_text(const Box& world);
/// The same, but a world that no longer holds the old one "changes".
std::string growth_text(const Box& old, const Box& world);

/// With a capital first letter. Only for text that does not start with a user's name for something.
std::string capitalised(std::string text);

/// "(5, 6)", "the line x = 5", "the centre (4, 4)", "the leaf with A and B".
std::string node_text(const Tree& tree, NodeId node);
/// "(5, 6)", "x = 5", "(4, 4)", "a leaf".
std::string short_node_text(const Tree& tree, NodeId node);
/// "the cell of A", "the cell cut at x = 5", "the leaf with A and B".
std::string cell_text(const Tree& tree, NodeId node);
/// The same, for a queue: "cell A", "cell x = 5", "leaf A", "leaf of 3".
std::string cell_label(const Tree& tree, NodeId node);
/// "2 ≤ x ≤ 5", "x ≥ 2". One end may be infinite.
std::string interval_text(const Tree& tree, Axis axis, double low, double high);
/// The finite bounds of a box: "2 ≤ x ≤ 5 and y = 3". Empty if it has none.
std::string bounds_text(const Tree& tree, const Box& box);
/// "On x, 9 > 8, where the box ends.", by the first axis that keeps the place out.
std::string outside_text(const Tree& tree, const Box& box, Coordinates place);
/// The place through which a node that cuts every axis cuts.
Point centre_of(const Tree& tree, NodeId node);

/// Whether what is in a slot goes by a name such as "R3", and not by its way from its parent.
bool has_own_name(const Tree& tree, Slot slot);
/// "left", "low", "NW".
std::string branch_name(const Tree& tree, Branch branch);
/// "left subtree", "low half", "NW quadrant".
std::string child_noun(const Tree& tree, Branch branch);
/// "y < 3", "x < 4, y ≥ 4". Where a tie may lie on either side, only the side that the courses close has ≤ or
/// ≥, unless a tie is stored on the other, or `with_tie` says that the sentence puts one there.
std::string condition_text(const Tree& tree, Slot slot, bool with_tie = false);
/// "left subtree (y < 3)".
std::string child_text(const Tree& tree, Slot slot, bool with_tie = false);
/// The same, in a sentence that sends this place there.
std::string child_text(const Tree& tree, Slot slot, Coordinates place);
/// "the left subtree (y < 3)", "R3".
std::string the_child_text(const Tree& tree, Slot slot, bool with_tie = false);
/// "the left subtree", "R3".
std::string the_child_noun(const Tree& tree, Slot slot);
/// "the cell of the left subtree"; or "R3", which names its box too.
std::string the_cell_text(const Tree& tree, Slot slot);
/// Why a place belongs in a slot: "on x, 9 > 5".
std::string comparison_text(const Tree& tree, Slot slot, Coordinates place);
bool lies_on_cut(const Tree& tree, NodeId node, Coordinates place);
/// Why such a place belongs in a slot: "Equal coordinates go right".
std::string tie_text(const Tree& tree, Slot slot, Coordinates place);
/// A cell as inequalities: "2 ≤ x < 7 and y ≥ 3".
std::string region_text(const Tree& tree, Slot slot);

std::string_view whole_word(const Tree& tree);          ///< tree, grid
std::string cells_word(const Tree& tree);               ///< cells, boxes
std::string_view line_word(const Tree& tree);           ///< line, plane, boundary
std::string_view ball_word(const Tree& tree);           ///< circle, diamond, square, sphere, …
std::string_view sign_of(std::partial_ordering order);  ///< <, =, >

/// "k-d tree"; for a PR quadtree in 3D, "PR octree".
std::string title_of(const Tree& tree);
/// "The tree has 6 points, and height 3."
std::string size_text(const Tree& tree);
/// "Examined 4 of 10 points; brute force examines all 10."
std::string cost_text(const Tree& tree, const Cost& cost);

/// In the tree's metric.
Length length_to(const Tree& tree, const Point& from, PointId point);
bool squares_distances(const Tree& tree);
/// "2.24"; or "5", if the tree squares its distances.
std::string distance_digits(const Tree& tree, const Length& length);
/// "3", "about 2.24".
std::string figure_text(const Figure& figure);
/// "distance 3", "distance about 2.24", "squared distance 5".
std::string distance_text(const Tree& tree, const Length& length);

}  // namespace treeplane
