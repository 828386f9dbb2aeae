// How a student stands in each topic, and what to practise next.
#pragma once

#include "core/practice/logbook.hpp"

namespace treeplane::practice {

/// In one topic at one difficulty. Only finished exercises count.
struct Standing {
    std::size_t exercises = 0;
    Score latest = {};

    /// Four in five of the latest were right at the first try.
    bool mastered() const { return exercises > 0 && latest.right * 5 >= latest.total * 4; }
};

Standing standing_in(const Logbook& logbook, const Topic& topic, Difficulty difficulty);

/// A seed of at most four digits that the logbook has for no exercise.
std::uint64_t fresh_seed(const Logbook& logbook, std::uint64_t chance);

/// That of the topic's latest exercise, if it went badly; or else the one after the hardest that went well.
Difficulty difficulty_for(const Logbook& logbook, const Topic& topic);

/// The topic whose latest exercise went worst; or, if all went well, the first of those that have come least
/// far.
const Topic& next_topic(const Logbook& logbook);

}  // namespace treeplane::practice
