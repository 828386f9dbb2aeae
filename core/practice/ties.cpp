#include "core/practice/ties.hpp"

#include <unordered_set>

#include "core/base/lists.hpp"
#include "core/explain/teller.hpp"
#include "core/practice/sketch.hpp"
#include "core/workspace/entry.hpp"
#include "core/workspace/execution.hpp"

namespace treeplane::practice {
namespace {

/// The picks after these, as an odometer turns. False if they were the last.
bool turn_picks(command::Picks& picks, const Trace& trace) {
    std::vector<std::size_t> ties;
    for (const Step& step : trace.steps) append(ties, ties_at(step.event));
    picks.resize(ties.size(), 1);
    while (!picks.empty() && picks.back() == ties[picks.size() - 1]) picks.pop_back();
    if (!picks.empty()) ++picks.back();
    return !picks.empty();
}

struct PickSearch {
    std::vector<Command> commands;
    const std::function<bool(const std::vector<Command>&)>& suits;
    std::size_t runs_left;
    std::unordered_set<std::string> seen = {};

    bool from(std::size_t index, const std::shared_ptr<Tree>& tree) {
        if (index == commands.size()) return suits(commands);
        command::Picks none;
        command::Picks& picks = picks_of(commands[index]) != nullptr ? *picks_of(commands[index]) : none;
        picks.clear();
        for (bool more = true; more;) {
            if (runs_left-- == 0)
                throw Refusal("There are too many tied choices to try. Check fewer operations at a time.");
            const Record record = execute(commands[index], tree, true);
            if (seen.insert(state_after(index, record)).second && from(index + 1, record.tree)) return true;
            more = turn_picks(picks, record.trace);
            if (record.tree == tree) roll_back(record);
        }
        return false;
    }

    /// All that bears on what the rest can come to. The order of entries only ever settles an insert's ties.
    std::string state_after(std::size_t index, const Record& record) const {
        const auto is_insert = [](const Command& one) {
            return std::holds_alternative<command::Insert>(one);
        };
        std::string state = fmt::format("{} ", index);
        const bool last = index + 1 == commands.size();
        if (last && record.outcome.cost) {
            for (const Step& step : record.trace.steps) {
                const auto* test = fact_of<event::ChildTested>(step.event);
                if (test != nullptr && test->entered)
                    state += fmt::format("{} ", record.tree->number(test->child));
            }
        } else if (std::all_of(commands.begin() + static_cast<std::ptrdiff_t>(index) + 1, commands.end(),
                               is_insert)) {
            for (const Grouping& one : groupings_of(*record.tree))
                state += fmt::format("{}{}", one.depth, one.places);
            return state;
        }
        return state + given_text(*record.tree);
    }
};

}  // namespace

std::vector<std::size_t> ties_at(const Event& step) {
    using namespace event;
    std::vector<std::size_t> ties;
    if (const auto* e = fact_of<SubtreeChosen>(step)) ties = {e->tied.size()};
    if (const auto* e = fact_of<SeedsPicked>(step)) ties = {e->tied.size()};
    if (const auto* e = fact_of<NextPicked>(step)) ties = {e->tied.size()};
    if (const auto* e = fact_of<Assigned>(step)) ties = {e->tied ? 2U : 1U};
    if (const auto* e = fact_of<Ranked>(step)) ties = e->equals;
    std::erase(ties, 1U);
    return ties;
}

bool any_picks(std::vector<Command> commands, const std::function<bool(const std::vector<Command>&)>& suits,
               std::size_t most_runs) {
    return PickSearch{std::move(commands), suits, most_runs}.from(0, Entry::blank().sides.front().tree);
}

std::vector<Grouping> groupings_of(const Tree& tree) {
    const PointStore& store = tree.points();
    std::vector<Grouping> all;
    for (const NodeId node : preorder(tree, tree.root())) {
        std::vector<PointId> points = points_under(tree, node);
        std::sort(points.begin(), points.end(),
                  [&](PointId a, PointId b) { return before(store[a], store[b]); });
        Grouping& one = all.emplace_back(Grouping{tree.depth(tree.slot_of(node)), "", node});
        for (const PointId point : points) one.places += place_text(store[point]);
    }
    // The deepest first.
    std::sort(all.begin(), all.end(), [](const Grouping& a, const Grouping& b) {
        return a.depth != b.depth ? a.depth > b.depth : a.places < b.places;
    });
    return all;
}

}  // namespace treeplane::practice
