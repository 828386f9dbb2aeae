// How plane and tree share the room that they have, by what they hold.
#pragma once

#include <vector>

#include "app/scene/geometry.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

inline constexpr double gap_between_panes = 8;
/// Above each plane of a comparison, for the name of its structure.
inline constexpr double heading_height = 24;
/// The share of a user who has not dragged the gap between the views.
inline constexpr double usual_plane_share = 0.5;

/// One tree's two views.
struct ViewPanes {
    Rect plane;
    Rect gap;
    Rect tree;
    double Vec::* axis;  ///< Along which they follow one another.
};

/// Plane beside tree; or above it, where the room is narrow or the plane is a number line. A comparison has
/// two such columns.
std::vector<ViewPanes> arrange_views(const Rect& area, const Tree& tree, std::size_t sides,
                                     double plane_share = usual_plane_share);

/// Whether both trees of a comparison have room there, next to planes that are large enough.
bool has_room_to_compare(const Rect& area);

}  // namespace treeplane
