// Dresses Dear ImGui in a theme.
#pragma once

#include "app/scene/theme.hpp"

namespace treeplane {

void apply_style(const Theme& theme, double scale);

}  // namespace treeplane
