// Our events, as Dear ImGui takes them. Its own backends would read keys by position, and modifiers live.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "app/ui/window/input.hpp"

namespace treeplane {

class ImGuiInput {
public:
    /// Once, for a new ImGui context.
    static void prepare();

    /// Before ImGui::NewFrame. `now` is in seconds.
    void feed(std::span<const InputEvent> events, double now);
    /// After it: a finger that drags across a list scrolls it.
    void scroll_by_finger();

private:
    std::optional<Modifiers> entered_with_;  // While Enter is down.
    void advance_clock(double now);

    Vec pointer_ = pointer_away;
    std::array<bool, 3> buttons_{};
    bool finger_down_ = false;
    unsigned scrolled_ = 0;  // The ImGui window that the finger has taken hold of.
    double clock_ = 0;
};

}  // namespace treeplane
