#include "core/geometry/box.hpp"

namespace treeplane {

Box Box::everything(std::size_t dims) {
    return {Point::filled(dims, -infinity), Point::filled(dims, infinity)};
}

Box Box::between(Coordinates a, Coordinates b) {
    Box box{Point(a), Point(a)};
    box.grow_to(b);
    return box;
}

bool Box::is_bounded() const {
    for (Axis axis = 0; axis < dims(); ++axis) {
        if (low[axis] == -infinity || high[axis] == infinity) return false;
    }
    return true;
}

bool Box::contains(Coordinates place) const {
    for (Axis axis = 0; axis < dims(); ++axis) {
        if (place[axis] < low[axis] || place[axis] > high[axis]) return false;
    }
    return true;
}

bool Box::meets(const Box& other) const {
    for (Axis axis = 0; axis < dims(); ++axis) {
        if (other.high[axis] < low[axis] || other.low[axis] > high[axis]) return false;
    }
    return true;
}

Point Box::nearest_to(Coordinates place) const {
    Point nearest(place);
    for (Axis axis = 0; axis < dims(); ++axis) {
        nearest[axis] = std::min(std::max(place[axis], low[axis]), high[axis]);
    }
    return nearest;
}

Point Box::farthest_from(Coordinates place) const {
    Point farthest(place);
    for (Axis axis = 0; axis < dims(); ++axis) {
        farthest[axis] = place[axis] - low[axis] > high[axis] - place[axis] ? low[axis] : high[axis];
    }
    return farthest;
}

void Box::grow_to(Coordinates place) {
    for (Axis axis = 0; axis < dims(); ++axis) {
        low[axis] = std::min(low[axis], place[axis]);
        high[axis] = std::max(high[axis], place[axis]);
    }
}

}  // namespace treeplane
