// From a place of up to eight dimensions to a flat picture: along two of its axes, or at an angle in space.
#pragma once

#include <optional>

#include "app/scene/geometry.hpp"
#include "app/scene/spacing.hpp"

namespace treeplane {

/// A view of three dimensions with z up and no perspective, so that equal lengths look equal.
struct Orbit {
    double yaw = -0.55;   ///< In radians, about z.
    double pitch = 0.42;  ///< Above the floor.
    Box room;             ///< What is drawn of the space. Unbounded cells end at its walls.
    bool y_down = false;

    Orbit turned(Vec by_pixels) const;
    /// How far behind the middle of the room a place is, along the floor.
    double depth_of(Coordinates place) const;
    /// The x and y of the place at height z that is drawn at a position.
    Vec on_level(Vec drawn, double z) const;
    Box within_room(const Box& box) const { return {room.nearest_to(box.low), room.nearest_to(box.high)}; }

    bool operator==(const Orbit&) const = default;
};

struct Facing {
    Axis across = 0;
    Axis up = 1;
    std::optional<Orbit> orbit;  ///< It knows only numbers, so a place goes through `spacing` first.
    Spacing spacing = {};

    /// A coordinate that the place lacks is 0.
    Vec flat(Coordinates place) const;
    /// In an orbit, the rectangle around the part of the box that is in the room.
    Rect flat(const Box& box) const;
    /// How far a unit along an axis moves a place in the picture.
    Vec direction_of(Axis axis) const;
    /// The place of so many dimensions with these two coordinates, and `level` for any other.
    Point lifted(Vec place, std::size_t dims, double level) const;
    /// In three dimensions, the axis whose coordinate a click cannot give.
    Axis hidden() const { return 3 - across - up; }

    bool operator==(const Facing&) const = default;
};

/// Of the tree's words, for a picture that faces this way.
Spacing spacing_in(const Tree& tree, const Facing& facing);

/// Bit i of `which` chooses the high end of axis i.
Point corner_of(const Box& box, unsigned which);

/// Those of the points; or until there are any, those of the world, or 2.
std::size_t dims_shown(const Tree& tree);

}  // namespace treeplane
