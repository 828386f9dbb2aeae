// The signs for current, answer, leaving and pruned. They differ in shape, so that they read in greyscale.
#pragma once

#include "app/scene/scene.hpp"

namespace treeplane {

inline Marker ring_sign(const Theme& theme, Vec centre, double radius) {
    return Marker::disc(centre, radius, theme.current.faded(0.25), theme.current, std::min(radius / 3, 3.8));
}

inline Marker diamond_sign(const Theme& theme, Vec centre, double radius) {
    return {centre,
            {radius, radius},
            0,
            theme.tint(theme.answer, 0.2),
            theme.answer,
            std::max(1.3, radius / 6.5),
            0,
            true};
}

inline Marker dashes_sign(Colour colour, Vec centre, double radius) {
    return Marker::disc(centre, radius, {}, colour, std::max(1.5, radius / 6.5), radius / 3);
}

/// Where a node that holds no point cuts: a square, so that it is not taken for a point.
inline Marker centre_sign(const Theme& theme, Vec centre) {
    return {centre, {6, 6}, 0.5, theme.tint(theme.current, 0.75), theme.current_ink, 1.6};
}

inline Area hatch_sign(const Theme& theme, const Rect& rect) {
    return Area::of(rect, theme.soft_ink.faded(0.05), theme.soft_ink.faded(0.38));
}

/// A cell that lies wholly in a range.
inline Area inside_sign(const Theme& theme, const Rect& rect) {
    return Area::of(rect, theme.answer.faded(0.26));
}

/// All that is within a radius: a disc, a diamond or a square, by the metric.
inline Marker ball_shape(Metric metric, Vec centre, double radius) {
    return {.centre = centre,
            .half = {radius, radius},
            .radius = metric == Metric::euclidean ? radius : 0,
            .diamond = metric == Metric::manhattan};
}

/// A cell of a grid that a query has entered.
inline Area entered_sign(const Theme& theme, const Rect& rect) {
    return Area::of(rect, theme.query.faded(0.16));
}

/// A cell that waits in a queue.
inline Marker frontier_sign(const Theme& theme, const Rect& rect) {
    return Marker::box(rect, 3, theme.query.faded(0.07), theme.query.faded(0.75), 1.6, 5);
}

/// The outline of a box of an R-tree. It is heavier with each level above the leaves, and dashed on every
/// second one.
struct LevelLook {
    Colour colour;
    double width;
    double dash;
};
/// Such a tree cuts no axes, so its levels take their colours.
inline Axis level_colour(int height) {
    return static_cast<Axis>(height % 4);
}
inline LevelLook level_look(const Theme& theme, int height) {
    return {theme.axes.at(level_colour(height)), 1.6 + 0.9 * std::min(height, 3),
            height % 2 == 1 ? 11.0 : 0.0};
}

/// Where the boxes of two siblings overlap.
inline Area overlap_sign(const Theme& theme, const Rect& rect) {
    return Area::of(rect, theme.leaving.faded(0.26));
}

/// A subtree that a search of a range tree has selected, and its slab.
inline Marker selected_sign(const Theme& theme, const Rect& rect, double radius = 0) {
    return Marker::box(rect, radius, theme.answer.faded(0.2), theme.answer.faded(0.8), 1.3);
}

/// The fill of a node or cell that is partly, or wholly, inside a range.
inline Colour overlap_tint(const Theme& theme, Overlap overlap) {
    if (overlap == Overlap::none) return theme.pane;
    return overlap == Overlap::whole ? theme.tint(theme.answer, 0.2) : theme.tint(theme.query, 0.14);
}

}  // namespace treeplane
