// Where the two views look, and what the user has singled out in them.
#pragma once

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

struct Viewpoint {
    Camera camera;  ///< One for both planes of a comparison.
    std::array<TreeCamera, 2> tree_cameras;
    Rect visible = camera.shown;  ///< What the plane showed last.
    Vec tree_pane;                ///< The size of the tree's pane.
    bool close_ups = true;        ///< Off from when the user moves the plane until the next step.
    std::size_t fits = 0;         ///< Counts the fits, which are animated.

    std::optional<Pick> hovered;
    std::optional<Pick> selected;
    std::optional<Point> preview;

    void fit(const Frame& frame);
    /// After a step. Fits if the story has left the view, or gone on to a different set of points.
    void follow(const Entry& entry, const Frame& frame, bool hold_still);

private:
    const Tree* followed_ = nullptr;
    Rect fitted_;
    std::size_t dims_ = 2;
};

}  // namespace treeplane
