// The program on trial, which is only a function here. Whoever supplies it starts the processes.
#pragma once

#include <functional>

#include "core/trial/judge.hpp"

namespace treeplane::trial {

/// How long a run is waited for: as long as any right program needs, or only as long as it usually does.
enum class Patience : std::uint8_t { full, brief };

struct Subject {
    std::function<Run(const std::string& input, Patience patience)> run;
    /// If set, it says when shrinking and naming have gone on for too long. Then they stop where they are.
    std::function<bool()> out_of_time = {};

    bool has_time() const { return !out_of_time || !out_of_time(); }
};

/// A run that went wrong.
struct Failure {
    Trial trial;
    Run run;
    Fault fault;
};

inline std::optional<Failure> failure_of(const Subject& subject, const Trial& trial, const Rules& rules,
                                         Patience patience = Patience::full) {
    Run run = subject.run(input_text(trial), patience);
    std::optional<Fault> fault = judge(trial, run, rules);
    if (!fault) return std::nullopt;
    return Failure{trial, std::move(run), std::move(*fault)};
}

}  // namespace treeplane::trial
