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
    Script script;
};

/// In the order of assets/lessons/index.txt.
std::span<const Lesson> lessons();
/// Null if there is none.
const Lesson* lesson_named(std::string_view name);

/// The three deletes that head the Lessons menu.
inline constexpr std::array<std::string_view, 3> featured_lessons{
    "kd-delete-cascade", "kd-delete-max-of-left", "kd-delete-tied-max"};

/// What the window shows when it is given nothing to open.
Script welcome_script();

}  // namespace treeplane
