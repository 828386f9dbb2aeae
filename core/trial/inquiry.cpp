#include "core/trial/inquiry.hpp"

#include <fmt/format.h>

#include "core/base/progress.hpp"

namespace treeplane::trial {
namespace {

/// A hang is shrunk with little patience, and a busy machine can look like one. So it must happen again.
std::optional<Finding> shrunk_and_confirmed(const Subject& subject, const Failure& failure,
                                            const Rules& rules) {
    Shrunk shrunk = shrink(subject, failure, rules);
    if (shrunk.example.fault.kind != Fault::Kind::hang || failure.trial.size() == 1)
        return Finding{std::move(shrunk.example), shrunk.smallest};
    if (auto again = failure_of(subject, shrunk.example.trial, rules))
        return Finding{std::move(*again), shrunk.smallest};
    if (shrunk.example.trial.size() == failure.trial.size()) return std::nullopt;
    if (auto again = failure_of(subject, failure.trial, rules)) return Finding{std::move(*again), false};
    return std::nullopt;
}

/// Runs the example's changes again, with a `show` after each.
std::vector<std::optional<Preorder>> trees_shown(const Subject& subject, const Failure& example,
                                                 const Plan& plan) {
    const Trial changes = changes_in(example.trial);
    std::vector<std::optional<Preorder>> trees(changes.size());
    if (!plan.ops.has(Op::show) || !example.fault.is_of_a_reply()) return trees;
    Trial watched;
    for (const Line& change : changes) watched.insert(watched.end(), {change, {Op::show}});
    watched = made_fair(watched, plan.rules);
    const auto read = [&](const Trial& trial, const Run& run) {
        const std::vector<std::string_view> lines = lines_of(run);
        std::size_t changed = 0;
        std::size_t asked = 0;
        for (const Line& line : trial) {
            ++(line.asks() ? asked : changed);
            if (line.op != Op::show || asked > lines.size()) continue;
            try {
                trees[changed - 1] = read_reply(Op::show, lines[asked - 1]).tree;
            } catch (const UnreadableReply&) {
                return;
            }
        }
    };
    read(watched, subject.run(input_text(watched), Patience::full));
    // A program that breaks ties at random may have done otherwise this time.
    read(example.trial, example.run);
    return trees;
}

}  // namespace

Result try_program(const Subject& subject, const Plan& plan) {
    Result result;
    std::optional<Failure> mild;
    Meter meter("Running trials", trial_count(), 1);
    for (; result.trials < trial_count() && !result.finding; meter.advance()) {
        const Trial trial = nth_trial(plan, result.trials++);
        result.questions += trial.size() - changes_in(trial).size();
        std::optional<Failure> failure = failure_of(subject, trial, plan.rules);
        if (failure && failure->fault.is_grave())
            result.finding = shrunk_and_confirmed(subject, *failure, plan.rules);
        if (failure && !failure->fault.is_grave() && !mild) mild = std::move(failure);
    }
    if (!result.finding && mild) result.finding = shrunk_and_confirmed(subject, *mild, plan.rules);
    if (result.finding) {
        result.finding->diagnosis = diagnose(subject, result.finding->example, plan);
        result.finding->trees = trees_shown(subject, result.finding->example, plan);
    }
    return result;
}

std::string headline(const Failure& failure) {
    const std::optional<std::size_t> line = failure.fault.line;
    const std::string question = line ? fmt::format(" to `{}`", line_text(failure.trial[*line])) : "";
    switch (failure.fault.kind) {
        case Fault::Kind::wrong_reply: return fmt::format("Your program's reply{} is wrong.", question);
        case Fault::Kind::invalid_tree: return "Your program's tree is broken.";
        case Fault::Kind::other_tree: return "Your program's tree is not the one that the rules give.";
        case Fault::Kind::unreadable: return fmt::format("Your program's reply{} cannot be read.", question);
        case Fault::Kind::no_reply: return fmt::format("Your program gives no reply{}.", question);
        case Fault::Kind::crash: return "Your program crashes.";
        case Fault::Kind::hang: return "Your program hangs.";
        case Fault::Kind::flood: break;
    }
    return "Your program floods its output.";
}

}  // namespace treeplane::trial
