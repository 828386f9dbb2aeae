#include "app/scene/slide.hpp"

#include "core/explain/wording.hpp"

namespace treeplane {
namespace {

constexpr double listing_margin = 14;
constexpr double listing_leading = 1.4;
constexpr std::size_t longest_code_line = 36;

void add_listing(Scene& scene, const Rect& rect, const Frame& frame, const Theme& theme,
                 const std::string& heading) {
    const Listing& code = frame.now.code;
    const double width = rect.width() - 2 * listing_margin;
    const double em =
        std::min({17.0, width / text_width(std::string(longest_code_line, '0'), Font::mono, 1),
                  (rect.height() - 12) / listing_leading / static_cast<double>(code.lines.size() + 1)});
    const double pitch = em * listing_leading;
    Vec at = rect.min + Vec{listing_margin, 8 + pitch / 2};
    const auto add_line = [&](const std::string& text, Colour colour, Font font) {
        scene.add(Layer::frame, {}, Text{at, fitted(text, font, em, width + 8), colour, em, font});
        at.y += pitch;
    };
    add_line(heading, theme.soft_ink, Font::bold);
    for (std::size_t i = 0; i < code.lines.size(); ++i) {
        if (i == code.current) {
            const Vec half{rect.width() / 2 - 6, pitch / 2};
            scene.add(Layer::frame, {},
                      Marker{{rect.centre().x, at.y}, half, 4, theme.tint(theme.current, 0.22)});
            scene.add(Layer::frame, {}, Marker{{rect.min.x + 8, at.y}, {2, half.y}, 0, theme.current});
        }
        add_line(code.lines[i], theme.ink, i == code.current ? Font::mono_bold : Font::mono);
    }
    if (!code.lines.empty()) return;
    for (const std::string& line : wrapped(size_text(*frame.tree), Font::regular, em, width))
        add_line(line, theme.soft_ink, Font::regular);
}

}  // namespace

double slide_scale(Vec pixels, bool comparing) {
    // For the back row, 1024 by 768 is laid out as if it were a quarter smaller, unless four panes must fit.
    return std::min(pixels.x / 790, pixels.y / 570) * (comparing ? 0.8 : 1);
}

double listing_width(double room) {
    return std::min(350.0, room * 0.36);
}

Scene listing_scene(std::span<const Frame* const> frames, const Theme& theme, Vec size) {
    Scene scene = Scene::of_size(size);
    if (frames.size() == 1) {
        add_listing(scene, scene.window, *frames[0], theme,
                    frames[0]->now.code.lines.empty() ? "The tree" : "Algorithm");
    } else {
        const auto rows = [](const Frame* frame) {
            return static_cast<double>(std::max<std::size_t>(frame->now.code.lines.size(), 3) + 2);
        };
        const double middle = size.y * rows(frames[0]) / (rows(frames[0]) + rows(frames[1]));
        add_listing(scene, {{}, {size.x, middle}}, *frames[0], theme, "The left tree");
        add_listing(scene, {{0, middle}, size}, *frames[1], theme, "The right tree");
    }
    scene.finish();
    return scene;
}

}  // namespace treeplane
