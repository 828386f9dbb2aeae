// The two views of a frame. They know no structure by name, and nothing of OpenGL or the interface.
#pragma once

#include "app/scene/camera.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

/// A node, empty slot or point that the user has singled out.
struct Spot {
    Slot slot;
    PointId point = no_point;

    bool operator==(const Spot&) const = default;
};

/// What the pointer adds to a picture.
struct Pointing {
    std::optional<Spot> hovered;
    std::optional<Spot> selected;
    std::optional<Point> preview;  ///< Where a click would insert.
    std::optional<Slot> landing;   ///< Where that point would hang.
    bool selection_leads = true;   ///< A folded tree shows the selection before the step, if not both.
    bool scrolls = false;          ///< Whether a deep tree has a gauge to drag.
    bool handles = false;          ///< Whether the query can be dragged.
    bool verdict = true;           ///< Whether the plane says what the step decides. An exam does not.

    /// The selected and the hovered, in that order.
    std::vector<Spot> spots() const {
        std::vector<Spot> both;
        if (selected) both.push_back(*selected);
        if (hovered) both.push_back(*hovered);
        return both;
    }

    bool operator==(const Pointing&) const = default;
};

/// How the user has moved the tree from where it fits its pane.
struct TreeCamera {
    double zoom = 1;
    Vec pan;
    bool folds = true;  ///< Fold far subtrees, rather than shrink the tree beyond reading.

    bool operator==(const TreeCamera&) const = default;
};

class DensityMemory;

/// `resolution` is the number of pixels to a unit, for a shading. A `memory` makes a series of scenes
/// quicker.
Scene plane_scene(const Frame& frame, const Theme& theme, Vec size, const Camera& camera,
                  const Pointing& pointing = {}, double resolution = 1, DensityMemory* memory = nullptr);

/// A heading, if there is one, stands at the top left.
Scene tree_scene(const Frame& frame, const Theme& theme, Vec size, const TreeCamera& camera = {},
                 const Pointing& pointing = {}, std::string_view heading = {});

}  // namespace treeplane
