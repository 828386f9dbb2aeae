// The panels that keep no state of their own. Each is in the file of its name.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

class CommandBar;

/// Opens the menu that has that letter, if one does.
void draw_menu_bar(const Ui& ui, char letter);
/// Returns its bottom edge: in a narrow window it takes two rows.
double draw_toolbar(const Ui& ui, Vec corner, double width, CommandBar& command_bar);
void draw_transport(const Ui& ui, const Rect& rect);
/// A lesson's buttons, at the right of the sentence's room. Returns what is left of that.
Rect draw_ways_on(const Ui& ui, Rect rect);

/// The tabs of the side panel. Each fills the current ImGui window.
void draw_steps_panel(const Ui& ui, std::size_t& side);
/// It draws nothing unless the playhead is at the last step of an operation.
void draw_answer_panel(const Ui& ui, std::size_t side, float most_height);
/// What the history last scrolled into view, and how many rows it had then.
using HistoryView = std::pair<Playhead, float>;
void draw_history_panel(const Ui& ui, HistoryView& last_shown);

/// It scrolls down by so many of its own heights.
void draw_keys_panel(const Ui& ui, float scroll);

/// The keys that work when no text is being typed.
void take_shortcut(Session& session, Documents& documents, CommandBar& command_bar, const InputEvent& event);
/// Puts the tree on the clipboard, in the notation of `show`.
void copy_tree(Session& session);
/// The same for the answer of the operation that has just ended, if one has.
void copy_answer(Session& session, std::size_t side);

}  // namespace treeplane
