// What presenter mode and exported slides have in common: the size of their type, and the pseudocode.
#pragma once

#include <span>

#include "app/scene/scene.hpp"

namespace treeplane {

/// Of the sentence. Two sentences side by side are smaller by `comparison_type_step`.
inline constexpr double slide_type_size = 27;
inline constexpr double comparison_type_step = 4;

/// Pixels to a unit, on a screen or a page of that many pixels.
double slide_scale(Vec pixels, bool comparing);

/// Of the pseudocode's card, out of the width that it shares with the views.
double listing_width(double room);
/// The pseudocode with its current line lit. Of a comparison's two trees, one is above the other.
Scene listing_scene(std::span<const Frame* const> frames, const Theme& theme, Vec size);

}  // namespace treeplane
