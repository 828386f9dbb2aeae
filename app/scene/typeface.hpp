// The embedded fonts, measured and drawn without a window.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace treeplane {

enum class Font : std::uint8_t { regular, bold, mono, mono_bold };

/// The bytes of the font's file.
std::string_view font_file(Font font);

/// From the top of the ascent to the bottom of the descent, in ems.
double font_height(Font font);

/// How far the baseline lies below the middle of a digit, in ems.
inline constexpr double baseline_drop = 0.365;

struct PlacedGlyph {
    int glyph;
    double x;  ///< In ems, from the start of the text.
};

/// The glyphs of one line of UTF-8.
std::vector<PlacedGlyph> glyphs_of(std::string_view text, Font font);

/// `size` is that of an em.
double text_width(std::string_view text, Font font, double size);

/// The text, cut short with "…" if it is wider than that.
std::string fitted(std::string_view text, Font font, double size, double width);

/// The text in lines no wider than that, broken at spaces.
std::vector<std::string> wrapped(std::string_view text, Font font, double size, double width);

struct GlyphBitmap {
    int left = 0;  ///< From the pen on the baseline to the bitmap's corner.
    int top = 0;
    int width = 0;
    int height = 0;
    std::vector<unsigned char> coverage;
};

/// At so many pixels to the em, across and down.
GlyphBitmap rasterise(Font font, int glyph, double across, double down);

}  // namespace treeplane
