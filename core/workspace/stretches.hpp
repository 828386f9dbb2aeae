// What a workspace leaves out of its entries, to be made again when it is needed.
#pragma once

#include "core/workspace/entry.hpp"

namespace treeplane {

/// A `say`, or the `start` that may stand between one and the command that it is about.
bool is_remark(const Command& command);

/// It changes nothing, so it can be run again at any time.
bool is_query(const Command& command);

/// Drops an entry's answer.
void postpone(Entry& entry);

std::size_t changes_in(const Entry& entry);

/// For a command that has run again: what was guessed in reading its line is known only to the `earlier` run.
void keep_warnings(Entry& entry, const Entry& earlier);

}  // namespace treeplane
