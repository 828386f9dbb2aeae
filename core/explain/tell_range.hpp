// What the files that tell of range trees share.
#pragma once

#include "core/explain/teller.hpp"

namespace treeplane {

/// A list of more entries than this has only those of its lines drawn that the step is about.
inline constexpr std::size_t most_entries_bridged = 16;

/// "the list of x = 4", "the list of A".
std::string list_name(const Tree& tree, NodeId node);

/// A node's list, with its title.
ShownList shown_list(const Tree& tree, NodeId node, bool below = false);

/// A node's list over those of its children.
ShownLists with_children(const Tree& tree, NodeId node);

/// Adds the bridge from each entry of a short list to one child's.
void add_bridges(const Tree& tree, Slot child, ShownLists& shown);

/// What there is to show of a node between operations: its list, and any bridges.
ShownLists lists_at_rest(const Tree& tree, NodeId node);

/// What a search along two paths has cost, for its closing step.
std::string selection_cost_text(const Tree& tree, const Cost& cost);

}  // namespace treeplane
