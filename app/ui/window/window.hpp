// All that the interface asks of a window. app/platform has one for the desktop and one for the browser.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "app/session/documents.hpp"
#include "app/ui/window/input.hpp"

namespace treeplane {

enum class Cursor : std::uint8_t { arrow, text, hand, sideways, upright };

/// What a frame shows besides its picture.
struct WindowState {
    std::string title;
    bool full_screen = false;
    Cursor cursor = Cursor::arrow;
    bool typing = false;  ///< A text field has the keyboard.
    std::string what;     ///< The sentence on show, for a screen reader.
    std::string why;
    bool operator==(const WindowState&) const = default;
};

/// It has a current OpenGL context for its whole life.
class Window {
public:
    struct Traits {
        bool mac = false;
        /// A browser has the file chooser, the recent files, Ctrl+N and quitting for itself.
        bool in_browser = false;
        /// A frame within another page, with only the views, the sentence and the transport.
        bool embedded = false;
        bool software = false;    ///< No graphics card draws it.
        bool can_breathe = true;  ///< See `breathe`.
    };
    /// A line of the File or the Help menu that only this platform has.
    struct MenuLine {
        std::string menu;
        std::string words;
        std::function<void()> action;
    };

    Window() = default;
    virtual ~Window() = default;
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    /// In the units of mouse positions, which on some systems are larger than pixels.
    virtual Vec size() const = 0;
    virtual Vec framebuffer() const = 0;
    double pixels_per_unit() const {
        return size().x > 0 && framebuffer().x > 0 ? framebuffer().x / size().x : 1;
    }
    /// How much the monitor wants everything enlarged, beyond what the system does already.
    virtual double monitor_scale() const = 0;
    /// In seconds.
    virtual double now() const = 0;

    /// Takes in what has happened, after waiting for it at most so many seconds (which may be infinite),
    /// where a program may wait. True if there is a reason to draw.
    virtual bool wait(double seconds) = 0;
    /// In the middle of long work: lets the system show the last frame, and takes in what has happened.
    virtual void breathe() = 0;
    virtual void show_frame() = 0;
    virtual void show_state(const WindowState& state) = 0;

    virtual std::string clipboard() = 0;
    virtual void set_clipboard(const std::string& text) = 0;
    /// Ends in the key for pasting. A browser may first ask the user.
    virtual void request_paste() {
        input.push_stroke({KeyName::other, KeyAction::press, {.control = true}, 'v'});
    }
    /// Only in a browser: has it ask for a file to open.
    virtual void choose_file(const question::File& /*asked*/) {}
    /// Only in a browser: puts a link to a script, or to a file of exercises, on the clipboard.
    virtual void copy_link(const std::string& /*text*/) {}

    Traits traits;
    std::vector<MenuLine> menu_lines;
    InputQueue input;
    bool close_requested = false;  ///< Until the frame loop has seen to it.
};

}  // namespace treeplane
