// The lessons that are built into the program, from assets/lessons.
#pragma once

#include <span>
#include <string>

#include "core/script/parser.hpp"

namespace treeplane {

struct Lesson {
    std::string name;
    std::string title;
    Script script;
};

std::span<const Lesson> lessons();

/// What the window shows when it is given nothing to open.
Script welcome_script();

}  // namespace treeplane
