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
        if (const int index = bin_of(point); index >= 0) {
            bins_[index] =
                static_cast<std::uint16_t>(std::min<std::size_t>(bins_[index] + weight, UINT16_MAX));
            count_ += weight;
        }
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
    friend class DensityMemory;
    using Shades = std::shared_ptr<const std::vector<std::uint8_t>>;

    /// What one axis adds to a position.
    struct Term {
        Axis axis = 0;
        double from = 0;
        Vec pixels;

        bool operator==(const Term&) const = default;
    };

    struct Binning {
        int columns = 0;
        int rows = 0;
        Vec origin;
        std::array<Term, 3> terms;  // The third is for an orbit.
        bool in_space = false;

        bool operator==(const Binning&) const = default;
        /// -1 if the place is out of view.
        int bin_of(const double* place) const {
            const auto part = [place](const Term& term) {
                return term.pixels * (place[term.axis] - term.from);
            };
            Vec at = origin + part(terms[0]) + part(terms[1]);
            if (in_space) at = at + part(terms[2]);
            const bool in_view = at.x >= 0 && at.y >= 0 && at.x < columns && at.y < rows;
            return in_view ? static_cast<int>(at.y) * columns + static_cast<int>(at.x) : -1;
        }
    };

    Shades shades() const;
    int bin_of(PointId point) const {
        if (!spacing_) return binning_.bin_of(points_[point].data());
        return binning_.bin_of(Coordinates(spacing_->position(points_[point])).data());
    }

    const PointStore& points_;
    std::optional<Spacing> spacing_;  // If there is text.
    Rect area_;
    Binning binning_;
    std::vector<std::uint16_t> bins_;
    std::size_t count_ = 0;
    Shades shades_;  // If they are known already. Then nothing more can be added.
};

}  // namespace treeplane
