// What the window and a PNG both do to be sharp, so that they look alike.
#pragma once

#include <algorithm>
#include <cmath>

namespace treeplane {

/// The width of an upright or level stroke.
inline double whole_pixels(double width) {
    return std::max(1.0, std::round(width));
}

/// Where a stroke of a whole number of pixels must lie to be sharp.
inline double on_pixels(double position, double width) {
    return std::round(position - width / 2) + width / 2;
}

/// From 0 to 1. It makes up for blending without gamma, which thins small type.
inline double glyph_opacity(double coverage) {
    return std::pow(coverage, 0.85);
}

}  // namespace treeplane
