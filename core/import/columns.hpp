// Which columns are the coordinates, and which one holds the names.
#pragma once

#include "core/import/headings.hpp"

namespace treeplane {

/// The column headed "name", "label" or the like, if there is one.
std::optional<std::size_t> column_of_names(const Table& table);

/// Whether most of the different values in a column are no numbers.
bool holds_words(const Rows& rows, std::size_t column, std::size_t first_row = 0);

/// Completes `Table::guess`, or says in `Table::doubt` why it cannot. A reader that has chosen the
/// coordinates has the last word on the names too.
void guess_columns(Table& table);

}  // namespace treeplane
