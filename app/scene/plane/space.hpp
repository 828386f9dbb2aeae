// The plane view in three dimensions. Points, signs and labels are drawn by the same code as in two.
#pragma once

#include "app/scene/plane/plane.hpp"

namespace treeplane {

class Space : Picture {
public:
    Space(Plane& plane, const Orbit& orbit) : Picture(plane), plane_(plane), orbit_(orbit) {}

    /// The floor, the axes, the cutting planes and the marked cells. Gives the points in view their dots.
    void draw();

    /// A sphere, an octahedron or a cube, by the metric.
    void draw_ball(const Point& centre, double radius);
    /// The part of a box that is in the room: its faces filled, and its edges in `edge`.
    void draw_solid(Key key, const Box& box, Colour fill, Colour edge, Colour hatch = {}, double width = 2,
                    double dash = 0);

private:
    /// A line down to the floor, which tells how high a place is and how far back.
    void draw_drop(Key key, Coordinates place, Colour colour);
    void add_line(Layer layer, Key key, Coordinates from, Coordinates to, Colour colour, double width,
                  double dash = 0);
    /// The cut through a box, as a translucent sheet with an outline.
    void draw_sheet(Key key, const Box& box, Cut cut, Colour colour, double opacity, double width,
                    double dash = 0);
    unsigned farthest_corner() const;

    void draw_room();
    void draw_scale(Axis axis, unsigned corner);
    void draw_node(Slot slot, const Box& cell, std::size_t depth, bool pruned);
    void draw_entry(NodeId node, const Box& box, bool pruned);
    /// Asks for a label on one of the edges of a box.
    void name_solid(const Label& label, const Box& box);
    void draw_crowd_in_space();
    void draw_tree();
    void draw_marked_cells();

    Plane& plane_;
    const Orbit& orbit_;
};

}  // namespace treeplane
