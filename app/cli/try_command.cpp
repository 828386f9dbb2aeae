#include "app/cli/try_command.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <ostream>

#include "app/cli/command_line.hpp"
#include "app/cli/number_option.hpp"
#include "app/cli/progress_line.hpp"
#include "app/cli/try_report.hpp"
#include "app/cli/try_starters.hpp"
#include "app/platform/desktop/child_process.hpp"
#include "core/base/file.hpp"
#include "core/base/path.hpp"
#include "core/geometry/number.hpp"
#include "core/script/arguments.hpp"
#include "core/trial/lesson.hpp"

namespace treeplane {
namespace {

constexpr std::string_view protocol_help =
    R"(The program is started once for each trial. It reads lines of whole numbers, to the end of its input, and
prints one line for each question:
  insert X Y, delete X Y            no reply
  search X Y                        yes or no
  min x, min y, nearest X Y         X Y
  box X1 Y1 X2 Y2, circle X Y R     all the points, as X Y X Y ..., or an empty line
  show                              the k-d tree in preorder: X Y for a node, - for an empty child

  treeplane try --starter python > kd.py
  treeplane try --ops insert,search,show -o bug.tp -- python3 kd.py

Exit status: 0 if nothing was found; 1 for a fault; 2 if the command cannot be started or understood.
More is in try.md, among the installed docs (share/doc/treeplane).)";

trial::Ops ops_from(const std::string& list) {
    trial::Ops ops;
    read_option("--ops", list, [&](Scanner& in) {
        if (in.take_word("all")) {
            ops = trial::Ops::all();
        } else if (in.take_word("range")) {
            ops.add(trial::Op::box);
        } else {
            ops.add(static_cast<trial::Op>(read_choice(in, trial::op_names, "an operation")));
        }
    });
    if (!ops.has(trial::Op::insert))
        throw BadOption(
            fmt::format("--ops {}: it needs insert too, or there is nothing to ask about.", list));
    if (ops.names().size() == (ops.has(trial::Op::remove) ? 2 : 1))
        throw BadOption(fmt::format("--ops {}: it needs a question too, such as search or show.", list));
    return ops;
}

/// A slip here must not cost the student their program.
void require_harmless_output(const std::string& name, const std::vector<std::string>& command) {
    const std::filesystem::path output = path_from(name);
    std::vector<std::filesystem::path> kept{program_named(command[0])};
    for (const std::string& argument : command) {
        kept.push_back(path_from(argument));
        kept.push_back(path_from(argument.substr(argument.find('=') + 1)));
    }
    const auto refuse = [&](std::string_view why) { throw BadOption(fmt::format("-o {}: {}", name, why)); };
    std::error_code ignored;
    if (name.empty() || std::filesystem::is_directory(output, ignored))
        refuse("give a file, such as bug.tp.");
    for (const std::filesystem::path& file : kept) {
        if (same_file(file, output))
            refuse("that is part of the command, and the lesson would overwrite it.");
    }
    const std::filesystem::path target = std::filesystem::canonical(output, ignored);
    if (!target.empty() && lower_case(path_text(target.extension())) != ".tp")
        refuse("that file is not a .tp file, and the lesson would overwrite it.");
    if (output.has_parent_path() && !std::filesystem::is_directory(output.parent_path(), ignored))
        refuse("there is no such folder.");
}

/// The first run, which is of one line, shows how long the program takes to start. The limits follow from
/// that.
class TimedProgram {
public:
    explicit TimedProgram(const TryOptions& options) : options_(options) {}

    trial::Run run(const std::string& input, trial::Patience patience) {
        const double began = steady_seconds();
        trial::Run run =
            run_child(options_.command, input, limit(patience, std::count(input.begin(), input.end(), '\n')));
        const double taken = steady_seconds() - began;
        start_up_ = start_up_.value_or(taken);
        if (run.ending == trial::Ending::hung) waited_in_vain_ += taken;
        in_all_ += taken;
        return run;
    }

    bool out_of_time() const {
        const double start_up = start_up_.value_or(0);
        return waited_in_vain_ > 15 + 2 * limit(trial::Patience::full, 0) || in_all_ > 60 + 100 * start_up;
    }

private:
    double limit(trial::Patience patience, std::ptrdiff_t lines) const {
        if (!start_up_) return options_.timeout.value_or(15);
        const double usual = *start_up_ + 0.001 * static_cast<double>(lines);
        const double full = options_.timeout.value_or(3 + 4 * usual);
        return patience == trial::Patience::full ? full : std::min(full, 0.3 + 2 * usual);
    }

    const TryOptions& options_;
    std::optional<double> start_up_;
    double waited_in_vain_ = 0;
    double in_all_ = 0;
};

int try_and_report(const TryOptions& options, std::ostream& out) {
    const trial::Plan plan{options.rules.rules(), options.ops ? ops_from(*options.ops) : trial::Ops::all(),
                           options.seed};
    if (options.command.empty())
        throw BadOption("give your program's command after --, as in `treeplane try -- python3 kd.py`.");
    if (options.output) require_harmless_output(*options.output, options.command);
    TimedProgram program(options);
    const trial::Result result = trial::try_program(
        {[&](const std::string& input, trial::Patience patience) { return program.run(input, patience); },
         [&] { return program.out_of_time(); }},
        plan);

    const auto report = [&](const std::string& lesson) {
        out << (options.json ? try_json(result, plan, lesson) : try_text(result, plan, lesson));
    };
    try {
        if (result.finding && options.output)
            write_file(path_from(*options.output), lesson_text(*result.finding, plan));
    } catch (const UnwritableFile&) {
        report("");
        throw;
    }
    report(result.finding ? options.output.value_or("") : "");
    return result.finding ? exit_status::refused : exit_status::done;
}

}  // namespace

CLI::App* describe_try(CLI::App& app, TryOptions& options) {
    CLI::App* sub = app.add_subcommand("try", "Find the bug in your own k-d tree program, and show it");
    sub->footer(std::string(protocol_help));
    const auto add_text = [&](const std::string& flag, std::optional<std::string>& value,
                              const std::string& help) {
        return sub->add_option_function<std::string>(
            flag, [&value](const std::string& text) { value = text; }, help);
    };
    CLI::Option* starter = sub->add_option("--starter", options.starter, "Only print a program to start from")
                               ->check(CLI::IsMember(starter_languages()));
    describe_rules(*sub, options.rules);
    add_text("--ops", options.ops,
             fmt::format("What it has so far; the default is {}", fmt::join(trial::op_names, ",")))
        ->type_name("LIST");
    add_whole_number(*sub, "--seed", options.seed, "Another seed gives other trials; the default is 1");
    sub->add_option_function<double>(
           "--timeout", [&](double seconds) { options.timeout = seconds; },
           "The limit for one trial; by default it follows from the program's start-up")
        ->check([](const std::string& text) {
            const double seconds = read_number(text).value_or(0);
            return seconds >= 0.1 && seconds <= 3600 ? "" : "give from 0.1 to 3600 seconds";
        })
        ->type_name("SECONDS");
    add_text("-o,--output", options.output, "Write a fault's example as a lesson")
        ->type_name("FILE.tp")
        ->excludes(starter);
    sub->add_flag("--json", options.json, "Print the report as one JSON object")->excludes(starter);
    sub->add_option_function<std::vector<std::string>>(
        "COMMAND",
        [&](const std::vector<std::string>& words) {
            if (!options.command.empty()) throw CLI::ExtrasError(words);
            options.command = words;
        },
        "After --, the program and its arguments. No shell is used");
    return sub;
}

void take_command_to_try(std::vector<std::string>& arguments, TryOptions& options) {
    const auto mark = std::find(arguments.begin(), arguments.end(), "--");
    if (mark == arguments.end() || arguments[0] != "try") return;
    options.command.assign(mark + 1, arguments.end());
    arguments.erase(mark, arguments.end());
}

int try_command(const TryOptions& options, std::ostream& out, std::ostream& err) {
    try {
        if (options.starter.empty()) return try_and_report(options, out);
        if (!options.command.empty())
            throw BadOption("--starter only prints a program, and takes no command.");
        out << starter_in(options.starter);
        return exit_status::done;
    } catch (const BadOption& error) {
        err << "treeplane try: " << error.what() << '\n';
    } catch (const CannotStart& error) {
        err << "treeplane try: " << error.what() << '\n';
    }
    return exit_status::not_understood;
}

}  // namespace treeplane
