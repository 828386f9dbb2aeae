#include <optional>
#include <utility>

#include "app/export/gif_file.hpp"
#include "app/export/palette.hpp"
#include "app/export/writers.hpp"
#include "app/scene/tween.hpp"
#include "core/base/decode.hpp"
#include "core/base/progress.hpp"

namespace treeplane {
namespace {

// A GIF counts time in hundredths of a second.
constexpr int motion_frames = 6;
constexpr int motion_delay = 6;
constexpr int final_rest = 150;

constexpr std::size_t most_slides_sampled = 12;
/// No one could follow the members of such a crowd, and each frame of it would be large.
constexpr std::size_t most_items_in_motion = 5000;

/// A second to find what has changed, and then 25 characters a second.
int reading_time(const Page& page) {
    return std::clamp(100 + 4 * static_cast<int>(character_count(page.sentence)), 180, 800);
}

bool is_crowded(const Page& page) {
    return std::any_of(page.panels.begin(), page.panels.end(),
                       [](const Panel& panel) { return panel.scene.items.size() >= most_items_in_motion; });
}

/// Shapes can move only between pages that are laid out alike, as a title page and a step are not.
bool can_move(const Page& from, const Page& to) {
    return from.panels.size() == to.panels.size() && from.size == to.size && !is_crowded(from) &&
           !is_crowded(to);
}

Page between(const Page& from, Page to, double progress) {
    for (std::size_t i = 0; i < to.panels.size(); ++i)
        to.panels[i].scene = tween(from.panels.at(i).scene, to.panels[i].scene, progress);
    return to;
}

/// One palette for the whole animation, so that what stands still never flickers.
Palette palette_for(const Slides& slides) {
    Histogram histogram;
    const std::size_t samples = std::min(slides.count, most_slides_sampled);
    std::optional<Page> previous;
    OuterMeter meter("Choosing colours", samples, 1);
    for (std::size_t i = 0; i < samples; ++i, meter.advance()) {
        Page page = slides.at(i * (slides.count - 1) / std::max<std::size_t>(samples - 1, 1));
        count_colours(image_of(page), histogram);
        if (previous && can_move(*previous, page))
            count_colours(image_of(between(*previous, page, 0.5)), histogram);
        previous = std::move(page);
    }
    return {histogram, GifFile::most_colours};
}

}  // namespace

std::string gif_of(const Slides& slides) {
    Page shown = slides.at(0);
    Palette palette = palette_for(slides);
    GifFile file(shown.pixels_across(), shown.pixels_down(), palette.colours(), slides.count > 1);
    const auto add = [&](const Page& page, int delay) { file.add(palette.indexed(image_of(page)), delay); };
    OuterMeter meter("Drawing steps", slides.count - 1, 1);
    for (std::size_t i = 1; i < slides.count; ++i, meter.advance()) {
        add(shown, reading_time(shown));
        Page next = slides.at(i);
        const int frames = can_move(shown, next) ? motion_frames : 0;
        for (int frame = 1; frame < frames; ++frame)
            add(between(shown, next, static_cast<double>(frame) / frames), motion_delay);
        shown = std::move(next);
    }
    add(shown, reading_time(shown) + final_rest);
    return file.finish();
}

}  // namespace treeplane
