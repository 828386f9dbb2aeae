// The second tree of `compare given`: someone's own k-d tree, which may be invalid, and which nothing
// changes.
#pragma once

#include "core/script/command.hpp"
#include "core/trace/record.hpp"

namespace treeplane {

/// The tree just as it is written, under the rules of the one that it stands beside. Points that both have
/// get the same ids.
Tree exhibited_tree(const command::Given& given, const Tree& beside);

/// The record of `compare given` itself. It may be a refusal.
Record exhibit_beside(const std::shared_ptr<Tree>& first, const command::Exhibit& exhibit);

/// Whether the two can still be shown together.
bool can_stand_beside(const Tree& exhibit, const Tree& first);

/// An exhibit is searched, shown and checked. Through any other command it stays as it is.
Record run_on_exhibit(const Command& command, const std::shared_ptr<Tree>& exhibit, bool watching);

}  // namespace treeplane
