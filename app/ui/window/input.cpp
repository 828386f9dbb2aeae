#include "app/ui/window/input.hpp"
#include <algorithm>

namespace treeplane {
namespace {

bool is_from_keyboard(const InputEvent& event) {
    return std::holds_alternative<KeyEvent>(event) || std::holds_alternative<Character>(event);
}

/// A key that acts by itself, and not through the character that it types.
bool is_command_key(const InputEvent& event) {
    const auto* key = std::get_if<KeyEvent>(&event);
    return key != nullptr && (key->key != KeyName::other || key->modifiers.command());
}

}  // namespace

char Character::shortcut() const {
    constexpr unsigned first_beyond_latin = 0x370;
    if (code >= 128) return code >= first_beyond_latin && key_letter >= 'a' ? key_letter : '\0';
    return static_cast<char>(code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code);
}

bool has_press_of(KeyName key, std::span<const InputEvent> events) {
    return std::any_of(events.begin(), events.end(),
                       [&](const InputEvent& event) { return is_press_of(key, event); });
}

bool is_press_of(KeyName key, const InputEvent& event) {
    const auto* press = std::get_if<KeyEvent>(&event);
    return press != nullptr && press->key == key && press->action == KeyAction::press;
}

void InputQueue::push(InputEvent event) {
    if (const auto* move = std::get_if<MouseMove>(&event)) pointer_ = move->to;
    if (const auto* click = std::get_if<MouseButton>(&event)) touched_ = click->by_finger;
    if (const auto* key = std::get_if<KeyEvent>(&event))
        last_letter_ = key->action == KeyAction::release ? '\0' : key->letter;
    if (auto* character = std::get_if<Character>(&event); character != nullptr && character->key_letter == 0)
        character->key_letter = std::exchange(last_letter_, 0);
    // A trackpad sends more of these than there are frames.
    auto* const waiting = events_.empty() ? nullptr : std::get_if<MouseWheel>(&events_.back());
    if (const auto* turn = std::get_if<MouseWheel>(&event); turn != nullptr && waiting != nullptr) {
        waiting->by = waiting->by + turn->by;
    } else {
        events_.push_back(std::move(event));
    }
}

void InputQueue::push_stroke(const KeyEvent& key) {
    push(key);
    push(KeyEvent{key.key, KeyAction::release, {}, key.letter});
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
