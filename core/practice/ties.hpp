// The ties that a tree of entries leaves open, and the ways to settle them.
#pragma once

#include <functional>

#include "core/script/command.hpp"
#include "core/trace/events.hpp"

namespace treeplane::practice {

/// For each tie that a step settles, how many candidates it has. A command's picks go to them in this order.
std::vector<std::size_t> ties_at(const Event& step);

/// Calls `suits` with the commands, under each set of picks that comes to another result, the first choices
/// first, until it returns true. False if it never does. Refuses after so many commands have been run.
bool any_picks(std::vector<Command> commands, const std::function<bool(const std::vector<Command>&)>& suits,
               std::size_t most_runs);

/// The points under each node, with its depth. Two trees have the same if they differ only in the order of
/// their entries.
struct Grouping {
    std::size_t depth = 0;
    std::string places;
    NodeId node = no_node;

    bool operator==(const Grouping& other) const { return depth == other.depth && places == other.places; }
};
std::vector<Grouping> groupings_of(const Tree& tree);

}  // namespace treeplane::practice
