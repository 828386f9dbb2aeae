// Where each node of the tree diagram stands: a tidy layout of as much of the tree as can be read.
#pragma once

#include "app/scene/diagram/node_face.hpp"

namespace treeplane {

struct Placed {
    enum class Kind : std::uint8_t { node, empty, folded };
    Kind kind;
    Slot slot;
    NodeId node;
    std::size_t parent;  ///< An index into the layout; for the top, its own.
    std::size_t level;
    NodeFace face;
    Vec at = {};
};

struct TreeLayout {
    std::vector<Placed> placed;  ///< Parents before children.
    double scale = 1;            ///< Of the faces.
    double level_gap = 0;
    std::size_t levels_above = 0;  ///< Between the root and the top node shown.
};

struct Focus {
    std::vector<NodeId> nodes;   ///< Not to be folded away. The first is shown at all costs.
    std::vector<NodeId> opened;  ///< Nodes whose empty slots are shown even if they have no child.
};

/// Fits the tree into `area`. If it is too large and `folds`, as much around the focus as there is room for.
TreeLayout lay_out(const Tree& tree, const Rect& area, const Focus& focus, bool folds);

}  // namespace treeplane
