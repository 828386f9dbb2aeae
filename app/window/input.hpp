// Mouse and key events, queued so that none is lost however fast they come.
#pragma once

#include <deque>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "app/scene/geometry.hpp"

namespace treeplane {

struct MouseMove {
    Vec to;
};
struct MouseButton {
    int button;
    bool down;
};
struct MouseWheel {
    Vec by;
};
/// In GLFW's terms.
struct KeyEvent {
    int key;
    int scancode;
    int action;
    int modifiers;
    char letter;  ///< What the key is marked with on this keyboard layout, or 0.
};
struct Character {
    unsigned code;
};
struct DroppedFile {
    std::string path;
};
using InputEvent = std::variant<MouseMove, MouseButton, MouseWheel, KeyEvent, Character, DroppedFile>;

bool is_press_of(int key, const InputEvent& event);

/// Where the pointer is said to be while it is outside the window.
inline constexpr Vec pointer_away{-1e6, -1e6};

/// What the keyboard is doing.
enum class Typing : std::uint8_t { no, starting, yes };

class InputQueue {
public:
    void push(const InputEvent& event) { events_.push_back(event); }
    bool empty() const { return events_.empty(); }

    /// The events for one frame. An immediate-mode interface sees only the state at each frame, so a frame
    /// ends at the first event whose order matters: a button, or a key that does something.
    std::vector<InputEvent> take_frame(Typing typing);
    std::deque<InputEvent> take_all() { return std::exchange(events_, {}); }

private:
    std::deque<InputEvent> events_;
};

}  // namespace treeplane
