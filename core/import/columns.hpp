// Which columns are the coordinates, and which one holds the names.
#pragma once

#include "core/import/table.hpp"

namespace treeplane {

/// Whether these cells, as a header, name both an x and a y, or a longitude and a latitude.
bool names_axes(Cells header);
/// Whether they name y before x, so that the header matters.
bool names_axes_backwards(Cells header);

/// The column headed "name", "label" or the like, if there is one.
std::optional<std::size_t> column_of_names(const Table& table);

/// Completes `Table::guess`, or says in `Table::doubt` why it cannot. A reader that has chosen the
/// coordinates has the last word on the names too.
void guess_columns(Table& table);

}  // namespace treeplane
