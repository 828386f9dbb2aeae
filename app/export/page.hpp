// One page of an export: scenes, each at its place.
#pragma once

#include <functional>

#include "app/scene/scene.hpp"

namespace treeplane {

/// On paper a pixel is 1/96 of an inch, so that 1280 by 720 is a standard slide.
inline constexpr double points_per_pixel = 0.75;

struct Panel {
    Vec origin;
    Scene scene;
};

struct Page {
    Vec size;          ///< In the scenes' units.
    double scale = 1;  ///< Pixels to a unit.
    Colour ground;
    std::vector<Panel> panels;  ///< From the back to the front.
    std::string title;          ///< For a document's properties, and for screen readers.
    std::string sentence;       ///< What there is to read, likewise.
    bool outlines = false;      ///< An SVG has its text as shapes.

    int pixels_across() const { return static_cast<int>(std::lround(size.x * scale)); }
    int pixels_down() const { return static_cast<int>(std::lround(size.y * scale)); }
};

/// Pages of one size in pixels, made one at a time because there can be many.
struct Slides {
    std::size_t count = 0;
    std::function<Page(std::size_t)> at;
};

}  // namespace treeplane
