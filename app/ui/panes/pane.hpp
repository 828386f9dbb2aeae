// What the plane pane and the tree pane have in common: how the mouse works on them, and the tooltip.
#pragma once

#include "app/session/gesture.hpp"
#include "app/ui/canvas.hpp"

namespace treeplane {

/// What the mouse did to a pane in this frame. Positions are the pane's own.
struct PaneMouse {
    Vec at;
    bool over = false;
    bool resting = false;   ///< Where it clicked last. A tooltip would then cover what the click began.
    bool pressed = false;   ///< The left button went down.
    bool dragging = false;  ///< It is down, and has gone too far for a click.
    bool dropped = false;
    bool clicked = false;
    bool right_clicked = false;
    Vec moved;  ///< Since the last frame, while any button drags.
    double zoom = 1;
};

class Pane {
public:
    const Rect& rect() const { return rect_; }
    const Scene& scene() const { return canvas_.scene(); }
    bool moving() const { return canvas_.moving(); }

protected:
    /// Takes up its place, with a Fit button in a bottom corner, and if asked a Follow button at the top.
    PaneMouse lay(const Ui& ui, const Rect& rect, Side fit_corner, bool offers_to_follow = false);
    void show(const Ui& ui);
    /// Where the scene has the selection, if that is in view.
    std::optional<Vec> selection_at(const Ui& ui, const Tree& tree) const;
    /// As if the mouse had done it, at `about` or else in the middle.
    PaneMouse as_mouse(const Nudge& nudge, std::optional<Vec> about) const;

    Canvas canvas_;

private:
    Rect rect_;
    Rect fit_button_;
    std::optional<Rect> follow_button_;
    Vec pressed_at_;
    Vec last_;
    std::optional<Vec> clicked_at_;
    bool dragged_ = false;
};

/// What the pointer and the selection add to one tree's views.
Pointing pointing_for(const Session& session, const Tree& tree);

/// The stored point of a spot, if it has one.
std::optional<NamedPoint> point_of(const Tree& tree, const Spot& spot);

/// What a node is, and its region as inequalities. It is at the mouse, or has its bottom left at `corner`.
void show_tooltip(const Ui& ui, const Tree& tree, const Spot& spot, std::optional<Vec> corner = {});

}  // namespace treeplane
