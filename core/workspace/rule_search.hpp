// "Which rules are mine?": the rules under which a worked example comes out as it does in someone's notes.
#pragma once

#include "core/script/command.hpp"

namespace treeplane {

struct WorkedExample {
    std::vector<Command> commands;  ///< They start from an empty tree.
    command::Given result;          ///< A point may go by its name alone, and a node need not give its axis.
};

struct RulesFound {
    const Structure* structure = nullptr;  ///< The one that the result is written for.
    /// Each reproduces the example, and none has a change to spare. Fewest changes first; one with none means
    /// that the present rules do. Empty if no rules do.
    std::vector<std::vector<Setting>> mixes;
    std::vector<const Course*> courses;       ///< Those that reproduce it as they are.
    std::vector<Setting> settled;             ///< What all the rules that reproduce it agree on.
    std::vector<std::string_view> undecided;  ///< The other rules that can shape such a tree.
    std::size_t tried = 0;
    std::string otherwise;  ///< The tree under the present rules; or why they refuse the example.
};

/// Tries every mix of the rules that bear on the shape of a tree. Throws Refusal for an example that is too
/// large or sets rules of its own, and Cancelled.
RulesFound find_rules(const WorkedExample& example, const Setup& present);

}  // namespace treeplane
