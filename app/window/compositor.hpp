// Puts a frame into the window's back buffer. With a software driver, only the parts that have changed.
//
// There every pixel and triangle costs, and most frames change a few shapes in one pane.
#pragma once

#include "app/render/damage.hpp"
#include "app/window/imgui_host.hpp"

namespace treeplane {

class Compositor {
public:
    Compositor(const ImGuiHost& host, Renderer& renderer);

    /// Draws the ImGui frame that has just ended.
    void draw(Vec framebuffer, Colour clear);
    /// The same frame, whole.
    void draw_again() {
        forget();
        draw(size_, clear_);
    }
    /// The next frame is drawn whole.
    void forget() { damage_.forget(); }

private:
    void stamp(Vec framebuffer);

    const ImGuiHost& host_;
    Renderer& renderer_;
    bool software_;
    Damage damage_;
    Vec size_;
    Colour clear_;
    std::array<unsigned char, 4> stamp_{};
};

}  // namespace treeplane
