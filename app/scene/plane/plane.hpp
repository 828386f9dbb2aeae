// The parts of the plane view, each in a file of its own, and what they share.
#pragma once

#include <functional>

#include "app/scene/labeller.hpp"
#include "app/scene/picture.hpp"
#include "app/scene/plane/density_memory.hpp"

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

struct Plane : Picture {
    Projection projection;
    Labeller labels;
    double resolution;
    DensityMemory* memory;
    std::vector<Dot> dots = {};
    bool dense = false;  ///< The tree's points are a shading, and only those in play are dots.
    std::vector<BoxLabel> box_labels = {};

    const Facing& facing() const { return projection.facing(); }
    Vec at(Coordinates place) const { return projection.to_screen(facing().flat(place)); }
    Vec at(PointId point) const { return at(tree.points()[point]); }
    Rect rect_of(const Box& box) const { return projection.to_screen(facing().flat(box)); }
    Rect cell(Slot slot) const { return rect_of(tree.cell(slot)); }
    bool in_view(Vec screen) const { return projection.plot().grown(6).contains(screen); }

    DensityMap density() const { return {projection, tree.points(), resolution}; }
    /// A map of all the points in view. `add` puts them in, unless the memory has a quicker way.
    DensityMap density_of_all(const std::function<void(DensityMap&)>& add = &DensityMap::add_all) const;
    /// The ends of a cut across a cell on the screen. Nothing if it is on another axis, or out of view.
    std::optional<std::pair<Vec, Vec>> ends(Cut cut, const Rect& cell) const;

    /// Gives a point its dot, if it is in view.
    void add_dot(PointId point, Slot slot, bool dimmed = false, bool loose = false) {
        if (const Vec place = at(point); in_view(place)) dots.push_back({point, slot, place, dimmed, loose});
    }
    /// The same, for points whose nodes have to be found. One that is in no node has no dot.
    void find_dots(std::span<const PointId> points);
};

/// What a walk down the tree knows of the subtree that it is in.
struct Fate {
    bool pruned = false;
    bool inside = false;  ///< Wholly, in the range.
};

/// Marks the cell of a node, given in the plane's coordinates, if a fate begins there. Returns that of its
/// subtree.
Fate mark_fate(Plane& plane, NodeId node, const Rect& cell, Fate above);

/// The grid, the axes and their numbers.
void draw_grid(Plane& plane);

/// A line of small print at the foot of the plot.
void draw_note(Plane& plane, const std::string& words);

/// A small map of the whole, if the view shows only a part; and the step's verdict.
void draw_corners(Plane& plane);

/// The Z-order curve, through the middle of each leaf, with its code where that has room. A subtree that is
/// out of view, or too small to make out, is one stop.
void draw_z_curve(Plane& plane);

/// The slabs of a range tree's selected subtrees, and the list that is open.
void draw_slabs(Plane& plane);

/// The cuts, and the cells that the step has marked. Gives the points in view their dots.
void draw_partition(Plane& plane);

/// The same for a grid.
void draw_cells(Plane& plane);

/// Draws the points of a flat view as a shading, if too many are in view. Returns how many are, or at least
/// that they are a crowd.
std::size_t shade_if_crowded(Plane& plane, const Culling& culling);
/// Draws the tree's points from their map. Those in play get dots all the same.
void draw_as_density(Plane& plane, const DensityMap& density);
/// Draws the points as a shading if too many of them are in view for a sign each. False if not.
bool draw_crowd(Plane& plane, Key key, std::span<const PointId> points, Colour colour);
void add_loose_dots(Plane& plane);

/// The shapes of a query, and the distances that decide it. Returns what labels them, to be run later.
std::function<void()> draw_query(Plane& plane);

/// The points with their signs, and then their labels; `other_labels` runs after those of the points in play.
void draw_points(Plane& plane, const std::function<void()>& other_labels);

}  // namespace treeplane
