#include "app/export/painter.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include "app/scene/fonts/characters.hpp"
#include "core/base/progress.hpp"

namespace treeplane {
namespace {

/// Draws one panel's shapes within one clip.
struct Brush {
    Painter& painter;
    Vec origin;
    Rect clip;

    void draw(const Path& path, Colour fill, const Pen& pen = {}) const {
        if (!path.empty()) painter.draw(path, fill, pen);
    }

    /// Where a shape is cut off, its stroke must be out of sight.
    Rect bounds(double width) const { return clip.grown(width + 2); }

    void operator()(Area area) const {
        for (Vec& corner : area.corners) corner = corner + origin;
        if (area.fill.a > 0) draw(outline(area, bounds(0)), area.fill);
        if (area.hatch.a > 0) draw(hatching(area, bounds(1)), {}, {area.hatch, 1, false});
    }

    void operator()(Line line) const {
        line.from = line.from + origin;
        line.to = line.to + origin;
        const Pen pen{line.colour, line.width, line.dash == 0};
        if (pen.shows()) draw(strokes(line, bounds(pen.width)), {}, pen);
    }

    void operator()(Marker marker) const {
        marker.centre = marker.centre + origin;
        const Pen pen{marker.stroke, marker.width, marker.dash == 0};
        const Pen solid = marker.dash == 0 ? pen : Pen{};
        if (marker.fill.a > 0 || solid.shows()) draw(outline(marker, bounds(pen.width)), marker.fill, solid);
        if (marker.dash > 0 && pen.shows()) draw(dashes(marker, bounds(pen.width)), {}, pen);
    }

    void operator()(Shading shading) const {
        shading.area = shading.area.moved(origin);
        painter.shade(shading);
    }

    void operator()(Text text) const {
        text.at = text.at + origin;
        text.text = printable(text.text);
        if (text.colour.a > 0 && text.size > 0 && !text.text.empty() && clip.overlaps(text.bounds()))
            painter.write(text, text.at + Vec{0, baseline_drop * text.size});
    }
};

void paint(const Panel& panel, bool clipped, Painter& painter) {
    const std::vector<Item>& items = panel.scene.items;
    const auto belongs = [&](const Item& item) { return is_clipped(item.layer) == clipped; };
    if (std::none_of(items.begin(), items.end(), belongs)) return;
    const Rect clip = clipped ? panel.scene.window : Rect{{}, panel.scene.size};
    const Brush brush{painter, panel.origin, clip.moved(panel.origin)};
    painter.begin_clip(brush.clip);
    Meter meter("Drawing shapes", items.size(), 1024);
    for (const Item& item : items) {
        meter.advance();
        if (belongs(item)) std::visit(brush, item.shape);
    }
    painter.end_clip();
}

}  // namespace

void Painter::shade(const Shading& shading) {
    constexpr int grain = 5;
    constexpr double levels = 14;
    const auto level_at = [&](int column, int row) {
        double sum = 0;
        for (int y = row; y < std::min(row + grain, shading.rows); ++y) {
            for (int x = column; x < std::min(column + grain, shading.columns); ++x)
                sum += (*shading.shades)[y * shading.columns + x];
        }
        // A lone point must not vanish.
        return sum == 0 ? 0 : std::max(2.0, std::round(levels * sum / (255 * grain * grain)));
    };
    const double pixel = shading.area.width() / shading.columns;
    const auto corner = [&](int column, int row) {
        return shading.area.min + Vec{1.0 * column, 1.0 * row} * pixel;
    };
    for (int row = 0; row < shading.rows; row += grain) {
        for (int first = 0, end = 0; first < shading.columns; first = end) {
            const double level = level_at(first, row);
            while (end < shading.columns && level_at(end, row) == level) end += grain;
            const Rect strip{corner(first, row), corner(end, row + grain)};
            if (level > 0)
                draw(outline(Area::of(strip, {}), strip.grown(1)), shading.colour.faded(level / levels), {});
        }
    }
}

void paint(const Page& page, Painter& painter) {
    const Rect whole{{}, page.size};
    painter.begin_clip(whole);
    Brush{painter, {}, whole}(Area::of(whole.grown(1), page.ground));
    painter.end_clip();
    for (const Panel& panel : page.panels) {
        for (const bool clipped : {true, false}) paint(panel, clipped, painter);
    }
}

std::string printable(std::string_view text) {
    std::u32string characters = characters_of(text);
    std::erase_if(characters, is_direction_control);
    for (char32_t& c : characters) {
        if (is_control(c) || (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFEU) == 0xFFFEU) c = U' ';
    }
    return utf8::utf32to8(characters);
}

std::string decimal(double value) {
    // Adding zero turns -0 into 0.
    return fmt::format("{}", std::round(value * 100) / 100 + 0.0);
}

std::string pair_of(Vec place) {
    return decimal(place.x) + " " + decimal(place.y);
}

std::string PathSyntax::code_of(const Path& path) const {
    std::string code;
    for (const Contour& contour : path) {
        if (!code.empty()) code += between_contours;
        code += fmt::format(fmt::runtime(move), place(contour.start));
        for (const auto& [to, controls] : contour.pieces) {
            code += controls ? fmt::format(fmt::runtime(curve), place(controls->front()),
                                           place(controls->back()), place(to))
                             : fmt::format(fmt::runtime(line), place(to));
        }
        if (contour.closed) code += close;
    }
    return code;
}

std::array<std::uint8_t, 3> channels(Colour colour) {
    const auto byte = [](float part) {
        return static_cast<std::uint8_t>(std::lround(std::clamp(part, 0.0F, 1.0F) * 255));
    };
    return {byte(colour.r), byte(colour.g), byte(colour.b)};
}

std::string hex_digits(Colour colour) {
    const auto [red, green, blue] = channels(colour);
    return fmt::format("{:02X}{:02X}{:02X}", red, green, blue);
}

}  // namespace treeplane
