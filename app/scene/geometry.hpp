// Positions in a picture. x runs right and y runs down.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace treeplane {

struct Vec {
    double x = 0;
    double y = 0;

    friend Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
    friend Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
    friend Vec operator*(Vec a, double factor) { return {a.x * factor, a.y * factor}; }
    friend Vec operator/(Vec a, double divisor) { return {a.x / divisor, a.y / divisor}; }
    bool operator==(const Vec&) const = default;

    double length() const { return std::hypot(x, y); }
    Vec unit() const { return length() > 0 ? *this / length() : Vec{1, 0}; }
    Vec turned() const { return {-y, x}; }
    double dot(Vec other) const { return x * other.x + y * other.y; }
};

inline Vec mix(Vec a, Vec b, double t) {
    return a + (b - a) * t;
}

struct Rect {
    Vec min;
    Vec max;

    static Rect around(Vec centre, Vec half) { return {centre - half, centre + half}; }
    static Rect between(Vec a, Vec b) {
        return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
    }
    bool operator==(const Rect&) const = default;

    double width() const { return max.x - min.x; }
    double height() const { return max.y - min.y; }
    Vec size() const { return max - min; }
    double longer_side() const { return std::max(width(), height()); }
    double area() const { return width() * height(); }
    Vec centre() const { return mix(min, max, 0.5); }
    /// Clockwise from the top left.
    std::array<Vec, 4> corners() const { return {min, Vec{max.x, min.y}, max, Vec{min.x, max.y}}; }
    /// Large enough to hold a place too.
    Rect with(Vec p) const { return {between(min, p).min, between(max, p).max}; }
    Rect with(const Rect& other) const { return with(other.min).with(other.max); }
    Rect grown(double by) const { return {min - Vec{by, by}, max + Vec{by, by}}; }
    Rect moved(Vec by) const { return {min + by, max + by}; }
    /// The part that lies within `limit`. If none does, it is flat, on the edge of that.
    Rect cut_to(const Rect& limit) const { return {limit.nearest_to(min), limit.nearest_to(max)}; }
    /// What lies above, below, left and right of a hole in it.
    std::array<Rect, 4> without(const Rect& hole) const {
        return {Rect{min, {max.x, hole.min.y}}, Rect{{min.x, hole.max.y}, max},
                Rect{{min.x, hole.min.y}, {hole.min.x, hole.max.y}},
                Rect{{hole.max.x, hole.min.y}, {max.x, hole.max.y}}};
    }

    bool contains(Vec p) const { return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y; }
    bool contains(const Rect& other) const { return contains(other.min) && contains(other.max); }
    bool overlaps(const Rect& other) const {
        return min.x < other.max.x && other.min.x < max.x && min.y < other.max.y && other.min.y < max.y;
    }
    Vec nearest_to(Vec p) const {
        return {std::max(min.x, std::min(p.x, max.x)), std::max(min.y, std::min(p.y, max.y))};
    }
    double distance_to(Vec p) const { return (nearest_to(p) - p).length(); }
    /// The distance between the nearest places of the two.
    double gap_to(const Rect& other) const {
        const double across = std::max(std::max(min.x - other.max.x, other.min.x - max.x), 0.0);
        const double down = std::max(std::max(min.y - other.max.y, other.min.y - max.y), 0.0);
        return std::sqrt(across * across + down * down);
    }
    bool is_crossed_by(Vec from, Vec to) const { return clip(from, to); }

    /// Cuts a segment down to the part inside. False if there is none.
    bool clip(Vec& a, Vec& b) const {
        double enter = 0;
        double leave = 1;
        for (double Vec::* axis : {&Vec::x, &Vec::y}) {
            const double run = b.*axis - a.*axis;
            if (run == 0 && (a.*axis < min.*axis || a.*axis > max.*axis)) return false;
            if (run == 0) continue;
            const double first = (min.*axis - a.*axis) / run;
            const double second = (max.*axis - a.*axis) / run;
            enter = std::max(enter, std::min(first, second));
            leave = std::min(leave, std::max(first, second));
        }
        if (enter > leave) return false;
        const Vec start = a;
        a = mix(start, b, enter);
        b = mix(start, b, leave);
        return true;
    }
};

}  // namespace treeplane
