// The field in which commands are typed, with completion, recall, a preview, and errors shown in place.
#pragma once

#include "app/session/typing.hpp"
#include "app/ui/ui.hpp"
#include "core/script/completion.hpp"

namespace treeplane {

class CommandBar {
public:
    void draw(const Ui& ui, double width);
    /// Takes the keyboard.
    void open() {
        opening_ = frames_to_open;
        resting_ = false;
    }
    /// Whether an event is for the window although the field has the keyboard: stepping and the Ctrl keys
    /// while it is empty, and a paste of several lines.
    bool passes_on(const InputEvent& event);
    /// How wide it would have to be to show all that is typed.
    double wanted_width() const;
    /// Forgets what was typed, once the field has let go of the keyboard.
    void abandon() { abandoned_ = true; }
    Typing typing() const { return opening_ > 0 ? Typing::starting : active_ ? Typing::yes : Typing::no; }

    const std::string& text() const { return text_; }
    /// Why the last line did not run, until it is edited.
    const std::string& problem() const { return problem_; }

private:
    static constexpr int frames_to_open = 3;

    static int on_event(ImGuiInputTextCallbackData* data);
    /// Whether the line was refused as a whole. It is then selected, so that typing replaces it.
    bool all_wrong() const;
    std::string completed();
    std::string recalled(int direction);
    void submit(const Ui& ui);
    std::string carry_out(const Ui& ui, const Understood& understood) const;
    void draw_understood(const Ui& ui) const;
    void draw_suggestions(const Ui& ui);
    void draw_list(const Ui& ui, const Rect& field);
    void draw_problem(const Ui& ui) const;

    std::string text_;
    double width_ = 0;
    int opening_ = 0;
    bool active_ = false;
    bool abandoned_ = false;
    bool list_hovered_ = false;
    bool untyped_ = true;  // No character has come in this frame.
    bool resting_ =
        false;  // It has kept the keyboard after a command, and lists nothing until more is typed.
    std::optional<std::string> restored_;  // The text that a key which was passed on must leave.
    Understood understood_;
    std::optional<std::pair<std::string, Session::Stamp>> understood_for_;

    std::vector<Suggestion> suggestions_;
    std::optional<std::pair<std::string, Session::Stamp>> suggested_for_;
    std::optional<std::size_t> cycled_;  // The suggestion that Tab put in last.
    std::vector<std::string> past_;
    std::size_t recall_ = 0;  // How many lines back.

    std::string problem_;
    std::size_t problem_column_ = 0;     // 0 if it is not at one place.
    std::optional<std::size_t> cursor_;  // Where the cursor should go when the field gets the keyboard.
};

}  // namespace treeplane
