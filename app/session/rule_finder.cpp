#include "app/session/rule_finder.hpp"

#include <fmt/format.h>

#include "app/session/homework_check.hpp"
#include "core/geometry/number.hpp"
#include "core/import/cell.hpp"
#include "core/practice/reading.hpp"
#include "core/practice/solver.hpp"
#include "core/script/notation.hpp"

namespace treeplane {
namespace {

/// A tree that was put together by hand has its axes from the present rules, and not from the student.
command::Given without_axes(command::Given given) {
    for (command::Given::Node& node : given.nodes) {
        if (node.kind == NodeKind::point) node.axis.reset();
    }
    return given;
}

template <class Items, class Word>
std::string in_a_row(const Items& items, Word word) {
    std::string text;
    for (const auto& item : items) text.append(text.empty() ? "" : ", ").append(word(item));
    return text;
}

}  // namespace

void RuleFinder::begin(const Tree& tree) {
    setup = {&tree.structure(), tree.rules(), std::nullopt};
    problem.clear();
    drawing.reset();
    found.reset();
}

practice::Homework RuleFinder::as_homework() const {
    if (trimmed(example.operation + example.given).empty()) throw Refusal("Enter the points of the example.");
    return with_an_operation(example);
}

Setup RuleFinder::as_in_the_notes() const {
    Setup noted = setup;
    noted.rules.first = root_axis.value_or(setup.rules.first);
    return noted;
}

command::Given RuleFinder::written_result() const {
    if (trimmed(example.result).empty()) throw Refusal("Enter the tree that your notes come to, or draw it.");
    std::optional<practice::Solver> solver;
    try {
        if (example.result.find('@') == std::string::npos) solver.emplace(as_homework(), setup);
    } catch (const Refusal&) {
        solver.reset();  // Other rules may take what the present ones refuse.
    }
    // With a tree to look names up in, the result can be written as loosely as in the homework check.
    return practice::read_part("The result", [&] {
        if (solver) {
            const Tree& model = solver->result();
            return without_axes(
                given_from(practice::tree_of(practice::read_outline(example.result, model), model)));
        }
        Scanner in(example.result, 1);
        command::Given given = read_notation(in);
        if (!in.at_end()) in.fail_expecting("the end of the tree");
        return given;
    });
}

void RuleFinder::find() {
    found.reset();
    problem.clear();
    try {
        std::vector<Command> commands = practice::commands_of(as_homework(), setup);
        commands.erase(commands.begin());  // It chooses the structure and the rules.
        command::Given result = written_result();
        if (root_axis && setup.structure->obeys("first") && !result.nodes.empty() &&
            result.nodes[0].kind == NodeKind::point)
            result.nodes[0].axis = root_axis;
        found = find_rules({commands, result}, setup);
    } catch (const Refusal& refusal) {
        problem = refusal.what();
    }
}

void RuleFinder::begin_drawing() {
    found.reset();
    problem.clear();
    try {
        practice::Solver solver(as_homework(), as_in_the_notes());
        const practice::Outline start = practice::outline_of(solver.given());
        drawing.emplace(solver.result(), start);
        if (!example.result.empty())
            drawing->start_from(practice::read_outline(example.result, solver.result()));
    } catch (const Refusal& refusal) {
        problem = refusal.what();
    } catch (const SyntaxError&) {
        example.result.clear();  // A result that cannot be read is just what a drawing is to replace.
    }
}

void RuleFinder::end_drawing() {
    if (drawing) example.result = notation(without_axes(given_from(drawing->tree())));
    drawing.reset();
}

std::string RuleFinder::verdict() const {
    if (!found) return "";
    if (found->mixes.empty())
        return fmt::format("No rules give this tree: all {} mixes were tried.", count_text(found->tried));
    if (found->mixes[0].empty()) return "The present rules give this tree already.";
    return found->mixes.size() == 1 ? "These rules give your tree:" : "Each of these gives your tree:";
}

std::vector<std::string> RuleFinder::remarks() const {
    std::vector<std::string> sentences;
    if (!found) return sentences;
    if (found->mixes.empty()) {
        sentences.push_back(
            "Check the order of the points, whether they are inserted or built, and the structure. "
            "Under the present rules: " +
            excerpt(found->otherwise, 300));
    }
    if (!found->settled.empty())
        sentences.push_back("The example settles " + settings_text(found->settled) + ".");
    if (!found->undecided.empty()) {
        sentences.push_back(fmt::format("It leaves open the rules {}. Another example may settle more.",
                                        in_a_row(found->undecided, [](std::string_view name) {
                                            return fmt::format("“{}”", option_named(name)->title);
                                        })));
    }
    if (!found->courses.empty()) {
        sentences.push_back(fmt::format("It fits {}.", in_a_row(found->courses, [](const Course* course) {
                                            return course->settings.empty() ? "the default rules"
                                                                            : course->title;
                                        })));
    }
    return sentences;
}

}  // namespace treeplane
