// A copy of the points along two axes, laid out for counting them into pixels.
#pragma once

#include <span>
#include <vector>

#include "app/scene/geometry.hpp"
#include "core/tree/storage/point_store.hpp"

namespace treeplane {

/// The points of each tile of their bounds lie side by side, as floats. So a view reads only the tiles that
/// it shows, takes several points in one instruction, and writes to a few rows of pixels at a time.
class Tiles {
public:
    /// There must be some points.
    Tiles(const PointStore& points, Axis across, Axis up);

    /// A place is at the pixel `origin + scale * (place - anchor)`, on each axis.
    struct View {
        Vec anchor;
        Vec origin;
        Vec scale;
        int columns;
        int rows;
    };

    bool are_along(Axis across, Axis up) const { return across == across_ && up == up_; }
    /// Whether a float puts each point within a hundredth of a pixel.
    bool are_fine_enough_for(const View& view) const;
    /// Adds each point to the bin of its pixel, row by row. Returns how many are in view.
    std::size_t count_into(std::span<std::uint16_t> bins, const View& view) const;

private:
    Axis across_;
    Axis up_;
    Vec low_;
    Vec tile_size_;
    std::vector<std::uint32_t> starts_;  // Of each tile's points, row by row; and then their end.
    std::vector<float> xs_;              // Both are in tiles, from `low_`.
    std::vector<float> ys_;
};

}  // namespace treeplane
