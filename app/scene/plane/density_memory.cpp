#include "app/scene/plane/density_memory.hpp"

namespace treeplane {

void DensityMemory::fill(DensityMap& map, const std::function<void(DensityMap&)>& plainly) {
    // Where a word is drawn depends on the other words.
    if (map.spacing_) return plainly(map);
    if (map.points_.fingerprint() != fingerprint_) {
        fingerprint_ = map.points_.fingerprint();
        views_ = 0;
        tiles_.reset();
    }
    if (views_ > 0 && map.binning_ == binning_) {
        map.bins_ = bins_;
        map.count_ = count_;
    } else {
        if (!fill_from_tiles(map)) plainly(map);
        bins_ = map.bins_;
        count_ = map.count_;
        shades_ = map.shades();
        binning_ = map.binning_;
        ++views_;
    }
    map.shades_ = shades_;
}

bool DensityMemory::fill_from_tiles(DensityMap& map) {
    // The tiles take about as long to make as so many plain passes.
    constexpr std::size_t views_without_tiles = 3;
    const DensityMap::Binning& binning = map.binning_;
    if (binning.in_space || map.points_.dims() == 1 || map.points_.size() == 0 ||
        views_ < views_without_tiles)
        return false;
    const bool in_order = binning.terms[0].pixels.x != 0;
    const DensityMap::Term& across = binning.terms[in_order ? 0 : 1];
    const DensityMap::Term& up = binning.terms[in_order ? 1 : 0];
    if (!tiles_ || !tiles_->are_along(across.axis, up.axis))
        tiles_.emplace(map.points_, across.axis, up.axis);
    const Tiles::View view{{across.from, up.from},
                           binning.origin,
                           {across.pixels.x, up.pixels.y},
                           binning.columns,
                           binning.rows};
    if (!tiles_->are_fine_enough_for(view)) return false;
    map.count_ = tiles_->count_into(map.bins_, view);
    return true;
}

}  // namespace treeplane
