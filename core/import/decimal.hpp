// Whether a table's numbers have a decimal point or a decimal comma.
#pragma once

#include "core/import/table.hpp"

namespace treeplane {

/// The mark that the coordinates show. `1,234` alone shows neither, and `1.5` beside it settles both.
/// Throws ImportError if some number is left with two likely values; warns if one is read as thousands.
Decimal guess_decimal(const Table& table, std::span<const std::size_t> columns, Warnings& warnings);

}  // namespace treeplane
