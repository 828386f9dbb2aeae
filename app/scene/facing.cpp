#include "app/scene/facing.hpp"

namespace treeplane {
namespace {

double from_middle(const Box& room, Axis axis, double value) {
    return value - (room.low[axis] + room.high[axis]) / 2;
}

/// Across the picture, and away from the eye.
Vec on_floor(const Orbit& orbit, Coordinates place) {
    const double x = from_middle(orbit.room, 0, place[0]);
    const double y = from_middle(orbit.room, 1, place[1]) * (orbit.y_down ? -1 : 1);
    return {x * std::cos(orbit.yaw) - y * std::sin(orbit.yaw),
            x * std::sin(orbit.yaw) + y * std::cos(orbit.yaw)};
}

}  // namespace

Orbit Orbit::turned(Vec by_pixels) const {
    // Never quite level, or a click could not tell how far back it is meant.
    return {yaw + by_pixels.x / 120, std::clamp(pitch + by_pixels.y / 120, 0.12, 1.5), room, y_down};
}

double Orbit::depth_of(Coordinates place) const {
    return on_floor(*this, place).y;
}

Vec Orbit::on_level(Vec drawn, double z) const {
    const double depth = (drawn.y - from_middle(room, 2, z) * std::cos(pitch)) / std::sin(pitch);
    const double x = drawn.x * std::cos(yaw) + depth * std::sin(yaw);
    const double y = (depth * std::cos(yaw) - drawn.x * std::sin(yaw)) * (y_down ? -1 : 1);
    return {x - from_middle(room, 0, 0), y - from_middle(room, 1, 0)};
}

Vec Facing::flat(Coordinates place) const {
    if (!orbit || place.size() != 3)
        return {across < place.size() ? spacing.position(across, place[across]) : 0,
                up < place.size() ? spacing.position(up, place[up]) : 0};
    const Point drawn = spacing.position(place);
    const Vec floor = on_floor(*orbit, drawn);
    return {floor.x, from_middle(orbit->room, 2, drawn[2]) * std::cos(orbit->pitch) +
                         floor.y * std::sin(orbit->pitch)};
}

Rect Facing::flat(const Box& box) const {
    Rect rect{{-infinity, -infinity}, {infinity, infinity}};
    if (orbit && box.dims() == 3) {
        const Box solid = orbit->within_room(spacing.position(box));
        rect = {flat(solid.low), flat(solid.low)};
        for (unsigned which = 1; which < 8; ++which) rect = rect.with(flat(corner_of(solid, which)));
        return rect;
    }
    if (across < box.dims()) std::tie(rect.min.x, rect.max.x) = std::pair(flat(box.low).x, flat(box.high).x);
    if (up < box.dims()) std::tie(rect.min.y, rect.max.y) = std::pair(flat(box.low).y, flat(box.high).y);
    return rect;
}

Vec Facing::direction_of(Axis axis) const {
    Facing from_origin = *this;
    if (from_origin.orbit) from_origin.orbit->room = {{0, 0, 0}, {0, 0, 0}};
    Point unit = Point::filled(orbit ? 3 : max_dims, 0);
    unit[axis] = 1;
    return from_origin.flat(unit);
}

Point Facing::lifted(Vec place, std::size_t dims, double level) const {
    Point point = Point::filled(dims, level);
    if (across < dims) point[across] = place.x;
    if (up < dims) point[up] = place.y;
    return point;
}

Spacing spacing_in(const Tree& tree, const Facing& facing) {
    if (!tree.has_text()) return {};
    return facing.orbit ? spacing_for(tree, {0, 1, 2}) : spacing_for(tree, {facing.across, facing.up});
}

Point corner_of(const Box& box, unsigned which) {
    Point corner = box.low;
    for (Axis axis = 0; axis < box.dims(); ++axis) {
        if ((which >> axis & 1U) != 0) corner[axis] = box.high[axis];
    }
    return corner;
}

std::size_t dims_shown(const Tree& tree) {
    const std::optional<Box>& world = tree.setup().world;
    return tree.dims() != 0 ? tree.dims() : world ? world->dims() : 2;
}

}  // namespace treeplane
