#include "core/trial/diagnosis.hpp"

#include "core/base/progress.hpp"
#include "core/queries/check.hpp"

namespace treeplane::trial {
namespace {

/// The part of a trial that a model can be held to, with a reply for each question.
struct Evidence {
    Trial trial;
    std::vector<Reply> replies;
};

/// It ends where the replies can no longer be read. It also ends at the first delete after a grave fault, as
/// what a program does to a broken tree is anyone's guess.
Evidence evidence_from(const Trial& trial, const Run& run, const Rules& rules) {
    const std::vector<std::string_view> lines = lines_of(run);
    const std::optional<Fault> fault = judge(trial, run, rules);
    const std::size_t faulty = fault && fault->is_grave() ? fault->line.value_or(trial.size()) : trial.size();
    Evidence evidence;
    try {
        for (const Line& line : trial) {
            if (line.asks() ? evidence.replies.size() == lines.size()
                            : line.op == Op::remove && evidence.trial.size() > faulty)
                break;
            if (line.asks()) evidence.replies.push_back(read_reply(line.op, lines[evidence.replies.size()]));
            evidence.trial.push_back(line);
        }
    } catch (const UnreadableReply&) {
        return evidence;
    }
    return evidence;
}

bool is_broken(const Tree& tree) {
    return tree.count(tree.root()) != tree.size() || !check(tree).stranded.empty();
}

/// Whether the model can give the replies, as far as its `trees` are few enough to follow.
bool reproduces(const Model& model, const Evidence& evidence, Candidates& trees, bool minds_searches = true) {
    const bool may_break = model.where.has(Op::insert) || model.where.has(Op::remove);
    auto reply = evidence.replies.begin();
    for (auto line = evidence.trial.begin(); line != evidence.trial.end() && trees.complete(); ++line) {
        const Habits habits = model.where.has(line->op) ? model.habits : Habits();
        if (line->asks()) {
            const auto fits = [&](const Tree& tree) { return could_reply(tree, *line, *reply, habits); };
            if ((minds_searches || line->op != Op::search) && !trees.keep(fits)) return false;
            ++reply;
        } else if (may_break) {
            trees.replace_each(
                [&](const Candidate& before) { return changed_by_habit(before, *line, habits); });
        } else {
            trees.change(*line);
        }
    }
    return true;
}

/// A program with a broken tree may crash later, and take its unwritten replies along. Then it gets less.
Evidence probed(const Subject& subject, Trial probe, const Rules& rules, int& hangs) {
    Run run = subject.run(input_text(probe), Patience::full);
    for (int cuts = 0; run.ending == Ending::crashed && cuts < 4 && subject.has_time(); ++cuts) {
        probe.resize(probe.size() * 2 / 3);
        run = subject.run(input_text(probe), Patience::full);
    }
    hangs += run.ending == Ending::hung ? 1 : 0;
    return evidence_from(probe, run, rules);
}

std::optional<Preorder> tree_broken_by(const Model& model, const Evidence& example, const Rules& rules) {
    if (model.rules.ties != rules.ties || model.rules.first != rules.first) return std::nullopt;
    Candidates trees(model.rules);
    reproduces(model, example, trees);
    const Tree& tree = trees.all()[0].tree;
    return is_broken(tree) ? std::optional(preorder_of(tree)) : std::nullopt;
}

}  // namespace

std::optional<Diagnosis> diagnose(const Subject& subject, const Failure& example, const Plan& plan) {
    constexpr int most_hangs = 2;
    if (!example.fault.is_of_a_reply()) return std::nullopt;
    Plan probing{plan.rules, ops_in(example.trial), plan.seed};
    const Evidence first = evidence_from(example.trial, example.run, plan.rules);
    // Whether `search` agrees with `insert` tells another rule from a slip. But if `search` has a fault of
    // its own, the trees alone must do.
    const bool adds_search = probing.ops == Ops{Op::insert, Op::show} && plan.ops.has(Op::search);
    if (adds_search) probing.ops.add(Op::search);

    std::vector<Model> suspects = models_for(plan.rules, probing.ops, plan.ops.has(Op::show));
    std::erase_if(suspects, [&](const Model& model) {
        Candidates trees(model.rules);
        return !reproduces(model, first, trees) || !trees.complete();
    });

    // Probes are run as they are called for, since a suspect is mostly cleared by the first few.
    std::vector<Evidence> probes;
    int hangs = 0;
    Meter meter("Naming the mistake", probe_count(), 1);
    const auto explains_all = [&](const Model& model, bool minds_searches) {
        for (std::size_t i = 0; i < probe_count(); ++i) {
            if (i == probes.size()) {
                if (hangs == most_hangs || !subject.has_time()) return 2 * i >= probe_count();
                probes.push_back(probed(subject, nth_probe(probing, i), plan.rules, hangs));
                meter.advance();
            }
            Candidates trees(model.rules);
            if (!reproduces(model, probes[i], trees, minds_searches)) return false;
        }
        return true;
    };
    for (const bool minds_searches : {true, false}) {
        for (const Model& model : suspects) {
            if (explains_all(model, minds_searches))
                return Diagnosis{model, tree_broken_by(model, first, plan.rules)};
        }
        if (!adds_search) break;
    }
    return std::nullopt;
}

}  // namespace treeplane::trial
