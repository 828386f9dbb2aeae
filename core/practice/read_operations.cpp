// Reading the operations of a piece of homework, which may be a sentence: `insert A, then delete B`.
#include "core/base/decode.hpp"
#include "core/base/lists.hpp"
#include "core/practice/homework.hpp"
#include "core/practice/reading.hpp"
#include "core/script/parser.hpp"
#include "core/script/typed_line.hpp"

namespace treeplane::practice {
namespace {

constexpr const char* known_operations =
    "An operation is insert, delete or build; or a search: search, min, max, nearest, circle, box or count.";

/// `find min x` is one operation, so most words begin another only after a pause.
bool begins_operation(std::string_view before, std::string_view rest) {
    const std::string word = lower_case(rest.substr(0, rest.find_first_of(" (")));
    constexpr std::array<std::string_view, 11> after_a_pause{
        "add", "build", "search", "find", "min", "max", "nearest", "circle", "box", "range", "count"};
    if (word == "insert" || word == "delete" || word == "remove") return true;
    if (!contains(after_a_pause, word)) return false;
    const std::string last = lower_case(before.substr(0, before.find_last_not_of(' ') + 1));
    return last.ends_with(',') || last.ends_with('.') || last.ends_with(')') || last.ends_with(" then") ||
           last.ends_with(" and");
}

/// Without the words and signs that join it to its neighbours.
std::string_view bare_operation(std::string_view text) {
    for (std::size_t size = text.size() + 1; text.size() < size;) {
        size = text.size();
        text = text.substr(0, text.find_last_not_of(" ,.\r") + 1);
        for (const std::string_view word : {"then", "and", "first", "next", "finally"}) {
            const std::string lower = " " + lower_case(text);
            if (lower.ends_with(" " + std::string(word))) text.remove_suffix(word.size());
        }
    }
    return text;
}

/// Each with the column at which it begins, from 0.
std::vector<std::pair<std::size_t, std::string>> split_operations(std::string_view text) {
    std::vector<std::pair<std::size_t, std::string>> operations;
    std::size_t start = 0;
    const auto close = [&](std::size_t end) {
        const std::string_view operation = bare_operation(text.substr(start, end - start));
        if (!operation.empty()) operations.emplace_back(character_count(text.substr(0, start)), operation);
        start = end;
    };
    int depth = 0;
    bool in_quotes = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        in_quotes = in_quotes != (text[i] == '"');
        if (in_quotes) continue;
        depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
        if (depth > 0) continue;
        if (text[i] == ';' || text[i] == '\n') {
            close(i);
            ++start;
        } else if (i > start && (text[i - 1] == ' ' || text[i - 1] == ',') &&
                   begins_operation(text.substr(start, i - start), text.substr(i))) {
            close(i);
        }
    }
    close(text.size());
    return operations;
}

}  // namespace

std::vector<Command> operation_commands(std::string_view text) {
    std::vector<Command> commands;
    for (const auto& operation : split_operations(text)) {
        if (!starts_like_command(operation.second)) throw Refusal(known_operations);
        const std::vector<Command> read = read_part(
            "The operation", [&] { return parse_line(operation.second); },
            static_cast<std::ptrdiff_t>(operation.first));
        append(commands, read);
    }
    if (commands.empty() || !std::all_of(commands.begin(), commands.end(), is_operation))
        throw Refusal(known_operations);
    for (Command& command : commands) drop_choices(command);
    return commands;
}

}  // namespace treeplane::practice
