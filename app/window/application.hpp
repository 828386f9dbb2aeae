// The program while its window is open. One frame is one call, so tests can drive the real thing.
#pragma once

#include <functional>

#include "app/render/renderer.hpp"
#include "app/ui/screen.hpp"
#include "app/window/compositor.hpp"
#include "app/window/launch.hpp"

namespace treeplane {

class Application {
public:
    explicit Application(const LaunchOptions& options);
    ~Application();
    Application(const Application&) = delete;
    Application& operator=(const Application&) = delete;

    /// Waits at most so many seconds for a reason to draw, and draws if there is one. True if it drew.
    bool tick(double patience);
    /// Draws a frame. `inspect` runs when the picture is complete, before it is shown.
    void draw(const std::function<void()>& inspect = {});

    /// For `inspect`: draws the same frame again, all of it and not only where it has changed.
    void redraw_whole();
    /// Whether it has a frame to draw without being asked: for input, a motion, a playback or the autosave.
    bool busy() const;
    /// The size of one unit of the design, in the window's units.
    double scale() const;

    Window window;
    Session session;
    Documents documents{session};
    Screen screen;

private:
    void open_at_start(const LaunchOptions& options);
    void open_points(const ScriptLine& load, const std::filesystem::path& file);

    ImGuiHost host_{window};
    Renderer renderer_;
    Compositor compositor_{host_, renderer_};
    Settings stored_settings_;
    int frames_owed_ = 0;
    double last_frame_ = 0;
    double drawn_scale_ = 1;  // For while a worker has the session, and `scale` must not be asked.
};

}  // namespace treeplane
