// Points too many to draw one by one, shown as shades.
#pragma once

#include "app/scene/scene.hpp"

namespace treeplane {

class DensityMap {
public:
    /// The side of one bin.
    static constexpr double grain = 4;

    explicit DensityMap(const Rect& area);

    /// Spreads so many points evenly over a rectangle, which may be a single place.
    void add(const Rect& rect, double points);
    /// Darker with more points, but never black. Neighbours of one shade become one shape.
    void draw(Scene& scene, Colour ink) const;

private:
    Rect area_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<double> bins_;
};

}  // namespace treeplane
