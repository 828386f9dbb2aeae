// Mouse and key events, the same on every platform, and queued so that none is lost however fast they come.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <span>
#include "app/scene/geometry.hpp"

namespace treeplane {

struct MouseMove {
    Vec to;
};

enum class Button : std::uint8_t { left, right, middle };
struct MouseButton {
    Button button;
    bool down;
    bool by_finger = false;
};

/// In notches of a wheel.
struct MouseWheel {
    Vec by;
};

/// The keys that act by themselves. Those that type go by their letter, and the rest are all `other`.
enum class KeyName : std::uint8_t {
    other,
    escape,
    enter,
    tab,
    space,
    backspace,
    insert,
    del,
    right,
    left,
    down,
    up,
    page_up,
    page_down,
    home,
    end,
    f1,
    f5,
    f6,
    f10
};

enum class KeyAction : std::uint8_t { press, repeat, release };

struct Modifiers {
    bool shift = false;
    bool control = false;
    bool alt = false;
    bool super = false;  ///< Cmd, on a Mac.

    /// Whether a key is a shortcut. Ctrl with Alt is how Windows reports AltGr, which types a character.
    bool command() const { return (control || super) && !alt; }
};

struct KeyEvent {
    KeyName key;
    KeyAction action = KeyAction::press;
    Modifiers modifiers = {};  ///< As they are after it.
    /// What the key is marked with, in lower case, or 0. On a layout with no Latin letters, it goes by
    /// position.
    char letter = 0;
};

struct Character {
    unsigned code;
    char key_letter = 0;  ///< Of the key that typed it. The queue fills this in.

    /// What it means when no text is being typed, in lower case; or 0.
    char shortcut() const;
};

struct DroppedFile {
    std::string path;
};

using InputEvent = std::variant<MouseMove, MouseButton, MouseWheel, KeyEvent, Character, DroppedFile>;

bool is_press_of(KeyName key, const InputEvent& event);
bool has_press_of(KeyName key, std::span<const InputEvent> events);

/// Where the pointer is said to be while it is outside the window.
inline constexpr Vec pointer_away{-1e6, -1e6};

/// What the keyboard is doing.
enum class Typing : std::uint8_t { no, starting, yes };

class InputQueue {
public:
    void push(InputEvent event);
    /// A key goes down and comes up again, and then no modifier is held.
    void push_stroke(const KeyEvent& key);
    bool empty() const { return events_.empty(); }
    /// Where the latest event has left it.
    Vec pointer() const { return pointer_; }
    /// Whether the latest button was a finger.
    bool touched() const { return touched_; }

    /// The events for one frame. An immediate-mode interface sees only the state at each frame, so a frame
    /// ends at the first event whose order matters: a button, or a key that does something.
    std::vector<InputEvent> take_frame(Typing typing);
    std::deque<InputEvent> take_all() { return std::exchange(events_, {}); }

private:
    std::deque<InputEvent> events_;
    Vec pointer_ = pointer_away;
    bool touched_ = false;
    char last_letter_ = 0;
};

}  // namespace treeplane
