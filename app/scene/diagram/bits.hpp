// Below the diagram, in Z-order: a point's coordinates in bits, those interleaved, and the code that they
// make.
#pragma once

#include "app/scene/rounding.hpp"
#include "app/scene/views.hpp"

namespace treeplane {

/// Of the point that is pointed at, or else the one that the step is about. Returns how high it reached,
/// which does not depend on the point.
double draw_bits(Scene& scene, const Frame& frame, const Pointing& pointing, const Rounding& digits,
                 const Theme& theme, double bottom);

}  // namespace treeplane
