#include "app/ui/window/imgui_input.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include "app/ui/glyphs.hpp"

namespace treeplane {
namespace {

struct KnownKey {
    ImGuiKey known_as;
    KeyName key;
    char letter = 0;
};
constexpr std::array<KnownKey, 21> known_keys{{{ImGuiKey_Escape, KeyName::escape},
                                               {ImGuiKey_Enter, KeyName::enter},
                                               {ImGuiKey_Tab, KeyName::tab},
                                               {ImGuiKey_Space, KeyName::space},
                                               {ImGuiKey_Backspace, KeyName::backspace},
                                               {ImGuiKey_Insert, KeyName::insert},
                                               {ImGuiKey_Delete, KeyName::del},
                                               {ImGuiKey_RightArrow, KeyName::right},
                                               {ImGuiKey_LeftArrow, KeyName::left},
                                               {ImGuiKey_DownArrow, KeyName::down},
                                               {ImGuiKey_UpArrow, KeyName::up},
                                               {ImGuiKey_PageUp, KeyName::page_up},
                                               {ImGuiKey_PageDown, KeyName::page_down},
                                               {ImGuiKey_Home, KeyName::home},
                                               {ImGuiKey_End, KeyName::end},
                                               {ImGuiKey_A, KeyName::other, 'a'},
                                               {ImGuiKey_C, KeyName::other, 'c'},
                                               {ImGuiKey_V, KeyName::other, 'v'},
                                               {ImGuiKey_X, KeyName::other, 'x'},
                                               {ImGuiKey_Y, KeyName::other, 'y'},
                                               {ImGuiKey_Z, KeyName::other, 'z'}}};

void set_key(ImGuiIO& io, const KeyEvent& event) {
    const auto [shift, control, alt, super] = event.modifiers;
#if IMGUI_VERSION_NUM < 18700
    std::tie(io.KeyShift, io.KeyCtrl, io.KeyAlt, io.KeySuper) = std::tie(shift, control, alt, super);
#elif IMGUI_VERSION_NUM < 18900
    io.AddKeyEvent(ImGuiKey_ModShift, shift);
    io.AddKeyEvent(ImGuiKey_ModCtrl, control);
    io.AddKeyEvent(ImGuiKey_ModAlt, alt);
    io.AddKeyEvent(ImGuiKey_ModSuper, super);
#else
    io.AddKeyEvent(ImGuiMod_Shift, shift);
    io.AddKeyEvent(ImGuiMod_Ctrl, control);
    io.AddKeyEvent(ImGuiMod_Alt, alt);
    io.AddKeyEvent(ImGuiMod_Super, super);
#endif
    for (const KnownKey& known : known_keys) {
        if (known.key != event.key || (known.letter != 0 && known.letter != event.letter)) continue;
#if IMGUI_VERSION_NUM < 18700
        io.KeysDown[known.known_as] = event.action != KeyAction::release;
#else
        io.AddKeyEvent(known.known_as, event.action != KeyAction::release);
#endif
    }
}

void set_mouse(ImGuiIO& io, Vec pointer, const std::array<bool, 3>& buttons, Vec wheel) {
    const ImVec2 position = pointer == pointer_away
                                ? ImVec2(-FLT_MAX, -FLT_MAX)
                                : ImVec2(static_cast<float>(pointer.x), static_cast<float>(pointer.y));
#if IMGUI_VERSION_NUM < 18700
    io.MousePos = position;
    std::copy(buttons.begin(), buttons.end(), io.MouseDown);
    io.MouseWheelH += static_cast<float>(wheel.x);
    io.MouseWheel += static_cast<float>(wheel.y);
#else
    io.AddMousePosEvent(position.x, position.y);
    for (int i = 0; i < 3; ++i) io.AddMouseButtonEvent(i, buttons[i]);
    io.AddMouseWheelEvent(static_cast<float>(wheel.x), static_cast<float>(wheel.y));
#endif
}

}  // namespace

void ImGuiInput::prepare() {
#if IMGUI_VERSION_NUM < 18700
    for (const KnownKey& known : known_keys) ImGui::GetIO().KeyMap[known.known_as] = known.known_as;
#else
    ImGui::GetIO().ConfigInputTrickleEventQueue = false;  // InputQueue has done that.
#endif
}

/// After a long sleep, a key that has just gone down must not count as held for all that time. But ImGui's
/// clock must know of the sleep, or two clicks far apart would be a double click.
void ImGuiInput::advance_clock(double now) {
    const double elapsed = now - std::exchange(clock_, now);
    const double counted = std::clamp(elapsed, 1e-5, 0.1);
    ImGui::GetIO().DeltaTime = static_cast<float>(counted);
    ImGui::GetCurrentContext()->Time += std::max(0.0, elapsed - counted);
}

void ImGuiInput::feed(std::span<const InputEvent> events, double now) {
    ImGuiIO& io = ImGui::GetIO();
    advance_clock(now);
    // Enter is down for one frame only. If ImGui repeated it, it would answer the next dialog too.
    if (const std::optional<Modifiers> held = std::exchange(entered_with_, std::nullopt))
        set_key(io, {KeyName::enter, KeyAction::release, *held});
    Vec wheel;
    for (const InputEvent& event : events) {
        if (const auto* move = std::get_if<MouseMove>(&event)) pointer_ = move->to;
        if (const auto* turn = std::get_if<MouseWheel>(&event)) wheel = wheel + turn->by;
        if (const auto* character = std::get_if<Character>(&event))
            io.AddInputCharacter(drawable(character->code));
        if (const auto* key = std::get_if<KeyEvent>(&event)) {
            if (key->key != KeyName::enter || key->action != KeyAction::repeat) set_key(io, *key);
            if (entered_with_ || is_press_of(KeyName::enter, event)) entered_with_ = key->modifiers;
        }
        if (const auto* press = std::get_if<MouseButton>(&event)) {
            buttons_.at(static_cast<std::size_t>(press->button)) = press->down;
            finger_down_ = press->down && press->by_finger;
        }
    }
    set_mouse(io, pointer_, buttons_, wheel);
}

void ImGuiInput::scroll_by_finger() {
    const ImGuiContext& context = *ImGui::GetCurrentContext();
    if (!finger_down_) scrolled_ = 0;
    if (!finger_down_ || context.IO.MouseDelta.y == 0) return;
    if (ImGuiWindow* const under = context.HoveredWindow; scrolled_ == 0 && under != nullptr) {
        const bool on_bar = context.ActiveId == ImGui::GetWindowScrollbarID(under, ImGuiAxis_Y);
        if (under->ScrollbarY && !on_bar) scrolled_ = under->ID;
    }
    if (ImGuiWindow* const list = scrolled_ != 0 ? ImGui::FindWindowByID(scrolled_) : nullptr) {
        ImGui::ClearActiveID();  // The line on which the finger came down is not being pressed.
        ImGui::SetScrollY(list, list->Scroll.y - context.IO.MouseDelta.y);
    }
}

}  // namespace treeplane
