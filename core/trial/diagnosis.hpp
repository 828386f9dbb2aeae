// Naming a mistake. A small example fits several, so a model must also give the program's replies to fresh
// trials of the same operations.
#pragma once

#include "core/trial/mistakes.hpp"
#include "core/trial/subject.hpp"
#include "core/trial/trials.hpp"

namespace treeplane::trial {

struct Diagnosis {
    Model model;
    std::optional<Preorder>
        broken_tree;  ///< The model's, at the example's end, if the mistake has broken it.
};

std::optional<Diagnosis> diagnose(const Subject& subject, const Failure& example, const Plan& plan);

}  // namespace treeplane::trial
