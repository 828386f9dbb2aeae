// An experiment's report as a picture: measurements with their spread, against the predicted curves.
#pragma once

#include "app/scene/scene.hpp"
#include "core/experiments/report.hpp"

namespace treeplane {

/// The method above, and the plots side by side, each over its legend. Every data point is a target.
Scene plot_scene(const experiment::Report& report, const Theme& theme, Vec size);

struct DataPoint {
    const experiment::Plot& plot;
    const experiment::Series& series;
    const experiment::Sample& sample;
};

/// What a target of the report's scene stands for.
DataPoint data_point(const experiment::Report& report, const Target& target);

}  // namespace treeplane
