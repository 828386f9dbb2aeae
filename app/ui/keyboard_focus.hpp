// Reaching the menus and the controls without a mouse.
#pragma once

#include <span>

#include "app/ui/window/input.hpp"

namespace treeplane {

class Documents;

/// The arrows, Space and Enter usually step through an operation. In an open menu, list or dialog they move
/// among its controls instead, as Tab does, and after F6 among those of the window.
class KeyboardFocus {
public:
    /// Before the frame begins. Enter on a marked control becomes Space, which presses it.
    void take(std::span<InputEvent> events, const Documents& documents, Typing typing, bool mac);
    void leave_controls() { on_controls_ = false; }

    bool navigating() const { return navigating_; }
    /// The window's own, which include its menu bar.
    bool on_controls() const { return on_controls_ || on_menus_; }
    /// Whether the window's controls have got the keyboard in this frame.
    bool just_arrived() const { return just_arrived_; }
    /// The first letter of a menu that is to open in this frame, or 0.
    char menu_letter() const { return menu_letter_; }
    /// Shift+F10, which stands for a right click, was pressed in this frame.
    bool asks_for_more() const { return asks_for_more_; }
    /// A list was open over a dialog when this frame began.
    bool in_list() const { return in_list_; }

    /// A key was pressed since the mouse last moved.
    bool by_keys() const { return by_keys_; }
    /// The last of those that did more than zoom or pan moved the selection.
    bool selects() const { return selects_ && !navigating_; }
    /// Since the last click, the user has tried a key that stands in for the mouse.
    bool wants_hints() const { return wants_hints_; }

private:
    void take_key(KeyEvent& key, Typing typing, bool mac);
    void note_habits(const InputEvent& event, Typing typing);

    bool navigating_ = false;
    bool on_controls_ = false;
    bool on_menus_ = false;
    bool last_was_arrow_ = false;
    bool just_arrived_ = false;
    bool asks_for_more_ = false;
    bool in_list_ = false;
    bool by_keys_ = false;
    bool selects_ = false;
    bool wants_hints_ = false;
    bool enter_presses_ = false;
    char menu_letter_ = 0;
};

}  // namespace treeplane
