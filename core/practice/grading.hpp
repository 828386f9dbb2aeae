// Marks what was handed in, by making each exercise again and giving it the student's answers.
#pragma once

#include "core/practice/logbook.hpp"

namespace treeplane::practice {

struct GradedExercise {
    Assignment assignment;
    std::string task;
    Score score;
    /// Each question, and whether it was right at the first try. One that was never reached was not.
    std::vector<std::pair<std::string, bool>> questions;
    bool finished = false;
    std::string moves = {};
};

struct Grade {
    std::string student;
    std::vector<GradedExercise> exercises;

    Score score() const;
    /// Null if it is not here.
    const GradedExercise* exercise_at(const Assignment& assignment) const;
};

/// An exercise that is there twice counts the first time. Throws a Refusal if the answers cannot be those of
/// their exercise; or Cancelled.
Grade grade(const Logbook& logbook);

/// Those that several students did, and so were most likely set; of a lone student, all. At most 20.
std::vector<Assignment> set_exercises(std::span<const Grade> grades);

struct MissedQuestion {
    Assignment assignment;
    std::string task;
    std::string question;
    std::size_t missed = 0;
    std::size_t asked = 0;
};

/// Those missed by the most students first.
std::vector<MissedQuestion> most_missed(std::span<const Grade> grades, std::size_t count);

}  // namespace treeplane::practice
