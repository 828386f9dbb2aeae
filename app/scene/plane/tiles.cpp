#include "app/scene/plane/tiles.hpp"

#include <numeric>

namespace treeplane {
namespace {

constexpr int tiles_on_a_side = 64;

int tile_at(double position) {
    return static_cast<int>(std::clamp(position, 0.0, tiles_on_a_side - 1.0));
}

/// One axis of a view.
struct PixelRow {
    PixelRow(double at_zero, double per_tile, int pixels)
        : start(static_cast<float>(at_zero)),
          step(static_cast<float>(per_tile)),
          length(static_cast<float>(pixels)),
          first_tile(tile_at(std::min(-at_zero / per_tile, (pixels - at_zero) / per_tile))),
          last_tile(tile_at(std::max(-at_zero / per_tile, (pixels - at_zero) / per_tile))) {}

    /// Negative if it is out of view. There is no branch in it, so that the compiler can do several at once.
    int pixel_of(float position) const {
        const float at = start + step * position;
        const auto pixel = static_cast<int>(at);
        return pixel | -static_cast<int>(at < 0) | -static_cast<int>(at >= length);
    }

    float start;
    float step;
    float length;
    int first_tile;
    int last_tile;
};

}  // namespace

Tiles::Tiles(const PointStore& points, Axis across, Axis up)
    : across_(across),
      up_(up),
      starts_(tiles_on_a_side * tiles_on_a_side + 1),
      xs_(points.size()),
      ys_(points.size()) {
    const Box bounds = points.bounds().value_or(Box{});
    const auto side = [&](Axis axis) {
        return bounds.extent(axis) > 0 ? bounds.extent(axis) / tiles_on_a_side : 1;
    };
    low_ = {bounds.low[across], bounds.low[up]};
    tile_size_ = {side(across), side(up)};
    const auto for_each_point = [&](auto visit) {
        for (PointId point = 0; point < points.next_id(); ++point) {
            if (!points.stored(point)) continue;
            const Vec at{(points[point][across] - low_.x) / tile_size_.x,
                         (points[point][up] - low_.y) / tile_size_.y};
            visit(at, tile_at(at.y) * tiles_on_a_side + tile_at(at.x));
        }
    };
    // A counting sort, which fills each tile from its end.
    for_each_point([&](Vec /*at*/, int tile) { ++starts_[tile]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for_each_point([&](Vec at, int tile) {
        const std::uint32_t place = --starts_[tile];
        xs_[place] = static_cast<float>(at.x);
        ys_[place] = static_cast<float>(at.y);
    });
}

bool Tiles::are_fine_enough_for(const View& view) const {
    constexpr double most_pixels = 50'000;
    const auto serves = [&](double Vec::* axis) {
        const double per_tile = std::abs(view.scale.*axis * tile_size_.*axis);
        const double at_zero = view.origin.*axis + view.scale.*axis * (low_.*axis - view.anchor.*axis);
        return per_tile > 0 && std::abs(at_zero) < most_pixels && per_tile * tiles_on_a_side < most_pixels;
    };
    return serves(&Vec::x) && serves(&Vec::y);
}

std::size_t Tiles::count_into(std::span<std::uint16_t> bins, const View& view) const {
    const auto row_along = [&](double Vec::* axis, int pixels) {
        return PixelRow(view.origin.*axis + view.scale.*axis * (low_.*axis - view.anchor.*axis),
                        view.scale.*axis * tile_size_.*axis, pixels);
    };
    const PixelRow x = row_along(&Vec::x, view.columns);
    const PixelRow y = row_along(&Vec::y, view.rows);
    constexpr std::size_t batch = 512;
    std::array<int, batch> indices{};
    std::size_t count = 0;
    for (int row = y.first_tile; row <= y.last_tile; ++row) {
        const std::size_t end = starts_[row * tiles_on_a_side + x.last_tile + 1];
        for (std::size_t first = starts_[row * tiles_on_a_side + x.first_tile]; first < end; first += batch) {
            const std::size_t size = std::min(batch, end - first);
            for (std::size_t i = 0; i < size; ++i) {
                const int column = x.pixel_of(xs_[first + i]);
                const int line = y.pixel_of(ys_[first + i]);
                indices[i] = (line * view.columns + column) | -static_cast<int>((line | column) < 0);
            }
            for (const int index : std::span(indices).first(size)) {
                if (index < 0) continue;
                if (bins[index] < UINT16_MAX) ++bins[index];
                ++count;
            }
        }
    }
    return count;
}

}  // namespace treeplane
