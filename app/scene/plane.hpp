// The parts of the plane view, each in a file of its own, and what they share.
#pragma once

#include <functional>

#include "app/scene/labeller.hpp"
#include "app/scene/views.hpp"

namespace treeplane {

/// A point that is in view.
struct Dot {
    PointId point;
    Slot slot;
    Vec at;
    bool dimmed = false;
    bool loose = false;
};

struct Plane {
    const Frame& frame;
    const Tree& tree;
    const Theme& theme;
    const Pointing& pointing;
    Projection projection;
    Scene& scene;
    Labeller labels;

    const Facing& facing() const { return projection.facing(); }
    Vec at(Coordinates place) const { return projection.to_screen(facing().flat(place)); }
    Vec at(PointId point) const { return at(tree.points()[point]); }
    Rect cell(Slot slot) const { return projection.to_screen(facing().flat(tree.cell(slot))); }
    bool in_view(Vec screen) const { return projection.plot().grown(6).contains(screen); }

    /// The ends of a cut across a cell on the screen. Nothing if it is on another axis, or out of view.
    std::optional<std::pair<Vec, Vec>> ends(Cut cut, const Rect& cell) const;
};

/// The grid, the axes and their numbers.
void draw_grid(Plane& plane);

/// A line of small print at the foot of the plot.
void draw_note(Plane& plane, const std::string& words);

/// The cuts, and the cells that the step has marked. Returns the points in view.
std::vector<Dot> draw_partition(Plane& plane);

/// The shapes of a query, and the distances that decide it. Returns what labels them, to be run later.
std::function<void()> draw_query(Plane& plane);

/// The points with their signs, and then their labels; `other_labels` runs after those of the points in play.
void draw_points(Plane& plane, const std::vector<Dot>& dots, const std::function<void()>& other_labels);

}  // namespace treeplane
