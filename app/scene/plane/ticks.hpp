// Where an axis is ticked: at round numbers; or for a region tree, where it would cut its world.
#pragma once

#include "app/scene/camera.hpp"

namespace treeplane {

class Ticks {
public:
    /// At least `least` apart. `world` is that of a region tree, or of a grid with so many `cells` across.
    Ticks(const std::optional<Box>& world, Axis axis, double least, std::size_t cells = 1);

    double step() const { return step_; }
    std::vector<double> between(double from, double to) const;
    std::string text(double value) const;

private:
    std::optional<GridStep> round_;
    double origin_ = 0;
    double step_ = 1;
};

}  // namespace treeplane
