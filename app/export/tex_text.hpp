// Any text, in a form that a bare pdflatex sets as it reads.
#pragma once

#include <string>
#include <string_view>

namespace treeplane {

/// ASCII that needs no package, and no fonts but Computer Modern in OT1. An accent that those lack is left
/// off, and a character that they lack becomes a question mark.
std::string tex_text(std::string_view utf8_text);

}  // namespace treeplane
