// What a click or a drag on the plane means, with each tool.
#pragma once

#include <functional>

#include "app/session/session.hpp"

namespace treeplane {

/// What is under the pointer.
struct Aim {
    Vec place;                        ///< On the plane, snapped.
    double grid = 1;                  ///< The step that it was snapped to.
    std::optional<NamedPoint> point;  ///< A stored point.
    std::optional<int> handle;        ///< Of the query on the plane.
};

/// A place on the plane as a point of the tree. Nothing if the tree has more than three dimensions.
std::optional<Point> lifted(Vec place, const Tree& tree, const Camera& camera);

/// From the pointer's present place to the command that a drag would give if it ended there.
using Drag = std::function<Command(Vec place)>;

/// The drag that starts here; or nothing, if dragging should pan.
Drag begin_drag(const Aim& start, const Session& session, const Frame& frame);

/// Runs what a click with the tool asks for. False if it only selects.
bool click(const Aim& aim, Tool tool, Session& session);

}  // namespace treeplane
