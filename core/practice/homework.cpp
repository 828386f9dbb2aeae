#include "core/practice/homework.hpp"

#include <fmt/format.h>

#include "core/base/lists.hpp"
#include "core/practice/reading.hpp"
#include "core/practice/solver.hpp"
#include "core/queries/check.hpp"
#include "core/structures/kd/kd.hpp"
#include "core/workspace/stretches.hpp"

namespace treeplane::practice {
namespace {

/// Other rules are a guess at what went wrong, and not worth a long search.
constexpr std::size_t most_runs_under_other_rules = 50;

std::vector<Command> read_as(std::string_view part, const std::string& keyword, const std::string& text) {
    return read_part(part, [&] { return parse_line(keyword + text); }, -std::ssize(keyword));
}

std::vector<Command> given_commands(const std::string& text) {
    const std::size_t start = text.find_first_not_of(" -");
    if (start == std::string::npos) return {};
    const std::string word = lower_case(text.substr(start, text.find(' ', start) - start));
    const bool is_command = word == "build" || word == "insert" || word == "given";
    // `[(1,2), (3,4)]` and `[[1,2], [3,4]]` are lists of points.
    const std::size_t bracket = text.find('[');
    const bool is_tree =
        bracket != std::string::npos && (bracket > start || text.find('{') != std::string::npos);
    return read_as("The given tree", is_command ? "" : is_tree ? "given " : "insert ", text);
}

/// A single rule that some course has comes first, then any other, and then whole courses. What belongs to
/// the question, such as the metric, is left alone.
std::vector<std::vector<Setting>> other_rules_for(const Setup& setup) {
    constexpr std::array<std::string_view, 5> of_the_question{"metric", "distances", "balance", "alpha",
                                                              "cells"};
    const auto idle = [&](const Setting& setting) {
        return !setup.structure->obeys(setting.name) || contains(of_the_question, setting.name) ||
               option_named(setting.name)->value_in(setup.rules) == setting.value;
    };
    std::vector<std::vector<Setting>> singles;
    std::vector<std::vector<Setting>> several;
    const auto add = [&](const Setting& setting) {
        if (!idle(setting) && !contains(singles, std::vector{setting})) singles.push_back({setting});
    };
    for (const Course& course : courses()) {
        std::vector<Setting> settings = differences(setup.rules, with_settings({}, course.settings));
        std::erase_if(settings, idle);
        std::for_each(settings.begin(), settings.end(), add);
        if (settings.size() > 1) several.push_back(std::move(settings));
    }
    for (const Option& option : options()) {
        for (const Choice& choice : option.choices)
            add({std::string(option.name), std::string(choice.value)});
    }
    append(singles, several);
    return singles;
}

bool right_under(const std::vector<Setting>& settings, const Homework& homework, Setup setup) {
    setup.rules = with_settings(setup.rules, settings);
    try {
        Solver solver(homework, setup);
        const auto same = is_search(solver.commands().back()) ? same_search : same_tree;
        // A rule that strands a point is no course's.
        return solver.any_choice([&] { return same(solver, homework) && check(solver.result()).sound(); },
                                 most_runs_under_other_rules);
    } catch (const Refusal&) {
        return false;
    }
}

/// The fewest changes of rule that make the homework right; or none.
std::vector<Setting> rules_that_fit(const Homework& homework, const Setup& setup) {
    for (std::vector<Setting> settings : other_rules_for(setup)) {
        if (!right_under(settings, homework, setup)) continue;
        for (std::size_t i = settings.size(); i-- > 0 && settings.size() > 1;) {
            std::vector<Setting> fewer = settings;
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
            if (right_under(fewer, homework, setup)) settings = fewer;
        }
        return settings;
    }
    return {};
}

/// " (as in VE281)", if a course has all these settings.
std::string course_words(const std::vector<Setting>& settings) {
    for (const Course& course : courses()) {
        const Rules rules = with_settings({}, course.settings);
        if (with_settings(rules, settings) == rules)
            return fmt::format(" (as in {})", course.settings.empty() ? "most books" : course.title);
    }
    return "";
}

void blame_the_rules(Marking& marking, std::vector<Setting> settings, const Rules& present) {
    const Rules other = with_settings(present, settings);
    std::string meanings;
    for (const Setting& setting : settings) {
        const Option& option = *option_named(setting.name);
        meanings += fmt::format("Under {0}={1}: {2} But the rules here have {0}={3}: {4} ", setting.name,
                                setting.value, option.meaning_in(other), option.value_in(present),
                                option.meaning_in(present));
    }
    const auto deletes = [](const Command& command) { return keyword(command) == "delete"; };
    const Side side = kd::tie_side(other);
    if (side != kd::tie_side(present) &&
        std::any_of(marking.commands.begin(), marking.commands.end(), deletes)) {
        meanings.insert(0, fmt::format("There a deleted node takes the {} of its {} subtree. ",
                                       extreme_word(opposite(side)), side_word(side)));
    }
    marking.fault = Fault::other_rule;
    marking.verdict = fmt::format("Yours is right under {}: {}{}.",
                                  settings.size() == 1 ? "another course's rule" : "another course's rules",
                                  settings_text(settings), course_words(settings));
    marking.reason = meanings + marking.reason;
    marking.other_rules = std::move(settings);
}

}  // namespace

std::string as_given(const Tree& tree) {
    if (tree.size() == 0 || tree.size() > most_homework_points) return "";
    // Lines that a build chose, and that later changes kept, follow from no list of points.
    const PointId built = tree.setup().built_below;
    const bool changed = built > 0 && (built != tree.points().next_id() || built != tree.size());
    if (!tree.has_leaves() || tree.has_entries() || (changed && !tree.has_world())) return given_text(tree);
    command::Build all;
    for (const PointId point : tree.points().all()) all.points.push_back(named_point(tree.points(), point));
    const std::string text = command_text(all);
    return tree.setup().built_below > 0 ? text : text.substr(text.find(' ') + 1);
}

std::vector<Command> commands_of(const Homework& homework, const Setup& setup) {
    std::vector<Setting> settings = differences({}, setup.rules);
    std::erase_if(settings, [&](const Setting& setting) { return !setup.structure->obeys(setting.name); });
    const Course* const course = course_with(setup.rules);
    if (course != nullptr && !course->settings.empty()) settings = {{"course", std::string(course->name)}};
    std::vector<Command> commands{command::ChooseTree{setup.structure, settings}};
    // Elsewhere a world is only a view, and was chosen for other points.
    if (setup.structure->has_world() && homework.world.find_first_not_of(' ') != std::string::npos) {
        commands.push_back(read_as("The world", "world ", homework.world).at(0));
    } else if (setup.structure->has_world() && setup.world) {
        commands.emplace_back(command::World{{{setup.world->low, ""}, {setup.world->high, ""}}});
    }
    for (Command& command : given_commands(homework.given)) commands.push_back(std::move(command));
    for (Command& command : operation_commands(homework.operation)) commands.push_back(std::move(command));
    return commands;
}

bool is_search(const Command& command) {
    return is_query(command);
}

bool seeks_one_point(const Command& command) {
    const auto* search = std::get_if<command::Search>(&command);
    return search != nullptr && !has_open_bound(search->point.at);
}

bool selects_subtrees(const Command& command, const Structure& structure) {
    const std::string_view word = keyword(command);
    return structure.traits().cuts_x_only &&
           (word == "box" || word == "count" || (word == "search" && !seeks_one_point(command)));
}

bool is_operation(const Command& command) {
    const std::string_view word = keyword(command);
    return word == "insert" || word == "delete" || word == "build" || is_search(command);
}

std::optional<Command> last_operation(const Homework& homework) {
    try {
        return operation_commands(homework.operation).back();
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

Marking mark_homework(const Homework& homework, const Setup& setup) {
    Solver solver(homework, setup);
    Marking marking =
        is_search(solver.commands().back()) ? mark_search(solver, homework) : mark_tree(solver, homework);
    if (marking.right) return marking;
    if (std::vector<Setting> settings = rules_that_fit(homework, setup); !settings.empty())
        blame_the_rules(marking, std::move(settings), setup.rules);
    return marking;
}

}  // namespace treeplane::practice
