// A scene on the screen, and its motion from the scene before.
#pragma once

#include "app/render/renderer.hpp"
#include "app/ui/ui.hpp"

namespace treeplane {

class Canvas {
public:
    /// With `animate`, a motion under way is finished at once, and a new one begins. Without, it goes on.
    void set(const Ui& ui, Scene scene, bool animate, double slowness = 1);
    void stop() { moving_ = false; }
    /// Queues the drawing in the current ImGui window, so that popups cover it.
    void show(const Ui& ui, Vec origin, double shrink = 1);

    /// Where the motion ends.
    const Scene& scene() const { return scene_; }
    bool moving() const { return moving_; }

private:
    Scene scene_;
    Scene from_;
    Scene between_;
    bool moving_ = false;
    double began_ = 0;
    double slowness_ = 1;
    PlacedScene placed_;
};

}  // namespace treeplane
