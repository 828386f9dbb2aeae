#include "app/scene/plane/density.hpp"

#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr double palest = 0.16;
constexpr double darkest = 0.8;

/// On a dense display a bin is several whole pixels, or a lone point could not be seen.
double bins_per_unit(double resolution) {
    return resolution / std::ceil(resolution / 1.7);
}

Rect on_whole_bins(const Rect& rect, double resolution) {
    const auto down = [&](Vec v) { return Vec{std::floor(v.x * resolution), std::floor(v.y * resolution)}; };
    return {down(rect.min) / resolution, (down(rect.max) + Vec{1, 1}) / resolution};
}

/// Each shade also covers the pixel `offset` before it.
void smear(std::vector<std::uint8_t>& shades, std::size_t offset) {
    for (std::size_t i = 0; i + offset < shades.size(); ++i)
        shades[i] = std::max(shades[i], shades[i + offset]);
}

}  // namespace

DensityMap::DensityMap(const Projection& projection, const PointStore& points, double resolution)
    : points_(points) {
    resolution = bins_per_unit(resolution);
    area_ = on_whole_bins(projection.plot(), resolution);
    binning_.columns = static_cast<int>(std::lround(area_.width() * resolution));
    binning_.rows = static_cast<int>(std::lround(area_.height() * resolution));
    bins_.resize(static_cast<std::size_t>(binning_.columns) * binning_.rows);

    // Positions are measured from a place near the view, which keeps them exact at any magnification.
    const Facing& facing = projection.facing();
    const Point anchor = facing.orbit ? facing.orbit->room.low
                                      : facing.lifted(projection.camera().shown.centre(), points.dims(), 0);
    binning_.origin = (projection.to_screen(facing.flat(anchor)) - area_.min) * resolution;
    if (!points.words().empty()) spacing_ = facing.spacing;
    binning_.in_space = facing.orbit.has_value();
    std::size_t terms = 0;
    for (Axis axis = 0; axis < points.dims(); ++axis) {
        const Vec pixels = projection.stretched(facing.direction_of(axis)) * resolution;
        if (pixels != Vec{}) binning_.terms.at(terms++) = {axis, anchor[axis], pixels};
    }
    if (points.dims() == 1) binning_.origin.y += 4;  // The band of `shading` grows upward from here.
}

void DensityMap::add_all() {
    if (spacing_) {
        for (const PointId point : points_.all()) add(point);
        return;
    }
    // The same as `add` for each, on copies that the compiler can keep in registers.
    const Binning binning = binning_;
    const std::span<std::uint16_t> bins = bins_;
    const PointId end = points_.next_id();
    const std::size_t dims = points_.dims();
    const bool all_stored = points_.size() == end;
    const double* place = end > 0 ? points_[0].data() : nullptr;
    std::size_t count = 0;
    for (PointId point = 0; point < end; ++point, place += dims) {
        const int index = binning.bin_of(place);
        if (index < 0 || !(all_stored || points_.stored(point))) continue;
        if (bins[index] < UINT16_MAX) ++bins[index];
        ++count;
    }
    count_ += count;
}

std::vector<PointId> DensityMap::points_in_view() const {
    std::vector<PointId> found;
    for (PointId point = 0; point < points_.next_id(); ++point) {
        if (bin_of(point) >= 0 && points_.stored(point)) found.push_back(point);
    }
    return found;
}

Shading DensityMap::shading(Colour ink) const {
    return {area_, ink, binning_.columns, binning_.rows, shades_ ? shades_ : shades()};
}

DensityMap::Shades DensityMap::shades() const {
    const auto used = static_cast<double>(bins_.size() - std::count(bins_.begin(), bins_.end(), 0));
    // With room between them, points are two pixels wide and darker, to be seen from the back row.
    const bool sparse = used * 16 < static_cast<double>(bins_.size());
    // A pixel of the usual density gets the same middle shade, however many points that is.
    const double usual = std::max(1.0, static_cast<double>(count_) / std::max(used, 1.0));
    const double half_dark = 0.35 + (sparse ? 0.5 : 2) * (usual - 1);
    std::vector<std::uint8_t> shade_of(*std::max_element(bins_.begin(), bins_.end()) + 1);
    for (std::size_t points = 1; points < shade_of.size(); ++points) {
        const double share = static_cast<double>(points) / (static_cast<double>(points) + half_dark);
        shade_of[points] = static_cast<std::uint8_t>(255 * std::max(palest, darkest * share));
    }
    std::vector<std::uint8_t> shades(bins_.size());
    std::transform(bins_.begin(), bins_.end(), shades.begin(),
                   [table = shade_of.data()](std::uint16_t points) { return table[points]; });

    const auto row = static_cast<std::size_t>(binning_.columns);
    if (points_.dims() == 1) {
        for (const std::size_t rows : {1, 2, 4}) smear(shades, rows * row);
    } else if (sparse) {
        for (const std::size_t offset : {std::size_t{1}, row}) smear(shades, offset);
    }
    return std::make_shared<const std::vector<std::uint8_t>>(std::move(shades));
}

Key DensityMap::key() const {
    return Key("density", bits_of(binning_.terms[0].from), bits_of(binning_.terms[1].from),
               bits_of(binning_.terms[0].pixels.x));
}

}  // namespace treeplane
