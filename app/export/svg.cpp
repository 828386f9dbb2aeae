#include <fmt/format.h>

#include <map>
#include <set>

#include "app/export/painter.hpp"
#include "app/export/writers.hpp"
#include "app/scene/fonts/characters.hpp"
#include "app/scene/fonts/subset.hpp"

namespace treeplane {
namespace {

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char c : text) {
        switch (c) {
            case '<': safe += "&lt;"; break;
            case '>': safe += "&gt;"; break;
            case '&': safe += "&amp;"; break;
            case '"': safe += "&quot;"; break;
            default: safe += c;
        }
    }
    return safe;
}

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::string_view group = bytes.substr(at, 3);
        std::uint32_t bits = 0;
        for (std::size_t i = 0; i < 3; ++i)
            bits = bits << 8U | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0U);
        for (std::size_t i = 0; i < 4; ++i)
            text += i <= group.size() ? digits[bits >> (18 - 6 * i) & 63U] : '=';
    }
    return text;
}

constexpr PathSyntax svg_syntax{.move = "M{}", .line = "L{}", .curve = "C{} {} {}", .close = "Z"};

/// `what` is "fill" or "stroke".
std::string paint_attributes(std::string_view what, Colour colour) {
    const std::string solid = fmt::format(R"( {}="#{}")", what, hex_digits(colour));
    return colour.a < 1 ? fmt::format(R"({} {}-opacity="{}")", solid, what, decimal(colour.a)) : solid;
}

/// A glyph is defined at this size, at which two decimals are enough.
constexpr double defined_em = 100;

std::string glyph_id(Font font, char32_t character) {
    return fmt::format("glyph_{}_{:x}", static_cast<int>(font), std::uint32_t{character});
}

/// The range lets the fonts of several figures in one web page add up to one.
std::string font_face(Font font, const std::set<char32_t>& used) {
    std::u32string characters;
    std::string range;
    for (const char32_t character : used) {
        // With a font of its own, the viewer may do better by these.
        if (glyph_of(font, character).missing || needs_shaping(character)) continue;
        characters += character;
        range += fmt::format("{}U+{:X}", range.empty() ? "" : ",", std::uint32_t{character});
    }
    if (characters.empty()) return "";
    return fmt::format(
        "@font-face {{ font-family: '{}'; font-weight: {}; unicode-range: {}; src: "
        "url(data:font/ttf;base64,{}) }}\n",
        is_mono(font) ? "JetBrains Mono" : "Inter", is_bold(font) ? 600 : 400, range,
        base64(font_subset(font, characters)));
}

class SvgPainter : public Painter {
public:
    explicit SvgPainter(bool outlines) : outlines_(outlines) {}

    void begin_clip(const Rect& rect) override {
        // Named for its rectangle, so that several figures can stand in one web page.
        const std::string id = fmt::format("clip_{}_{}_{}_{}", decimal(rect.min.x), decimal(rect.min.y),
                                           decimal(rect.width()), decimal(rect.height()));
        if (clips_.insert(id).second) {
            body_ += fmt::format(
                "<clipPath id=\"{}\"><rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\"/></clipPath>\n", id,
                decimal(rect.min.x), decimal(rect.min.y), decimal(rect.width()), decimal(rect.height()));
        }
        body_ += fmt::format("<g clip-path=\"url(#{})\">\n", id);
    }

    void end_clip() override { body_ += "</g>\n"; }

    void draw(const Path& path, Colour fill, const Pen& pen) override {
        body_ += "<path d=\"" + svg_syntax.code_of(path) + "\"";
        if (fill.a > 0) body_ += paint_attributes("fill", fill);
        if (pen.shows()) {
            body_ += paint_attributes("stroke", pen.colour) + " stroke-width=\"" + decimal(pen.width) + "\"";
            if (!pen.round_ends) body_ += " stroke-linecap=\"butt\"";
        }
        body_ += "/>\n";
    }

    void write(const Text& text, Vec start) override {
        for (const char32_t character : characters_of(text.text)) used_[text.font].insert(character);
        if (outlines_) {
            write_outlines(text, start);
        } else {
            write_text(text, start);
        }
    }

    const std::string& body() const { return body_; }

    /// The glyphs that the body uses, as shapes or as fonts.
    std::string definitions() const {
        std::string code;
        for (const auto& [font, characters] : used_)
            code += outlines_ ? shapes(font, characters) : font_face(font, characters);
        if (outlines_) return "<defs>\n" + code + "</defs>\n";
        return "<style>\nsvg text { font-kerning: none; font-variant-ligatures: none; white-space: pre }\n" +
               code + "</style>\n";
    }

private:
    static std::string shapes(Font font, const std::set<char32_t>& characters) {
        std::string code;
        for (const char32_t character : characters) {
            const Path& path = glyph_of(font, character).path;
            if (!path.empty())
                code += fmt::format("<path id=\"{}\" d=\"{}\"/>\n", glyph_id(font, character),
                                    svg_syntax.code_of(scaled(path, defined_em)));
        }
        return code;
    }

    void write_outlines(const Text& text, Vec start) {
        body_ += fmt::format(R"x(<g aria-label="{}" transform="translate({}) scale({:.4f})"{}>)x",
                             escaped(text.text), pair_of(start), text.size / defined_em,
                             paint_attributes("fill", text.colour));
        for (const auto& [character, x] : glyphs_of(text.text, text.font)) {
            if (!glyph_of(text.font, character).path.empty())
                body_ += fmt::format(R"(<use xlink:href="#{}" x="{}"/>)", glyph_id(text.font, character),
                                     decimal(x * defined_em));
        }
        body_ += "</g>\n";
    }

    /// The length keeps a label in its place in a viewer that substitutes another font.
    void write_text(const Text& text, Vec start) {
        body_ += fmt::format(
            R"(<text x="{}" y="{}" font-size="{}" textLength="{}" lengthAdjust="spacingAndGlyphs"{}{}{}>{}</text>)"
            "\n",
            decimal(start.x), decimal(start.y), decimal(text.size), decimal(text.width()),
            is_mono(text.font) ? " font-family=\"'JetBrains Mono', monospace\"" : "",
            is_bold(text.font) ? " font-weight=\"600\"" : "", paint_attributes("fill", text.colour),
            escaped(text.text));
    }

    bool outlines_;
    std::string body_;
    std::set<std::string> clips_;
    std::map<Font, std::set<char32_t>> used_;
};

}  // namespace

std::string svg_of(const Page& page) {
    SvgPainter painter(page.outlines);
    paint(page, painter);
    return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
     width="{}" height="{}" viewBox="0 0 {}" role="img" xml:space="preserve"
     fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="Inter, Helvetica, Arial, sans-serif">
<title>{}</title>
<desc>{}</desc>
{}{}</svg>
)",
                       page.pixels_across(), page.pixels_down(), pair_of(page.size),
                       escaped(printable(page.title)), escaped(printable(page.sentence)), painter.body(),
                       painter.definitions());
}

}  // namespace treeplane
