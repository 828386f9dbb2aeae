#include "core/script/point_files.hpp"

#include <unordered_map>

#include "core/script/arguments.hpp"
#include "core/text/file.hpp"

namespace treeplane {
namespace {

bool has_ending(std::string_view name, std::initializer_list<std::string_view> endings) {
    const std::string lower = lower_case(name);
    return std::any_of(endings.begin(), endings.end(),
                       [&](std::string_view ending) { return lower.ends_with(ending); });
}

std::string read_regular_file(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found)
        throw UnreadableFile("there is no file " + excerpt(path_text(path), 200));
    if (error) throw UnreadableFile("cannot open the file: " + error.message());
    if (std::filesystem::is_other(status))
        throw UnreadableFile("this is a device or a pipe; expected a file");
    // The kernel's own files pass as regular and empty, and reading some of them waits for ever.
    if (std::filesystem::is_regular_file(status) && std::filesystem::file_size(path, error) == 0) return "";
    return read_text(path);
}

void resolve(command::Load& load, const std::filesystem::path& folder) {
    try {
        if (load.file.find('\0') != std::string::npos) throw UnreadableFile("no file can have this name");
        const std::string text = read_regular_file(folder / path_from(load.file));
        if (has_ending(load.file, {".tp"})) throw UnreadableFile("this is a script; expected a point file");
        fill_load(load, text);
    } catch (const UnreadableFile& error) {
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
        if (!line.empty() && line[0] != '#') lines.push_back(line);
    }
    return lines;
}

bool is_command(std::string_view line) {
    try {
        parse_line(line);
        return true;
    } catch (const SyntaxError&) {
        return false;
    }
}

/// The first word, unless it is a cell of a table or the name of a list. It keeps its letter case.
std::string opening_word(std::string_view line) {
    Scanner in(line, 1);
    if (in.at_quote() || !in.at_name()) return "";
    std::string word = in.name();
    return in.at(',') || in.at(';') || word.ends_with(':') ? "" : word;
}

bool is_lower_case_word(std::string_view word) {
    return word.size() > 2 &&
           std::all_of(word.begin(), word.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

/// `insrt` is a slip for `insert`, but `Bob` is a name and no slip for `box`.
bool starts_like_command(std::string_view line) {
    const std::string word = opening_word(line);
    const std::size_t slips = word.size() > 4 ? 2 : static_cast<std::size_t>(is_lower_case_word(word));
    std::vector<std::string_view> keywords{"treeplane", "remove", "find"};
    for (const Usage& usage : usages()) keywords.push_back(usage.keyword);
    return std::any_of(keywords.begin(), keywords.end(), [&](std::string_view keyword) {
        return edit_distance(lower_case(word), keyword) <= slips;
    });
}

bool reads_like_script(const std::vector<std::string_view>& lines) {
    if (std::none_of(lines.begin(), lines.end(), has_digit)) {
        return lines.empty() || !(lines[0].starts_with('[') || lines[0].starts_with('{'));
    }
    if (lower_case(opening_word(lines[0])) == "treeplane" ||
        std::any_of(lines.begin(), lines.end(), is_command))
        return true;
    // One line such as `add (2,3)` is more likely a guess at a command than a file of one named point.
    const bool declares_array = lines[0].find('{') != std::string_view::npos;
    if (lines.size() == 1 && !declares_array && is_lower_case_word(opening_word(lines[0]))) return true;
    return std::count_if(lines.begin(), lines.end(), starts_like_command) * 2 >= std::ssize(lines);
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

void fill_load(command::Load& load, std::string_view text) {
    try {
        load.points = std::make_shared<const PointList>(read_points(text, load.request));
        load.failure.clear();
    } catch (const ImportError& error) {
        load.points = nullptr;
        load.failure = error.what();
    }
}

bool is_point_file(std::string_view name, std::string_view text) {
    if (has_ending(name, {".tp"})) return false;
    return has_ending(name, {".csv", ".tsv", ".tsp", ".json", ".geojson"}) ||
           !reads_like_script(first_statements(text));
}

}  // namespace treeplane
