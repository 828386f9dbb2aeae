// Trees as one line of text: `A[B C[- D]]`, `x=5[{A B} {C}]`, `[{A} - - {B C}]`.
#pragma once

#include <string>

#include "core/script/command.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {

/// As `show` prints it: each point by its name, or else its place.
std::string notation(const Tree& tree);

/// As `given` takes it: each point by both.
std::string notation(const command::Given& given);

command::Given read_notation(Scanner& scanner);

/// The tree that was written, under `setup`. Refuses one in which a point is misplaced, and names the point.
Tree tree_from(const command::Given& given, const Setup& setup);

}  // namespace treeplane
