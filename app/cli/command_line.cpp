#include "app/cli/command_line.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "app/cli/console.hpp"
#include "app/cli/escaping_stream.hpp"
#include "app/cli/experiment_command.hpp"
#include "app/cli/export_script.hpp"
#include "app/cli/grade_command.hpp"
#include "app/cli/progress_line.hpp"
#include "app/cli/run_script.hpp"
#include "app/cli/source.hpp"
#include "app/cli/try_command.hpp"
#include "app/cli/worksheet_command.hpp"
#include "app/lessons.hpp"
#include "app/platform/desktop/launch.hpp"
#include "core/base/file.hpp"

namespace treeplane {
namespace {

std::string language_help() {
    std::string text =
        "Commands of a script, one a line. A point P is (5,6), A (5,6), or a stored point's name.\n"
        "A coordinate may be text in quotes: (\"Knuth\",1938). In a box, * is no bound.\n";
    for (const Usage& usage : usages()) {
        text +=
            fmt::format("  {:<48} {}\n", fmt::format("{} {}", usage.keyword, usage.arguments), usage.summary);
    }
    return text +
           "\nExit status: 0; 1 if a command was refused; 2 if the script or the arguments cannot be\n"
           "understood; 3 if the window cannot open or the output cannot be written.";
}

struct Arguments {
    std::string file;
    RunOptions run;
    ExportOptions figure;
    WorksheetOptions sheet;
    GradeOptions grade;
    ExperimentOptions experiment;
    TryOptions trial;
    LaunchOptions window;
};

void describe_window(CLI::App& app, Arguments& given) {
    app.add_option("FILE", given.file, "A script, a point file, exercises or a lesson to open in the window");
    app.add_option("--theme", given.window.theme, "The window's colours")
        ->check(CLI::IsMember({"light", "dark"}));
    const auto size = [&](const std::pair<int, int>& pixels) {
        std::tie(given.window.width, given.window.height) = pixels;
    };
    app.add_option_function<std::pair<int, int>>("--size", size, "The window's size, such as 1280x720")
        ->delimiter('x')
        ->check(CLI::Range(320, 16384).description(""))
        ->type_name("WxH");
}

CLI::App* describe_run(CLI::App& app, Arguments& given) {
    CLI::App* run = app.add_subcommand("run", "Run a script with no window, and print each command's result");
    run->add_option("FILE", given.file, "The script, or - for standard input")->required();
    CLI::Option* json = run->add_flag("--json", given.run.json, "Print one JSON object for each command");
    run->add_flag("--answers", given.run.answers,
                  "Print each operation's whole answer: result, visits, prunings")
        ->excludes(json);
    run->add_flag("--steps", given.run.steps, "Print every step too");
    return run;
}

int list_lessons(std::ostream& out) {
    for (const Lesson& lesson : lessons()) out << fmt::format("{:<26}{}\n", lesson.name, lesson.title);
    return exit_status::done;
}

CLI::App* describe_export(CLI::App& app, Arguments& given) {
    CLI::App* figure =
        app.add_subcommand("export", "Draw a script's last command as a figure, or all of it as slides");
    ExportOptions& options = given.figure;
    figure->add_option("FILE", given.file, "The script, or - for standard input")->required();
    figure->add_option("-o,--output", options.output, "A .svg, .png, .tex, .pdf or .gif file")->required();
    CLI::Option* step =
        figure->add_option("--step", options.step, "Which step, from 1; the default is the last");
    figure->add_flag("--all-steps", options.all_steps, "A page, or a numbered file, for each step")
        ->excludes(step);
    figure->add_flag("--whole", options.whole, "The entire lesson as slides, with a title page")
        ->excludes(step);
    CLI::Option* key_steps =
        figure->add_flag("--key-steps", options.key_steps, "Only the key steps")->excludes(step);
    figure
        ->add_flag("--as-presented", options.as_presented, "Only the steps that the lesson's remarks ask for")
        ->excludes(step)
        ->excludes(key_steps);
    figure->add_flag("--code", options.code, "Put the pseudocode beside the views");
    figure->add_flag("--large-type", options.large_type, "Type as large as presenter mode's, as --whole has");
    figure->add_option("--view", options.view)->check(CLI::IsMember({"both", "plane", "tree"}));
    figure->add_option("--theme", options.theme)->check(CLI::IsMember({"light", "dark", "print"}));
    figure->add_option("--size", options.size, "In pixels, such as 1920x1080")->type_name("WxH");
    figure->add_flag("--no-sentence", options.no_sentence, "Leave out the step's sentence, as for an exam");
    figure->add_flag("--outlines", options.outlines, "Draw an SVG's text as shapes, which need no font");
    step->type_name("N");
    return figure;
}

int run_file(const Arguments& given, std::istream& in, std::ostream& out) {
    const bool all_ran = run_script(read_source(given.file, in).script, given.run, out);
    return all_ran ? exit_status::done : exit_status::refused;
}

/// A file is read before the window opens, so that a fault in it needs no display. If that proves long, it is
/// left to the window, which can show progress.
void read_for_window(LaunchOptions& window, std::istream& in) {
    const auto read = [&in](LaunchOptions& options) {
        Source source = read_source(options.file, in, true);
        options.exercises = std::move(source.exercises);
        options.script = std::move(source.script);
        options.is_point_file = source.is_point_file;
        options.is_lesson = source.is_lesson;
    };
    Progress progress;
    std::error_code ignored;
    // Standard input, or a pipe, could not be read again.
    if (window.file != "-" && std::filesystem::is_regular_file(path_from(window.file), ignored))
        progress.on_report = [&, limit = steady_seconds() + 0.1] {
            progress.cancelled = steady_seconds() > limit;
        };
    try {
        const ProgressScope scope(progress);
        read(window);
    } catch (const Cancelled&) {
        window.read_file = read;
    }
}

int export_file(Arguments& given, std::istream& in, std::ostream& out, std::ostream& err) {
    const Source source = read_source(given.file, in);
    if (given.file != "-") given.figure.name = path_text(path_from(given.file).stem());
    given.figure.inputs = files_behind(given.file, source);
    return export_script(source.script, given.figure, out, err);
}

int obey(std::vector<std::string> arguments, std::istream& in, std::ostream& raw_out, std::ostream& raw_err,
         std::ostream& out) {
    EscapingStream err(raw_err);
    CLI::App app("Treeplane steps through k-d trees and quadtrees, plane beside tree.", "treeplane");
    app.set_version_flag("--version", "treeplane " TREEPLANE_VERSION);

    app.allow_windows_style_options(false);  // A path may start with a slash there too.
    Arguments given;
    describe_window(app, given);
    CLI::App* run = describe_run(app, given);
    const CLI::App* list =
        app.add_subcommand("lessons", "List the built-in lessons; a name works wherever a FILE does");
    const CLI::App* figure = describe_export(app, given);
    const CLI::App* sheet = describe_worksheet(app, given.sheet);
    const CLI::App* grade = describe_grade(app, given.grade);
    const CLI::App* measure = describe_experiment(app, given.experiment);
    const CLI::App* trial = describe_try(app, given.trial);

    // Set last, or every subcommand would inherit it.
    app.footer(language_help());
    run->footer(language_help());
    try {
        take_command_to_try(arguments, given.trial);
        std::reverse(arguments.begin(), arguments.end());  // As the library wants them.
        app.parse(arguments);
        if (list->parsed()) return list_lessons(out);
        if (sheet->parsed()) return write_worksheet(given.sheet, out, err);
        if (grade->parsed()) return grade_files(given.grade, out, err);
        if (measure->parsed()) return run_experiment(given.experiment, out, err);
        if (run->parsed() || figure->parsed() || trial->parsed()) {
            const ProgressLine line(raw_out, raw_err, Terminals::among(raw_out, raw_err));
            if (trial->parsed()) return try_command(given.trial, out, err);
            return run->parsed() ? run_file(given, in, out) : export_file(given, in, out, err);
        }
        given.window.file = given.file;
        close_own_console();
        if (!given.file.empty()) read_for_window(given.window, in);
        launch(given.window);
        return exit_status::done;
    } catch (const CLI::ParseError& error) {
        return app.exit(error, out, err) == 0 ? exit_status::done : exit_status::not_understood;
    } catch (const SourceError& error) {
        err << error.what() << '\n';
        tell_without_console(error.what());
        return exit_status::not_understood;
    } catch (const std::bad_alloc&) {
        err << "treeplane: There is not enough memory.\n";
    } catch (const std::runtime_error& error) {
        err << "treeplane: " << error.what() << '\n';
        tell_without_console(error.what());
    }
    return exit_status::failed;
}

}  // namespace

int run_command_line(std::vector<std::string> arguments, std::istream& in, std::ostream& raw_out,
                     std::ostream& raw_err) {
    EscapingStream out(raw_out);
    const int status = obey(std::move(arguments), in, raw_out, raw_err, out);
    if (out.flush()) return status;
    raw_err << "treeplane: The output could not be written.\n";
    return exit_status::failed;
}

}  // namespace treeplane
