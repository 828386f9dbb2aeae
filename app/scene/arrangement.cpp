#include "app/scene/arrangement.hpp"

#include "app/scene/facing.hpp"
#include "app/scene/portrayal.hpp"

namespace treeplane {
namespace {

/// With its axes and heading, such a pane has over 300 pixels across the points.
constexpr Vec compared_plane{381, 398};
constexpr Vec least_compared_tree{215, 180};
constexpr double number_line_height = 190;

ViewPanes parted(const Rect& rect, double Vec::* axis, double share) {
    const double middle = std::lerp(rect.min.*axis, rect.max.*axis, share);
    ViewPanes panes{rect, rect, rect, axis};
    panes.plane.max.*axis = panes.gap.min.*axis = middle - gap_between_panes / 2;
    panes.gap.max.*axis = panes.tree.min.*axis = middle + gap_between_panes / 2;
    return panes;
}

bool has_room(const Rect& column, double Vec::* axis) {
    return column.size().*axis >= compared_plane.*axis + gap_between_panes + least_compared_tree.*axis;
}

ViewPanes arranged(const Rect& column, const Tree& tree, bool compared, double share) {
    const bool line = dims_shown(tree) == 1;
    const bool beside = compared ? has_room(column, &Vec::x) || column.width() > 1.4 * column.height()
                                 : column.width() > 0.8 * column.height();
    const auto axis = beside && !line ? &Vec::x : &Vec::y;
    if (share != usual_plane_share) return parted(column, axis, share);
    const double length = column.size().*axis;
    if (line) return parted(column, axis, std::min(number_line_height / length, 0.5));
    if (compared) {
        const double plane =
            std::min(compared_plane.*axis, length - gap_between_panes - least_compared_tree.*axis);
        return parted(column, axis, std::max((plane + gap_between_panes / 2) / length, 0.5));
    }
    const bool wide = tree.has_leaves() && portrayal_of(tree).widens_with_leaves;
    return parted(column, axis, beside && wide ? 0.425 : 0.5);
}

}  // namespace

std::vector<ViewPanes> arrange_views(const Rect& area, const Tree& tree, std::size_t sides,
                                     double plane_share) {
    if (sides == 1) return {arranged(area, tree, false, plane_share)};
    const ViewPanes columns = parted(area, &Vec::x, 0.5);
    return {arranged(columns.plane, tree, true, plane_share),
            arranged(columns.tree, tree, true, plane_share)};
}

bool has_room_to_compare(const Rect& area) {
    const Rect column = parted(area, &Vec::x, 0.5).plane;
    return has_room(column, &Vec::x) || (column.width() >= compared_plane.x && has_room(column, &Vec::y));
}

}  // namespace treeplane
