// Drives the real window with real X events, sent by xdotool, and looks at its pixels.
#pragma once

#include <functional>

#include "app/platform/desktop/desktop.hpp"
#include "tests/support/scratch.hpp"
#include "tests/window/reading.hpp"

namespace treeplane::test {

class Picture {
public:
    Picture() = default;
    /// Reads the framebuffer.
    explicit Picture(Vec size);

    Colour at(Vec position) const;
    /// How many pixels of a rectangle have about this colour.
    int count(const Rect& rect, Colour colour) const;
    /// Where and by how much; or nothing, if they differ by at most so many of the 255 levels.
    std::string difference(const Rect& rect, const Picture& other, int levels = 0) const;
    bool same_in(const Rect& rect, const Picture& other) const { return difference(rect, other).empty(); }

private:
    std::size_t width_ = 0;
    std::size_t height_ = 0;
    std::vector<unsigned char> bytes_;
};

bool alike(Colour a, Colour b);

/// Points the user's folders at a scratch folder, so that a test leaves nothing behind and finds nothing.
struct PrivateHome {
    PrivateHome();
    Scratch folder;
};

class Robot {
public:
    /// Without a home, it has a fresh one.
    explicit Robot(const std::string& script = "", const PrivateHome* shared_home = nullptr);

    /// Sends events, as arguments of xdotool, and waits until the window has taken them in and come to rest.
    void send(const std::string& arguments);
    void keys(const std::string& names) { send("key " + names); }
    void type(const std::string& text) { send("type -- '" + text + "'"); }
    /// Types it, and presses Enter.
    void enter(const std::string& text);
    /// Runs a line in the command bar, and then leaves the bar unless the line has a fault.
    void command(const std::string& line);
    static std::string move_to(Vec position);
    void click(Vec position, int button = 1);
    void settle();

    /// Clicks a button, menu, tab, list or row by its label. See `find`.
    void press(std::string_view label) { click(find(label).area.centre()); }
    /// One after the other, as a menu and then its line.
    void press(std::initializer_list<std::string_view> labels);
    /// Clicks the control to the right of a label.
    void press_beside(std::string_view label);
    /// Types over what is in the field to the right of a label.
    void fill(std::string_view label, const std::string& text);
    /// The words on screen that are this label, or failing that contain it. Of several, it is the one drawn
    /// last, so that of a menu or a dialog. With none, the test fails and lists what there is.
    Words find(std::string_view label);
    /// All the words on screen, with a space after each label or line, so that wrapped text reads on.
    std::string text();
    bool shows(std::string_view words) { return text().find(words) != std::string::npos; }

    /// Positions in the window.
    Vec on_plane(Vec place) const;
    Vec on_tree(Vec place) const;
    Picture look();

    Session& session() { return app.session; }
    Workspace& workspace() { return app.session.workspace(); }
    std::string shape();
    std::string sentence() { return workspace().frame().now.what; }
    std::string last_command() { return command_text(workspace().entries().back().command); }

    std::unique_ptr<PrivateHome> home;
    Desktop desktop;
    Application& app = desktop.app;
};

/// Within `inspect`: how the frame, as it was patched, differs from the same frame drawn whole.
std::string flaw_in_patching(Application& app);

/// Runs xdotool.
void xdotool(const std::string& arguments);

}  // namespace treeplane::test
