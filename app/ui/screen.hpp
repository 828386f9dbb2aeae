// The whole window: which panel goes where.
#pragma once

#include "app/ui/dialogs/dialogs.hpp"
#include "app/ui/keyboard_focus.hpp"
#include "app/ui/panels/command_bar.hpp"
#include "app/ui/panels/panels.hpp"
#include "app/ui/panels/rules_panel.hpp"
#include "app/ui/panes/plane_pane.hpp"
#include "app/ui/panes/tree_pane.hpp"
#include "app/ui/practice/practice_panel.hpp"

namespace treeplane {

class Screen {
public:
    /// `size` is in the window's units.
    void draw(const Ui& ui, Vec size, std::span<const InputEvent> events);

    bool moving() const;
    bool shows_progress() const { return dialogs_.busy(); }
    Typing typing(const Documents& documents) const;

    /// The second of each is for a comparison.
    std::array<PlanePane, 2> planes;
    std::array<TreePane, 2> trees;
    CommandBar command_bar;
    KeyboardFocus focus;
    Spoken spoken;
    const DrawingBoard& drawing_board() const { return dialogs_.drawing_board(); }

private:
    void take_keys(const Ui& ui, std::span<const InputEvent> events);
    /// True if the event does that: the keys for up and down do, from when the panel opens until another key.
    bool scroll_keys_panel(const InputEvent& event);
    void draw_workbench(const Ui& ui, Vec room);
    void draw_presentation(const Ui& ui, Vec room);  // In presenter.cpp.
    void draw_embedded(const Ui& ui, Vec room);
    /// With the transport in it. Returns the room that is left between `top` and the card.
    static Rect draw_bottom_card(const Ui& ui, Vec room, double top);
    void draw_sentence(const Ui& ui, Vec room, const Rect& views);
    void draw_floating_command_bar(const Ui& ui, Vec room);
    void draw_views(const Ui& ui, const Rect& area);
    void draw_side_panel(const Ui& ui, const Rect& rect);
    void draw_captions(const Ui& ui, const Rect& rect, double second_from, double type_size);
    void draw_notice(const Ui& ui, Rect rect, const Notice& notice);

    Dialogs dialogs_;
    RulesPanel rules_;
    PracticePanel practice_;
    std::array<Canvas, 2> captions_;
    Canvas spotlight_;
    Canvas listing_;
    std::size_t explained_side_ = 0;
    bool side_unfolded_ = false;  // The user wants the side panel, though a comparison needs its room.
    HistoryView history_shows_;
    bool showed_keys_ = false;
    bool reading_keys_ = false;
    float keys_scroll_ = 0;
};

}  // namespace treeplane
