// Practice on the screen: its menu, and its tab of the side panel.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

class PracticePanel {
public:
    /// Fills the current ImGui window.
    void draw_tab(const Ui& ui);
    /// Once a frame, before the tab is drawn, if it is: a field that is gone cannot say that it has lost the
    /// keyboard.
    void begin_frame() { editing_seed_ = editing_seed_ && std::exchange(seed_drawn_, false); }
    bool editing() const { return editing_seed_; }

private:
    void draw_choice(const Ui& ui);
    void draw_seed(const Ui& ui);

    TextField seed_field_;
    std::string seed_text_;
    bool editing_seed_ = false;
    bool seed_drawn_ = false;  // In the last frame.
};

void practice_menu(const Ui& ui);

/// Starts the chosen exercise, once any changes to a lesson have been saved or given up.
void start_exercise(const Ui& ui);
/// The same for the next of a set, or else for a weak topic.
void start_next(const Ui& ui);

/// The student's standing in each topic. A click on a cell starts such an exercise.
void draw_standings(const Ui& ui);

/// For a dialog: a tick for each topic.
void draw_topics_and_difficulty(const Ui& ui, std::vector<const practice::Topic*>& chosen,
                                practice::Difficulty& difficulty);

/// It takes any text. True when Enter is pressed in it.
bool draw_seed_field(TextField& field, std::string& text, std::uint64_t& seed);

}  // namespace treeplane
