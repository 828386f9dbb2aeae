// Plots of named things, as one table of bars: a row for each thing, and a column for each plot.
#pragma once

#include "app/scene/plot/plot.hpp"

namespace treeplane {

/// A target's handle counts series, and each plot has room for this many.
inline constexpr int series_per_plot = 4;

/// The plots have the same names, and the same series.
void draw_bars(Scene& scene, const std::vector<experiment::Plot>& plots, const Theme& theme,
               const Rect& room);

}  // namespace treeplane
