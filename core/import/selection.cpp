// The options of `load`, matched against a table's columns.
#include <fmt/format.h>

#include <algorithm>

#include "core/base/decode.hpp"
#include "core/import/import.hpp"

namespace treeplane {
namespace {

std::string columns_text(const Table& table) {
    constexpr std::size_t most_listed = 12;
    std::string text = fmt::format("a number from 1 to {}", table.columns.size());
    if (!table.has_header()) return text;
    text += ", or one of ";
    for (std::size_t column = 0; column < std::min(table.columns.size(), most_listed); ++column)
        text += (column > 0 ? ", " : "") + table.column_text(column);
    return table.columns.size() > most_listed ? text + ", …" : text;
}

template <class Same>
std::vector<std::size_t> columns_where(const Table& table, Same same) {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        if (same(table.columns[column])) found.push_back(column);
    }
    return found;
}

std::size_t find_column(const Table& table, const std::string& wanted) {
    const std::size_t number = count_in(wanted).value_or(0);
    if (number >= 1 && number <= table.columns.size()) return number - 1;
    std::vector<std::size_t> found =
        columns_where(table, [&](const std::string& name) { return name == wanted; });
    if (found.empty())
        found = columns_where(
            table, [&](const std::string& name) { return lower_case(name) == lower_case(wanted); });
    if (found.empty())
        throw ImportError(
            fmt::format("it has no column `{}`; expected {}", excerpt(wanted), columns_text(table)));
    if (found.size() > 1) {
        throw ImportError(fmt::format("columns {} and {} are both headed `{}`. Give the number instead",
                                      found[0] + 1, found[1] + 1, excerpt(wanted)));
    }
    return found[0];
}

}  // namespace

Selection select(const Table& table, const Request& request) {
    Selection selection = table.guess;
    if (request.decimal) selection.decimal = request.decimal;
    std::vector<std::size_t>& coordinates = selection.coordinates;
    if (!request.columns.empty()) {
        coordinates.clear();
        selection.takes_text = true;
        for (const std::string& wanted : request.columns) coordinates.push_back(find_column(table, wanted));
        if (std::find(coordinates.begin(), coordinates.end(), selection.name) != coordinates.end())
            selection.name.reset();
    }
    if (lower_case(request.name) == "none") {
        selection.name.reset();
    } else if (!request.name.empty()) {
        selection.name = find_column(table, request.name);
        // `name=1` on rows such as `7 2 3` settles that the first number is no coordinate.
        if (request.columns.empty() && coordinates.size() > 2 && !table.has_header())
            std::erase(coordinates, selection.name);
    }
    return selection;
}

}  // namespace treeplane
