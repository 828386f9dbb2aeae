// Checks a student's own result against every result that their course's rules allow.
#pragma once

#include "core/workspace/workspace.hpp"

namespace treeplane::practice {

/// Homework is done by hand, and each tied choice is tried on a copy.
inline constexpr std::size_t most_homework_points = 200;

/// As typed. Every function here throws a Refusal that names the part that cannot be used, and why.
struct Homework {
    std::string given;      ///< A tree in the notation of `given`; or points to insert; or a `build`.
    std::string operation;  ///< A line of `insert`, `delete` or `build`.
    std::string result;     ///< In the notation of `show`.

    bool operator==(const Homework&) const = default;
};

struct Marking {
    bool right = false;
    std::string verdict;
    std::string reason;
    /// The homework as a script, with the choices among ties that come nearest to the student's.
    std::vector<Command> commands;
    Playhead step;  ///< In that script: the first step that the student's tree lacks, or else the end.
};

/// What to enter as the given tree, for this one.
std::string as_given(const Tree& tree);

/// The commands from a blank start to the end of the operation, under the structure, rules and world of
/// `setup`.
std::vector<Command> commands_of(const Homework& homework, const Setup& setup);

Marking mark_homework(const Homework& homework, const Setup& setup);

}  // namespace treeplane::practice
