#include "app/cli/export_script.hpp"

#include <fmt/format.h>

#include <charconv>
#include <ostream>

#include "app/cli/command_line.hpp"
#include "app/export/export.hpp"
#include "app/lessons.hpp"
#include "core/base/file.hpp"

namespace treeplane {
namespace {

std::optional<int> whole_number(std::string_view text) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

PixelSize size_from(std::string_view text) {
    const std::size_t cross = text.find_first_of("xX");
    const std::optional<int> width = whole_number(text.substr(0, cross));
    const std::optional<int> height =
        whole_number(cross == std::string_view::npos ? "" : text.substr(cross + 1));
    if (!width || !height)
        throw BadExport(
            fmt::format("\"{}\" is not a size. Give it in pixels, such as 1920x1080.", excerpt(text)));
    return {*width, *height};
}

std::size_t step_from(std::string_view text) {
    const int number = whole_number(text).value_or(0);
    if (number < 1) throw BadExport(fmt::format("\"{}\" is not a step. Steps count from 1.", excerpt(text)));
    return number - 1;
}

ExportRequest request_from(const ExportOptions& options) {
    ExportRequest request;
    request.style.view = options.view == "plane"  ? View::plane
                         : options.view == "tree" ? View::tree
                                                  : View::both;
    request.style.theme = &theme_named(options.theme);
    request.style.sentence = !options.no_sentence;
    request.style.outlines = options.outlines;
    request.style.code = options.code;
    request.style.large_type = options.large_type;
    request.whole = options.whole;
    request.name = options.name;
    if (options.key_steps) request.detail = Detail::key_steps;
    if (options.as_presented) request.detail.reset();
    if (options.size) request.style.size = size_from(*options.size);
    if (options.step) request.step = step_from(*options.step);
    return request;
}

}  // namespace

void print_warning(const Exported& exported, std::ostream& err) {
    if (!exported.warning.empty()) err << "treeplane: Warning: " << exported.warning << '\n';
}

int export_script(const Script& script, const ExportOptions& options, std::ostream& out, std::ostream& err) {
    try {
        const std::filesystem::path path = path_from(options.output);
        const bool all_steps =
            format_of(path) == Format::gif || options.all_steps || options.key_steps || options.as_presented;
        ExportRequest request = request_from(options);

        Workspace workspace;
        const std::vector<std::string> refusals = workspace.run(script);
        for (const std::string& refusal : refusals) err << "treeplane: " << refusal << '\n';
        request.entry = workspace.end().entry;
        if (!request.step && !all_steps) request.step = workspace.end().step;

        const Exported exported = export_files(workspace, request, path, options.inputs);
        for (const std::filesystem::path& file : exported.files) out << path_text(file) << '\n';
        print_warning(exported, err);
        if (!options.whole && !options.step &&
            std::any_of(script.begin(), script.end(),
                        [](const ScriptLine& line) { return makes_a_lesson(line.command); }))
            err << "treeplane: This is only the last command. For the entire lesson, add --whole.\n";
        if (refusals.empty()) return exit_status::done;
        err << (options.whole ? "treeplane: The slides leave out what was refused.\n"
                              : "treeplane: The figure shows the last command that was not refused.\n");
        return exit_status::refused;
    } catch (const BadExport& error) {
        err << "treeplane: " << error.what() << '\n';
        return exit_status::not_understood;
    }
}

}  // namespace treeplane
