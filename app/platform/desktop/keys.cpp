#include "app/platform/desktop/keys.hpp"

#include <GLFW/glfw3.h>

namespace treeplane {
namespace {

KeyName name_of_key(int key) {
    switch (key) {
        case GLFW_KEY_ESCAPE: return KeyName::escape;
        case GLFW_KEY_ENTER:
        case GLFW_KEY_KP_ENTER: return KeyName::enter;
        case GLFW_KEY_TAB: return KeyName::tab;
        case GLFW_KEY_SPACE: return KeyName::space;
        case GLFW_KEY_BACKSPACE: return KeyName::backspace;
        case GLFW_KEY_INSERT: return KeyName::insert;
        case GLFW_KEY_DELETE: return KeyName::del;
        case GLFW_KEY_RIGHT: return KeyName::right;
        case GLFW_KEY_LEFT: return KeyName::left;
        case GLFW_KEY_DOWN: return KeyName::down;
        case GLFW_KEY_UP: return KeyName::up;
        case GLFW_KEY_PAGE_UP: return KeyName::page_up;
        case GLFW_KEY_PAGE_DOWN: return KeyName::page_down;
        case GLFW_KEY_HOME: return KeyName::home;
        case GLFW_KEY_END: return KeyName::end;
        case GLFW_KEY_F1: return KeyName::f1;
        case GLFW_KEY_F5: return KeyName::f5;
        case GLFW_KEY_F6: return KeyName::f6;
        case GLFW_KEY_MENU:
        case GLFW_KEY_F10: return KeyName::f10;
        default: return KeyName::other;
    }
}

char letter_of(int key, const char* name) {
    // On a French layout, the digit is the key's second character.
    if (key == GLFW_KEY_0 || key == GLFW_KEY_KP_0) return '0';
    if (key == GLFW_KEY_KP_ADD) return '+';
    if (key == GLFW_KEY_KP_SUBTRACT) return '-';
    if (name != nullptr && name[0] != '\0' && name[1] == '\0') return name[0];
    return key >= GLFW_KEY_A && key <= GLFW_KEY_Z ? static_cast<char>('a' + key - GLFW_KEY_A) : '\0';
}

}  // namespace

KeyEvent key_event(int key, int action, int modifiers, const char* name) {
    if (key == GLFW_KEY_MENU && action != GLFW_RELEASE)
        modifiers |= GLFW_MOD_SHIFT;  // It stands for Shift+F10.
    // For a modifier's own event, X11 tells the state before it.
    const auto held = [&](int bit, int left, int right) {
        if (key != left && key != right) return (modifiers & bit) != 0;
        return action != GLFW_RELEASE;
    };
    return {name_of_key(key),
            action == GLFW_PRESS    ? KeyAction::press
            : action == GLFW_REPEAT ? KeyAction::repeat
                                    : KeyAction::release,
            {held(GLFW_MOD_SHIFT, GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT),
             held(GLFW_MOD_CONTROL, GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL),
             held(GLFW_MOD_ALT, GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT),
             held(GLFW_MOD_SUPER, GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER)},
            letter_of(key, name)};
}

}  // namespace treeplane
