// Choosing the axis of a cut by the points that it is to part.
#pragma once

#include "core/trace/editor.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {

/// The axis of widest spread, or of greatest variance; of equals, the earliest. Refuses points with text.
Axis choose_axis(Editor& edit, const BuildTask& task, AxisRule rule);

/// Why such a rule cannot cut points with text: a clause. Empty for `cycle`.
std::string_view needs_to_measure(AxisRule rule);

}  // namespace treeplane
