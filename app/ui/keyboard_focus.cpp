#include "app/ui/keyboard_focus.hpp"

#include <GLFW/glfw3.h>

#include "app/session/documents.hpp"

namespace treeplane {
namespace {

bool any_popup_is_open() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace

void KeyboardFocus::take_key(KeyEvent& key, Typing typing) {
    const bool pressed = key.action == GLFW_PRESS;
    if (key.key == GLFW_KEY_ENTER) {
        if (pressed) enter_is_space_ = navigating_ && ImGuiHost::control_is_marked();
        if (enter_is_space_)
            key = {GLFW_KEY_SPACE, glfwGetKeyScancode(GLFW_KEY_SPACE), key.action, key.modifiers, 0};
    }
    if (pressed) last_was_arrow_ = key.key >= GLFW_KEY_RIGHT && key.key <= GLFW_KEY_UP;
    if (!pressed || typing != Typing::no) return;
    if (key.key == GLFW_KEY_F10) menu_letter_ = 'f';
    // With Ctrl as well, it is AltGr, and types a character.
    if ((key.modifiers & (GLFW_MOD_ALT | GLFW_MOD_CONTROL)) == GLFW_MOD_ALT) menu_letter_ = key.letter;
    on_menus_ = on_menus_ || menu_letter_ != 0;
    if (any_popup_is_open()) return;
    if (key.key == GLFW_KEY_F6) just_arrived_ = on_controls_ = !on_controls_;
    if (key.key == GLFW_KEY_ESCAPE) on_controls_ = false;
}

void KeyboardFocus::take(std::span<InputEvent> events, const Documents& documents, Typing typing) {
    just_arrived_ = false;
    menu_letter_ = 0;
    // Between one menu and the next, none is open.
    if (!any_popup_is_open() && !last_was_arrow_) on_menus_ = false;
    for (InputEvent& event : events) {
        if (auto* key = std::get_if<KeyEvent>(&event)) take_key(*key, typing);
        if (std::holds_alternative<MouseButton>(event)) on_controls_ = on_menus_ = false;
    }
    // The gallery has a mark of its own.
    const bool in_gallery = std::holds_alternative<question::Lesson>(documents.question);
    navigating_ = !in_gallery && (on_controls() || any_popup_is_open());
}

}  // namespace treeplane
