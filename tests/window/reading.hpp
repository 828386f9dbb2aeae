// Reads the words off a frame, from the glyphs that it drew. So no panel need say where its controls are.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/scene/geometry.hpp"

namespace treeplane::test {

/// A label, or one line of a paragraph.
struct Words {
    std::string text;
    Rect area;
    /// A place in the field, list or button that is drawn next, if that is to the right on the same row.
    std::optional<Vec> beside;
};

/// All that the last frame shows: first the scenes' words, and then the panels', from the back to the front.
/// What is scrolled out of sight, or under a menu or a dialog, is left out.
std::vector<Words> words_on_screen();

}  // namespace treeplane::test
