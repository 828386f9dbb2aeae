#include "app/scene/fonts/bitmap.hpp"

#include <stb_truetype.h>

#include <map>
#include <span>

namespace treeplane {
namespace {

/// The library takes whole numbers of 16 bits.
constexpr double vertex_units = 4096;

std::vector<stbtt_vertex> vertices_of(const Path& path) {
    const auto whole = [](double ems) {
        return static_cast<short>(std::clamp(std::round(ems * vertex_units), -32767.0, 32767.0));
    };
    std::vector<stbtt_vertex> vertices;
    const auto add = [&](unsigned char type, Vec to, const std::array<Vec, 2>& controls) {
        vertices.push_back({whole(to.x), whole(to.y), whole(controls[0].x), whole(controls[0].y),
                            whole(controls[1].x), whole(controls[1].y), type, 0});
    };
    for (const Contour& contour : path) {
        add(STBTT_vmove, contour.start, {contour.start, contour.start});
        for (const auto& [to, controls] : contour.pieces)
            add(controls ? STBTT_vcubic : STBTT_vline, to, controls.value_or(std::array{to, to}));
    }
    return vertices;
}

using Pixel = std::array<int, 2>;
/// Where an outline passes between two neighbours: the one inside it, and the one outside.
using Crossing = std::array<Pixel, 2>;

constexpr double half_covered = 127.5;

double coverage_at(const GlyphBitmap& bitmap, Pixel pixel) {
    const auto [x, y] = pixel;
    const bool within = x >= 0 && y >= 0 && x < bitmap.width && y < bitmap.height;
    return within ? bitmap.coverage[static_cast<std::size_t>(y) * bitmap.width + x] : 0;
}

/// For each crossing, the next one along its outline. This is marching squares.
std::map<Crossing, Crossing> crossings_of(const GlyphBitmap& bitmap) {
    std::map<Crossing, Crossing> next;
    for (int y = -1; y < bitmap.height; ++y) {
        for (int x = -1; x < bitmap.width; ++x) {
            const std::array<Pixel, 4> square{{{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}}};
            const auto inside = [&](int i) { return coverage_at(bitmap, square[i % 4]) > half_covered; };
            for (int first = 0; first < 4; ++first) {
                if (!inside(first) || inside(first + 1)) continue;
                int last = first + 2;
                while (!inside(last)) ++last;
                next[{square[first], square[(first + 1) % 4]}] = {square[last % 4], square[(last - 1) % 4]};
            }
        }
    }
    return next;
}

Vec place_of(const GlyphBitmap& bitmap, const Crossing& crossing) {
    const auto centre = [&](Pixel pixel) {
        return Vec{bitmap.left + pixel[0] + 0.5, bitmap.top + pixel[1] + 0.5};
    };
    const double in = coverage_at(bitmap, crossing[0]);
    const double out = coverage_at(bitmap, crossing[1]);
    return mix(centre(crossing[0]), centre(crossing[1]), (in - half_covered) / (in - out));
}

/// Adds the line after its start, without the corners that hardly bend it.
void add_simplified(std::span<const Vec> line, Contour& contour) {
    constexpr double most_astray = 0.2;
    const Vec across = (line.back() - line.front()).unit().turned();
    const auto astray = [&](Vec place) { return std::abs((place - line.front()).dot(across)); };
    const auto worst =
        std::max_element(line.begin(), line.end(), [&](Vec a, Vec b) { return astray(a) < astray(b); });
    if (astray(*worst) <= most_astray) {
        contour.pieces.push_back({line.back()});
        return;
    }
    const auto corner = static_cast<std::size_t>(worst - line.begin());
    add_simplified(line.first(corner + 1), contour);
    add_simplified(line.subspan(corner), contour);
}

}  // namespace

GlyphBitmap rasterise(const Path& path, double across, double down) {
    std::vector<stbtt_vertex> vertices = vertices_of(path);
    if (vertices.empty()) return {};
    const Vec scale = Vec{across, down} / vertex_units;
    const auto at = [&](int x, int y) { return Vec{x * scale.x, y * scale.y}; };
    Rect box = Rect::around(at(vertices[0].x, vertices[0].y), {});
    for (const stbtt_vertex& one : vertices)
        box = box.with(at(one.x, one.y)).with(at(one.cx, one.cy)).with(at(one.cx1, one.cy1));

    GlyphBitmap bitmap{static_cast<int>(std::floor(box.min.x)), static_cast<int>(std::floor(box.min.y))};
    bitmap.width = static_cast<int>(std::floor(box.max.x)) + 1 - bitmap.left;
    bitmap.height = static_cast<int>(std::floor(box.max.y)) + 1 - bitmap.top;
    bitmap.coverage.resize(static_cast<std::size_t>(bitmap.width) * bitmap.height);
    stbtt__bitmap pixels{bitmap.width, bitmap.height, bitmap.width, bitmap.coverage.data()};
    constexpr float flatness = 0.35F;
    stbtt_Rasterize(&pixels, flatness, vertices.data(), static_cast<int>(vertices.size()),
                    static_cast<float>(scale.x), static_cast<float>(scale.y), 0, 0, bitmap.left, bitmap.top,
                    0, nullptr);
    return bitmap;
}

Path traced(const GlyphBitmap& bitmap) {
    Path path;
    for (std::map<Crossing, Crossing> next = crossings_of(bitmap); !next.empty();) {
        std::vector<Vec> line;
        for (auto at = next.begin(); at != next.end(); at = next.find(next.extract(at).mapped()))
            line.push_back(place_of(bitmap, at->first));
        line.push_back(line.front());
        path.push_back({line.front(), {}, true});
        add_simplified(line, path.back());
    }
    return path;
}

}  // namespace treeplane
