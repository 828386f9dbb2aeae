// The rules of an exercise in words, so that a printed sheet says all that its key depends on.
#pragma once

#include "core/practice/exercise.hpp"

namespace treeplane::practice {

/// A sentence for each of the topic's rules. The tree is one of its exercises'.
std::vector<std::string> rules_in_words(const Topic& topic, const Tree& tree);

}  // namespace treeplane::practice
