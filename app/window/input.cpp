#include "app/window/input.hpp"

#include <GLFW/glfw3.h>

namespace treeplane {
namespace {

bool is_from_keyboard(const InputEvent& event) {
    return std::holds_alternative<KeyEvent>(event) || std::holds_alternative<Character>(event);
}

/// A key that acts by itself, and not through the character that it types.
bool is_command_key(const InputEvent& event) {
    const auto* key = std::get_if<KeyEvent>(&event);
    if (key == nullptr) return false;
    return key->key >= GLFW_KEY_ESCAPE || key->key == GLFW_KEY_SPACE ||
           (key->modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0;
}

}  // namespace

bool is_press_of(int key, const InputEvent& event) {
    const auto* press = std::get_if<KeyEvent>(&event);
    return press != nullptr && press->key == key && press->action == GLFW_PRESS;
}

std::vector<InputEvent> InputQueue::take_frame(Typing typing) {
    std::vector<InputEvent> taken;
    bool typed = false;
    while (!events_.empty()) {
        const InputEvent event = events_.front();
        // A text field takes a frame or two to get the focus, and what is typed meanwhile waits for it.
        if (typing == Typing::starting && is_from_keyboard(event)) break;
        if (typed && is_command_key(event)) break;
        events_.pop_front();
        taken.push_back(event);
        typed = typed || std::holds_alternative<Character>(event);
        if (std::holds_alternative<MouseButton>(event) || std::holds_alternative<MouseWheel>(event)) break;
        if (is_command_key(event) || (typed && typing == Typing::no)) break;
    }
    return taken;
}

}  // namespace treeplane
