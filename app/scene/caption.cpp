#include "app/scene/caption.hpp"

#include <fmt/format.h>

#include "core/base/decode.hpp"

namespace treeplane {
namespace {

constexpr double smallest_type = 14;
constexpr double leading = 1.3;

std::vector<Text> set_in_lines(const Moment& moment, const Theme& theme, double width, double size) {
    std::vector<Text> lines;
    double y = 0;
    const auto paragraph = [&](std::string_view text, Colour colour, double em, Font font) {
        for (std::string& line : wrapped(first_characters(text, 2000), font, em, width)) {
            lines.push_back({{0, y + em * leading / 2}, std::move(line), colour, em, font});
            y += em * leading;
        }
        y += text.empty() ? 0 : size * 0.1;
    };
    const double small = std::max(size * 0.75, 12.5);
    paragraph(moment.what, theme.ink, size, Font::bold);
    if (moment.warnings.empty()) {
        paragraph(moment.why, theme.soft_ink, small, Font::regular);
    } else {
        const std::size_t more = moment.warnings.size() - 1;
        paragraph("Warning: " + moment.warnings[0] + (more > 0 ? fmt::format(" (And {} more.)", more) : ""),
                  theme.leaving, small, Font::regular);
    }
    return lines;
}

}  // namespace

Scene caption_scene(const Moment& moment, const Theme& theme, Vec size, double largest) {
    const auto fits = [&](const Text& line) { return line.at.y + line.size * 0.6 <= size.y; };
    std::vector<Text> lines = set_in_lines(moment, theme, size.x, largest);
    for (int shrink = 1; !lines.empty() && !fits(lines.back()) && largest - shrink >= smallest_type;
         ++shrink) {
        lines = set_in_lines(moment, theme, size.x, largest - shrink);
    }
    Scene scene = Scene::of_size(size);
    for (std::size_t i = 0; i < lines.size() && fits(lines[i]); ++i) {
        Text& line = lines[i];
        if (i + 1 < lines.size() && !fits(lines[i + 1]))
            line.text = fitted(line.text + " …", line.font, line.size, size.x);
        scene.add(Layer::frame, {}, line);
    }
    return scene;
}

}  // namespace treeplane
