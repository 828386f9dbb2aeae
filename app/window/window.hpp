// The system's window, with an OpenGL 3.3 context.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>

#include "app/window/input.hpp"

struct GLFWwindow;

namespace treeplane {

class Window {
public:
    /// A size of 0 suits the monitor. Throws std::runtime_error, saying what to do, if there can be no
    /// window.
    Window(int width, int height);

    GLFWwindow* handle() const { return handle_.get(); }
    /// Whether the user has tried to close it since the last call.
    bool take_close_request();
    void set_title(const std::string& title);
    /// On the monitor that the window is on, which may be a projector.
    void set_full_screen(bool full);

    /// In the units of mouse positions, which on some systems are larger than pixels.
    Vec size() const;
    Vec framebuffer() const;
    double pixels_per_unit() const;
    /// How much the monitor wants everything enlarged, beyond what the system does already.
    double monitor_scale() const;

    /// Waits at most so many seconds (which may be infinite) for something to happen. True if it did.
    bool wait(double seconds);
    void show_frame();

    InputQueue input;

private:
    struct Library {
        Library();
        ~Library();
        Library(const Library&) = delete;
        Library& operator=(const Library&) = delete;
    };

    void listen();

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> handle_;
    std::string title_;
    std::optional<std::array<int, 4>>
        windowed_;  // Position and size to return to, while it fills the screen.
    bool disturbed_ = true;
};

}  // namespace treeplane
