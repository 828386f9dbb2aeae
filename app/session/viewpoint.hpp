// Where the two views look, and what the user has singled out in them.
#pragma once

#include "app/scene/follow.hpp"
#include "app/scene/views.hpp"
#include "core/workspace/entry.hpp"

namespace treeplane {

/// A spot, in a form that the other tree of a comparison, and later steps, can make sense of.
struct Pick {
    const Tree* tree = nullptr;
    Spot spot;
    NodeId node = no_node;

    static Pick of(const Tree& tree, const Spot& spot);
    /// Where it is in that tree now. A point is followed to whichever node holds it.
    std::optional<Spot> in(const Tree& other) const;

    std::optional<Point> place;
};

/// What a key or a menu asks of a view, which its pane carries out.
struct Nudge {
    int closer = 0;  ///< In steps of zoom.
    Vec towards;     ///< Where to look next, with y down.

    bool asked() const { return closer != 0 || towards != Vec{}; }
};

struct Viewpoint {
    Camera camera;  ///< The whole, or where the user has put it. One for both planes of a comparison.
    std::array<TreeCamera, 2> tree_cameras;
    Rect visible = camera.shown;  ///< What the plane showed last.
    Vec tree_pane;                ///< The size of the tree's pane.
    bool close_ups = true;  ///< Whether the plane follows the story. A fit holds it until the next step.
    bool yielded = false;   ///< The user has moved the plane, and it stays there until they ask.
    std::size_t fits = 0;   ///< Counts the fits, which are animated.

    std::optional<Box> ahead;  ///< What `inserts_ahead` gives, for a fit to leave room for.

    std::optional<Pick> hovered;
    std::optional<Pick> selected;
    std::optional<Point> preview;
    Nudge plane_nudge;
    Nudge tree_nudge;

    void fit(const Frame& frame);
    /// After a step. Fits if the story has left the view, or gone on to a different set of points.
    void follow(const Entry& entry, const Frame& frame, bool hold_still);
    /// What one plane shows: `camera`, or a closer one that follows the story.
    Camera camera_on(std::size_t side, const Frame& frame, Vec pane_size);
    /// The user pans or zooms.
    void yield_to(const Camera& chosen);

private:
    std::array<Follower, 2> followers_;
    bool holds_still_ = false;
    bool comparing_ = false;
    std::size_t serial_ = 0;  // Of the entry that was followed last.
    const Tree* followed_ = nullptr;
    std::size_t dims_ = 2;
};

}  // namespace treeplane
