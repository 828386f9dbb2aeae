// Z-order: the leaves of a PR quadtree in child order, and the code that sorts them so.
#pragma once

#include <string>
#include <vector>

#include "core/tree/tree.hpp"

namespace treeplane {

/// Whether the tree's leaves are to be shown with their codes.
bool shows_z_order(const Tree& tree);

/// A digit for each level down to the slot: the position, in child order, of the child that is taken.
std::string z_code(const Tree& tree, Slot slot);

/// The branch that a place takes each time the world is halved, whether or not the tree goes so deep. Bit i
/// of a branch is the next bit of coordinate i, so the branches are the coordinates' bits, interleaved.
std::vector<Branch> interleaved_bits(const Tree& tree, Coordinates place, std::size_t levels);

/// The points in the order of their leaves, each with its leaf's code: "A 0, B 21, C 23".
std::string z_order_text(const Tree& tree, std::size_t most_points);

}  // namespace treeplane
