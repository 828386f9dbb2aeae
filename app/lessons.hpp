// The lessons that are built into the program, from assets/lessons.
#pragma once

#include <span>
#include <string>

#include "core/script/parser.hpp"

namespace treeplane {

struct Lesson {
    std::string name;
    std::string title;
    std::string section;
    std::string exercise;  ///< The name of a topic of practice, or nothing.

    Script script() const;
};

/// In the order of assets/lessons/index.txt.
std::span<const Lesson> lessons();
/// Null if there is none.
const Lesson* lesson_named(std::string_view name);

/// What the window shows when it is given nothing to open.
Script welcome_script();
/// Whether it is the remark that the welcome ends with, which makes no lesson of the work that follows.
bool is_greeting(const Command& command);
/// A title does, and so does any other remark.
bool makes_a_lesson(const Command& command);

}  // namespace treeplane
