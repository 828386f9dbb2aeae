#include "app/ui/keyboard_focus.hpp"

#include "app/session/documents.hpp"
#include "app/ui/ui.hpp"

namespace treeplane {
namespace {

bool any_popup_is_open() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace

void KeyboardFocus::note_habits(const InputEvent& event, Typing typing) {
    if (std::holds_alternative<MouseButton>(event)) wants_hints_ = false;
    if (std::holds_alternative<MouseButton>(event) || std::holds_alternative<MouseMove>(event))
        by_keys_ = selects_ = false;
    const auto* key = std::get_if<KeyEvent>(&event);
    if (key == nullptr || key->action != KeyAction::press) return;
    by_keys_ = true;
    if (typing != Typing::no) return;
    const bool tab = key->key == KeyName::tab;
    wants_hints_ = wants_hints_ || tab || key->key >= KeyName::f6 || key->modifiers.alt;
    const bool walks = tab || key->key == KeyName::up || key->key == KeyName::down;
    // Zooming and panning leave it as it is.
    if (key->key != KeyName::other && !key->modifiers.command()) selects_ = walks && !navigating_;
}

void KeyboardFocus::take_key(KeyEvent& key, Typing typing, bool mac) {
    const bool pressed = key.action == KeyAction::press;
    if (key.key == KeyName::enter) {
        // Enter differs between the versions of Dear ImGui, and Space does not. A release must be that of the
        // key that went down.
        if (pressed) enter_presses_ = navigating_ && ImGuiHost::control_is_marked();
        if (enter_presses_) key.key = KeyName::space;
    }
    if (pressed) last_was_arrow_ = key.key >= KeyName::right && key.key <= KeyName::up;
    if (!pressed || (typing != Typing::no && any_popup_is_open())) return;
    asks_for_more_ = key.key == KeyName::f10 && key.modifiers.shift;
    if (key.key == KeyName::f10 && !asks_for_more_) menu_letter_ = 'f';
    // With Ctrl as well it is AltGr, and types a character, as Option does on a Mac.
    if (key.modifiers.alt && !key.modifiers.control && (!mac || typing == Typing::no))
        menu_letter_ = key.letter;
    on_menus_ = on_menus_ || menu_letter_ != 0;
    if (any_popup_is_open()) return;
    if (key.key == KeyName::f6) just_arrived_ = on_controls_ = !on_controls_;
    if (key.key == KeyName::escape) on_controls_ = false;
}

void KeyboardFocus::take(std::span<InputEvent> events, const Documents& documents, Typing typing, bool mac) {
    just_arrived_ = asks_for_more_ = false;
    in_list_ = ImGuiHost::open_popups() > 1;
    // That Esc has done its work, and must not also cancel something.
    const bool leaves = on_controls_ && has_press_of(KeyName::escape, events);
    menu_letter_ = 0;
    // Between one menu and the next, none is open.
    if (!any_popup_is_open() && !last_was_arrow_) on_menus_ = false;
    for (InputEvent& event : events) {
        note_habits(event, typing);
        if (auto* key = std::get_if<KeyEvent>(&event)) take_key(*key, typing, mac);
        // A letter is a shortcut, and the user expects the usual keys after it.
        const auto* character = std::get_if<Character>(&event);
        const bool shortcut = character != nullptr && character->code != ' ' && menu_letter_ == 0 &&
                              !any_popup_is_open() && !ImGuiHost::text_field_is_active();
        if (shortcut || std::holds_alternative<MouseButton>(event)) on_controls_ = on_menus_ = false;
    }
    // The gallery has a mark of its own.
    const bool in_gallery = std::holds_alternative<question::Lesson>(documents.question);
    navigating_ = !in_gallery && (on_controls() || leaves || any_popup_is_open());
}

}  // namespace treeplane
