#include "app/cli/source.hpp"

#include <fmt/format.h>

#include "app/lessons.hpp"
#include "core/base/file.hpp"
#include "core/practice/exercise_set.hpp"
#include "core/script/point_files.hpp"

namespace treeplane {
namespace {

Source source_of(const std::string& name, const InputFile& file, bool for_window) {
    if (!file.is_workbook() && practice::is_exercise_set(file.decoded().text)) {
        if (!for_window) throw SyntaxError(1, 1, "this file sets exercises; open it in the window");
        return {.script = {},
                .exercises = exercise_set_text(practice::read_exercise_set(file.decoded().text))};
    }
    if (is_point_file(name, file)) {
        command::Load load{name};
        fill_load(load, file);
        return {{{1, std::move(load)}, {1, command::Show{}}}, true};
    }
    Script script = script_in(file);
    resolve_loads(script, path_from(name).parent_path());
    return {std::move(script), false};
}

}  // namespace

Source read_source(const std::string& name, std::istream& input, bool for_window) {
    std::error_code ignored;
    if (const Lesson* lesson = lesson_named(name);
        lesson != nullptr && !std::filesystem::is_regular_file(path_from(name), ignored)) {
        return {lesson->script(), false, true};
    }
    try {
        return source_of(name, InputFile(name, name == "-" ? read_bytes(input) : read_bytes(path_from(name))),
                         for_window);
    } catch (const UnreadableFile& error) {
        throw SourceError(fmt::format("{}:1:1: {}", name, error.what()));
    } catch (const SyntaxError& error) {
        throw SourceError(fmt::format("{}:{}:{}: {}", name, error.line, error.column, error.what()));
    }
}

std::vector<std::filesystem::path> files_behind(const std::string& name, const Source& source) {
    std::vector<std::filesystem::path> files{path_from(name == "-" ? "/dev/stdin" : name)};
    for (const ScriptLine& line : source.script) {
        if (auto file = file_of_load(line.command, path_from(name).parent_path());
            file && !source.is_point_file)
            files.push_back(std::move(*file));
    }
    return files;
}

}  // namespace treeplane
