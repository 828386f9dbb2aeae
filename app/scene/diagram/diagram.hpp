// A tree as nodes and edges. diagram.cpp draws those, and notes.cpp what the step adds to them.
#pragma once

#include "app/scene/diagram/nodes.hpp"
#include "app/scene/labeller.hpp"
#include "app/scene/picture.hpp"

namespace treeplane {

/// A narrower pane has no room to spare for a caption, or for what marks each level.
inline constexpr double narrowest_with_levels = 280;

/// What the marks beside the levels leave of the pane begins here.
double left_of_nodes(const Picture& picture);

class Diagram : Picture {
public:
    Diagram(const Picture& picture, TreeLayout layout, const TreeCamera& camera);

    void draw();

private:
    NodeState state_of(const Placed& one) const;
    /// Where a node is, or else the triangle that it is folded into.
    const Placed* find(NodeId node) const;
    /// A childless node shows no empty slots, so one that the pointer is about is drawn now.
    std::optional<Placed> find(Slot slot);
    Rect box(const Placed& one) const { return Rect::around(one.at, one.face.half * scale_); }
    Vec end_of_edge(const Placed& one) const;
    void plan_turns();
    /// The slanting part of the edge down to a node. The rest, if any, is upright.
    std::pair<Vec, Vec> edge_to(const Placed& one) const;
    Key empty_key(const Placed& one) const;

    void draw_level_axes();
    void draw_placed(const Placed& one, const NodeState& state);
    void add_targets(const Placed& one);
    void draw_edge(const Placed& one, const NodeState& state);

    // In selected.cpp.
    void draw_selected();

    // In notes.cpp.
    void ring(Key key, Slot slot, Colour colour, double width, double dash = 0);
    void draw_rings();
    void cross_out(const Placed& one);
    void draw_piles();
    void draw_arrow();
    void draw_swing();
    std::string with_numbers(const Tag& one) const;
    bool tag(NodeId node, const std::string& text, Role role, bool needed = true);
    void number_visits();
    void draw_tags();
    void tag_dividers();
    void tag_pruned(const Placed& one);
    void tag_sizes();
    void tag_codes();
    void label_skipped_levels();
    void label_edge(const Placed& one, bool needed);
    bool roomy(std::size_t first_child) const;
    void label_edges();

    TreeLayout layout_;
    double scale_;
    Labeller labels_;
    std::unordered_set<PointId> answers_;
    std::unordered_set<PointId> lost_;
    std::unordered_map<NodeId, std::size_t> index_;
    std::vector<NodeState> states_;
    std::vector<bool> turns_;          // Whether the edges down from a node turn.
    std::unordered_set<NodeId> path_;  // From the root to the current node.
};

}  // namespace treeplane
