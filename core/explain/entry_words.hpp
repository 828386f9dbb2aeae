// The phrases and pictures that the steps of a tree of entries share.
#pragma once

#include "core/explain/teller.hpp"
#include "core/geometry/area.hpp"
#include "core/structures/rtree/rtree.hpp"

namespace treeplane {

using rtree::area_word;

/// "12", "about 12.3".
std::string area_text(const BoxArea& area);
/// "12 < 20".
std::string inequality_text(const BoxArea& a, const BoxArea& b);
/// "+12".
std::string gain_text(const BoxArea& growth);

/// "A", "(5, 6)", "R3".
std::string member_text(const Tree& tree, Member entry);
/// "A, B and R3"; a long list ends in "and 95 more".
std::string members_text(const Tree& tree, std::span<const Member> entries);
/// The same for some entries of one node.
std::string entries_text(const Tree& tree, NodeId node, std::span<const Branch> positions);
/// "1 entry", "5 entries".
std::string entry_count_text(std::size_t count);

/// "Any of them is right, and the first is taken."
std::string tie_choice_text(bool is_first);
/// If a box around all that is being weighed is flat, a sentence that says so, with a space before it.
std::string flatness_text(const Tree& tree, const Box& all, std::string_view arbitrary);

/// The tightest box around some entries of a node.
Box box_around(const Tree& tree, NodeId node, std::span<const Branch> positions);

Tray::Item chip_for(const Tree& tree, Member entry, std::string note = {}, Role role = Role::plain);

/// Tags a node that has just gained an entry, and says whether it must split.
std::string fullness_text(NodeId node, const Teller& t);

}  // namespace treeplane
