// Generated exercises. A class shares a seed, so the same topic, difficulty, seed and rules give the same
// exercise on every platform.
#pragma once

#include "core/practice/question.hpp"

namespace treeplane::practice {

enum class Difficulty : std::uint8_t { easy, medium, hard };
inline constexpr std::array<std::string_view, 3> difficulty_names{"easy", "medium", "hard"};

struct Exercise {
    std::vector<Command> setup;  ///< From a blank start to the given tree.
    std::vector<Command> operations;
    Subject subject = Subject::decisions;
    std::string task;   ///< "Delete (5, 6)."
    std::string paper;  ///< What to draw or write, on a worksheet.
};

class Draft;

struct Topic {
    std::string_view name;
    std::string_view title;
    /// Draws one candidate, and says whether it teaches what its difficulty should.
    bool (*draw)(Draft& draft);
    /// What its solutions depend on, with a space after each: options, and the conventions of rule_words.cpp.
    std::string_view rules = {};
};

std::span<const Topic> topics();
/// Null if there is none.
const Topic* topic_named(std::string_view name);

/// Under these rules, but without rebalancing and with buckets of at most 3 and a capacity of at most 4, so
/// that it fits on a page.
Exercise make_exercise(const Topic& topic, Difficulty difficulty, std::uint64_t seed, const Rules& rules);

/// Runs an exercise in a blank workspace, and returns the entry of its first operation.
std::size_t set_up(const Exercise& exercise, Workspace& workspace);

}  // namespace treeplane::practice
