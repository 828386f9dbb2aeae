// Where each node of the tree diagram stands. The whole shape is always there: what has no room for its text
// is a dot, and what has no room for dots is a triangle.
#pragma once

#include "app/scene/diagram/node_face.hpp"

namespace treeplane {

struct Placed {
    enum class Kind : std::uint8_t { node, empty, folded };
    Kind kind;
    Slot slot;
    NodeId node;
    std::size_t parent;  ///< An index into the layout; for the root, its own.
    std::size_t level;   ///< Its row in the picture.
    NodeFace face;
    Vec at = {};
    bool thin = false;        ///< A dot, a triangle with no number, or an empty slot that is not drawn.
    std::size_t skipped = 0;  ///< Levels that are left out between it and the node that it hangs from.
    double row_top = 0;       ///< Edges that would run through a neighbour turn at these heights.
    double row_bottom = 0;
    bool has_edges_down = false;
};

struct TreeLayout {
    std::vector<Placed> placed;  ///< Level by level, so that siblings stand together.
    double scale = 1;            ///< Of the faces.
    bool thinned = false;
};

struct Focus {
    std::vector<NodeId> nodes;   ///< To be written in full, the first at all costs.
    std::vector<NodeId> opened;  ///< Nodes whose empty slots are shown even if they have no child.
    const std::unordered_set<NodeId>& visited;  ///< Not to be folded away.

    bool has_path = false;  ///< Whether the way to the first node is part of the story.
    bool busy = false;      ///< Whether an operation is on show.

    bool opens(NodeId node) const { return std::find(opened.begin(), opened.end(), node) != opened.end(); }
};

/// Whether every node has a left child and a right one, which a diagram draws in a way of its own.
inline bool is_binary(const Tree& tree) {
    return tree.fanout() == 2 && !tree.has_groups();
}

/// Fits the tree into `area`. If it is too large and `folds`, it is thinned out away from the focus.
TreeLayout lay_out(const Tree& tree, const Rounding& digits, const Rect& area, const Focus& focus,
                   bool folds);

// ---- The stages, each in a file of its own. Lengths are in the faces' units.

/// How far to either side a neighbour must keep off.
double reach_of(const Tree& tree, const Placed& one);
/// The least gap below a row of nodes that is so high.
double gap_below(const Tree& tree, double row_height);
/// More than that, below the node that a thinned tree is about, for the edge in question and its label.
inline constexpr double gap_below_focus = 15;
inline constexpr Vec empty_slot_half{4, 4};

/// As much of the tree, in as much detail, as fits the room. Nothing has a position yet.
std::vector<Placed> thin_out(const Tree& tree, const Rounding& digits, Vec room, const Focus& focus);

/// Gives each its x in a tidy tree whose left edge is at 0, and returns the width. Siblings are at least
/// `least` apart.
double place_tidily(std::vector<Placed>& placed, const std::vector<double>& reaches, double least);

/// One level of a tree that may be wider than its pane.
class NodeRow {
public:
    /// If the nodes do not fit side by side and it `staggers`, some leaves hang lower, between their
    /// neighbours.
    NodeRow(const Tree& tree, std::span<Placed> nodes, double room, bool staggers);

    double width() const { return width_; }
    double height() const { return lane_ + lower_lane_; }
    std::span<Placed> nodes() const { return nodes_; }
    /// Moves the nodes as little as will keep them in order, apart, and between 0 and the room.
    void settle();
    void put_at(double top);

private:
    void pack(const Tree& tree, bool staggers);

    std::span<Placed> nodes_;
    double room_;
    std::vector<double> packed_;  // Where each would be, with all pushed to the left.
    std::vector<bool> lower_;
    double width_ = 0;
    double lane_ = 0;
    double lower_lane_ = 0;
};

}  // namespace treeplane
