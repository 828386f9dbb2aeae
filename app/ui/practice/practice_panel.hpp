// Practice on the screen: its menu, its tab of the side panel, and its dialogs.
#pragma once

#include "app/ui/practice/hand_in_dialog.hpp"
#include "app/ui/practice/homework_dialog.hpp"
#include "app/ui/practice/worksheet_dialog.hpp"

namespace treeplane {

class PracticePanel {
public:
    /// Fills the current ImGui window.
    void draw_tab(const Ui& ui);
    /// Once a frame, whether or not a dialog is open.
    void draw_dialog(const Ui& ui, std::span<const InputEvent> events);
    /// A dialog has the keyboard, and so has the field for the seed while it is edited.
    Typing typing() const;
    const DrawingBoard& board() const { return homework_.board; }

private:
    void draw_choice(const Ui& ui);
    void draw_seed(const Ui& ui);

    TextField seed_field_;
    std::string seed_text_;
    bool editing_seed_ = false;
    bool seed_drawn_ = false;  // In this frame.

    Practice::Dialog open_ = Practice::Dialog::none;
    HomeworkDialog homework_;
    HandInDialog hand_in_;
    WorksheetDialog worksheet_;
};

void practice_menu(const Ui& ui);

/// Starts the chosen exercise, once any changes to a lesson have been saved or given up.
void start_exercise(const Ui& ui);

/// The student's standing in each topic. A click on a cell starts such an exercise.
void draw_standings(const Ui& ui);

/// True when Enter is pressed in it.
bool draw_seed_field(TextField& field, std::string& text, std::uint64_t& seed);

/// "the rules of CMSC 420", "the default rules".
std::string rules_text(const Rules& rules);

}  // namespace treeplane
