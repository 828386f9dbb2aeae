#include "core/script/point_files.hpp"

#include <unordered_map>

#include "core/base/file.hpp"
#include "core/base/path.hpp"
#include "core/script/assignment.hpp"
#include "core/script/forms.hpp"
#include "core/script/phrase.hpp"
#include "core/script/typed_line.hpp"

namespace treeplane {
namespace {

bool has_ending(std::string_view name, std::initializer_list<std::string_view> endings) {
    const std::string lower = lower_case(name);
    return std::any_of(endings.begin(), endings.end(),
                       [&](std::string_view ending) { return lower.ends_with(ending); });
}

void resolve(command::Load& load, const std::filesystem::path& folder) {
    try {
        if (load.file.find('\0') != std::string::npos) throw UnreadableFile("no file can have this name");
        std::string bytes = read_regular_file(path_within(folder, path_from(load.file)));
        if (has_ending(load.file, {".tp"})) throw UnreadableFile("this is a script; expected a point file");
        fill_load(load, InputFile(load.file, std::move(bytes), load.request.encoding));
    } catch (const UnreadableFile& error) {
        load.failure = error.what();
    }
}

template <class Read>
void fill(command::Load& load, Read read) {
    try {
        const Table table = read();
        load.points = std::make_shared<const PointList>(points_of(table, select(table, load.request)));
        load.failure.clear();
    } catch (const ImportError& error) {
        load.points = nullptr;
        load.failure = error.what();
    }
}

command::Load* unresolved_load(Command& command) {
    auto* load = std::get_if<command::Load>(&command);
    return load != nullptr && !load->points ? load : nullptr;
}

/// The starts of the first lines that are neither blank nor comments.
std::vector<std::string_view> first_statements(std::string_view text) {
    constexpr std::size_t most_lines = 50;
    constexpr std::size_t most_characters = 1000;
    std::vector<std::string_view> lines;
    while (!text.empty() && lines.size() < most_lines) {
        const std::string_view line = trimmed(first_characters(take_line(text), most_characters));
        if (!line.empty() && line[0] != '#' && !line.starts_with("```")) lines.push_back(line);
    }
    return lines;
}

/// What a line of a file that may be a script is.
enum class LineKind : std::uint8_t { other, points, command };

LineKind kind_of(std::string_view line) {
    const std::string word = Scanner(line, 1).peek_word();
    // A program's `tree.insert(2, 3)` or `query = (6, 3)`.
    if (word.find('.') != std::string::npos || Scanner(line, 1).at_setting()) return LineKind::points;
    try {
        const std::vector<Command> commands = parse_line(line);
        const bool inserts = !commands.empty() && std::holds_alternative<command::Insert>(commands[0]);
        if (!inserts) return is_keyword(word) || line[0] > 'Z' ? LineKind::command : LineKind::other;
        if (std::get<command::Insert>(commands[0]).point.at.dims() == 0 && is_sentence(line))
            return LineKind::other;
        if (verb_of(word) == Verb::none) return LineKind::points;
        return is_sentence(line) ? LineKind::points : LineKind::command;
    } catch (const SyntaxError&) {
        return LineKind::other;
    }
}

bool reads_like_script(const std::vector<std::string_view>& lines) {
    if (std::none_of(lines.begin(), lines.end(), [](std::string_view line) {
            return has_digit(line) || line.find("\xEF\xBC") != std::string_view::npos;
        }))
        return lines.empty() || !(lines[0].starts_with('[') || lines[0].starts_with('{'));
    if (Scanner(lines[0], 1).peek_word() == "treeplane") return true;
    std::size_t commands = 0;
    std::size_t slips = 0;
    std::size_t prose = 0;
    for (const std::string_view line : lines) {
        const LineKind kind = kind_of(line);
        commands += kind == LineKind::command ? 1 : 0;
        prose += kind == LineKind::other && is_sentence(line) ? 1 : 0;
        slips += kind == LineKind::other && !is_sentence(line) && starts_like_command(line) ? 1 : 0;
    }
    // In a homework question, a line such as `Delete (2,3).` is a command by chance.
    const bool typed =
        std::count_if(lines.begin(), lines.end(),
                      [](std::string_view line) { return line[0] > 'Z' && starts_like_command(line); }) *
            2 >
        std::ssize(lines);
    if (prose > 0) return commands > 0 && typed;
    if (commands > 0 || slips * 2 >= lines.size()) return true;
    // One line such as `frob (2,3)` is more likely a guess at a command than a file of one named point.
    Scanner in(lines[0], 1);
    const bool lower_case_word = in.at_name() && !in.at_quote() && in.peek_word().size() > 2 &&
                                 is_ascii_letter(lines[0][0]) && lines[0].starts_with(in.peek_word()) &&
                                 !has_digit(in.peek_word());
    return lines.size() == 1 && lower_case_word && lines[0].substr(in.peek_word().size()).starts_with(" (") &&
           std::count(lines[0].begin(), lines[0].end(), '(') == 1;
}

}  // namespace

void resolve_loads(Script& script, const std::filesystem::path& folder) {
    // A lesson loads one file again for each structure that it shows.
    std::unordered_map<std::string, const command::Load*> done;
    for (ScriptLine& line : script) {
        command::Load* load = unresolved_load(line.command);
        if (load == nullptr) continue;
        const auto [earlier, is_new] = done.try_emplace(command_text(line.command), load);
        if (is_new) {
            resolve(*load, folder);
        } else {
            *load = *earlier->second;
        }
    }
}

void resolve_loads(Command& command, const std::filesystem::path& folder) {
    if (command::Load* load = unresolved_load(command)) resolve(*load, folder);
}

std::optional<std::filesystem::path> file_of_load(const Command& command,
                                                  const std::filesystem::path& folder) {
    const auto* load = std::get_if<command::Load>(&command);
    return load != nullptr ? std::optional(path_within(folder, path_from(load->file))) : std::nullopt;
}

void fill_load(command::Load& load, std::string_view text) {
    fill(load, [&] { return read_table(text, load.request); });
}

void fill_load(command::Load& load, const InputFile& file) {
    fill(load, [&] { return file.table(load.request); });
}

Script script_in(const InputFile& file) {
    if (file.is_workbook()) throw SyntaxError(1, 1, "this is a workbook or a zip archive; expected a script");
    const std::string& doubt = file.decoded().doubt;
    try {
        Script script = parse_script(file.decoded().text);
        if (!doubt.empty() && !script.empty()) script[0].warnings.push_back(doubt);
        return script;
    } catch (const SyntaxError& error) {
        if (doubt.empty()) throw;
        throw SyntaxError(error.line, error.column,
                          error.what() + (". " + doubt.substr(0, doubt.size() - 1)));
    }
}

bool is_point_file(std::string_view name, std::string_view text) {
    if (has_ending(name, {".tp"})) return false;
    return has_ending(name,
                      {".csv", ".tsv", ".tsp", ".json", ".geojson", ".jsonl", ".ndjson", ".xlsx", ".wkt"}) ||
           !reads_like_script(first_statements(text));
}

bool is_point_file(std::string_view name, const InputFile& file) {
    return file.is_workbook() || is_point_file(name, file.decoded().text);
}

}  // namespace treeplane
