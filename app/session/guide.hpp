// The way through the lessons: which are done, and what is offered next.
#pragma once

#include "app/lessons.hpp"
#include "app/session/documents.hpp"

namespace treeplane {

/// The built-in lesson that is open, or null. A detour is none.
const Lesson* lesson_on_show(const Session& session);

bool is_done(const Lesson& lesson, const Settings& settings);
/// The one after the lesson that was done last, or failing that the first still to do; null if all are done.
const Lesson* lesson_to_do(const Settings& settings);

/// At a remark that asks for a click: the command whose place the click takes. Otherwise null.
const Command* awaited_command(const Workspace& workspace);

struct Way {
    std::string words;
    std::string tip;
    std::function<void()> action;
    bool by_enter = false;  ///< Whether the Enter key takes it.
};
/// The ways on from the greeting, from a step of a lesson, from its end, or from the end of a detour.
std::vector<Way> ways_on(Session& session, Documents& documents);

}  // namespace treeplane
