// The parts of the tree view, each in a file of its own. tree_scene.cpp puts them together.
#pragma once

#include "app/scene/diagram/layout.hpp"
#include "app/scene/picture.hpp"

namespace treeplane {

/// A pane as low as those of a comparison, in which everything but the tree is kept small.
inline bool is_low(Vec pane_size) {
    return pane_size.y < 340;
}

/// Which operation this is a step of, for whoever looks up halfway through: "3 nearest", "circle: 4 found",
/// "delete (5, 6): min x". Nothing between operations.
std::string errand_of(const Picture& picture);

/// Which nodes a folded tree must show at a step.
Focus focus_of(const Picture& picture);

/// A grid's diagram: the array of its cells, with their lists.
void draw_cell_array(const Picture& picture, const Rect& area, const TreeCamera& camera);

// ---- What stands below the diagram. Each is drawn upward from `bottom`, and returns how high it reached.

inline constexpr double footer_inset = 16;
inline constexpr double footer_type_size = 13.5;

/// The line above such a part.
inline void draw_rule(const Picture& picture, Key key, double y) {
    picture.scene.add(
        Layer::frame, key,
        Line{{footer_inset, y}, {picture.scene.size.x - footer_inset, y}, picture.theme.border()});
}

/// A line of figures, and above it the signs in use.
double draw_legend(const Picture& picture, double bottom);
/// The step's row of points, which it must have.
double draw_tray(const Picture& picture, double bottom);
/// A range tree's lists by y, and the bridges between them: the step's own; or where it has none, that of the
/// selected node, or else of the root. Nothing if the frame keeps no room for lists.
std::optional<double> draw_lists(const Picture& picture, double bottom);
/// In Z-order: a point's coordinates in bits, those interleaved, and the code that they make. The point is
/// the one that is pointed at, or else the one that the step is about. The height does not depend on it.
double draw_bits(const Picture& picture, double bottom);

}  // namespace treeplane
