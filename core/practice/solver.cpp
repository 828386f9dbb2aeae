#include "core/practice/solver.hpp"

#include <fmt/format.h>

#include "core/practice/question.hpp"
#include "core/practice/reading.hpp"
#include "core/practice/ties.hpp"

namespace treeplane::practice {
namespace {

/// The commands with one choice made otherwise, and the number of that choice.
struct Alternative {
    std::size_t number;
    std::vector<Command> commands;
};

std::vector<Alternative> alternatives(Solver& solver, std::size_t settled) {
    std::vector<Alternative> others;
    std::size_t number = 0;
    for (std::size_t entry = solver.first(); entry <= solver.commands().size(); ++entry) {
        if (!std::holds_alternative<command::Delete>(solver.commands()[entry - 1])) continue;
        for (const Question& question : questions_on(solver.workspace, entry, Subject::decisions)) {
            if (!question.replacement || number++ < settled) continue;
            solver.workspace.seek(question.shown);
            for (const Reply& reply : std::span(question.right).subspan(1)) {
                others.push_back({number - 1, solver.commands()});
                others.back().commands[entry - 1] = taking(solver.workspace, question, reply);
            }
        }
    }
    return others;
}

}  // namespace

Solver::Solver(const Homework& homework, const Setup& setup)
    : commands_(commands_of(homework, setup)),
      first_(commands_.size() - operation_commands(homework.operation).size() + 1) {
    if (commands_.size() > 4 * most_homework_points)
        throw Refusal(fmt::format("The limit for homework is {} points.", most_homework_points));
    if (const std::optional<std::string> refusal = workspace.run_all(commands_)) throw Refusal(*refusal);
    if (workspace.tree().points().next_id() > most_homework_points)
        throw Refusal(fmt::format("The limit for homework is {} points.", most_homework_points));
    if (workspace.tree().dims() == 0) throw Refusal("There are no points: enter the given tree.");
    for (std::size_t entry = first_; entry < workspace.entries().size(); ++entry) {
        const Outcome& outcome = workspace.entries()[entry].outcome();
        if (outcome.status == Status::absent && !is_search(commands_[entry - 1]))
            throw Refusal(outcome.message);
    }
}

const Tree& Solver::result() {
    workspace.seek(workspace.end());
    return workspace.tree();
}

const Tree& Solver::given() {
    workspace.seek({first_ - 1, std::numeric_limits<std::size_t>::max()});
    return workspace.tree();
}

std::string Solver::step_words(Playhead step) {
    workspace.seek(step);
    return fmt::format("step {} of {}: {}", step.step + 1, command_excerpt(workspace.entry().command, 60),
                       workspace.frame().now.what);
}

void Solver::run(const std::vector<Command>& chosen) {
    // The given tree has ties too, if it is given as points to insert.
    std::size_t kept = 0;
    while (kept + 1 < first_ && command_text(chosen[kept]) == command_text(commands_[kept])) ++kept;
    commands_ = chosen;
    while (workspace.entries().size() > kept + 1) workspace.undo();
    workspace.run_all(std::span(commands_).subspan(kept));
}

bool Solver::any_choice(const std::function<bool()>& suits, std::size_t most_runs) {
    if (workspace.tree().has_entries()) {
        // There a run is of one command, and most come to a tree that has been seen.
        const auto run_suits = [&](const std::vector<Command>& chosen) {
            run(chosen);
            return suits();
        };
        return any_picks(commands_, run_suits, commands_.size() + 20 * most_runs);
    }
    return explore(std::vector(commands_), 0, suits, most_runs);
}

/// Tries these commands, and each way of choosing otherwise from the replacement numbered `settled` on.
bool Solver::explore(const std::vector<Command>& chosen, std::size_t settled,
                     const std::function<bool()>& suits, std::size_t& runs_left) {
    // Ties multiply along a cascade, and from one delete to the next.
    if (runs_left-- == 0)
        throw Refusal("There are too many tied choices to try. Check one delete at a time.");
    run(chosen);
    if (suits()) return true;
    const std::vector<Alternative> others = alternatives(*this, settled);
    return std::any_of(others.begin(), others.end(), [&](const Alternative& other) {
        return explore(other.commands, other.number + 1, suits, runs_left);
    });
}

}  // namespace treeplane::practice
