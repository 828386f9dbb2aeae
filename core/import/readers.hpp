// One reader for each format. Each gives the rows and the column names, and as much of the guess as its
// format fixes; `read_table` guesses the rest. All throw ImportError.
#pragma once

#include "core/import/json_tree.hpp"
#include "core/import/table.hpp"

namespace treeplane {

/// delimited.cpp: a point a line, with commas, semicolons, tabs, bars or spaces between its cells.
/// With `as_written`, the columns are those that one counts in the file, even if the first only numbers the
/// lines.
Table read_delimited(std::string_view text, bool as_written = false);
/// Whether it is such a table, with a whole point in each cell of one column.
bool has_column_of_points(std::string_view text);

/// delimited.cpp: the same, for a table whose first row heads all these columns, and which has words in one
/// of them; or for one with no numbers at all. Nothing, if it is neither.
std::optional<Table> read_word_table(std::string_view text, std::span<const std::string> columns);

/// bracketed.cpp: `[(2,3), (5,4)]`, `{{30, 40}, {5, 25}}`, `A (20, 20), B (10, 30)`, or a sentence.
bool looks_bracketed(std::string_view text);
Table read_bracketed(std::string_view text, bool decimal_comma = false);

/// tsplib.cpp
bool looks_like_tsplib(std::string_view text);
Table read_tsplib(std::string_view text);

/// json.cpp: arrays of pairs or of records.
Table read_json(JsonValue root);

/// geojson.cpp
bool looks_like_geojson(JsonValue root);
Table read_geojson(JsonValue root);

/// workbook.cpp: gives all the rows, for `shape_rows`.
Table read_workbook(std::string_view archive);

/// import.cpp: given all of a file's rows, puts a point in each row and a coordinate in each cell, and lays
/// them out.
void shape_rows(Table& table, bool as_written);
/// import.cpp: the last step for every format. It refuses a table with no rows, and guesses its columns.
void complete_table(Table& table);

/// data_rows.cpp: given all of a file's rows, takes out the title, the header, the count and the rows that do
/// not fit, and fills in the columns.
void keep_data_rows(Table& table);

/// The warning for a row of the wrong width.
void skip_misfit(Table& table, std::size_t line, std::size_t width, std::size_t expected);

}  // namespace treeplane
