#include "app/scene/typeface.hpp"

#include <stb_truetype.h>
#include <utf8.h>

#include <array>

#include "app/embedded.hpp"
#include "core/text/decode.hpp"

namespace treeplane {
namespace {

struct Face {
    struct Glyph {
        int index = 0;
        double advance = 0;
    };

    explicit Face(Font font) {
        stbtt_InitFont(&info, reinterpret_cast<const unsigned char*>(font_file(font).data()), 0);
        em = stbtt_ScaleForMappingEmToPixels(&info, 1);
        for (char32_t c = 0; c < ascii.size(); ++c) ascii[c] = look_up(std::max(c, U' '));
    }

    Glyph look_up(char32_t character) const {
        const int index = stbtt_FindGlyphIndex(&info, static_cast<int>(character));
        int advance = 0;
        stbtt_GetGlyphHMetrics(&info, index, &advance, nullptr);
        return {index, advance * em};
    }

    /// Calls `visit(glyph, x)` for each character, and returns the width.
    template <class Visit>
    double walk(std::string_view text, Visit visit) const {
        double x = 0;
        const auto* const end = utf8::find_invalid(text.data(), text.data() + text.size());
        for (const char* at = text.data(); at != end;) {
            const char32_t character = utf8::unchecked::next(at);
            const Glyph glyph = character < ascii.size() ? ascii[character] : look_up(character);
            visit(glyph.index, x);
            x += glyph.advance;
        }
        return x;
    }

    stbtt_fontinfo info{};
    double em = 0;  // Ems to a unit of the font.
    std::array<Glyph, 128> ascii;
};

/// A word; but a place such as "(5, 6)" and a comparison such as "x < 3" stay in one piece.
std::size_t unbroken_length(std::string_view text) {
    constexpr std::size_t longest = 30;
    const auto word_end = [&](std::size_t from) {
        return std::min(text.find_first_of(" \n", from), text.size());
    };
    std::size_t end = word_end(text.starts_with('(') && text.find(')') < longest ? text.find(')') : 0);
    for (bool joined = true; joined && end < longest;) {
        joined = false;
        for (const std::string_view sign : {" < ", " > ", " = ", " ≤ ", " ≥ "}) {
            if (!text.substr(end).starts_with(sign)) continue;
            end = word_end(end + sign.size());
            joined = true;
        }
    }
    return end;
}

const Face& face_of(Font font) {
    static const std::array faces{Face(Font::regular), Face(Font::bold), Face(Font::mono),
                                  Face(Font::mono_bold)};
    return faces[static_cast<std::size_t>(font)];
}

}  // namespace

std::string_view font_file(Font font) {
    constexpr std::array names{"fonts/Inter-Regular", "fonts/Inter-SemiBold", "fonts/JetBrainsMono-Regular",
                               "fonts/JetBrainsMono-Bold"};
    return embedded(names[static_cast<std::size_t>(font)]);
}

double font_height(Font font) {
    int ascent = 0;
    int descent = 0;
    stbtt_GetFontVMetrics(&face_of(font).info, &ascent, &descent, nullptr);
    return (ascent - descent) * face_of(font).em;
}

std::vector<PlacedGlyph> glyphs_of(std::string_view text, Font font) {
    std::vector<PlacedGlyph> glyphs;
    face_of(font).walk(text, [&](int glyph, double x) { glyphs.push_back({glyph, x}); });
    return glyphs;
}

double text_width(std::string_view text, Font font, double size) {
    return size * face_of(font).walk(text, [](int /*glyph*/, double /*x*/) {});
}

std::string fitted(std::string_view text, Font font, double size, double width) {
    if (text_width(text, font, size) <= width) return std::string(text);
    const double room = (width - text_width("…", font, size)) / size;
    std::size_t starts_within = 0;
    face_of(font).walk(text, [&](int /*glyph*/, double x) { starts_within += x <= room ? 1 : 0; });
    return excerpt(text, std::max<std::size_t>(starts_within, 1) - 1);
}

std::vector<std::string> wrapped(std::string_view text, Font font, double size, double width) {
    std::vector<std::string> lines;
    bool fresh_line = true;
    while (!text.empty()) {
        const std::size_t end = unbroken_length(text);
        const std::string word(text.substr(0, end));
        if (fresh_line || text_width(lines.back() + " " + word, font, size) > width) {
            lines.push_back(fitted(word, font, size, width));
        } else {
            lines.back() += " " + word;
        }
        fresh_line = end < text.size() && text[end] == '\n';
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

GlyphBitmap rasterise(Font font, int glyph, double across, double down) {
    const Face& face = face_of(font);
    const auto scale_x = static_cast<float>(across * face.em);
    const auto scale_y = static_cast<float>(down * face.em);
    GlyphBitmap bitmap;
    int right = 0;
    int bottom = 0;
    stbtt_GetGlyphBitmapBox(&face.info, glyph, scale_x, scale_y, &bitmap.left, &bitmap.top, &right, &bottom);
    bitmap.width = right - bitmap.left;
    bitmap.height = bottom - bitmap.top;
    bitmap.coverage.resize(static_cast<std::size_t>(bitmap.width) * bitmap.height);
    stbtt_MakeGlyphBitmap(&face.info, bitmap.coverage.data(), bitmap.width, bitmap.height, bitmap.width,
                          scale_x, scale_y, glyph);
    return bitmap;
}

}  // namespace treeplane
