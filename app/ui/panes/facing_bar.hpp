// Above a plane that cannot show all the dimensions at once: from where to look, and how high to click.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

inline constexpr double facing_bar_height = 30;

void draw_facing_bar(const Ui& ui, const Tree& tree, Vec corner);

}  // namespace treeplane
