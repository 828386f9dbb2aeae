// Which parts of the window differ from the frame before.
#pragma once

#include <string_view>
#include <vector>

#include "app/render/renderer.hpp"

namespace treeplane {

/// The window is cut into tiles, and each tile keeps a hash of all that is drawn on it, in order.
class Damage {
public:
    void begin(Vec framebuffer, Colour clear);
    /// `bytes` must say all about how the thing looks.
    void add(const Rect& pixels, std::string_view bytes);
    void add(const PlacedScene& placed);
    /// A few rectangles that do not overlap, and cover every tile that has changed.
    std::vector<Rect> end();
    /// Makes the next frame all damaged.
    void forget() { before_.clear(); }

private:
    void add(const Rect& pixels, std::uint64_t hash);

    Vec size_;
    int columns_ = 0;
    int rows_ = 0;
    std::vector<std::uint64_t> tiles_;
    std::vector<std::uint64_t> before_;
};

template <class Plain>
std::string_view bytes_in(const Plain& value) {
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

}  // namespace treeplane
