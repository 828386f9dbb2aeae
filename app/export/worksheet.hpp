// Exercises on paper, with room to draw, and then their answer key on pages of its own.
#pragma once

#include "app/export/page.hpp"
#include "core/practice/exercise.hpp"

namespace treeplane {

struct Worksheet {
    const practice::Topic* topic = nullptr;
    practice::Difficulty difficulty = practice::Difficulty::medium;
    std::uint64_t seed = 1;  ///< Of the first exercise. Each of the others has the next.
    std::size_t count = 4;
    const Course* course = course_named("default");
};

/// A4, in greys.
std::vector<Page> pages_of(const Worksheet& worksheet);

}  // namespace treeplane
