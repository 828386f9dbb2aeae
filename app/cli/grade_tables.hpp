// The tables that `treeplane grade` prints.
#pragma once

#include "app/cli/table_text.hpp"
#include "core/practice/exercise_set.hpp"
#include "core/practice/grading.hpp"

namespace treeplane {

struct HandedIn {
    std::string file;
    practice::Grade grade = {};
    std::string damage = {};  ///< Why it is not marked.
    std::string twin = {};    ///< An earlier file with the very same answers.
};

/// A column for each of those exercises, and the rest in words.
TextTable students_table(const std::vector<HandedIn>& files, const std::vector<practice::Assignment>& set);

/// A column for each exercise that was set, whatever a student's seed. Nothing else counts.
TextTable set_table(const std::vector<HandedIn>& files, const practice::ExerciseSet& set);

TextTable missed_table(const std::vector<practice::Grade>& grades);

}  // namespace treeplane
