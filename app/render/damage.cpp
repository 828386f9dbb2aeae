#include "app/render/damage.hpp"

namespace treeplane {
namespace {

constexpr int tile = 32;
/// Each rectangle is a pass over the whole frame's shapes.
constexpr std::size_t most_rectangles = 3;

std::uint64_t hash_of(std::string_view bytes) {
    return std::hash<std::string_view>()(bytes);
}

/// Field by field, since the padding between fields can hold anything.
template <class... Fields>
std::uint64_t hash_of_fields(const Fields&... fields) {
    return Key("", hash_of(bytes_in(fields))...).hash();
}

std::uint64_t look_of(const Area& a) {
    return hash_of_fields(a.corners, a.fill, a.hatch);
}
std::uint64_t look_of(const Line& l) {
    return hash_of_fields(l.from, l.to, l.colour, l.width, l.dash);
}
std::uint64_t look_of(const Marker& m) {
    return hash_of_fields(m.centre, m.half, m.radius, m.fill, m.stroke, m.width, m.dash, m.diamond);
}
std::uint64_t look_of(const Text& t) {
    return hash_of_fields(t.at, hash_of(t.text), t.colour, t.size, t.font);
}
std::uint64_t look_of(const Shading& s) {
    return hash_of_fields(s.area, s.colour,
                          hash_of({reinterpret_cast<const char*>(s.shades->data()), s.shades->size()}));
}

/// Joins the two rectangles that waste least by it. False if no two overlap and there are few enough.
bool join_two(std::vector<Rect>& rects) {
    double least = rects.size() > most_rectangles ? infinity : 1;
    std::optional<std::pair<std::size_t, std::size_t>> best;
    for (std::size_t i = 0; i < rects.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const double waste = rects[i].overlaps(rects[j])
                                     ? -infinity
                                     : rects[i].with(rects[j]).area() - rects[i].area() - rects[j].area();
            if (waste < least) std::tie(least, best) = std::pair(waste, std::pair(i, j));
        }
    }
    if (!best) return false;
    const auto [gone, kept] = *best;
    rects[kept] = rects[kept].with(rects[gone]);
    rects.erase(rects.begin() + static_cast<std::ptrdiff_t>(gone));
    return true;
}

}  // namespace

void Damage::begin(Vec framebuffer, Colour clear) {
    size_ = framebuffer;
    columns_ = (static_cast<int>(size_.x) + tile - 1) / tile;
    rows_ = (static_cast<int>(size_.y) + tile - 1) / tile;
    tiles_.assign(static_cast<std::size_t>(columns_) * rows_, hash_of_fields(framebuffer, clear));
}

void Damage::add(const Rect& pixels, std::string_view bytes) {
    add(pixels, hash_of(bytes));
}

void Damage::add(const Rect& pixels, std::uint64_t hash) {
    const Rect window{{}, size_ - Vec{1, 1}};
    if (!pixels.overlaps({{}, size_})) return;
    const Vec first = window.nearest_to(pixels.min) / tile;
    const Vec last = window.nearest_to(pixels.max) / tile;
    for (auto row = static_cast<int>(first.y); row <= last.y; ++row) {
        for (auto column = static_cast<int>(first.x); column <= last.x; ++column) {
            std::uint64_t& sum = tiles_[row * columns_ + column];
            sum = Key("", sum, hash).hash();
        }
    }
}

void Damage::add(const PlacedScene& placed) {
    const Scene& scene = *placed.scene;
    const Placement& at = placed.placement;
    const std::uint64_t setting = hash_of_fields(at.origin, at.scale, at.limit, scene.size);
    const std::uint64_t window = hash_of_fields(scene.window);
    for (const Item& item : scene.items) {
        const std::uint64_t look = std::visit([](const auto& shape) { return look_of(shape); }, item.shape);
        const Rect pane = at.pixels_of({{}, scene.size}).grown(1);
        add(at.reach_of(item).cut_to(pane),
            Key("", setting, look, is_clipped(item.layer) ? window : 0).hash());
    }
}

std::vector<Rect> Damage::end() {
    std::vector<Rect> rects;
    if (before_.size() != tiles_.size()) rects.push_back({{}, size_});
    for (int row = 0; row < rows_ && before_.size() == tiles_.size(); ++row) {
        const auto changed = [&](int column) {
            return tiles_[row * columns_ + column] != before_[row * columns_ + column];
        };
        for (int first = 0, end = 1; first < columns_; first = end++) {
            if (!changed(first)) continue;
            while (end < columns_ && changed(end)) ++end;
            rects.push_back({Vec{1.0 * first, 1.0 * row} * tile,
                             Rect{{}, size_}.nearest_to(Vec{1.0 * end, row + 1.0} * tile)});
            while (join_two(rects)) {
            }
        }
    }
    before_.swap(tiles_);
    return rects;
}

}  // namespace treeplane
