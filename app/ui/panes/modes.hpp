// Says what is not as usual: that operations are put as questions, that the lesson waits, and what a click
// does.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

/// A row of badges that ends at a place.
void draw_modes(const Ui& ui, Vec right_end);

}  // namespace treeplane
