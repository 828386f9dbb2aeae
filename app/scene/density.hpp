// Points too many to draw one by one, shown as a shade for each pixel.
#pragma once

#include "app/scene/camera.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

class DensityMap {
public:
    /// `resolution` is the number of pixels to a unit of the scene.
    DensityMap(const Projection& projection, const PointStore& points, double resolution);

    /// Counts a point, or so many at its place, if that is in view.
    void add(PointId point, std::size_t weight = 1) {
        const int index = bin_of(point);
        if (index < 0) return;
        std::uint16_t& bin = bins_[index];
        bin = static_cast<std::uint16_t>(std::min<std::size_t>(bin + weight, UINT16_MAX));
        count_ += weight;
    }
    /// Every stored point, in one pass through memory.
    void add_all();

    /// Those of all the stored points.
    std::vector<PointId> points_in_view() const;
    /// Of the points added that are in view.
    std::size_t count() const { return count_; }
    /// Darker with more points, but never solid, so that lines and signs read on it.
    Shading shading(Colour ink) const;
    /// The same while the view is, so that a change of view fades from one shading to the next.
    Key key() const;

private:
    /// What one axis adds to a position.
    struct Term {
        Axis axis = 0;
        double from = 0;
        Vec pixels;
    };

    /// -1 if the point is out of view.
    int bin_of(PointId point) const {
        const Coordinates place = points_[point];
        Vec at = origin_;
        for (const Term& term : std::span(terms_).first(term_count_))
            at = at + term.pixels * (place[term.axis] - term.from);
        const bool in_view = at.x >= 0 && at.y >= 0 && at.x < columns_ && at.y < rows_;
        return in_view ? static_cast<int>(at.y) * columns_ + static_cast<int>(at.x) : -1;
    }

    const PointStore& points_;
    double resolution_;
    Rect area_;
    int columns_;
    int rows_;
    Vec origin_;
    std::array<Term, 3> terms_;
    std::size_t term_count_ = 0;
    std::vector<std::uint16_t> bins_;
    std::size_t count_ = 0;
};

}  // namespace treeplane
