// How `load` is written: one line that names a file; or, in a document, a block that holds the points.
//
//     load airports.csv as=build inline axes=long,lat
//       ORD (-87.90446417,41.979595)
//     end
#pragma once

#include "core/script/command.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {

/// Reads what follows the keyword. After `inline` the command has an empty list of points.
command::Load read_load(Scanner& in);

/// Fills that list from the lines up to `end`, and removes them from the text. `line_number` is that of
/// the `load`, and is left at that of the `end`.
void read_inline_points(command::Load& load, std::string_view& text, std::size_t& line_number);

/// What follows the keyword in the one-line form.
std::string load_arguments(const command::Load& load);

/// The whole block, with no line end after it.
std::string inline_load_text(const command::Load& load, const PointList& points);

}  // namespace treeplane
