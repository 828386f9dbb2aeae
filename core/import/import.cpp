#include "core/import/import.hpp"

#include "core/import/columns.hpp"
#include "core/import/readers.hpp"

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

Table read_any_format(std::string_view text) {
    if (opens_like_json(text)) {
        const JsonTree json(text);
        if (json.valid())
            return looks_like_geojson(json.root()) ? read_geojson(json.root()) : read_json(json.root());
        // `[(2,3)]` and `{{2,3}}` only start like JSON. A fault after a key is a fault in real JSON.
        if (json.meant_as_json()) json.refuse();
    }
    if (looks_like_tsplib(text)) return read_tsplib(text);
    return looks_bracketed(text) ? read_bracketed(text) : read_delimited(text);
}

}  // namespace

Table read_table(std::string_view text) {
    text = without_fence(text);
    if (trimmed(text).empty()) throw ImportError("it is empty");
    Table table = read_any_format(text);
    if (table.rows.size() == 0) refuse_as_pointless(table.warnings);
    guess_columns(table);
    return table;
}

PointList read_points(std::string_view text, const Request& request) {
    const Table table = read_table(text);
    return points_of(table, select(table, request));
}

}  // namespace treeplane
