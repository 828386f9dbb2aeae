#include "core/practice/standing.hpp"

#include "core/workspace/random_points.hpp"

namespace treeplane::practice {
namespace {

/// What a topic calls for.
struct Need {
    Difficulty difficulty = Difficulty::easy;
    bool weak = false;
    /// Of a weak one, the share that was right. Of another, how many difficulties lie behind.
    double progress = 0;
};

Need need_in(const Logbook& logbook, const Topic& topic) {
    const auto latest =
        std::find_if(logbook.attempts.rbegin(), logbook.attempts.rend(),
                     [&](const Attempt& one) { return one.finished && one.assignment.topic == &topic; });
    if (latest == logbook.attempts.rend()) return {};
    const Difficulty tried = latest->assignment.difficulty;
    if (!standing_in(logbook, topic, tried).mastered())
        return {tried, true,
                static_cast<double>(latest->score.right) / static_cast<double>(latest->score.total)};
    std::size_t behind = 0;
    for (std::size_t level = 0; level < difficulty_names.size(); ++level) {
        if (standing_in(logbook, topic, static_cast<Difficulty>(level)).mastered()) behind = level + 1;
    }
    // Once all are mastered, they take turns.
    const std::size_t rounds =
        behind == difficulty_names.size() ? standing_in(logbook, topic, Difficulty::hard).exercises : 0;
    return {static_cast<Difficulty>(std::min(behind, difficulty_names.size() - 1)), false,
            static_cast<double>(behind + rounds)};
}

}  // namespace

Standing standing_in(const Logbook& logbook, const Topic& topic, Difficulty difficulty) {
    Standing standing;
    for (const Attempt& attempt : logbook.attempts) {
        if (attempt.finished && attempt.assignment.topic == &topic &&
            attempt.assignment.difficulty == difficulty)
            standing = {standing.exercises + 1, attempt.score};
    }
    return standing;
}

std::uint64_t fresh_seed(const Logbook& logbook, std::uint64_t chance) {
    for (Dice dice(chance);;) {
        const std::uint64_t seed = 100 + dice.below(9900);
        const auto has_it = [seed](const Attempt& attempt) { return attempt.assignment.seed == seed; };
        if (std::none_of(logbook.attempts.begin(), logbook.attempts.end(), has_it)) return seed;
    }
}

Difficulty difficulty_for(const Logbook& logbook, const Topic& topic) {
    return need_in(logbook, topic).difficulty;
}

const Topic& next_topic(const Logbook& logbook) {
    return *std::min_element(topics().begin(), topics().end(), [&](const Topic& a, const Topic& b) {
        const Need one = need_in(logbook, a);
        const Need other = need_in(logbook, b);
        return one.weak != other.weak ? one.weak : one.progress < other.progress;
    });
}

}  // namespace treeplane::practice
