#include "app/render/glyph_atlas.hpp"

#include "app/render/gl.hpp"

#include "app/scene/fonts/bitmap.hpp"
#include "app/scene/pixels.hpp"

namespace treeplane {
namespace {

constexpr int largest_side = 2048;
/// Glyphs are drawn twice as wide, so that they can stand between pixels without blurring.
constexpr double oversampling = 2;
constexpr int gutter = 2;

/// Half pixels for small type, and coarser steps for large, so that a zoom does not flood the atlas.
double drawn_size(double size) {
    const double step = size < 32 ? 0.5 : 4;
    return std::clamp(std::round(size / step) * step, 1.0, 200.0);
}

}  // namespace

GlyphAtlas::GlyphAtlas() {
    glGenTextures(1, &texture_);
    bind();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    clear();
}

GlyphAtlas::~GlyphAtlas() {
    glDeleteTextures(1, &texture_);
}

void GlyphAtlas::bind() const {
    glBindTexture(GL_TEXTURE_2D, texture_);
}

void GlyphAtlas::clear() {
    // It starts small, which starts the program sooner, and grows the first time that it is full.
    side_ = side_ == 0 ? largest_side / 2 : largest_side;
    const std::vector<unsigned char> blank(static_cast<std::size_t>(side_) * side_);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, side_, side_, 0, GL_RED, GL_UNSIGNED_BYTE, blank.data());
    glyphs_.clear();
    x_ = y_ = gutter;
    row_height_ = 0;
}

std::optional<GlyphAtlas::Glyph> GlyphAtlas::find(Font font, char32_t character, double size) {
    const double drawn = drawn_size(size);
    auto found = glyphs_.find({font, character, drawn});
    if (found == glyphs_.end()) {
        GlyphBitmap bitmap = rasterise(glyph_of(font, character).path, drawn * oversampling, drawn);
        if (x_ + bitmap.width + gutter > side_)
            std::tie(x_, y_, row_height_) = std::tuple(gutter, y_ + row_height_ + gutter, 0);
        if (y_ + bitmap.height + gutter > side_) return std::nullopt;
        for (unsigned char& inked : bitmap.coverage)
            inked = static_cast<unsigned char>(std::lround(255 * glyph_opacity(inked / 255.0)));
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        // WebGL refuses the upload of nothing, such as a space.
        if (!bitmap.coverage.empty())
            glTexSubImage2D(GL_TEXTURE_2D, 0, x_, y_, bitmap.width, bitmap.height, GL_RED, GL_UNSIGNED_BYTE,
                            bitmap.coverage.data());

        const auto rect = [&](double left, double top) {
            return Rect{{left, top}, {left + bitmap.width, top + bitmap.height}}.grown(1);
        };
        const Rect box = rect(bitmap.left, bitmap.top);
        const Rect texels = rect(x_, y_);
        const Glyph made{{{box.min.x / oversampling, box.min.y}, {box.max.x / oversampling, box.max.y}},
                         {texels.min / side_, texels.max / side_}};
        found = glyphs_.emplace(std::tuple(font, character, drawn), made).first;
        x_ += bitmap.width + gutter;
        row_height_ = std::max(row_height_, bitmap.height);
    }
    // Small type is used as it was drawn, to keep its rows on whole pixels.
    const double stretch = size < 32 ? 1 : size / drawn;
    return Glyph{{found->second.box.min * stretch, found->second.box.max * stretch}, found->second.in_atlas};
}

}  // namespace treeplane
