#include "core/practice/exercise.hpp"

#include "core/base/lists.hpp"
#include "core/practice/topics/topics.hpp"

namespace treeplane::practice {
namespace {

constexpr std::size_t most_drafts = 500;
constexpr std::size_t most_in_bucket = 3;
constexpr std::size_t most_in_node = 4;

std::vector<Topic> all_topics() {
    std::vector<Topic> all;
    for (const auto some : {kd_topics, quadtree_topics, grid_topics, rtree_topics, range_tree_topics})
        append(all, some());
    return all;
}

/// So that one seed does not give every topic the same points.
Dice dice_for(const Topic& topic, Difficulty difficulty, std::uint64_t seed) {
    seed = Dice(seed).next() + static_cast<std::uint64_t>(difficulty);
    for (const char letter : topic.name) seed = Dice(seed).next() + static_cast<unsigned char>(letter);
    return Dice(seed);
}

}  // namespace

std::span<const Topic> topics() {
    static const std::vector<Topic> all = all_topics();
    return all;
}

const Topic* topic_named(std::string_view name) {
    return find_named(topics(), name);
}

Exercise make_exercise(const Topic& topic, Difficulty difficulty, std::uint64_t seed, const Rules& rules) {
    Rules fitting = rules;
    fitting.balance = Balance::none;
    fitting.bucket = std::min(rules.bucket, most_in_bucket);
    fitting.capacity = std::min(rules.capacity, most_in_node);
    fitting.fill = std::min(rules.fill, (fitting.capacity + 1) / 2);
    Dice dice = dice_for(topic, difficulty, seed);
    for (std::size_t drafts = 1;; ++drafts) {
        Draft draft(dice, difficulty, fitting);
        if (!topic.draw(draft) && drafts < most_drafts) continue;
        std::vector<Command>& setup = draft.exercise.setup;
        setup.insert(setup.begin(), command::BeginSetup{});
        setup.emplace_back(command::Start{});
        return std::move(draft.exercise);
    }
}

std::size_t set_up(const Exercise& exercise, Workspace& workspace) {
    workspace.run_all(exercise.setup);
    const std::size_t first = workspace.entries().size();
    workspace.run_all(exercise.operations);
    return first;
}

}  // namespace treeplane::practice
