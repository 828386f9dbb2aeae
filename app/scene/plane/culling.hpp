// Finding the points that a flat view shows, by the tree's own cells.
#pragma once

#include "app/scene/plane/density.hpp"

namespace treeplane {

/// A view along two axes of a tree. Cells are rectangles in the plane's coordinates.
class Culling {
public:
    Culling(const Tree& tree, const Projection& projection);

    Rect root_cell() const { return facing_.flat(tree_.root_cell()); }
    Rect narrowed(Rect cell, NodeId node, Branch branch) const;
    bool misses(const Rect& cell) const {
        return cell.max.x < visible_.min.x || cell.min.x > visible_.max.x || cell.max.y < visible_.min.y ||
               cell.min.y > visible_.max.y;
    }
    /// On the screen. A cell ends where the points do, and no side counts as longer than the view.
    Vec size_of(const Rect& cell) const;
    bool under_a_pixel(const Rect& cell) const {
        return cell.width() * scale_ < 1 && (tree_.dims() == 1 || cell.height() * scale_ < 1);
    }

    /// How many points are in view. It stops counting once that is more than `enough`.
    std::size_t count_in_view(std::size_t enough) const;
    /// A subtree whose cell is under a pixel is added as a whole.
    void add_in_view(DensityMap& density) const;

private:
    /// Calls `visit(node, cell)` for the nodes in view, and goes below one only if that is true.
    template <class Visit>
    void descend(Visit visit) const;

    const Tree& tree_;
    Facing facing_;
    Rect visible_;
    Rect occupied_;
    double scale_;
};

}  // namespace treeplane
