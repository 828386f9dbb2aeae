// A step's sentence and its reason, as large as the room allows.
#pragma once

#include "app/scene/scene.hpp"

namespace treeplane {

/// `largest` is the size of the sentence when there is room for it.
Scene caption_scene(const Moment& moment, const Theme& theme, Vec size, double largest = 24);

}  // namespace treeplane
