#include "app/session/typing.hpp"

#include <fmt/format.h>

#include "app/lessons.hpp"
#include "core/explain/wording.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/phrase.hpp"
#include "core/script/typed_line.hpp"

namespace treeplane {
namespace {

/// A script's error says what was found and what was expected. This says what to do.
std::string advice_for(const SyntaxError& error, std::string_view line) {
    const std::string_view text = error.what();
    constexpr std::string_view joint = "; expected ";
    const std::size_t middle = text.find(joint);
    std::string wrong(text.substr(0, middle));
    const std::string_view wanted =
        middle == std::string_view::npos ? "" : text.substr(middle + joint.size());
    const bool found = wrong.starts_with("found ");
    if (found) wrong.erase(0, wrong.find('`'));
    if (found && wanted.starts_with("a command")) {
        const std::size_t hint = wanted.find("perhaps ");
        return hint != std::string_view::npos ? fmt::format("{} is not a command. Did you mean {}?", wrong,
                                                            wanted.substr(wanted.find('`')))
                                              : fmt::format(
                                                    "{} is not a command. Type a point such as (4,7) to "
                                                    "insert it, or `help` for all commands.",
                                                    wrong);
    }
    wrong = capitalised(wrong);
    std::string advice = wanted.empty() ? wrong + "."
                         : wanted == "the end of the line"
                             ? fmt::format("The command ends before {}, so leave that out.", wrong)
                         : found ? fmt::format("In place of {}, type {}.", wrong, wanted)
                         : wrong.starts_with("The line ends") ? fmt::format("Go on, and type {}.", wanted)
                                                              : fmt::format("{}. Type {}.", wrong, wanted);
    if (const Usage* usage = usage_of(line); usage != nullptr && !usage->arguments.empty())
        advice += fmt::format(" For example: {}", usage->example);
    return advice;
}

/// `say` and `title` need no quotes in the command bar, and nor does a stored name of several words.
std::string with_quotes(std::string_view line, const Tree& tree) {
    const std::string word = lower_case(line.substr(0, line.find(' ')));
    const std::string_view rest = trimmed(line.substr(word.size()));
    const bool is_text = is_among(word, "say title") && !rest.empty() && !Scanner(rest, 1).at_quote();
    const bool is_name = verb_of(word) > Verb::build && rest.find(' ') != std::string_view::npos &&
                         tree.points().named(rest) != no_point;
    return is_text || is_name ? word + " " + treeplane::quoted(rest) : std::string(line);
}

/// A line that is no command may be a homework question, or several commands at once.
bool is_question(std::string_view line, const Structure& present) {
    try {
        const std::vector<Clause> clauses = read_assignment(line, present);
        const std::vector<Command> commands = commands_of(clauses);
        if (commands.empty()) return false;
        if (std::all_of(commands.begin(), commands.end(), is_setting) &&
            std::any_of(commands.begin(), commands.end(),
                        [](const Command& one) { return is_one_of<command::Set>(one); }))
            return true;
        const auto has_bad_point = [](const Clause& clause) {
            return std::any_of(clause.unknown.begin(), clause.unknown.end(), has_digit);
        };
        const bool has_verb = starts_like_command(line) && clauses.size() > 1;
        return is_sentence(line) || ((has_verb || verb_of(Scanner(line, 1).peek_word()) != Verb::none) &&
                                     std::none_of(clauses.begin(), clauses.end(), has_bad_point));
    } catch (const ImportError&) {
        return false;
    }
}

}  // namespace

bool is_setting(const Command& command) {
    using namespace command;
    return is_one_of<ChooseTree, Compare, Set, ChooseCourse, World>(command);
}

bool only_looks(const Command& command) {
    using namespace command;
    return is_one_of<Search, Extreme, Circle, BoxSearch, Count, Nearest, Show, Check>(command);
}

bool brings_points(const Command& command) {
    const auto* build = std::get_if<command::Build>(&command);
    return build != nullptr
               ? !build->points.empty()
               : is_one_of<command::Insert, command::Given, command::Random, command::Load>(command);
}

void tell_guesses(Session& session, const Script& script) {
    for (const ScriptLine& line : script) {
        if (session.notice || line.warnings.empty()) continue;
        const std::string& guess = line.warnings[0];
        const std::size_t end = std::min(guess.find(". "), guess.size() - 1) + 1;
        session.notice = {guess.substr(0, end), std::string(trimmed(guess.substr(end)))};
    }
}

std::string commands_text(std::span<const Command> commands) {
    constexpr std::size_t most_characters = 200;
    std::string text;
    std::size_t shown = 0;
    for (; shown < commands.size() && text.size() < most_characters; ++shown) {
        const std::string line = command_excerpt(commands[shown], most_characters);
        const bool goes_on = shown > 0 && is_one_of<command::Insert>(commands[shown - 1]) &&
                             is_one_of<command::Insert>(commands[shown]);
        text += goes_on ? "," + line.substr(line.find(' ')) : (shown > 0 ? "; " : "") + line;
    }
    return shown == commands.size() ? text : fmt::format("{}, and {} more", text, commands.size() - shown);
}

Understood understand(std::string_view line, const Session& session) {
    using Kind = Understood::Kind;
    line = line.substr(0, line.find_last_not_of(' ') + 1);
    const std::string word = lower_case(line.substr(0, line.find(' ')));
    if (word == "help" || word == "?") return {Kind::help};
    if (word.size() == line.size() && is_among(word, "undo redo"))
        return {word == "undo" ? Kind::undo : Kind::redo};
    const Tree& tree = session.latest_tree();
    try {
        const std::string quoted = with_quotes(line, tree);
        Reading reading = read_typed_line(quoted);
        // The trees stand as at the playhead, and a new command runs after the last one.
        if (reading.commands.size() == 1 && session.at_end())
            reading.commands[0] = made_exact(reading.commands[0], tree);
        return {reading.commands.empty() ? Kind::nothing : Kind::commands, std::move(reading.commands),
                std::move(reading.guesses)};
    } catch (const SyntaxError& error) {
        if (is_question(line, tree.structure())) return {Kind::question};
        return {Kind::fault, {}, {}, advice_for(error, line), error.column};
    }
}

bool replaces_sample(const Session& session, std::span<const Command> commands) {
    const Script& sample = welcome_script();
    const std::deque<Entry>& entries = session.workspace().entries();
    if (session.in_lesson() || !session.own_work().path.empty() || entries.size() <= sample.size())
        return false;
    for (std::size_t i = 1; i < entries.size(); ++i) {
        const Command& command = entries[i].command;
        const bool untouched = i > sample.size()
                                   ? is_setting(command) || only_looks(command)
                                   : command.index() == sample[i - 1].command.index() &&
                                         command_text(command) == command_text(sample[i - 1].command);
        if (!untouched) return false;
    }
    const auto first = std::find_if_not(commands.begin(), commands.end(), [](const Command& command) {
        return is_setting(command) ||
               is_one_of<command::Clear, command::Title, command::Say, command::BeginSetup>(command);
    });
    return first != commands.end() && brings_points(*first);
}

std::optional<std::string> attempt_own(Session& session, std::span<const Command> commands) {
    if (!replaces_sample(session, commands)) return session.attempt(commands, GivenBy::typing);
    const Script before = session.workspace().script();
    Script settings = before;
    std::erase_if(settings, [](const ScriptLine& line) { return !is_setting(line.command); });
    if (!session.open(settings, {})) return session.notice.value_or(Notice{}).text;
    std::optional<std::string> refusal = session.attempt(commands, GivenBy::typing);
    if (refusal) {
        std::optional<Notice> notice = session.notice;
        session.open(before, {});
        session.notice = std::move(notice);
    }
    return refusal;
}

}  // namespace treeplane
