// From a table and a choice of its columns to points.
#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/base/progress.hpp"
#include "core/geometry/word.hpp"
#include "core/import/columns.hpp"
#include "core/import/decimal.hpp"
#include "core/import/import.hpp"

namespace treeplane {
namespace {

/// For each axis, whether it holds text.
using Kinds = std::array<bool, max_dims>;

void require_fit(const Table& table, const Selection& selection) {
    const std::vector<std::size_t>& columns = selection.coordinates;
    if (columns.empty()) throw ImportError(table.doubt.empty() ? "no column is chosen as x" : table.doubt);
    if (columns.size() > max_dims) throw ImportError("a point has at most 8 coordinates");
    const std::size_t last =
        std::max(*std::max_element(columns.begin(), columns.end()), selection.name.value_or(0));
    if (last >= table.columns.size()) throw ImportError(fmt::format("it has no column {}", last + 1));
    for (const std::size_t column : columns) {
        if (std::count(columns.begin(), columns.end(), column) > 1)
            throw ImportError(fmt::format("{} is chosen for two axes", table.column_text(column)));
    }
}

std::vector<std::string> axes_of(const Table& table, const Selection& selection) {
    std::vector<std::string> axes;
    for (const std::size_t column : selection.coordinates) {
        if (table.columns[column].empty()) return {};
        axes.push_back(table.columns[column]);
    }
    return axes;
}

/// "Read as CSV, with x from `long`, y from `lat`, names from `iata`."
std::string summary(const Table& table, const Selection& selection, Decimal mark, const Kinds& is_text) {
    std::string text = fmt::format("Read as {}, with ", table.format);
    for (Axis axis = 0; axis < selection.coordinates.size(); ++axis) {
        text +=
            fmt::format("{}{} from {}{}", axis > 0 ? ", " : "", axis_names[axis],
                        is_text[axis] ? "the text of " : "", table.column_text(selection.coordinates[axis]));
    }
    if (selection.name) text += ", names from " + table.column_text(*selection.name);
    return text + (mark == Decimal::comma ? ", and decimal commas." : ".");
}

/// The row's place; or nothing, and a warning.
std::optional<Point> place_in(const Table& table, std::size_t row, const Selection& selection, Decimal mark,
                              const Kinds& is_text, Warnings& warnings) {
    Point place = Point::filled(selection.coordinates.size(), 0);
    for (Axis axis = 0; axis < place.dims(); ++axis) {
        const std::size_t column = selection.coordinates[axis];
        const std::string_view cell = table.rows.cell(row, column);
        std::optional<double> value = is_text[axis] && !cell.empty() ? word_for(cell) : number_in(cell, mark);
        // A cell that only the other mark can read has just one meaning, unless the user has ruled it out.
        if (!value && !selection.decimal)
            value = number_in(cell, mark == Decimal::point ? Decimal::comma : Decimal::point);
        if (!value) {
            warnings.skip(table.rows.line(row),
                          cell.empty() ? fmt::format("There is nothing in {}.", table.column_text(column))
                                       : fmt::format("`{}` in {} is not a number.", excerpt(cell),
                                                     table.column_text(column)));
            return std::nullopt;
        }
        place[axis] = *value;
    }
    return place;
}

/// The bytes do not tell which code page a file is in, but the wrong one shows in the names.
void warn_if_garbled(PointList& points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (!looks_garbled(points.name(i))) continue;
        points.warnings.add(
            points.line(i),
            fmt::format("The name `{}` looks garbled, as if the file's encoding were a code "
                        "page other than Windows-1252. Name it with `encoding=`, or save the file as UTF-8.",
                        excerpt(points.name(i))));
        return;
    }
}

}  // namespace

PointList points_of(const Table& table, const Selection& selection) {
    require_fit(table, selection);
    if (selection.coordinates.size() == 1 && !table.has_header() && table.rows.size() > 0)
        refuse_if_slashed(table.rows.cell(0, selection.coordinates[0]), table.rows.line(0));
    PointList points;
    points.warnings = table.warnings;
    Kinds is_text{};
    std::vector<std::size_t> numeric;
    for (Axis axis = 0; axis < selection.coordinates.size(); ++axis) {
        is_text[axis] = selection.takes_text && holds_words(table.rows, selection.coordinates[axis]);
        if (!is_text[axis]) numeric.push_back(selection.coordinates[axis]);
    }
    const Decimal mark = selection.decimal || numeric.empty()
                             ? selection.decimal.value_or(Decimal::point)
                             : guess_decimal(table, numeric, points.warnings);
    Meter meter("Reading numbers", table.rows.size());
    for (std::size_t row = 0; row < table.rows.size(); ++row, meter.advance()) {
        if (const std::optional<Point> place =
                place_in(table, row, selection, mark, is_text, points.warnings))
            points.add(table.rows.line(row), *place,
                       selection.name ? table.rows.cell(row, *selection.name) : "");
    }
    if (points.size() == 0) refuse_as_pointless(points.warnings);
    warn_if_garbled(points);
    points.axes = axes_of(table, selection);
    points.notes = table.notes;
    points.notes.insert(points.notes.begin(), summary(table, selection, mark, is_text));
    return points;
}

}  // namespace treeplane
