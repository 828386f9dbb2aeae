// Tables for a terminal and for a spreadsheet. Their text may be anyone's.
#pragma once

#include <string>
#include <variant>
#include <vector>

namespace treeplane {

using TableCell = std::variant<std::string, std::size_t>;
/// Rows, with the headings first.
using TextTable = std::vector<std::vector<TableCell>>;

std::string aligned_text(const std::vector<TextTable>& tables);

/// One under the other, with an empty row between, and as many cells in each row. Text that a spreadsheet
/// could take for a formula, a number or a date has an apostrophe before it.
std::string csv_text(const std::vector<TextTable>& tables);

}  // namespace treeplane
