#include "app/cli/experiment_command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <ostream>

#include "app/cli/command_line.hpp"
#include "app/cli/export_script.hpp"
#include "app/cli/number_option.hpp"
#include "app/export/export.hpp"
#include "app/scene/plot/plot.hpp"
#include "core/base/decode.hpp"
#include "core/base/file.hpp"

namespace treeplane {
namespace {

std::string experiment_list() {
    std::string list = "Experiments:";
    for (const experiment::Kind& kind : experiment::kinds())
        list += fmt::format("\n  {:<12}{}", kind.name, kind.title);
    return list;
}

void print_csv(const experiment::Report& report, std::ostream& out) {
    out << "variable,mean,spread,series\n";
    for (const experiment::Plot& plot : report.plots) {
        for (const experiment::Series& series : plot.series) {
            // The only comma in a name is one between digits. Without it, no field needs quotes.
            std::string name = series.name;
            std::erase(name, ',');
            for (const experiment::Sample& sample : series.samples) {
                std::string variable = variable_text(plot, sample.x);
                std::erase(variable, ',');
                out << fmt::format("{},{:.4f},{:.4f},{}\n", variable, sample.mean, sample.spread, name);
            }
        }
    }
}

/// A row for each name, and a column of means for each series.
void print_by_name(const experiment::Plot& plot, std::ostream& out) {
    out << fmt::format("\n{:<26}", plot.y.label);
    for (const experiment::Series& series : plot.series) out << fmt::format("{:>11}", series.brief_name);
    for (std::size_t row = 0; row < plot.series.front().samples.size(); ++row) {
        out << fmt::format("\n  {:<24}", variable_text(plot, plot.series.front().samples[row].x));
        for (const experiment::Series& series : plot.series)
            out << fmt::format("{:>11.1f}", series.samples[row].mean);
    }
    out << '\n';
}

void print_tables(const experiment::Report& report, std::ostream& out) {
    out << fmt::format("{}. {}.\n{}\n", report.title, report.conditions, report.method);
    for (const experiment::Plot& plot : report.plots) {
        if (!plot.x.names.empty()) {
            print_by_name(plot, out);
            continue;
        }
        for (const experiment::Series& series : plot.series) {
            out << fmt::format("\n{}: {}\n{:>10}{:>12}{:>12}{:>8}\n", plot.y.label, series.name,
                               plot.x.symbol, "mean", "spread", "trials");
            for (const experiment::Sample& sample : series.samples) {
                out << fmt::format("{:>10}{:>12.2f}{:>12.2f}{:>8}\n", experiment::amount_text(sample.x),
                                   sample.mean, sample.spread, sample.trials);
            }
            if (series.prediction.curve)
                out << fmt::format("Fit: {}. Predicted shape: {}.\n", fit_text(plot, series),
                                   prediction_text(series));
        }
    }
    for (const std::string& piece : report.advice) out << '\n' << piece << '\n';
}

Page plot_page(const experiment::Report& report, const ExperimentOptions& options) {
    const Theme& theme = theme_named(options.theme);
    constexpr Vec page_size{1024, 576};
    constexpr Vec corner{16, 44};
    Scene heading{page_size, {{}, page_size}, {}, {}};
    heading.add(Layer::labels, {}, Text{{24, 28}, report.title, theme.ink, 19, Font::bold});
    return {.size = page_size,
            .scale = 1.25,
            .ground = theme.pane,
            .panels = {{{}, std::move(heading)},
                       {corner, plot_scene(report, theme, page_size - corner - Vec{16, 12})}},
            .title = report.title,
            .sentence = report.method,
            .outlines = options.outlines};
}

/// Throws BadExport. It is asked before the experiment runs, so that a bad name wastes no time.
void check_plot(const ExperimentOptions& options) {
    const Format format = format_of(path_from(options.output));
    if (format == Format::gif)
        throw BadExport("A plot is one picture: end its name in .svg, .png, .tex or .pdf.");
    check_outlines(options.outlines, format);
}

}  // namespace

CLI::App* describe_experiment(CLI::App& app, ExperimentOptions& options) {
    CLI::App* command =
        app.add_subcommand("experiment", "Measure a cost that the courses state, with no window");
    experiment::Conditions& conditions = options.conditions;
    command->add_option("NAME", options.name, "One of the experiments below")->required();
    add_whole_number(*command, "--seed", conditions.seed, "The default is 1");
    add_whole_number(*command, "--dims", conditions.dims, "The default is 2");
    add_whole_number(*command, "--points", conditions.size, "The most in a tree, for a quicker run");
    command->add_flag("--csv", options.csv, "Print rows of variable, mean, spread and series");
    CLI::Option* output =
        command->add_option("-o,--output", options.output, "Write the plot: a .svg, .png, .tex or .pdf file");
    command->add_flag("--outlines", options.outlines, "Draw an SVG's text as shapes")->needs(output);
    command->add_option("--theme", options.theme)->check(CLI::IsMember({"light", "dark", "print"}));
    command->footer(experiment_list());
    return command;
}

int run_experiment(const ExperimentOptions& options, std::ostream& out, std::ostream& err) {
    const auto decline = [&](std::string_view why) {
        err << "treeplane: " << why << '\n';
        return exit_status::not_understood;
    };
    const experiment::Kind* kind = experiment::kind_named(options.name);
    if (kind == nullptr)
        return decline(
            fmt::format("There is no experiment \"{}\".\n{}", excerpt(options.name, 80), experiment_list()));
    if (const auto why_not = objection(*kind, options.conditions)) return decline(*why_not);
    try {
        const bool draws = !options.output.empty();
        if (draws) check_plot(options);
        const std::optional<experiment::Report> report = experiment::run(*kind, options.conditions);
        if (!report) return exit_status::failed;
        if (draws) {
            const auto page = [&](std::size_t /*slide*/) { return plot_page(*report, options); };
            print_warning(export_slides({1, page}, path_from(options.output)), err);
        }
        if (options.csv) {
            print_csv(*report, out);
        } else if (draws) {
            out << options.output << '\n';
        } else {
            print_tables(*report, out);
        }
    } catch (const BadExport& error) {
        return decline(error.what());
    }
    return exit_status::done;
}

}  // namespace treeplane
