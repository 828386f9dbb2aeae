// All the lessons, each with a picture.
#pragma once

#include "app/lessons.hpp"
#include "app/ui/canvas.hpp"

namespace treeplane {

class Gallery {
public:
    /// Each time it opens: marks the lesson that is next to do.
    void begin(const Settings& settings);
    /// Fills the current ImGui window. Returns the lesson that was chosen, by mouse or by arrow keys and
    /// Enter.
    const Lesson* draw(const Ui& ui, std::span<const InputEvent> events);

private:
    struct Thumbnail {
        Canvas plane;
        Canvas tree;
        const Theme* theme = nullptr;
    };

    bool draw_card(const Ui& ui, std::size_t index, double width);
    std::size_t a_row_on(bool down) const;

    std::vector<Thumbnail> thumbnails_{lessons().size()};
    std::vector<std::size_t> row_starts_;  // The first card of each row, as they were drawn last.
    std::size_t marked_ = 0;
    int frames_to_scroll_ = 0;  // A dialog spends its first frame being measured.
};

}  // namespace treeplane
