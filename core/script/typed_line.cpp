#include "core/script/typed_line.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/import/tokens.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/arguments.hpp"
#include "core/script/forms.hpp"
#include "core/script/phrase.hpp"

namespace treeplane {
namespace {

/// Calls `visit` with each character outside quotes and its place, up to a comment. Returns where that
/// starts.
template <class Visit>
std::size_t for_each_unquoted(std::string_view line, Visit visit) {
    bool quoted = false;
    std::size_t at = 0;
    while (at < line.size() && (quoted || line[at] != '#')) {
        const bool escape = quoted && line[at] == '\\';
        const std::string_view character = first_characters(line.substr(at), escape ? 2 : 1);
        const bool quote = character == "\"" || character == (quoted ? "”" : "“");
        if (!quoted && !quote) visit(character, at);
        quoted = quoted != quote;
        at += character.size();
    }
    return at;
}

/// With plain punctuation, and without a list's bullet, Markdown's ticks or a closing full stop.
std::string tidied(std::string_view line) {
    line = trimmed(line);
    line.remove_prefix(bullet_length(line));
    std::string plain;
    std::size_t copied = 0;
    for_each_unquoted(line, [&](std::string_view character, std::size_t at) {
        const char form = ascii_form(character);
        if (character != "`" && (form == 0 || form == character[0] || form == '\'')) return;
        plain.append(line.substr(copied, at - copied)).push_back(form == '`' ? ' ' : form);
        copied = at + character.size();
    });
    plain = trimmed(plain.append(line.substr(copied)));
    if (plain.ends_with('.') || plain.ends_with(';')) plain.pop_back();
    return plain;
}

Reading read_as_spelt(std::string_view line, std::size_t line_number) {
    Scanner in(line, line_number);
    std::vector<Command> commands = read_usual_spelling(in);
    return {std::move(commands), {}, line.substr(in.position())};
}

enum class Doubt : std::uint8_t { none, possible, likely };

/// Whether a line that has a reading in the usual spelling may have been meant another way.
Doubt doubt_about(std::string_view line, const std::vector<Command>& commands) {
    Scanner in(line, 1);
    const std::string keyword = in.word("");
    if (keyword == "given") return tidied(line) == trimmed(line) ? Doubt::none : Doubt::possible;
    const Verb verb = verb_of(keyword);
    if (verb == Verb::none || verb == Verb::min || verb == Verb::max) return Doubt::none;
    Doubt doubt = Doubt::none;
    bool bracketed = false;
    for (bool first = true; !in.at_end(); first = false) {
        // Text and open bounds have only the usual spelling.
        if (bracketed && (in.at_quote() || in.peek_word() == "*")) return Doubt::none;
        bracketed = in.at('(') || in.at('[') || (bracketed && !in.at(')') && !in.at(']'));
        if (in.at_quote()) {
            in.quoted_text();
        } else if (const std::string word = in.name(); word.empty()) {
            in.take(line[in.position()]);
        } else if (!has_digit(word.substr(0, 1)) && reads_as_prose(word) &&
                   (!word.ends_with('.') || in.at_end())) {
            if (use_of(word) == WordUse::joins && !first) return Doubt::likely;
            if (use_of(word) != WordUse::joins) doubt = Doubt::possible;
        }
    }
    // There is no sense in inserting a stored point, so a name with no place belongs to another.
    const auto placeless = [](const NamedPoint& point) { return point.at.dims() == 0; };
    for (const Command& command : commands) {
        const auto* insert = std::get_if<command::Insert>(&command);
        const auto* build = std::get_if<command::Build>(&command);
        if ((insert != nullptr && placeless(insert->point)) ||
            (build != nullptr && std::any_of(build->points.begin(), build->points.end(), placeless)))
            return doubt == Doubt::none ? Doubt::possible : Doubt::likely;
    }
    return doubt;
}

/// Quotes aside, since release 1 put none around such names.
bool is_spelt_as_saved(std::string_view line, const std::vector<Command>& commands) {
    std::string written(line);
    std::string usual = commands.size() == 1 ? command_text(commands[0]) : "";
    std::erase(written, '"');
    std::erase(usual, '"');
    return written == usual;
}

/// Why the forgiving reader could not take a line; or nothing, with the `reading` filled in.
std::optional<std::string> read_forgivingly(std::string_view line, Reading& reading, bool& certain) {
    try {
        Phrase phrase = read_phrase(line, false);
        certain = phrase.verb != Verb::none;
        if (phrase.verb == Verb::none && starts_like_command(line)) return "";
        if (!phrase.unknown.empty())
            return fmt::format(
                "found `{}`; expected {}", phrase.unknown[0],
                phrase.lacking.empty() ? "a point such as (4,7), or the end of the line" : phrase.lacking);
        if (!phrase.lacking.empty()) return "the line ends too soon; expected " + phrase.lacking;
        reading.commands = std::move(phrase.commands);
        reading.guesses = std::move(phrase.guesses);
        return std::nullopt;
    } catch (const ImportError& error) {
        const std::string_view problem = error.what();
        throw SyntaxError(
            0, 1, std::string(problem.substr(problem.starts_with("line ") ? problem.find(": ") + 2 : 0)));
    }
}

/// The first word, unless it is a cell of a table or the name of a list. It keeps its letter case.
std::string opening_word(std::string_view line) {
    Scanner in(line, 1);
    if (in.at_quote() || !in.at_name()) return "";
    std::string word = in.name();
    return in.at(',') || in.at(';') || word.ends_with(':') ? "" : word;
}

Reading read_either_way(std::string_view line, std::size_t line_number, bool saved) {
    std::optional<Reading> usual;
    std::optional<SyntaxError> fault;
    try {
        usual = read_as_spelt(line, line_number);
    } catch (const SyntaxError& error) {
        if (line.size() > Scanner::max_line_bytes) throw;
        fault = error;
    }
    const Doubt doubt = usual && !usual->commands.empty() ? doubt_about(line, usual->commands) : Doubt::none;
    if (usual && doubt == Doubt::none) return std::move(*usual);
    const std::size_t end =
        for_each_unquoted(line, [](std::string_view /*character*/, std::size_t /*at*/) {});
    const std::string_view words = trimmed(line.substr(0, end));
    if (usual && saved && is_spelt_as_saved(words, usual->commands)) return std::move(*usual);

    Reading reading{{}, {}, line.substr(end)};
    bool has_verb = false;
    const std::optional<std::string> problem = read_forgivingly(words, reading, has_verb);
    if (!problem) return reading;
    const bool tidy_may_help = !usual || std::holds_alternative<command::Given>(usual->commands[0]);
    if (const std::string plain = tidied(words); tidy_may_help && plain != words && !plain.empty()) {
        try {
            reading.commands = read_either_way(plain, line_number, false).commands;
            return reading;
        } catch (const SyntaxError&) {
            // The fault is told of the line as it was written.
            reading.commands.clear();
        }
    }
    if (usual && doubt != Doubt::likely) return std::move(*usual);
    // The usual spelling knows the column, where it knows the keyword.
    if (fault && (!has_verb || is_keyword(lower_case(opening_word(words))))) throw SyntaxError(*fault);
    throw SyntaxError(line_number, 1, *problem);
}

}  // namespace

Reading read_typed_line(std::string_view line, std::size_t line_number, bool saved) {
    // Markdown's fence around code.
    if (const std::string_view mark = trimmed(line); (mark.starts_with("```") || mark.starts_with("~~~")) &&
                                                     mark.find_first_of(" (") == std::string_view::npos)
        return {};
    try {
        return read_either_way(line, line_number, saved);
    } catch (const SyntaxError& error) {
        if (error.line != 0) throw;
        throw SyntaxError(line_number, 1, error.what());
    }
}

bool starts_like_command(std::string_view line) {
    // `insrt` is a slip for `insert`, but `Bob` is a name and no slip for `box`.
    const std::string word = opening_word(line);
    const bool lower = word == lower_case(word);
    const std::size_t slips = word.size() > 5 || (lower && word.size() > 4)    ? 2
                              : (lower && word.size() > 2) || word.size() == 5 ? 1
                                                                               : 0;
    // `count` is too like the names and headings of tables, such as `point` and `County`, to have slips.
    if (word == "count") return line.find_first_of("([") != std::string_view::npos;
    std::vector<std::string_view> keywords = all_keywords();
    std::erase(keywords, "count");
    return word.size() < 20 && std::any_of(
                                   keywords.begin(), keywords.end(),
                                   [&](std::string_view keyword) {
                                       return edit_distance(lower_case(word), keyword) <=
                                              (keyword.size() > 4 ? slips : std::min<std::size_t>(slips, 1));
                                   });
}

int open_brackets(std::string_view line) {
    int depth = 0;
    for_each_unquoted(line, [&](std::string_view character, std::size_t /*at*/) {
        depth += character == "[" || character == "{" ? 1 : character == "]" || character == "}" ? -1 : 0;
    });
    return depth;
}

}  // namespace treeplane
