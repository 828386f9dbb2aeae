#include "app/scene/density.hpp"

namespace treeplane {
namespace {

constexpr double shades = 10;

/// The bins that a stretch of one axis covers, each with its share of the stretch.
template <class Visit>
void for_each_bin(double from, double to, std::size_t count, Visit visit) {
    if (to < 0 || from >= static_cast<double>(count)) return;
    const auto last = std::min(static_cast<std::size_t>(to), count - 1);
    for (auto bin = static_cast<std::size_t>(std::max(from, 0.0)); bin <= last; ++bin) {
        const auto start = static_cast<double>(bin);
        visit(bin, to > from ? (std::min(to, start + 1) - std::max(from, start)) / (to - from) : 1);
    }
}

}  // namespace

DensityMap::DensityMap(const Rect& area)
    : area_(area),
      columns_(static_cast<std::size_t>(area.width() / grain) + 1),
      rows_(static_cast<std::size_t>(area.height() / grain) + 1),
      bins_(columns_ * rows_) {}

void DensityMap::add(const Rect& rect, double points) {
    const Vec from = (rect.min - area_.min) / grain;
    const Vec to = (rect.max - area_.min) / grain;
    for_each_bin(from.y, to.y, rows_, [&](std::size_t row, double down) {
        for_each_bin(from.x, to.x, columns_, [&](std::size_t column, double across) {
            bins_[row * columns_ + column] += points * down * across;
        });
    });
}

void DensityMap::draw(Scene& scene, Colour ink) const {
    double total = 0;
    double used = 0;
    for (const double bin : bins_) {
        total += bin;
        used += bin > 0 ? 1 : 0;
    }
    // A bin of the usual density gets the same middle shade, however many points that is.
    const auto shade_of = [&](double bin) {
        return bin <= 0 ? 0 : std::ceil(shades * bin / (bin + 1.15 * total / used));
    };
    for (std::size_t row = 0; row < rows_; ++row) {
        for (std::size_t first = 0, end = 0; first < columns_; first = end) {
            const double shade = shade_of(bins_[row * columns_ + first]);
            while (end < columns_ && shade_of(bins_[row * columns_ + end]) == shade) ++end;
            const Vec corner = area_.min + Vec{static_cast<double>(first), static_cast<double>(row)} * grain;
            const Rect run{corner, corner + Vec{static_cast<double>(end - first), 1} * grain};
            if (shade > 0) scene.add(Layer::grid, {}, Area::of(run, ink.faded(0.55 * shade / shades)));
        }
    }
}

}  // namespace treeplane
