// An exercise worked through in words, for an answer key.
#pragma once

#include "core/practice/exercise.hpp"

namespace treeplane::practice {

/// One operation of an exercise.
struct Working {
    std::string heading;  ///< Empty if the exercise has only this one.
    std::vector<std::string> steps;
    std::vector<std::string> results;
};

/// The exercise must have been set up in the workspace. Moves the playhead.
std::vector<Working> worked_solution(const Exercise& exercise, Workspace& workspace);

}  // namespace treeplane::practice
