// In the pane of a tree that has no points yet: how many dimensions they are to have.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

void offer_dimensions(const Ui& ui, const Rect& pane);

}  // namespace treeplane
