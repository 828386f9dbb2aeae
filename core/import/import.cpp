#include "core/import/import.hpp"

#include <algorithm>

#include "core/import/columns.hpp"
#include "core/import/mentions.hpp"
#include "core/import/other_formats.hpp"
#include "core/import/readers.hpp"
#include "core/import/reshape.hpp"

namespace treeplane {
namespace {

/// Text copied from a README or a chat comes between lines of ```. Their line ends stay, for the numbering.
std::string_view without_fence(std::string_view text) {
    constexpr std::string_view fence = "```";
    const std::string_view content = trimmed(text);
    if (content.ends_with(fence)) text = text.substr(0, text.rfind(fence));
    if (content.starts_with(fence))
        text.remove_prefix(std::min(text.find('\n', text.find(fence)), text.size()));
    return text;
}

bool opens_like_json(std::string_view text) {
    while (!text.empty()) {
        const std::string_view line = trimmed(take_line(text));
        if (line.empty() || comment_mark(line) > 0) continue;
        return line.starts_with('[') || line.starts_with('{') || line.starts_with("/*");
    }
    return false;
}

/// JSON Lines, as one array on the same lines; or nothing, if the first line is not a whole object.
std::optional<std::string> as_one_array(std::string_view text) {
    std::string array = "[";
    for (bool first = true; !text.empty();) {
        const std::string_view line = trimmed(take_line(text));
        const bool record = line.starts_with('{') && line.find(':') != std::string_view::npos;
        if (!line.empty() && comment_mark(line) == 0 && std::exchange(first, false) &&
            !(record && JsonTree(line).valid()))
            return std::nullopt;
        array.append(line).append(record && line.ends_with('}') ? ",\n" : "\n");
    }
    return array + "]";
}

std::optional<Table> read_if_json(std::string_view text) {
    if (!opens_like_json(text)) return std::nullopt;
    JsonTree json(text);
    if (const std::optional<std::string> lines = json.valid() ? std::nullopt : as_one_array(text))
        json = JsonTree(*lines);
    if (json.valid())
        return looks_like_geojson(json.root()) ? read_geojson(json.root()) : read_json(json.root());
    // `[(2,3)]` and `{{2,3}}` only start like JSON. A fault after a key is a fault in real JSON.
    if (json.meant_as_json()) json.refuse();
    return std::nullopt;
}

Table read_any_format(std::string_view text, const Request& request) {
    if (std::optional<Table> table = read_if_json(text)) return std::move(*table);
    if (looks_like_tsplib(text)) return read_tsplib(text);
    if (std::optional<Table> table = read_word_table(text, request.columns)) return std::move(*table);
    const bool comma = request.decimal == Decimal::comma;
    const bool as_written = numbers_columns(request);
    if (!has_column_of_points(text) && looks_listed(text, {comma, as_written}))
        return read_bracketed(text, comma);
    return read_delimited(text, as_written);
}

}  // namespace

bool numbers_columns(const Request& request) {
    return std::any_of(request.columns.begin(), request.columns.end(),
                       [](const std::string& column) { return count_in(column).has_value(); });
}

void shape_rows(Table& table, bool as_written) {
    if (!as_written) turn_if_by_axis(table);
    spread_point_cells(table);
    keep_data_rows(table);
}

void complete_table(Table& table) {
    if (table.rows.size() == 0) refuse_as_pointless(table.warnings);
    attach_hemispheres(table);
    guess_columns(table);
}

Table read_table(std::string_view text, const Request& request) {
    text = without_fence(text);
    if (trimmed(text).empty()) throw ImportError("it is empty");
    if (const std::optional<std::string> reason = why_not_read("", text)) throw ImportError(*reason);
    Table table = read_any_format(text, request);
    complete_table(table);
    return table;
}

PointList read_points(std::string_view text, const Request& request) {
    const Table table = read_table(text, request);
    return points_of(table, select(table, request));
}

}  // namespace treeplane
