#include "app/export/raster.hpp"

#include <map>
#include <span>
#include <utility>

#include "app/export/painter.hpp"
#include "app/scene/fonts/bitmap.hpp"
#include "app/scene/pixels.hpp"

namespace treeplane {
namespace {

using Polyline = std::vector<Vec>;

/// A fill is measured on so many lines through each row of pixels.
constexpr int sub_rows = 8;
/// A glyph is drawn so many times too wide, so that it can start within a pixel.
constexpr int sub_columns = 4;

int floor_of(double value) {
    return static_cast<int>(std::floor(value));
}

double fraction(double value) {
    return std::clamp(value, 0.0, 1.0);
}

/// The columns or rows from `first` up to, but without, `last`.
struct Range {
    int first = 0;
    int last = 0;

    Range covering(double from, double to) const {
        return {std::max(first, floor_of(from)), std::min(last, floor_of(to) + 1)};
    }
};

/// In pixels. A closed contour ends where it starts.
Polyline flattened(const Contour& contour, double scale) {
    Polyline line{contour.start * scale};
    for (const auto& [end, controls] : contour.pieces) {
        const Vec from = line.back();
        const Vec to = end * scale;
        if (controls) {
            const std::array pulls{controls->front() * scale, controls->back() * scale};
            const int chords = 2 + floor_of(std::sqrt((to - from).length()) * 1.5);
            for (int i = 1; i < chords; ++i) line.push_back(on_curve(from, pulls, to, 1.0 * i / chords));
        }
        line.push_back(to);
    }
    if (contour.closed) line.push_back(line.front());
    return line;
}

/// As in the window, an upright or level stroke lies on whole pixels, to be sharp. Returns its width.
double sharpen(Polyline& line, double width) {
    const auto slants = [](Vec a, Vec b) { return a.x != b.x && a.y != b.y; };
    if (std::adjacent_find(line.begin(), line.end(), slants) != line.end()) return width;
    width = whole_pixels(width);
    const bool both = line.size() > 2;
    const bool upright = line[0].x == line[1].x;
    for (Vec& p : line) {
        if (both || upright) p.x = on_pixels(p.x, width);
        if (both || !upright) p.y = on_pixels(p.y, width);
    }
    return width;
}

/// Where a convex shape begins and ends on one line across it.
struct Chord {
    double left = HUGE_VAL;
    double right = -HUGE_VAL;
};

class RasterPainter : public Painter {
public:
    RasterPainter(Image& image, double scale) : image_(image), scale_(scale), mask_(image.pixels.size()) {}

    void begin_clip(const Rect& rect) override {
        const auto pixel = [&](double value, int most) {
            return std::clamp(floor_of(value * scale_ + 0.5), 0, most);
        };
        columns_ = {pixel(rect.min.x, image_.width), pixel(rect.max.x, image_.width)};
        rows_ = {pixel(rect.min.y, image_.height), pixel(rect.max.y, image_.height)};
    }

    void end_clip() override { columns_ = rows_ = {}; }

    void draw(const Path& path, Colour fill, const Pen& pen) override {
        for (const Contour& contour : path) {
            const Polyline line = flattened(contour, scale_);
            if (fill.a > 0) fill_convex(line, fill);
            if (pen.shows()) stroke(line, pen);
        }
    }

    void write(const Text& text, Vec start) override {
        const double size = text.size * scale_;
        use(text.colour);
        for (const auto& [character, x] : glyphs_of(text.text, text.font)) {
            const auto [glyph, fresh] = glyphs_.try_emplace({text.font, character, size});
            if (fresh)
                glyph->second = rasterise(glyph_of(text.font, character).path, size * sub_columns, size);
            stamp(glyph->second, floor_of((start.x * scale_ + x * size) * sub_columns + 0.5),
                  floor_of(start.y * scale_ + 0.5));
        }
    }

    void shade(const Shading& shading) override {
        const Rect area{shading.area.min * scale_, shading.area.max * scale_};
        const Range rows = rows_.covering(area.min.y, area.max.y);
        const Range columns = columns_.covering(area.min.x, area.max.x);
        const auto bin = [&](double offset, int bins) {
            return std::clamp(floor_of(offset * shading.columns / area.width()), 0, bins - 1);
        };
        use(shading.colour);
        for (int y = rows.first; y < rows.last; ++y) {
            const int start = bin(y + 0.5 - area.min.y, shading.rows) * shading.columns;
            for (int x = columns.first; x < columns.last; ++x)
                blend(index_of(x, y),
                      (*shading.shades)[start + bin(x + 0.5 - area.min.x, shading.columns)] / 255.0);
        }
    }

private:
    std::size_t index_of(int x, int y) const { return static_cast<std::size_t>(y) * image_.width + x; }

    void use(Colour colour) {
        ink_ = channels(colour);
        opacity_ = fraction(colour.a);
    }

    void blend(std::size_t index, double coverage) {
        const int share = static_cast<int>(std::rint(coverage * opacity_ * 256));
        Rgb& pixel = image_.pixels[index];
        for (std::size_t i = 0; i < pixel.size(); ++i)
            pixel[i] = static_cast<std::uint8_t>((pixel[i] * (256 - share) + ink_[i] * share + 128) / 256);
    }

    void fill_convex(const Polyline& line, Colour colour) {
        const auto [top, bottom] =
            std::minmax_element(line.begin(), line.end(), [](Vec a, Vec b) { return a.y < b.y; });
        const Range rows = rows_.covering(top->y, bottom->y);
        if (rows.first >= rows.last) return;
        const Range lines{0, (rows.last - rows.first) * sub_rows};
        std::vector<Chord> chords(lines.last);
        for (std::size_t i = 1; i < line.size(); ++i) {
            const auto [a, b] = std::minmax(line[i - 1], line[i], [](Vec p, Vec q) { return p.y < q.y; });
            const double from = (a.y - rows.first) * sub_rows - 0.5;
            const double to = (b.y - rows.first) * sub_rows - 0.5;
            const Range crossed = lines.covering(from + 1, to);
            for (int at = crossed.first; at < crossed.last && to > from; ++at) {
                const double x = std::lerp(a.x, b.x, (at - from) / (to - from));
                chords[at] = {std::min(chords[at].left, x), std::max(chords[at].right, x)};
            }
        }
        use(colour);
        for (int y = rows.first; y < rows.last; ++y)
            fill_row(
                y, std::span(chords).subspan(static_cast<std::size_t>(y - rows.first) * sub_rows, sub_rows));
    }

    void fill_row(int y, std::span<const Chord> chords) {
        Chord any;
        Chord all{-HUGE_VAL, HUGE_VAL};
        for (const Chord& chord : chords) {
            any = {std::min(any.left, chord.left), std::max(any.right, chord.right)};
            all = {std::max(all.left, chord.left), std::min(all.right, chord.right)};
        }
        if (any.left > any.right) return;
        const Range columns = columns_.covering(any.left, any.right);
        for (int x = columns.first; x < columns.last; ++x) {
            double covered = x >= all.left && x + 1 <= all.right ? sub_rows : 0;
            if (covered == 0) {
                for (const Chord& chord : chords)
                    covered += fraction(std::min(chord.right, x + 1.0) - std::max<double>(chord.left, x));
            }
            blend(index_of(x, y), covered / sub_rows);
        }
    }

    /// By way of a mask, so that a translucent stroke is no darker where its pieces meet.
    void stroke(Polyline line, const Pen& pen) {
        const double width = sharpen(line, pen.width * scale_);
        for (std::size_t i = 1; i < line.size(); ++i)
            mask_segment(line[i - 1], line[i], width,
                         {!pen.round_ends && i == 1, !pen.round_ends && i + 1 == line.size()});
        use(pen.colour);
        for (const std::size_t index : masked_) blend(index, std::exchange(mask_[index], 0) / 255.0);
        masked_.clear();
    }

    void mask_segment(Vec from, Vec to, double width, std::array<bool, 2> square_ends) {
        const double reach = width / 2 + 0.5;
        const double length = (to - from).length();
        const Vec heading = (to - from).unit();
        const Rect box = Rect::between(from, to).grown(reach);
        const Range rows = rows_.covering(box.min.y, box.max.y);
        for (int y = rows.first; y < rows.last; ++y) {
            Vec a = from;
            Vec b = to;
            if (!Rect{{box.min.x, y + 0.5 - reach}, {box.max.x, y + 0.5 + reach}}.clip(a, b)) continue;
            const Range columns = columns_.covering(std::min(a.x, b.x) - reach, std::max(a.x, b.x) + reach);
            for (int x = columns.first; x < columns.last; ++x) {
                const Vec offset = Vec{x + 0.5, y + 0.5} - from;
                const double along = offset.dot(heading);
                const Vec away = offset - heading * std::clamp(along, 0.0, length);
                double coverage = std::min(width, fraction(reach - std::sqrt(away.dot(away))));
                if (square_ends[0]) coverage *= fraction(along + 0.5);
                if (square_ends[1]) coverage *= fraction(length - along + 0.5);
                mask(index_of(x, y), static_cast<std::uint8_t>(coverage * 255));
            }
        }
    }

    void mask(std::size_t index, std::uint8_t coverage) {
        if (mask_[index] == 0 && coverage > 0) masked_.push_back(index);
        mask_[index] = std::max(mask_[index], coverage);
    }

    /// The pen's place is in sub-columns.
    void stamp(const GlyphBitmap& glyph, int pen, int baseline) {
        const int left = pen + glyph.left;
        const int top = baseline + glyph.top;
        const Range rows = rows_.covering(top, top + glyph.height - 1);
        const Range columns = columns_.covering(static_cast<double>(left) / sub_columns,
                                                static_cast<double>(left + glyph.width) / sub_columns);
        for (int y = rows.first; y < rows.last; ++y) {
            for (int x = columns.first; x < columns.last; ++x) {
                const int first = x * sub_columns - left;
                int sum = 0;
                for (int at = std::max(first, 0); at < std::min(first + sub_columns, glyph.width); ++at)
                    sum += glyph.coverage[static_cast<std::size_t>(y - top) * glyph.width + at];

                if (sum > 0) blend(index_of(x, y), glyph_opacity(sum / (255.0 * sub_columns)));
            }
        }
    }

    Image& image_;
    double scale_;
    Range columns_;
    Range rows_;
    Rgb ink_{};
    double opacity_ = 1;
    std::vector<std::uint8_t> mask_;
    std::vector<std::size_t> masked_;  // Where the mask is not 0.
    std::map<std::tuple<Font, char32_t, double>, GlyphBitmap> glyphs_;
};

}  // namespace

Image image_of(const Page& page) {
    Image image{page.pixels_across(), page.pixels_down(), {}};
    image.pixels.resize(static_cast<std::size_t>(image.width) * image.height);
    RasterPainter painter(image, page.scale);
    paint(page, painter);
    return image;
}

}  // namespace treeplane
