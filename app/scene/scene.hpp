// A picture as plain data: five kinds of shape, and what can be pointed at.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "app/scene/geometry.hpp"
#include "app/scene/theme.hpp"
#include "app/scene/typeface.hpp"

namespace treeplane {

/// A convex quadrilateral; with a corner twice, a triangle.
struct Area {
    std::array<Vec, 4> corners;
    Colour fill;
    Colour hatch = {};

    static Area of(const Rect& r, Colour fill, Colour hatch = {}) { return {r.corners(), fill, hatch}; }
};

/// Hatching rises to the right, with lines this far apart and one unit wide.
inline constexpr double hatch_spacing = 7;

struct Line {
    Vec from;
    Vec to;
    Colour colour;
    double width = 1;
    double dash = 0;  ///< The length of a dash, or 0 for a solid line. A gap is `gap_ratio` of that.
};
inline constexpr double gap_ratio = 0.7;

/// A box with round corners, and so also a disc or a pill; or a diamond.
struct Marker {
    Vec centre;
    Vec half;
    double radius = 0;
    Colour fill = {};
    Colour stroke = {};
    double width = 0;  ///< Of the stroke, which is centred on the outline.
    double dash = 0;
    bool diamond = false;

    static Marker disc(Vec centre, double radius, Colour fill, Colour stroke = {}, double width = 0,
                       double dash = 0) {
        return {centre, {radius, radius}, radius, fill, stroke, width, dash};
    }
    static Marker box(const Rect& rect, double radius, Colour fill, Colour stroke = {}, double width = 0,
                      double dash = 0) {
        return {rect.centre(), rect.size() / 2, radius, fill, stroke, width, dash};
    }

    Rect bounds() const { return Rect::around(centre, half); }
    /// The same shape, with another fill and stroke.
    Marker styled(Colour new_fill, Colour new_stroke, double new_width, double new_dash = 0) const {
        return {centre, half, radius, new_fill, new_stroke, new_width, new_dash, diamond};
    }
};

struct Text {
    Vec at;  ///< The left end, level with the middle of a digit.
    std::string text;
    Colour colour;
    double size = 15;
    Font font = Font::regular;

    double width() const { return text_width(text, font, size); }
    Rect bounds() const { return {at - Vec{0, size * 0.6}, at + Vec{width(), size * 0.6}}; }
    /// Moved left, so that its middle is where it began.
    Text centred() const { return {at - Vec{width() / 2, 0}, text, colour, size, font}; }
};

/// A grid of pixels over a rectangle, each with more or less of one colour.
struct Shading {
    Rect area;
    Colour colour;
    int columns = 0;
    int rows = 0;
    std::shared_ptr<const std::vector<std::uint8_t>> shades;  ///< Row by row, from 0 for none to 255.
};

/// Names one shape from one scene to the next, so that it can move between them.
class Key {
public:
    constexpr Key() = default;
    template <class... Numbers>
    constexpr explicit Key(std::string_view what, Numbers... numbers) {
        for (const char c : what) add(static_cast<unsigned char>(c));
        (add(static_cast<std::uint64_t>(numbers)), ...);
    }

    /// The key of one part of the thing.
    constexpr Key operator[](std::uint64_t part) const {
        Key key = *this;
        if (hash_ != 0) key.add(part);
        return key;
    }
    constexpr std::uint64_t hash() const { return hash_; }

private:
    constexpr void add(std::uint64_t value) {
        hash_ = (hash_ + value + 1) * 0x9E3779B97F4A7C15U;
        hash_ ^= hash_ >> 29U;
    }

    std::uint64_t hash_ = 0;
};

/// From the back to the front. All but `frame` are cut off at the scene's window.
enum class Layer : std::uint8_t { grid, cells, lines, marks, points, arrows, labels, frame, flying };

struct Item {
    Layer layer;
    Key key;
    std::variant<Area, Line, Marker, Text, Shading> shape;
    /// Shared by all pictures of one thing. A picture that appears flies in from another with the same twin.
    Key twin = {};
};

/// Something that can be pointed at.
struct Target {
    /// A `waiting` point is in the tray, below the window in which `Scene::target_at` looks.
    enum class Kind : std::uint8_t { point, node, folded, line, handle, waiting, gauge, map };
    Kind kind;
    Rect area;
    Slot slot = {};
    PointId point = no_point;
    int handle = 0;  ///< 0 moves the whole query; 1 is a circle's rim; 1 to 4 are a box's corners.
};

/// The points of an arrow's curve, from its tail to the neck of its head, and then its tip.
std::vector<Vec> arrow_curve(Vec from, Vec to, double bend, double scale);

struct Scene {
    Vec size;
    Rect window;
    std::vector<Item> items;
    std::vector<Target> targets;

    /// Its window is the whole of it.
    static Scene of_size(Vec size) { return {size, {{}, size}, {}, {}}; }

    template <class Shape>
    void add(Layer layer, Key key, Shape shape, Key twin = {}) {
        // In place, since GCC 12 sees uninitialised members when a whole variant is moved.
        Item& item = items.emplace_back();
        item.layer = layer;
        item.key = key;
        item.shape = std::move(shape);
        item.twin = twin;
    }
    /// A curve from one place to another, bowed to one side by `bend`, with a head. Returns the curve's
    /// points.
    std::vector<Vec> add_arrow(Key key, Vec from, Vec to, double bend, Colour colour, double scale = 1,
                               Layer shaft = Layer::arrows);

    /// Puts the items in the order of drawing: by layer, and within one areas, lines, markers, text,
    /// shadings.
    void finish();

    /// The target nearest to a place, if one is near enough. Handles and points come before lines.
    const Target* target_at(Vec place) const;
};

inline bool is_clipped(Layer layer) {
    return layer < Layer::frame;
}

}  // namespace treeplane
