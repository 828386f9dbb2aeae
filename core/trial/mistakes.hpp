// The known mistakes, each as the models of the ways in which it is made.
#pragma once

#include "core/script/options.hpp"
#include "core/trial/habits.hpp"

namespace treeplane::trial {

enum class Mistake : std::uint8_t {
    other_rule,
    left_maximum,
    child_moved_up,
    no_backtracking,
    strict_comparison,
    one_axis
};

/// "left-maximum", for a script.
std::string_view name_of(Mistake mistake);

struct Model {
    Mistake mistake = Mistake::other_rule;
    std::string advice;  ///< What the program does, and what it should.
    Ops where = {};      ///< The operations that have the habits.
    Habits habits = {};
    Rules rules = {};
};

/// "the left maximum on a tie", or its mirror image.
std::string_view title_of(const Model& model);

/// Those that could bear on an example with these operations, the likeliest first. If the program has no
/// `show`, it need not keep to the rules that shape a tree, and nor do the models.
std::vector<Model> models_for(const Rules& rules, Ops ops, bool has_show);

}  // namespace treeplane::trial
