// Dear ImGui in our window. Whatever differs between its versions is in imgui_host.cpp, imgui_input.cpp and
// glyphs.cpp.
#pragma once

#include <span>

#include "app/ui/glyphs.hpp"
#include "app/ui/window/imgui_input.hpp"
#include "app/ui/window/window.hpp"

namespace treeplane {

class ImGuiHost {
public:
    explicit ImGuiHost(Window& window);
    ~ImGuiHost();
    ImGuiHost(const ImGuiHost&) = delete;
    ImGuiHost& operator=(const ImGuiHost&) = delete;

    /// `scale` is the size of one unit of the design, in the window's units. While `navigating`, the arrows
    /// and Tab move among the controls, and Space presses one.
    void begin_frame(std::span<const InputEvent> events, double scale, bool navigating);
    void end_frame();
    /// Draws the frame that has ended over what is in the framebuffer.
    void draw() const;

    /// For an OpenGL context that has lost all that was in it.
    static void renew_graphics();

    /// Whether it needs more frames, as while the window dims behind a dialog, or a glyph is on its way.
    bool animating() const;
    static Cursor cursor();
    static bool text_field_is_active();
    /// Whether the arrows have marked a control, and no text is being typed.
    static bool control_is_marked();
    /// As it was given to `begin_frame`.
    static bool navigating();
    static int open_popups();
    /// Marks the first control of the current ImGui window.
    static void mark_first_control();

    /// The text field that is being typed in scrolls no farther than it must, as it should when it has grown.
    static void unscroll_field();

    /// As ImGui::BeginChild, but the arrows go in and out of it freely.
    static void begin_open_child(const char* id, Vec size);
    /// As ImGui::InvisibleButton, but the arrows pass it by.
    static bool mouse_area(const char* id, Vec size, int flags = 0);

    /// As ImGui::Selectable, with no words. The arrows reach it even if Tab does not.
    static bool list_row(bool chosen, int flags, float height, bool tab_stop);

    /// Until the matching ImGui::PopFont.
    void push_font(UiFont font) const { fonts_.push(font); }

private:
    Window& window_;
    PanelFonts fonts_;
    ImGuiInput input_;
    std::string pasted_;  // ImGui only borrows the clipboard's text.
};

}  // namespace treeplane
