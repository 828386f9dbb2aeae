// The axes of a plot: their ranges, and the values to mark on them.
#pragma once

#include "core/experiments/report.hpp"

namespace treeplane {

struct PlotAxis {
    experiment::Scale scale = experiment::Scale::linear;
    double low = 0;
    double high = 1;
    std::vector<double> ticks;

    /// How far along a value lies, from 0 to 1. What is out of range lies at an end.
    double share(double value) const;
    double value_at(double part) const;
};

/// It has a tick at each value of the variable.
PlotAxis axis_across(const experiment::Plot& plot);

/// It holds the means, the tops of the bars and the predicted curves. A linear one starts at 0.
PlotAxis axis_upward(const experiment::Plot& plot);

}  // namespace treeplane
