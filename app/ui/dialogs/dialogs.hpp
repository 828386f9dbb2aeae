// Puts the documents' question to the user, in a dialog over the window.
#pragma once

#include "app/ui/dialogs/assignment_dialog.hpp"
#include "app/ui/dialogs/experiment_dialog.hpp"
#include "app/ui/dialogs/figure_dialog.hpp"
#include "app/ui/dialogs/file_dialog.hpp"
#include "app/ui/dialogs/gallery.hpp"
#include "app/ui/dialogs/import_dialog.hpp"
#include "app/ui/dialogs/rule_finder_dialog.hpp"

namespace treeplane {

/// Begins an open popup as a dialog in the middle of the window. If true, fill it and call ImGui::EndPopup.
bool begin_dialog(const Ui& ui, const char* id, double width);

class Dialogs {
public:
    void draw(const Ui& ui, std::span<const InputEvent> events);
    /// An open dialog has the keyboard.
    Typing typing(const Documents& documents) const;
    /// Whether there is progress to show.
    bool busy() const { return experiment_.running(); }

private:
    /// Each fills the dialog, and returns what to do once it has closed, if it is to close.
    using Sequel = std::function<void()>;
    Sequel ask(const Ui& ui, const question::File& asked, bool entered);
    Sequel ask(const Ui& ui, const question::Import& asked, bool entered);
    Sequel ask(const Ui& ui, const question::Assignment& asked, bool entered);
    Sequel ask(const Ui& ui, const question::Figure& asked, bool entered);
    Sequel ask(const Ui& ui, const question::Lesson& asked, bool entered);
    Sequel ask(const Ui& ui, const question::Experiment& asked, bool entered);
    Sequel ask(const Ui& ui, question::Words& asked, bool entered);
    Sequel ask(const Ui& ui, const question::OwnRules& asked, bool entered);
    static Sequel ask(const Ui& ui, const question::Unsaved& asked, bool entered);

    std::size_t asking_ = 0;  // The kind of question on show.
    std::optional<FileDialog> file_;
    std::optional<ImportDialog> import_;
    std::optional<AssignmentDialog> assignment_;
    FigureDialog figure_;
    Gallery gallery_;
    ExperimentDialog experiment_;
    RuleFinderDialog rule_finder_;
    TextField name_field_;
    TextField detail_field_;
    std::span<const InputEvent> events_;  // Of this frame.
};

}  // namespace treeplane
