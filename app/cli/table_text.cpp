#include "app/cli/table_text.hpp"

#include <algorithm>

#include "core/base/decode.hpp"

namespace treeplane {
namespace {

constexpr std::size_t longest_cell = 2000;

std::string cell_text(const TableCell& cell) {
    const auto* text = std::get_if<std::string>(&cell);
    return text != nullptr ? excerpt(*text, longest_cell) : std::to_string(std::get<std::size_t>(cell));
}

std::string csv_cell(const TableCell& cell) {
    std::string text = cell_text(cell);
    if (text.empty() || std::holds_alternative<std::size_t>(cell)) return text;
    // A full-width `=` begins a formula too.
    const char first = ascii_form(text);
    const bool is_a_word =
        is_ascii_letter(first) || (first == 0 && leading_space(text) == 0 && !text.starts_with("＝") &&
                                   !text.starts_with("＋") && !text.starts_with("＠"));
    std::string field = is_a_word ? "\"" : "\"'";
    for (const char c : text) field.append(c == '"' ? 2 : 1, c);
    return field + '"';
}

}  // namespace

std::string aligned_text(const std::vector<TextTable>& tables) {
    std::string text;
    for (const TextTable& table : tables) {
        std::vector<std::size_t> widths(table.front().size());
        for (const std::vector<TableCell>& row : table) {
            for (std::size_t i = 0; i < row.size(); ++i)
                widths[i] = std::max(widths[i], character_count(cell_text(row[i])));
        }
        if (!text.empty()) text += '\n';
        for (const std::vector<TableCell>& row : table) {
            for (std::size_t i = 0; i < row.size(); ++i) {
                const std::string cell = cell_text(row[i]);
                const std::string padding(widths[i] - character_count(cell), ' ');
                text += std::holds_alternative<std::size_t>(row[i]) ? padding + cell : cell + padding;
                text += "  ";
            }
            text.erase(text.find_last_not_of(' ') + 1);
            text += '\n';
        }
    }
    return text;
}

std::string csv_text(const std::vector<TextTable>& tables) {
    std::size_t columns = 1;
    for (const TextTable& table : tables) columns = std::max(columns, table.front().size());
    std::string text;
    for (const TextTable& table : tables) {
        if (!text.empty()) text += std::string(columns - 1, ',') + '\n';
        for (const std::vector<TableCell>& row : table) {
            for (std::size_t i = 0; i < columns; ++i)
                text += (i < row.size() ? csv_cell(row[i]) : "") + (i + 1 < columns ? ',' : '\n');
        }
    }
    // Without a byte-order mark, Excel garbles accents.
    const bool plain =
        std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
    return plain ? text : "\xEF\xBB\xBF" + text;
}

}  // namespace treeplane
