// What a point file was understood as, whatever its format: rows of text cells under named columns.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/import/cell.hpp"
#include "core/import/warnings.hpp"

namespace treeplane {

inline constexpr std::size_t max_columns = 1000;
inline constexpr std::size_t max_cells = 100'000'000;
inline constexpr std::size_t max_row_bytes = std::size_t{1} << 20U;
inline constexpr std::size_t max_nesting = 100;
/// Guesses about the whole of a file rest on this many of its first rows.
inline constexpr std::size_t sample_rows = 200;

/// Text that gives no points, or that can be read two ways. The message is a clause, with no full stop.
class ImportError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    ImportError(std::size_t line, const std::string& problem)
        : std::runtime_error("line " + std::to_string(line) + ": " + problem) {}
};

using Cells = std::span<const std::string_view>;

/// All cells share one string, so a million rows take a few allocations.
class Rows {
public:
    std::size_t size() const { return rows_.size(); }
    std::size_t line(std::size_t row) const { return rows_[row].line; }
    /// Up to the last cell that is not empty.
    std::size_t width(std::size_t row) const { return rows_[row].width; }
    /// Empty past the row's width.
    std::string_view cell(std::size_t row, std::size_t column) const;
    std::vector<std::string_view> cells(std::size_t row) const;

    /// Throws ImportError past a limit.
    void add(std::size_t line, Cells cells);

    /// Asks `keep` about each row's index in turn. It may look at that row and at later ones.
    template <class Keep>
    void filter(Keep keep) {
        std::size_t kept = 0;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (keep(row)) rows_[kept++] = rows_[row];
        }
        rows_.resize(kept);
    }

private:
    struct Row {
        std::uint32_t line;
        std::uint32_t first_cell;
        std::uint32_t width;
    };
    std::vector<Row> rows_;
    std::vector<std::uint32_t> bounds_{0};  // Cell i runs from bounds_[i] to bounds_[i + 1].
    std::string text_;
};

/// Which columns make a point. They count from 0.
struct Selection {
    std::vector<std::size_t> coordinates;  ///< For x, y, z and so on.
    std::optional<std::size_t> name;
    std::optional<Decimal> decimal;  ///< Nothing, to tell it from the numbers.
    bool takes_text = false;         ///< The user chose the columns, so one of words is meant as text.
};

struct Table {
    std::string format;                ///< "CSV", "GeoJSON" and so on.
    std::vector<std::string> columns;  ///< Their names; a column without one has "".
    Rows rows;                         ///< The data alone: no title, header or count.
    char separator = 0;                ///< In a delimited file; ' ' for any run of spaces.

    Selection guess;
    std::string doubt;  ///< If the guess has no coordinates: why not, and how to settle it. A clause.

    std::vector<std::string> notes;  ///< What was taken as a title, a count or a comment, in sentences.
    Warnings warnings;               ///< The rows that do not fit the table, and so are not in it.

    bool has_header() const;
    /// "`lat`", or without a name "column 2".
    std::string column_text(std::size_t column) const;
};

/// The value that occurs most often; of several, the greatest. 0 if there are none.
std::size_t most_common(std::vector<std::size_t> values);
std::size_t count_numbers(Cells cells);

/// For text with no usable row. The first warning says why.
[[noreturn]] void refuse_as_pointless(const Warnings& warnings);
/// For a point's only coordinate: in some schools `(2/3)` is the point (2, 3).
void refuse_if_slashed(std::string_view cell, std::size_t line);
[[noreturn]] void refuse_long_row(std::size_t line);
[[noreturn]] void refuse_wide_row(std::size_t line);
[[noreturn]] void refuse_deep_nesting(std::size_t line);

}  // namespace treeplane
