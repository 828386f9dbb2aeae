// The parts of the plane view, each in a file of its own, and what they share.
#pragma once

#include <functional>

#include "app/scene/labeller.hpp"
#include "app/scene/plane/density_memory.hpp"
#include "app/scene/rounding.hpp"
#include "app/scene/views.hpp"

namespace treeplane {

/// With more points than this in view, they are drawn as a shading.
inline constexpr std::size_t most_dots = 3000;

/// A point that is in view.
struct Dot {
    PointId point;
    Slot slot;
    Vec at;
    bool dimmed = false;
    bool loose = false;
};

/// Words for a box. They stand on one of `places`, or else beside it.
struct BoxLabel {
    Label label;
    std::vector<Vec> places;
    Rect rect;
};

class Culling;

struct Plane {
    const Frame& frame;
    const Tree& tree;
    const Theme& theme;
    const Pointing& pointing;
    Projection projection;
    Scene& scene;
    Labeller labels;
    double resolution;
    Rounding digits;
    bool dense = false;  ///< The tree's points are a shading, and only those in play are dots.
    std::vector<BoxLabel> box_labels = {};
    DensityMemory* memory = nullptr;

    const Facing& facing() const { return projection.facing(); }
    Vec at(Coordinates place) const { return projection.to_screen(facing().flat(place)); }
    Vec at(PointId point) const { return at(tree.points()[point]); }
    Rect cell(Slot slot) const { return projection.to_screen(facing().flat(tree.cell(slot))); }
    bool in_view(Vec screen) const { return projection.plot().grown(6).contains(screen); }

    /// Whether an operation is on show, so that what is not in play recedes.
    bool busy() const { return frame.now.here || !frame.marks.entered.empty(); }
    DensityMap density() const { return {projection, tree.points(), resolution}; }
    /// A map of all the points in view. `add` puts them in, unless the memory has a quicker way.
    DensityMap density_of_all(const std::function<void(DensityMap&)>& add = &DensityMap::add_all) const;
    /// The ends of a cut across a cell on the screen. Nothing if it is on another axis, or out of view.
    std::optional<std::pair<Vec, Vec>> ends(Cut cut, const Rect& cell) const;
};

/// The grid, the axes and their numbers.
void draw_grid(Plane& plane);

/// A line of small print at the foot of the plot.
void draw_note(Plane& plane, const std::string& words);

/// A small map of the whole, if the view shows only a part; and the step's verdict.
void draw_corners(Plane& plane, const std::vector<Dot>& dots);

/// The slabs of a range tree's selected subtrees, and the list that is open.
void draw_slabs(Plane& plane);

/// The cuts, and the cells that the step has marked. Returns the points in view.
std::vector<Dot> draw_partition(Plane& plane);

/// The same for a grid.
std::vector<Dot> draw_cells(Plane& plane);

/// Draws the points of a flat view as a shading, and sets `dots` to those in play, if too many are in view.
/// Returns how many are, or at least that they are a crowd.
std::size_t shade_if_crowded(Plane& plane, const Culling& culling, std::vector<Dot>& dots);
/// Nothing if the point is out of view, or in no node.
std::optional<Dot> dot_of(const Plane& plane, PointId point);
/// Draws the tree's points from their map. Returns those in play, which are dots all the same.
std::vector<Dot> draw_as_density(Plane& plane, const DensityMap& density);
/// Draws the points as a shading if too many of them are in view for a sign each. False if not.
bool draw_crowd(Plane& plane, Key key, std::span<const PointId> points, Colour colour);
void add_loose_dots(Plane& plane, std::vector<Dot>& dots);

/// The shapes of a query, and the distances that decide it. Returns what labels them, to be run later.
std::function<void()> draw_query(Plane& plane);

/// The points with their signs, and then their labels; `other_labels` runs after those of the points in play.
void draw_points(Plane& plane, const std::vector<Dot>& dots, const std::function<void()>& other_labels);

}  // namespace treeplane
