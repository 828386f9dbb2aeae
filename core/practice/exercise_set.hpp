// The exercises that a lecturer sets, as a file or a link holds them. docs/grading.md has the format.
#pragma once

#include "core/practice/attempt.hpp"

namespace treeplane::practice {

inline constexpr std::string_view exercise_set_ending = ".exercises";

struct ExerciseSet {
    std::vector<Assignment> exercises;
    bool personal = false;  ///< Each student's name goes into the seeds.

    std::vector<Assignment> for_student(std::string_view name) const;
};

/// Whether two names differ only in spaces, punctuation and the case of A to Z.
bool same_student(std::string_view one, std::string_view other);

/// A whole number stands for itself. Any other text gives a seed too, the same in every release.
std::uint64_t seed_from(std::string_view text);

/// Whether a text begins as such a file does.
bool is_exercise_set(std::string_view text);
std::string exercise_set_text(const ExerciseSet& set);
/// Throws SyntaxError.
ExerciseSet read_exercise_set(std::string_view text);

}  // namespace treeplane::practice
