// The whole of `treeplane try`: run the trials, shrink a failure, and name its mistake.
#pragma once

#include "core/trial/diagnosis.hpp"
#include "core/trial/shrink.hpp"

namespace treeplane::trial {

struct Finding {
    Failure example;
    bool smallest = true;
    std::optional<Diagnosis> diagnosis = {};
    /// The program's tree after each change of the example, where it has shown that.
    std::vector<std::optional<Preorder>> trees = {};
};

struct Result {
    std::size_t trials = 0;  ///< That were run, up to the one that failed gravely.
    std::size_t questions = 0;
    std::optional<Finding> finding = {};
};

/// A tree that is valid, but made by other rules, is the finding only if no trial brings a graver fault.
Result try_program(const Subject& subject, const Plan& plan);

/// What kind of fault it is, as a sentence.
std::string headline(const Failure& failure);

}  // namespace treeplane::trial
