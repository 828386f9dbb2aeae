#include "app/render/renderer.hpp"

#include <utility>

#include "app/render/gl.hpp"
#include "app/scene/pixels.hpp"

namespace treeplane {
namespace {

Primitive::Attribute pack(Vec a, Vec b) {
    return {a.x, a.y, b.x, b.y};
}

Primitive::Attribute pack(Colour colour) {
    return {colour.r, colour.g, colour.b, colour.a};
}

Rect bounds_of(const Area& area) {
    return Rect::between(area.corners[0], area.corners[1]).with(area.corners[2]).with(area.corners[3]);
}
Rect bounds_of(const Line& line) {
    return Rect::between(line.from, line.to).grown(line.width / 2);
}
Rect bounds_of(const Marker& marker) {
    return marker.bounds().grown(marker.width);
}
Rect bounds_of(const Text& text) {
    return text.bounds().grown(text.size * 0.4);  // For accents and tails.
}
Rect bounds_of(const Shading& shading) {
    return shading.area;
}

void scissor(const Rect& pixels, Vec framebuffer) {
    const auto whole = [](double value) { return static_cast<GLint>(std::lround(value)); };
    const auto [min, max] = pixels;
    glScissor(whole(min.x), whole(framebuffer.y) - whole(max.y), std::max(0, whole(max.x) - whole(min.x)),
              std::max(0, whole(max.y) - whole(min.y)));
}

}  // namespace

Rect Placement::reach_of(const Item& item) const {
    return pixels_of(std::visit([](const auto& shape) { return bounds_of(shape); }, item.shape)).grown(2);
}

Renderer::~Renderer() {
    glDeleteTextures(1, &shades_texture_);
}

void Renderer::draw(const Scene& scene, const Placement& placement) {
    placement_ = placement;
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_SCISSOR_TEST);
    glBindSampler(0, 0);  // Newer ImGui leaves one bound, which would overrule each texture's own filter.
    atlas_.bind();

    std::optional<bool> clipped;
    for (const Item& item : scene.items) {
        if (confines_ && !confines_->overlaps(placement.reach_of(item))) continue;
        if (std::exchange(clipped, is_clipped(item.layer)) != is_clipped(item.layer)) {
            flush();
            clip_to(is_clipped(item.layer) ? scene.window : Rect{{}, scene.size});
        }
        std::visit([this](const auto& shape) { add(shape); }, item.shape);
    }
    flush();
}

void Renderer::clear(Colour colour, Vec framebuffer) const {
    glEnable(GL_SCISSOR_TEST);
    scissor(confines_.value_or(Rect{{}, framebuffer}), framebuffer);
    glClearColor(colour.r, colour.g, colour.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void Renderer::clip_to(const Rect& rect) const {
    const Rect pixels = placement_.pixels_of(rect).cut_to(placement_.limit);
    scissor(confines_ ? pixels.cut_to(*confines_) : pixels, placement_.framebuffer);
}

void Renderer::flush() {
    in_use_->flush(placement_.framebuffer);
}

Primitive& Renderer::use(Primitive& primitive) {
    if (in_use_ != &primitive) flush();
    in_use_ = &primitive;
    return primitive;
}

void Renderer::add_block(const Rect& pixels, Colour colour) {
    if (colour.a == 0) return;
    const auto [a, b, c, d] = pixels.cut_to(placement_.limit.grown(1)).corners();
    use(cells_).add({pack(a, b), pack(c, d), pack(colour), {}, {}});
}

void Renderer::add(const Area& area) {
    const auto& [a, b, c, d] = area.corners;
    use(area.hatch.a > 0 ? hatched_cells_ : cells_)
        .add({pack(pixel(a), pixel(b)),
              pack(pixel(c), pixel(d)),
              pack(area.fill),
              pack(area.hatch),
              {hatch_spacing * placement_.scale, placement_.scale, 0, 0}});
}

void Renderer::add(const Line& line) {
    Vec from = pixel(line.from);
    Vec to = pixel(line.to);
    double width = line.width * placement_.scale;
    if (from.x == to.x || from.y == to.y) width = whole_pixels(width);
    if (from.x == to.x) from.x = to.x = on_pixels(from.x, width);
    if (from.y == to.y) from.y = to.y = on_pixels(from.y, width);
    const double dash = line.dash * placement_.scale;
    if (dash == 0 && width < 3 && (from.x == to.x || from.y == to.y)) {
        add_block(Rect::between(from, to).grown(width / 2), line.colour);
        return;
    }
    use(dash > 0 ? dashed_lines_ : lines_)
        .add({pack(from, to), pack(line.colour), {width, dash, dash * (1 + gap_ratio), 0}});
}

void Renderer::add(const Marker& marker) {
    const double scale = placement_.scale;
    Rect box = Rect::around(pixel(marker.centre), marker.half * scale);
    double width = marker.width * scale;
    if (marker.radius == 0 && !marker.diamond && width > 0) {
        width = whole_pixels(width);
        box = {{on_pixels(box.min.x, width), on_pixels(box.min.y, width)},
               {on_pixels(box.max.x, width), on_pixels(box.max.y, width)}};
    }
    const double dash = marker.dash * scale;
    if (marker.radius == 0 && !marker.diamond && width > 0 && dash == 0 &&
        std::min(box.width(), box.height()) > width) {
        add_block(box, marker.fill);
        for (const Rect& side : box.grown(width / 2).without(box.grown(-width / 2)))
            add_block(side, marker.stroke);
        return;
    }
    use(dash > 0 ? dashed_points_ : points_)
        .add({pack(box.centre(), box.size() / 2),
              pack(marker.fill),
              pack(marker.stroke),
              {marker.diamond ? -1 : marker.radius * scale, width, dash, dash * (1 + gap_ratio)}});
}

void Renderer::add(const Shading& shading) {
    flush();
    if (shades_texture_ == 0) glGenTextures(1, &shades_texture_);
    glBindTexture(GL_TEXTURE_2D, shades_texture_);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, shading.columns, shading.rows, 0, GL_RED, GL_UNSIGNED_BYTE,
                 shading.shades->data());
    use(shadings_).add({pack(pixel(shading.area.min), pixel(shading.area.max)), pack(shading.colour)});
    flush();
    atlas_.bind();
}

void Renderer::add(const Text& text) {
    const double size = text.size * placement_.scale;
    const Vec start = pixel(text.at);
    const double baseline = std::round(start.y + baseline_drop * size);
    for (const auto& [index, x] : glyphs_of(text.text, text.font)) {
        std::optional<GlyphAtlas::Glyph> glyph = atlas_.find(text.font, index, size);
        if (!glyph) {
            flush();
            atlas_.clear();
            glyph = atlas_.find(text.font, index, size);
        }
        if (!glyph) continue;
        const Vec pen{start.x + x * size, baseline};
        use(glyphs_).add({pack(pen + glyph->box.min, pen + glyph->box.max),
                          pack(glyph->in_atlas.min, glyph->in_atlas.max), pack(text.colour)});
    }
}

}  // namespace treeplane
