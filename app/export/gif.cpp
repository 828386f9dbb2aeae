#include <cgif.h>

#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>

#include "app/export/palette.hpp"
#include "app/export/writers.hpp"
#include "app/scene/tween.hpp"
#include "core/text/decode.hpp"
#include "core/trace/progress.hpp"

namespace treeplane {
namespace {

// A GIF counts time in hundredths of a second.
constexpr int motion_frames = 6;
constexpr int motion_delay = 6;
constexpr int final_rest = 150;

/// Seven bits, less one number for the pixels that a frame leaves as they were. More only make the file
/// larger.
constexpr std::size_t most_colours = 127;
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
        if (previous) count_colours(image_of(between(*previous, page, 0.5)), histogram);
        previous = std::move(page);
    }
    return {histogram, most_colours};
}

class Encoder {
public:
    Encoder(Palette palette, const Page& first, bool animated) : palette_(std::move(palette)) {
        for (const Rgb& colour : palette_.colours())
            table_.insert(table_.end(), colour.begin(), colour.end());
        CGIF_Config config{};
        config.pGlobalPalette = table_.data();
        config.numGlobalPaletteEntries = static_cast<std::uint16_t>(palette_.colours().size());
        config.attrFlags = animated ? CGIF_ATTR_IS_ANIMATED : 0;
        config.numLoops = CGIF_INFINITE_LOOP;
        config.width = static_cast<std::uint16_t>(first.pixels_across());
        config.height = static_cast<std::uint16_t>(first.pixels_down());
        config.pWriteFn = append;
        config.pContext = &bytes_;
        gif_.reset(cgif_newgif(&config));
        check(gif_ != nullptr);
    }

    void add(const Page& page, int delay) {
        std::vector<std::uint8_t> indices = palette_.indexed(image_of(page));
        CGIF_FrameConfig frame{};
        frame.pImageData = indices.data();
        frame.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
        frame.delay = static_cast<std::uint16_t>(delay);
        check(cgif_addframe(gif_.get(), &frame) == CGIF_OK);
    }

    std::string finish() {
        check(cgif_close(gif_.release()) == CGIF_OK);
        return std::move(bytes_);
    }

private:
    static void check(bool succeeded) {
        if (!succeeded) throw std::runtime_error("The GIF could not be made: there is not enough memory.");
    }

    static int append(void* bytes, const std::uint8_t* data, std::size_t length) noexcept {
        try {
            static_cast<std::string*>(bytes)->append(data, data + length);
            return 0;
        } catch (const std::bad_alloc&) {
            return -1;
        }
    }

    Palette palette_;
    std::vector<std::uint8_t> table_;
    std::string bytes_;
    std::unique_ptr<CGIF, decltype(&cgif_close)> gif_{nullptr, cgif_close};
};

}  // namespace

std::string gif_of(const Slides& slides) {
    Page shown = slides.at(0);
    Encoder encoder(palette_for(slides), shown, slides.count > 1);
    OuterMeter meter("Drawing steps", slides.count - 1, 1);
    for (std::size_t i = 1; i < slides.count; ++i, meter.advance()) {
        encoder.add(shown, reading_time(shown));
        Page next = slides.at(i);
        const int frames = is_crowded(shown) || is_crowded(next) ? 0 : motion_frames;
        for (int frame = 1; frame < frames; ++frame)
            encoder.add(between(shown, next, static_cast<double>(frame) / frames), motion_delay);
        shown = std::move(next);
    }
    encoder.add(shown, reading_time(shown) + final_rest);
    return encoder.finish();
}

}  // namespace treeplane
