#include "core/import/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/base/decode.hpp"
#include "core/geometry/point.hpp"

namespace treeplane {
namespace {

using Columns = std::vector<std::size_t>;

enum class Content : std::uint8_t { nothing, numbers, text };

Content content_of(const Rows& rows, std::size_t column) {
    std::size_t filled = 0;
    std::size_t numbers = 0;
    for (std::size_t row = 0; row < rows.size() && filled < sample_rows; ++row) {
        const std::string_view cell = rows.cell(row, column);
        filled += cell.empty() ? 0 : 1;
        // With no hemisphere of the other kind, `4E` is more likely a seat or a room.
        numbers +=
            !cell.empty() && is_number(cell) && (pole_of(cell) == Pole::none || cell.size() > 3) ? 1 : 0;
    }
    if (filled == 0) return Content::nothing;
    return numbers * 2 >= filled ? Content::numbers : Content::text;
}

/// 0, 1, 2, … or 1, 2, 3, …
bool counts_rows(const Rows& rows, std::size_t column) {
    const std::size_t first = count_in(rows.cell(0, column)).value_or(2);
    if (rows.size() < 3 || first > 1) return false;
    for (std::size_t row = 0; row < std::min(rows.size(), sample_rows); ++row) {
        if (count_in(rows.cell(row, column)) != first + row) return false;
    }
    return true;
}

bool holds_ids(const Table& table, std::size_t column) {
    const std::string& heading = table.columns[column];
    return heading.empty() ? table.has_header() && counts_rows(table.rows, column) : heads_ids(heading);
}

/// Headings such as `f1`, `f2`, `f3`, which differ only in their digits.
bool form_a_series(const Table& table, const Columns& columns) {
    const auto stem = [&](std::size_t column) {
        const std::string& heading = table.columns[column];
        return heading.substr(0, heading.find_last_not_of("0123456789") + 1);
    };
    return std::all_of(columns.begin(), columns.end(),
                       [&](std::size_t column) { return stem(column) == stem(columns[0]); });
}

/// "columns=2,3"
std::string option_text(std::span<const std::size_t> columns) {
    std::string text = "columns=";
    for (const std::size_t column : columns) text += fmt::format("{},", column + 1);
    text.pop_back();
    return text;
}

/// Why the columns that hold numbers cannot simply be taken in their order; or "", if they can.
std::string doubt_about(const Table& table, const Roles& roles, const Columns& numeric) {
    if (numeric.empty())
        return "no column holds numbers; expected rows such as `2 3` or `A,2,3`. Columns that you choose, as "
               "with `columns=`, may hold text";
    const std::span<const std::size_t> all(numeric);
    const std::string advice = fmt::format("Choose the coordinates by name or number, as in `{}`",
                                           option_text(all.first(std::min<std::size_t>(2, all.size()))));
    for (const std::string_view role : {"x", "y", "lon", "lat"}) {
        const Columns named = roles.with(role);
        if (named.empty() || !roles.is_certain(named[0]) ||
            (role == "x" && (numeric == named || form_a_series(table, numeric))))
            continue;
        return fmt::format("{} names one axis, but no column names the other. {}",
                           table.column_text(named[0]), advice);
    }
    if (numeric.size() == 1 && table.columns.size() > 1 && roles.with("x").empty()) {
        const std::string_view other = table.rows.cell(0, numeric[0] == 0 ? 1 : 0);
        return fmt::format(
            "only {} holds numbers{}. Add `{}` if the points have just one dimension; or choose the "
            "coordinates, which may be text",
            table.column_text(numeric[0]),
            has_digit(other) ? fmt::format(", and `{}` is not one", excerpt(other)) : "", option_text(all));
    }
    if (numeric.size() > max_dims || (numeric.size() > 2 && !form_a_series(table, numeric))) {
        return fmt::format("{} columns hold numbers, and none is headed x, y, lon or lat. {}", numeric.size(),
                           advice);
    }
    if (numeric.size() > 2 && !table.has_header() && table.separator != 0 &&
        counts_rows(table.rows, numeric[0])) {
        return fmt::format("{} counts the rows, so it may be an id or x. Add `{}` for an id, or `{}` for x",
                           table.column_text(numeric[0]), option_text(all.subspan(1)), option_text(all));
    }
    return "";
}

/// `40.7° N, 74° W` needs no headings.
Columns by_hemisphere(const Table& table) {
    Columns found;
    for (const Pole pole : {Pole::longitude, Pole::latitude}) {
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            if (pole_of(table.rows.cell(0, column)) == pole &&
                pole_of(table.rows.cell(table.rows.size() - 1, column)) == pole)
                found.push_back(column);
        }
    }
    return found.size() == 2 && pole_of(table.rows.cell(0, found[0])) != pole_of(table.rows.cell(0, found[1]))
               ? found
               : Columns();
}

void guess_from_content(Table& table, const Roles& roles) {
    table.guess.coordinates = by_hemisphere(table);
    if (!table.guess.coordinates.empty()) return;
    Columns numeric;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (column != table.guess.name && !holds_ids(table, column) &&
            content_of(table.rows, column) == Content::numbers) {
            numeric.push_back(column);
        }
    }
    table.doubt = doubt_about(table, roles, numeric);
    if (table.doubt.empty()) table.guess.coordinates = numeric;
}

void guess_from_headings(Table& table, const std::vector<Columns>& axes) {
    Columns chosen;
    for (const Columns& candidates : axes) {
        if (candidates.size() > 1) {
            table.doubt = fmt::format(
                "both {} and {} could be {}. Choose the coordinates by name or number, as in `{}`",
                table.column_text(candidates[0]), table.column_text(candidates[1]), axis_names[chosen.size()],
                option_text(Columns{axes[0][0], axes[1][0]}));
            return;
        }
        // A template's `z` column that nobody filled in would otherwise cost every row.
        if (chosen.size() >= 2 && content_of(table.rows, candidates[0]) == Content::nothing) break;
        chosen.push_back(candidates[0]);
    }
    table.guess.coordinates = chosen;
}

std::optional<std::size_t> first_text_column(const Table& table) {
    const Columns& taken = table.guess.coordinates;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (std::count(taken.begin(), taken.end(), column) == 0 &&
            content_of(table.rows, column) == Content::text)
            return column;
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::size_t> column_of_names(const Table& table) {
    using Test = bool (*)(std::string_view);
    const Test is_name = [](std::string_view heading) { return lower_case(heading) == "name"; };
    const Test is_a_label = [](std::string_view heading) { return lower_case(heading) == "label"; };
    for (const Test test : {is_name, is_a_label, &heads_names, &ends_in_name}) {
        const auto found = std::find_if(table.columns.begin(), table.columns.end(), test);
        if (found != table.columns.end()) return static_cast<std::size_t>(found - table.columns.begin());
    }
    return std::nullopt;
}

bool holds_words(const Rows& rows, std::size_t column, std::size_t first_row) {
    // However many cells say `N/A`, that is one value.
    std::set<std::string_view> values;
    for (std::size_t row = first_row; row < rows.size() && values.size() < sample_rows; ++row) {
        if (!rows.cell(row, column).empty()) values.insert(rows.cell(row, column));
    }
    return static_cast<std::size_t>(std::count_if(values.begin(), values.end(), is_number)) * 2 <
           values.size();
}

void guess_columns(Table& table) {
    if (!table.guess.coordinates.empty()) return;
    if (!table.guess.name) table.guess.name = column_of_names(table);
    const Roles roles(std::vector<std::string_view>(table.columns.begin(), table.columns.end()));
    if (const std::vector<Columns> axes = roles.axes(); axes.empty()) {
        guess_from_content(table, roles);
    } else {
        guess_from_headings(table, axes);
    }
    if (!table.guess.name) table.guess.name = first_text_column(table);
}

}  // namespace treeplane
