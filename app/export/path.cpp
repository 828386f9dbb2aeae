#include "app/export/path.hpp"

#include <numbers>
#include <span>

namespace treeplane {
namespace {

using Polygon = std::vector<Vec>;

constexpr double quarter_turn = std::numbers::pi / 2;
/// How far a chord may stray from its arc.
constexpr double tolerance = 0.03;
/// From the middle of a box to each corner, clockwise from the bottom right.
constexpr std::array<Vec, 4> quarters{{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};

Vec times(Vec a, Vec b) {
    return {a.x * b.x, a.y * b.y};
}

/// The part of a convex polygon where `depth` is not negative.
template <class Depth>
Polygon cut(const Polygon& polygon, Depth depth) {
    Polygon kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec a = polygon[i];
        const Vec b = polygon[(i + 1) % polygon.size()];
        if (depth(a) >= 0) kept.push_back(a);
        if ((depth(a) >= 0) != (depth(b) >= 0)) kept.push_back(mix(a, b, depth(a) / (depth(a) - depth(b))));
    }
    return kept;
}

Polygon within(Polygon polygon, const Rect& bounds) {
    for (double Vec::* axis : {&Vec::x, &Vec::y}) {
        polygon = cut(polygon, [&](Vec p) { return p.*axis - bounds.min.*axis; });
        polygon = cut(polygon, [&](Vec p) { return bounds.max.*axis - p.*axis; });
    }
    polygon.erase(std::unique(polygon.begin(), polygon.end()), polygon.end());
    return polygon;
}

Path closed_path(const Polygon& polygon) {
    if (polygon.size() < 2) return {};
    Contour contour{polygon[0], {}, true};
    for (const Vec corner : std::span(polygon).subspan(1)) contour.pieces.push_back({corner});
    return {contour};
}

/// A corner of a polyline, and how far along the true line it lies.
struct Station {
    Vec at;
    double along;
};

/// A marker's outline by the distance along it, clockwise from the middle of its right side.
class Perimeter {
public:
    explicit Perimeter(const Marker& marker)
        : marker_(marker),
          radius_(std::max(0.0, std::min({marker.radius, marker.half.x, marker.half.y}))),
          straight_(marker.half - Vec{radius_, radius_}) {}

    double quarter() const {
        return marker_.diamond ? marker_.half.length() : straight_.x + straight_.y + radius_ * quarter_turn;
    }

    /// Arcs are followed closely only near `bounds`.
    std::vector<Station> stations(const Rect& bounds) const {
        std::vector<Station> all{{marker_.centre + Vec{marker_.half.x, 0}, 0}};
        for (std::size_t i = 0; i < quarters.size(); ++i) {
            const Vec sign = quarters[i];
            const Vec end = times(marker_.half, i % 2 == 0 ? Vec{0, sign.y} : Vec{sign.x, 0});
            const double start = quarter() * static_cast<double>(i);
            if (!marker_.diamond) {
                const Arc arc{marker_.centre + times(straight_, sign), quarter_turn * static_cast<double>(i),
                              start + (i % 2 == 0 ? straight_.y : straight_.x)};
                all.push_back(on(arc, 0));
                follow(arc, 0, quarter_turn, bounds, all);
            }
            all.push_back({marker_.centre + end, start + quarter()});
        }
        return all;
    }

    /// Without loss, by one cubic for each corner.
    Contour curves() const {
        constexpr double kappa = 0.5523;
        Contour contour{{}, {}, true};
        for (std::size_t i = 0; i < quarters.size(); ++i) {
            const Vec corner = marker_.centre + times(marker_.half, quarters[i]);
            Vec from = corner - Vec{0, quarters[i].y * radius_};
            Vec to = corner - Vec{quarters[i].x * radius_, 0};
            if (i % 2 == 1) std::swap(from, to);
            if (i == 0) contour.start = from;
            if (i > 0 && (i % 2 == 0 ? straight_.y : straight_.x) > 0) contour.pieces.push_back({from});
            if (radius_ > 0)
                contour.pieces.push_back({to, std::array{mix(from, corner, kappa), mix(to, corner, kappa)}});
        }
        return contour;
    }

private:
    struct Arc {
        Vec centre;
        double first_angle;
        double first_along;
    };

    Station on(const Arc& arc, double turn) const {
        const double angle = arc.first_angle + turn;
        return {arc.centre + Vec{std::cos(angle), std::sin(angle)} * radius_,
                arc.first_along + turn * radius_};
    }

    void follow(const Arc& arc, double from, double to, const Rect& bounds, std::vector<Station>& all) const {
        const double middle = (from + to) / 2;
        const double length = (to - from) * radius_;
        const bool near = bounds.distance_to(on(arc, middle).at) <= length;
        if (near && to - from > 1e-12 && length * (to - from) / 8 > tolerance) {
            follow(arc, from, middle, bounds, all);
            follow(arc, middle, to, bounds, all);
        } else {
            all.push_back(on(arc, to));
        }
    }

    const Marker& marker_;
    double radius_;
    Vec straight_;  // Half the length of the straight sides.
};

void extend(Path& path, Vec from, Vec to) {
    if (path.empty() || (path.back().pieces.back().to - from).length() > 1e-3) path.push_back({from});
    path.back().pieces.push_back({to});
}

/// A dash begins at each multiple of the period.
Path dashed(std::span<const Station> stations, double period, const Rect& bounds) {
    Path path;
    for (std::size_t i = 1; i < stations.size(); ++i) {
        const Station& start = stations[i - 1];
        Vec from = start.at;
        Vec to = stations[i].at;
        if (!bounds.clip(from, to) || from == to) continue;
        const double length = (to - from).length();
        const double phase = std::fmod(start.along + (from - start.at).length(), period);
        for (int dash = 0; dash * period - phase < length; ++dash) {
            const double begin = std::max(0.0, dash * period - phase);
            const double end = std::min(length, dash * period - phase + period / (1 + gap_ratio));
            if (end > begin) extend(path, mix(from, to, begin / length), mix(from, to, end / length));
        }
    }
    return path;
}

/// Never so short that the dashes are past counting.
double period_of(double dash) {
    return std::max(dash, 0.5) * (1 + gap_ratio);
}

}  // namespace

Path outline(const Area& area, const Rect& bounds) {
    return closed_path(within({area.corners.begin(), area.corners.end()}, bounds));
}

Path outline(const Marker& marker, const Rect& bounds) {
    const Rect box = marker.bounds();
    if (!bounds.overlaps(box)) return {};
    if (!marker.diamond && bounds.grown(100).contains(box)) return {Perimeter(marker).curves()};
    Polygon polygon;
    for (const Station& station : Perimeter(marker).stations(bounds)) polygon.push_back(station.at);
    return closed_path(within(polygon, bounds));
}

Path hatching(const Area& area, const Rect& bounds) {
    const Polygon polygon = within({area.corners.begin(), area.corners.end()}, bounds);
    if (polygon.size() < 3) return {};
    // Lines are numbered across the whole figure, so that those of neighbouring cells join up.
    const auto number = [](Vec p) { return (p.x + p.y) / (hatch_spacing * std::numbers::sqrt2); };
    const auto [first, last] = std::minmax_element(polygon.begin(), polygon.end(),
                                                   [&](Vec a, Vec b) { return number(a) < number(b); });
    Path path;
    for (int line = static_cast<int>(std::ceil(number(*first))); line < number(*last); ++line) {
        Polygon ends = cut(polygon, [&](Vec p) { return number(p) - line; });
        std::erase_if(ends, [&](Vec p) { return number(p) - line > 1e-9; });
        if (ends.size() < 2) continue;
        const auto [left, right] =
            std::minmax_element(ends.begin(), ends.end(), [](Vec a, Vec b) { return a.x < b.x; });
        path.push_back({*left, {{*right}}});
    }
    return path;
}

Path strokes(const Line& line, const Rect& bounds) {
    std::array ends{Station{line.from, 0}, Station{line.to, (line.to - line.from).length()}};
    if (line.dash > 0) return dashed(ends, period_of(line.dash), bounds);
    if (!bounds.clip(ends[0].at, ends[1].at)) return {};
    return {{ends[0].at, {{ends[1].at}}}};
}

Path dashes(const Marker& marker, const Rect& bounds) {
    const Perimeter perimeter(marker);
    const double quarter = perimeter.quarter();
    if (quarter < tolerance) return {};
    const double period = quarter / std::max(1.0, std::round(quarter / period_of(marker.dash)));
    std::vector<Station> stations = perimeter.stations(bounds);
    // The middle of each side is the middle of a dash.
    for (Station& station : stations) station.along += period / (1 + gap_ratio) / 2;
    return dashed(stations, period, bounds);
}

}  // namespace treeplane
