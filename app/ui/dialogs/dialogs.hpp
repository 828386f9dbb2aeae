// Puts the documents' question to the user, in a dialog over the window.
#pragma once

#include "app/ui/dialogs/assignment_dialog.hpp"
#include "app/ui/dialogs/experiment_dialog.hpp"
#include "app/ui/dialogs/figure_dialog.hpp"
#include "app/ui/dialogs/file_dialog.hpp"
#include "app/ui/dialogs/gallery.hpp"
#include "app/ui/dialogs/import_dialog.hpp"
#include "app/ui/dialogs/rule_finder_dialog.hpp"
#include "app/ui/practice/hand_in_dialog.hpp"
#include "app/ui/practice/homework_dialog.hpp"
#include "app/ui/practice/set_dialog.hpp"
#include "app/ui/practice/worksheet_dialog.hpp"

namespace treeplane {

class Dialogs {
public:
    void draw(const Ui& ui, std::span<const InputEvent> events);
    /// An open dialog has the keyboard.
    Typing typing(const Documents& documents) const;
    /// Whether there is progress to show.
    bool busy() const { return experiment_.running(); }
    const DrawingBoard& drawing_board() const { return homework_.board; }

private:
    void open(const Ui& ui);
    void forget(Session& session);
    double width(const Ui& ui) const;

    /// Each fills the dialog.
    Sequel ask(const Ui& ui, const question::File& asked);
    Sequel ask(const Ui& ui, const question::Import& asked);
    Sequel ask(const Ui& ui, const question::Assignment& asked);
    Sequel ask(const Ui& ui, const question::Figure& asked);
    Sequel ask(const Ui& ui, const question::Lesson& asked);
    Sequel ask(const Ui& ui, const question::Experiment& asked);
    Sequel ask(const Ui& ui, question::Words& asked);
    Sequel ask(const Ui& ui, const question::OwnRules& asked);
    Sequel ask(const Ui& ui, const question::Unsaved& asked) const;
    Sequel ask(const Ui& ui, const question::Homework& asked);
    Sequel ask(const Ui& ui, const question::HandIn& asked);
    Sequel ask(const Ui& ui, const question::Worksheet& asked);
    Sequel ask(const Ui& ui, const question::SetExercises& asked);
    bool entered() const { return has_press_of(KeyName::enter, events_); }

    std::size_t asking_ = 0;  // The kind of question on show.
    std::optional<FileDialog> file_;
    std::optional<ImportDialog> import_;
    std::optional<AssignmentDialog> assignment_;
    FigureDialog figure_;
    Gallery gallery_;
    ExperimentDialog experiment_;
    RuleFinderDialog rule_finder_;
    HomeworkDialog homework_;
    HandInDialog hand_in_;
    WorksheetDialog worksheet_;
    SetDialog set_;
    TextField name_field_;
    TextField detail_field_;
    std::span<const InputEvent> events_;  // Of this frame.
};

}  // namespace treeplane
