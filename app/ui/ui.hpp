// What every panel is given, and the few widgets that they share.
#pragma once

#include <imgui.h>

#include <string>

#include "app/session/session.hpp"
#include "app/ui/keyboard_focus.hpp"
#include "app/ui/window/imgui_host.hpp"

namespace treeplane {

class Backdrop;
class Documents;
class Renderer;

inline ImVec2 im(Vec v) {
    return {static_cast<float>(v.x), static_cast<float>(v.y)};
}
inline Vec vec(ImVec2 v) {
    return {v.x, v.y};
}
inline ImVec4 im(Colour c) {
    return {c.r, c.g, c.b, c.a};
}
inline ImU32 packed(Colour colour) {
    return ImGui::ColorConvertFloat4ToU32(im(colour));
}

enum class Icon : std::uint8_t { first, back, forward, last };

struct DropDown {
    bool lit = false;
    bool upward = false;
    double least_width = 0;  ///< So that its neighbours hold still when its label changes.
};

/// The sentence and the reason that are on show, for a screen reader.
struct Spoken {
    std::string what;
    std::string why;
};

/// What to do once a dialog has closed. Empty, if it is to stay open.
using Sequel = std::function<void()>;

/// Panels think in the units of the design; `px` and `scale` turn those into the window's.
struct Ui {
    Session& session;
    Documents& documents;
    const Theme& theme;
    const ImGuiHost& host;
    Window& window;
    Renderer& renderer;
    Backdrop& backdrop;
    double scale;
    double pixels_per_unit;
    Vec framebuffer;
    const KeyboardFocus& focus;

    float px(double units) const { return static_cast<float>(std::round(units * scale)); }
    Vec mouse() const { return vec(ImGui::GetIO().MousePos) / scale; }
    ImVec2 at(Vec place) const { return {px(place.x), px(place.y)}; }
    void go_to(Vec place) const { ImGui::SetCursorScreenPos(at(place)); }

    /// Where the next item goes, and the width that is left for it.
    Vec cursor() const { return vec(ImGui::GetCursorScreenPos()) / scale; }
    double width_left() const { return ImGui::GetContentRegionAvail().x / scale; }

    void fill(const Rect& rect, Colour colour, double radius = 0) const;
    /// Small words in the middle of a rounded box. It is no item, and takes no room.
    void badge(const Rect& rect, const char* words, Colour ground, Colour ink, double radius) const;
    /// The rounded background of a pane.
    void card(const Rect& rect) const;
    /// Text is never taken as a format or a label, so it may be the user's.
    void text(std::string_view words, Colour colour, UiFont font = UiFont::regular) const;
    void paragraph(std::string_view words, Colour colour, UiFont font = UiFont::small) const;
    void heading(std::string_view words) const;
    /// For the control that follows, which begins at `column` if that is given.
    void label(std::string_view words, double column = 0) const;
    void rule() const;
    /// For the last item. Keys are named as on Linux and Windows.
    void tip(std::string_view words) const;

    bool button(const char* label, bool lit = false, double width = 0) const;
    /// Greyed unless `enabled`.
    bool button_if(bool enabled, const char* label, bool lit = false, double width = 0) const;
    bool button(Icon icon, const char* hint) const;
    /// A button that opens a list. If this returns true, fill the list and call ImGui::EndPopup.
    bool drop_down(const char* id, const std::string& label, DropDown style = {}) const;
    /// A line of a list, with a quieter explanation after it.
    bool choice(const std::string& label, std::string_view note, bool chosen, double note_column = 150) const;
    /// A line of a list with no words. What is drawn next goes on it, and so may be the user's text.
    /// A long list has only one `tab_stop`.
    bool row(const void* id, bool chosen = false, double height = 0, int flags = 0,
             bool tab_stop = true) const;
    /// A labelled row of buttons, one of them lit. Returns which is to be lit from now on.
    int one_of(const char* label, std::initializer_list<const char*> choices, int chosen) const;

    static constexpr double label_width = 136;
    static constexpr double dialog_button_width = 92;
    /// At the right of the last line, with room after them for Cancel. Returns which was pressed, or -1.
    int dialog_buttons(std::initializer_list<const char*> labels, bool enabled = true) const;
};

/// A line of text that can be given the keyboard.
class TextField {
public:
    void focus() { std::tie(frames_to_focus_, last_frame_) = std::pair(4, ImGui::GetFrameCount()); }
    /// Keys wait while this holds, so it ends too if the field is no longer drawn.
    bool starting() const { return frames_to_focus_ > 0 && ImGui::GetFrameCount() <= last_frame_ + 2; }
    /// Gives the text that Down (1) or Up (-1) puts in the field.
    using Browse = std::function<std::string(int direction)>;
    /// True when Enter is pressed in it.
    bool draw(const char* id, const char* hint, std::string& text, const Browse& browse = {});

private:
    int frames_to_focus_ = 0;
    int last_frame_ = 0;
};

/// The user's words as the label of a control, where `##` would hide the rest.
std::string plain_label(std::string_view words);

/// For ImGuiInputTextFlags_CallbackResize, on a field whose buffer is that string.
void resize_buffer(std::string& text, ImGuiInputTextCallbackData& data);

}  // namespace treeplane
