// What a pane keeps of its shading, so that a frame need not go through a million points.
#pragma once

#include <functional>

#include "app/scene/plane/density.hpp"
#include "app/scene/plane/tiles.hpp"

namespace treeplane {

/// A step or a hover changes neither the points nor the view, and gets the last shading again. Once the view
/// keeps moving over the same points, they are sorted into tiles, from which each new shading is quickly
/// made.
class DensityMemory {
public:
    /// Gives an empty map all the points in its view. `plainly` does that with no help.
    void fill(DensityMap& map, const std::function<void(DensityMap&)>& plainly);

private:
    /// False if the tiles cannot serve for this view, or are not worth making yet.
    bool fill_from_tiles(DensityMap& map);

    std::uint64_t fingerprint_ = 0;  // Of the points that all the rest is about.
    std::size_t views_ = 0;          // How many have been made of them.
    DensityMap::Binning binning_;    // Of the latest, which these three are the contents of.
    std::vector<std::uint16_t> bins_;
    std::size_t count_ = 0;
    DensityMap::Shades shades_;
    std::optional<Tiles> tiles_;
};

}  // namespace treeplane
