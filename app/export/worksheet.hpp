// Exercises on paper, with their rules and room to draw; and then their worked key on pages of its own.
#pragma once

#include "app/export/paper.hpp"
#include "core/practice/exercise.hpp"

namespace treeplane {

enum class SheetPages : std::uint8_t { both, exercises, key };
inline constexpr std::array<std::string_view, 3> sheet_pages_names{"both", "exercises", "key"};

struct Worksheet {
    std::vector<const practice::Topic*> topics;
    practice::Difficulty difficulty = practice::Difficulty::medium;
    std::uint64_t seed = 1;  ///< Of each topic's first exercise. Each of the others has the next.
    std::size_t count = 4;   ///< Of each topic.
    Rules rules = {};
    Paper paper = Paper::a4;
    SheetPages pages = SheetPages::both;
};

/// In greys.
std::vector<Page> pages_of(const Worksheet& worksheet);

}  // namespace treeplane
