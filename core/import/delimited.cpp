// A point a line: CSV, TSV and plain `x y`.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/import/columns.hpp"
#include "core/import/markup.hpp"
#include "core/import/readers.hpp"
#include "core/import/reshape.hpp"
#include "core/import/splitter.hpp"

namespace treeplane {
namespace {

/// The comma is last, since it is also found within numbers.
constexpr std::array separators{'\t', ';', '|', ' ', ','};

std::vector<std::string_view> first_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    for (std::size_t number = 1; !text.empty() && lines.size() < sample_rows; ++number) {
        const std::string_view line = take_line(text);
        if (line.size() > max_row_bytes) refuse_long_row(number);
        if (!trimmed(line).empty() && comment_mark(trimmed(line)) == 0) lines.push_back(line);
    }
    return lines;
}

/// Whether this separator finds two numbers in the line.
bool gives_point(std::string_view line, char separator) {
    Splitter row(line, separator);
    if (!row.next() || count_numbers(row.cells()) < 2) return false;
    const auto uncut = [](std::string_view cell) {
        return cell.find_first_of(",;|") != std::string_view::npos && !is_number(cell);
    };
    const bool suspect = separator == ' ' && line.find('"') == std::string_view::npos &&
                         std::any_of(row.cells().begin(), row.cells().end(), uncut);
    return !suspect;
}

/// Which of the first cells are filled, a bit for each.
std::size_t filled_cells(std::string_view line, char separator) {
    constexpr std::size_t most_cells = 32;
    Splitter row(line, separator);
    row.next();
    std::size_t bits = 0;
    for (std::size_t i = 0; i < std::min(row.cells().size(), most_cells); ++i)
        bits |= row.cells()[i].empty() ? 0 : std::size_t{1} << i;
    return bits;
}

/// Tabs that only line the numbers up come in varying counts, while every line, header and all, has the
/// same number of values. In a real TSV a gap is a missing value.
bool tabs_only_align(Cells lines) {
    std::set<std::size_t> by_tabs;
    std::set<std::size_t> by_spaces;
    for (const std::string_view line : lines) {
        if (trimmed(line).find('\t') == std::string_view::npos && !gives_point(line, ' ')) continue;
        by_tabs.insert(filled_cells(line, '\t'));
        by_spaces.insert(filled_cells(line, ' '));
    }
    return by_spaces.size() == 1 && by_tabs.size() > 1;
}

/// For lines that hold one number at most.
char separator_in_most(Cells lines) {
    for (const char separator : {'\t', ';', ','}) {
        const auto holds = [&](std::string_view line) {
            return line.find(separator) != std::string_view::npos;
        };
        if (std::count_if(lines.begin(), lines.end(), holds) * 2 > std::ssize(lines)) return separator;
    }
    return ' ';
}

/// The separator under which most lines have a whole point in one column, and something else beside it.
std::optional<char> separator_beside_points(Cells lines) {
    for (const char separator : {'\t', ';', '|', ','}) {
        std::vector<std::size_t> columns;
        std::size_t rows = 0;
        for (const std::string_view line : lines) {
            Splitter row(line, separator);
            if (!has_digit(line) || line.find(separator) == std::string_view::npos || !row.next()) continue;
            ++rows;
            const Cells cells = row.cells().subspan(row.cells()[0].empty() ? 1 : 0);
            const auto plain = [](std::string_view cell) {
                return !is_point_cell(cell) && cell.find_first_of("([{") == std::string_view::npos;
            };
            const auto point = std::find_if(cells.begin(), cells.end(), is_point_cell);
            if (point != cells.end() && std::any_of(cells.begin(), cells.end(), plain) &&
                !cells[0].starts_with('['))
                columns.push_back(static_cast<std::size_t>(point - cells.begin()));
        }
        const auto agreeing =
            static_cast<std::size_t>(std::count(columns.begin(), columns.end(), most_common(columns)));
        const auto with_digits =
            static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), has_digit));
        const bool headed =
            lines.size() > 1 && lines[0].find(separator) != std::string_view::npos && !has_digit(lines[0]);
        // One line of a sentence has commas too.
        const bool tabular =
            separator == ',' ? agreeing > 1 && agreeing == rows : agreeing > 1 || (agreeing == 1 && headed);
        if ((tabular || (agreeing > 0 && headed && lines[0].find(", ") == std::string_view::npos)) &&
            agreeing * 2 > with_digits)
            return separator;
    }
    return std::nullopt;
}

/// Each line votes for the first separator that gives it two numbers.
char guess_separator(Cells lines) {
    if (const std::optional<char> separator = separator_beside_points(lines)) return *separator;
    std::array<std::size_t, separators.size()> votes{};
    for (const std::string_view line : lines) {
        const auto choice = std::find_if(separators.begin(), separators.end(),
                                         [&](char separator) { return gives_point(line, separator); });
        if (choice != separators.end()) ++votes[choice - separators.begin()];
    }
    const auto most = std::max_element(votes.begin(), votes.end());
    if (*most == 0) return separator_in_most(lines);
    const char separator = separators[most - votes.begin()];
    return separator == '\t' && tabs_only_align(lines) ? ' ' : separator;
}

/// Excel's `sep=;` as the first line. Its line end stays, for the numbering.
std::optional<char> take_declared_separator(std::string_view& text) {
    if (text.size() < 6 || lower_case(text.substr(0, 4)) != "sep=" || text[5] != '\n') return std::nullopt;
    const char separator = text[4];
    text.remove_prefix(5);
    return separator;
}

std::string_view format_name(char separator) {
    switch (separator) {
        case ',': return "CSV";
        case ';': return "CSV with semicolons";
        case '\t': return "TSV";
        case ' ': return "numbers between spaces";
        default: return "delimited text";
    }
}

/// A row of a Markdown table such as `|---|:-:|`, or the underline of a header.
bool is_rule(Cells cells) {
    return std::all_of(cells.begin(), cells.end(), [](std::string_view cell) {
        return cell.empty() || ((cell.size() > 1 || cell == "_") &&
                                cell.find_first_not_of("-=:+_") == std::string_view::npos);
    });
}

class Reader {
public:
    Reader(std::string_view text, char separator) : row_(text, separator) {
        table_.format = format_name(separator);
        table_.separator = separator;
    }

    Table read() {
        while (row_.next()) {
            if (!in_data_ && names_axes(row_.cells())) {
                header_width_ = row_.cells().size();  // NumPy and gnuplot write the header as a comment.
            } else if (!row_.comment().empty()) {
                pass_comment();
                continue;
            }
            if (!is_rule(row_.cells())) add_row();
        }
        if (comments_ > 0)
            table_.notes.push_back(fmt::format("Passed over {}.", count_text(comments_, "comment line")));
        return std::move(table_);
    }

private:
    void add_row() {
        if (row_.cells().size() > max_columns) refuse_wide_row(row_.line());
        in_data_ = in_data_ || count_numbers(row_.cells()) >= 2 || table_.rows.size() > sample_rows;
        const bool may_hold_long_name =
            table_.separator == ' ' && row_.cells().size() > std::max<std::size_t>(header_width_, 3);
        if (may_hold_long_name && count_numbers(row_.cells()) >= 2) row_.join_words();
        if (row_.cells().size() == 2 && row_.cells()[1] == "*" && is_number(row_.cells()[0]))
            throw ImportError(row_.line(),
                              "MATLAB has rounded these numbers, and taken a factor out of them. Print them "
                              "after `format longG`");
        cells_.assign(row_.cells().begin(), row_.cells().end());
        if (table_.separator == '|')
            std::transform(cells_.begin(), cells_.end(), cells_.begin(), without_emphasis);
        table_.rows.add(row_.line(), cells_);
    }

    /// `#N/A,5` and `#1 Diner,2,3` look like comments, but were hardly meant as such.
    void pass_comment() {
        const std::string_view after_mark = row_.comment().substr(comment_mark(row_.comment()));
        if (leading_space(after_mark) > 0 || count_numbers(row_.cells()) == 0) {
            ++comments_;
            return;
        }
        table_.warnings.skip(row_.line(),
                             fmt::format("`{}` starts like a comment; a name like that needs quotes.",
                                         excerpt(row_.comment())));
    }

    Splitter row_;
    Table table_;
    std::vector<std::string_view> cells_;
    bool in_data_ = false;
    std::size_t header_width_ = 0;
    std::size_t comments_ = 0;
};

bool heads_words(const Rows& rows, std::span<const std::string> columns) {
    const std::vector<std::string_view> header = rows.cells(0);
    bool words = false;
    for (const std::string& wanted : columns) {
        const auto found = std::find_if(header.begin(), header.end(), [&](std::string_view heading) {
            return lower_case(heading) == lower_case(wanted);
        });
        if (found == header.end() || count_in(wanted)) return false;
        words = words || holds_words(rows, static_cast<std::size_t>(found - header.begin()), 1);
    }
    return words;
}

bool has_only_words(const Rows& rows, std::span<const std::string> columns) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::vector<std::string_view> cells = rows.cells(row);
        if (std::any_of(cells.begin(), cells.end(), has_digit) || count_numbers(cells) > 0) return false;
    }
    return std::all_of(columns.begin(), columns.end(),
                       [](const std::string& column) { return count_in(column).has_value(); });
}

bool is_regular(const Rows& rows) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows.width(row) != rows.width(0)) return false;
    }
    return rows.size() > 2 && rows.width(0) > 1;
}

Table without_header(Table table) {
    table.columns.resize(table.rows.width(0));
    table.warnings.add(table.rows.line(0),
                       "This is read as a point. If it is a header, give the columns by name.");
    return table;
}

Table with_header(Table table) {
    for (const std::string_view heading : table.rows.cells(0)) table.columns.emplace_back(heading);
    table.rows.filter([&](std::size_t row) {
        const std::size_t width = table.rows.width(row);
        const bool fits =
            table.separator == ' ' ? width == table.columns.size() : width <= table.columns.size();
        if (!fits) skip_misfit(table, table.rows.line(row), width, table.columns.size());
        return row > 0 && fits;
    });
    return table;
}

}  // namespace

bool has_column_of_points(std::string_view text) {
    // The first line of a long list of points is no row.
    constexpr std::size_t sample_bytes = 20'000;
    const std::string_view sample = first_characters(text, sample_bytes);
    const std::optional<std::string> plain = without_markup(sample, first_lines(sample), true);
    return separator_beside_points(first_lines(plain ? *plain : sample)).has_value();
}

std::optional<Table> read_word_table(std::string_view text, std::span<const std::string> columns) {
    const std::vector<std::string_view> lines = first_lines(text);
    if (lines.size() < 2 || (columns.empty() && has_digit(lines[1]))) return std::nullopt;
    const auto sample_bytes =
        static_cast<std::size_t>(lines.back().data() - text.data()) + lines.back().size();
    for (const char separator : {'\t', ';', ',', '|', ' '}) {
        if (separator != ' ' && lines[0].find(separator) == std::string_view::npos) continue;
        const Rows sample = Reader(text.substr(0, sample_bytes), separator).read().rows;
        if (sample.size() == 0) continue;
        if (heads_words(sample, columns)) return with_header(Reader(text, separator).read());
        if (!has_only_words(sample, columns)) continue;
        if (!columns.empty()) return without_header(Reader(text, separator).read());
        // No column will be guessed, but a preview can offer them.
        if (separator != ' ' && is_regular(sample)) return with_header(Reader(text, separator).read());
    }
    return std::nullopt;
}

Table read_delimited(std::string_view text, bool as_written) {
    const std::optional<char> declared = take_declared_separator(text);
    const std::optional<std::string> plain =
        declared ? std::nullopt : without_markup(text, first_lines(text), as_written);
    if (plain) text = *plain;
    Table table = Reader(text, declared ? *declared : guess_separator(first_lines(text))).read();
    shape_rows(table, as_written);
    return table;
}

}  // namespace treeplane
