// How the views differ from one kind of tree to another. They ask here, and not what a tree is.
#pragma once

#include "core/tree/tree.hpp"

namespace treeplane {

/// What a tree's nodes are, on the plane.
enum class Parts : std::uint8_t {
    cuts,   ///< Lines through their cells.
    cells,  ///< Those of an array, which is the diagram too.
    boxes,  ///< Each has a name, and the colour of its level.
};

struct Portrayal {
    Parts parts = Parts::cuts;
    /// Whether the root's cell is shaded. Where it has none of its own, all the plane would say nothing.
    bool shades_root = true;
    /// Whether leaves that hold the points make its diagram wide, and worth more room than the plane.
    bool widens_with_leaves = true;
    /// Whether a diagram with no points has anything in it, for a student to fill in.
    bool has_empty_diagram = false;
    /// Whether the camera makes room for a node's parent and children, one of which a search goes to next.
    bool looks_ahead = true;
    /// Whether the camera shows a query with the whole of each node that it tests.
    bool frames_tested_nodes = false;
    /// Whether the points in a crowd that a query has ruled out keep their labels.
    bool labels_ruled_out = true;
    /// Whether the labels of points share the plane with the names of nodes, and so must be fewer.
    bool names_nodes = false;
    /// A current node with no more points than this has them all labelled.
    std::size_t most_labelled_in_node = 4;
};

inline const Portrayal& portrayal_of(const Tree& tree) {
    static constexpr Portrayal of_cuts;
    // A query rules out most of what is around it, and all that need not be read.
    static constexpr Portrayal of_cells{.parts = Parts::cells,
                                        .shades_root = false,
                                        .widens_with_leaves = false,
                                        .has_empty_diagram = true,
                                        .looks_ahead = false,
                                        .labels_ruled_out = false};
    static constexpr Portrayal of_boxes{.parts = Parts::boxes,
                                        .shades_root = false,
                                        .widens_with_leaves = false,
                                        .frames_tested_nodes = true,
                                        .names_nodes = true,
                                        .most_labelled_in_node = 6};
    return tree.is_tiled() ? of_cells : tree.has_entries() ? of_boxes : of_cuts;
}

}  // namespace treeplane
