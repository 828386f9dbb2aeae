#include "app/cli/worksheet_command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <ostream>

#include "app/cli/command_line.hpp"
#include "app/cli/export_script.hpp"
#include "app/cli/number_option.hpp"
#include "app/export/export.hpp"
#include "app/export/worksheet.hpp"
#include "core/base/decode.hpp"
#include "core/base/file.hpp"

namespace treeplane {
namespace {

using practice::difficulty_names;

constexpr std::size_t most_exercises = 100;

CLI::Validator a_topic() {
    std::vector<std::string> names;
    for (const practice::Topic& topic : practice::topics()) names.emplace_back(topic.name);
    return CLI::IsMember(names);
}

template <class Enum, class Names>
Enum named_in(const Names& names, std::string_view name) {
    return static_cast<Enum>(std::find(names.begin(), names.end(), name) - names.begin());
}

Worksheet sheet_of(const WorksheetOptions& options) {
    Worksheet sheet{{},
                    named_in<practice::Difficulty>(difficulty_names, options.difficulty),
                    options.seed,
                    options.count,
                    options.rules.rules(),
                    named_in<Paper>(paper_names, options.paper),
                    named_in<SheetPages>(sheet_pages_names, options.pages)};
    for (const std::string& name : options.topics) {
        const practice::Topic* topic = practice::topic_named(name);
        if (std::count(sheet.topics.begin(), sheet.topics.end(), topic) == 0) sheet.topics.push_back(topic);
    }
    return sheet;
}

}  // namespace

CLI::App* describe_worksheet(CLI::App& app, WorksheetOptions& options) {
    CLI::App* sheet =
        app.add_subcommand("worksheet", "Print exercises with room to draw, and their worked key");
    sheet->add_option("--topic", options.topics, "One of the topics below, or several with commas between")
        ->required()
        ->delimiter(',')
        ->check(a_topic().description(""));
    sheet->add_option("--difficulty", options.difficulty, "The default is medium")
        ->check(CLI::IsMember(std::vector<std::string>(difficulty_names.begin(), difficulty_names.end())));
    describe_rules(*sheet, options.rules);
    add_whole_number(*sheet, "--seed", options.seed, "Of the first exercise; the others count on from it");
    sheet->add_option("--count", options.count, "How many exercises of each topic; the default is 4")
        ->check(CLI::Range(std::size_t{1}, most_exercises));
    sheet->add_option("--paper", options.paper, "The default is a4")
        ->transform(CLI::IsMember(std::vector<std::string>(paper_names.begin(), paper_names.end()),
                                  CLI::ignore_case));
    sheet->add_option("--pages", options.pages, "The default is both: the exercises, and then their key")
        ->check(CLI::IsMember(std::vector<std::string>(sheet_pages_names.begin(), sheet_pages_names.end())));
    sheet->add_option("-o,--output", options.output, "A .pdf file")->required();
    std::string topics = "Topics:";
    for (const practice::Topic& topic : practice::topics())
        topics += fmt::format("\n  {:<20}{}", topic.name, topic.title);
    sheet->footer(topics);
    return sheet;
}

int write_worksheet(const WorksheetOptions& options, std::ostream& out, std::ostream& err) {
    try {
        const std::filesystem::path path = path_from(options.output);
        if (lower_case(path_text(path.extension())) != ending_of(Format::pdf))
            throw BadExport("A worksheet has several pages, so its name must end in .pdf.");
        const std::vector<Page> pages = pages_of(sheet_of(options));
        print_warning(export_slides({pages.size(), [&](std::size_t page) { return pages[page]; }}, path),
                      err);
        out << path_text(path) << '\n';
        return exit_status::done;
    } catch (const BadExport& error) {
        err << "treeplane: " << error.what() << '\n';
    } catch (const BadOption& error) {
        err << "treeplane: " << error.what() << '\n';
    }
    return exit_status::not_understood;
}

}  // namespace treeplane
