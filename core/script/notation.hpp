// Trees as one line of text: `A[B C@x[- D]]`, `x=5[{A B} {C}]`, `[{A} - - {B C}]`.
#pragma once

#include <string>

#include "core/script/command.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {

/// As `show` prints it: each point by its name, or else its place.
std::string notation(const Tree& tree);

/// The subtrees that a search of a range tree has selected, each by its points: `{A B} {C}`.
std::string selection_notation(const Tree& tree, std::span<const NodeId> tops);

/// As `given` takes it: each point by both.
std::string notation(const command::Given& given);

command::Given read_notation(Scanner& scanner);

/// The axis that the notation has to give for a node. At the root it is any but x, whatever the rules.
std::optional<Axis> written_axis(const Tree& tree, NodeId node);
/// The axis that a word ends in, as `A@y` does.
std::optional<Axis> axis_ending(std::string_view word);

/// What `given` would make this tree from.
command::Given given_from(const Tree& tree);

/// The present structure, if the notation fits it; or else the first that it fits.
const Structure& structure_for(const command::Given& given, const Structure& present);

/// The tree that was written, under `setup`. Refuses one in which a point is misplaced, and names the point.
Tree tree_from(const command::Given& given, const Setup& setup);

}  // namespace treeplane
