// Turning a history into a lesson: remarks, a title and a setup. Entries are numbered as in the Workspace.
#pragma once

#include "app/session/documents.hpp"

namespace treeplane {

/// Each asks for its words first.
void add_remark(Session& session, Documents& documents, std::size_t after_entry);
void edit_remark(Session& session, Documents& documents, std::size_t entry);
void give_title(Session& session, Documents& documents);

/// What changes no tree: a remark, a title, the marks of a setup, a search, or a command that found nothing
/// to do.
bool is_removable(const Entry& entry);
void remove_entry(Session& session, std::size_t entry);

/// Makes a setup of all the commands before this one.
void start_lesson_at(Session& session, std::size_t entry);

}  // namespace treeplane
