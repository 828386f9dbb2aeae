// Making a whole tree from a set of points, and choosing its root cell.
#pragma once

#include "core/tree/tree.hpp"

namespace treeplane {

/// The smallest power-of-two square that holds a box: from the origin, or else centred on it.
Box automatic_world(const Box& points, Origin origin);

/// The smallest box that holds the stored points, if there are any.
inline std::optional<Box> bounds_of(const PointStore& points) {
    return points.bounds();
}

/// Whether an automatic world must grow to hold these points.
bool outgrows(const Tree& tree, const Box& bounds);

/// The root cell for points that span `bounds`. Refuses dimensions or a world that do not fit them.
Box root_cell_for(const Setup& setup, std::size_t dims, const std::optional<Box>& bounds);

/// Refuses something because the points have text. `need` is a clause: "A circle needs distances".
[[noreturn]] void refuse_text(std::string_view need);

/// Refuses a structure and rules that cannot hold text.
void require_takes_text(const Setup& setup);

/// Refuses rules that do not go together in that structure.
void require_rules_fit(const Structure& structure, const Rules& rules);
/// Refuses more points than the structure may hold.
void require_room(const Structure& structure, std::size_t points);

/// A tree with no nodes yet, whose root cell holds the stored points.
Tree bare_tree(const Setup& setup, PointStore points);

/// Fills a bare tree: builds the points below `Setup::built_below`, then inserts the rest in order.
Tree filled(Tree bare);

/// The tree made again for points of these dimensions and bounds; or nothing, if it suits them as it is.
std::optional<Tree> with_room_for(const Tree& tree, std::size_t dims, const std::optional<Box>& bounds);

}  // namespace treeplane
