#include "app/scene/diagram/layout.hpp"

namespace treeplane {
namespace {

/// To either side of an edge that passes between two leaves.
constexpr double stem_reach = 1.5;
constexpr double between_lanes = 3;

}  // namespace

NodeRow::NodeRow(const Tree& tree, std::span<Placed> nodes, double room, bool staggers)
    : nodes_(nodes), room_(room), packed_(nodes.size()), lower_(nodes.size()) {
    pack(tree, false);
    if (width_ > room && staggers) pack(tree, true);
}

void NodeRow::pack(const Tree& tree, bool staggers) {
    double upper_end = 0;
    double lower_end = 0;
    lane_ = lower_lane_ = 0;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        const Placed& one = nodes_[i];
        const double reach = reach_of(tree, one);
        const bool is_node = one.kind == Placed::Kind::node;
        const bool has_edges_down = one.has_edges_down;
        const double in_upper = std::max(upper_end + reach, has_edges_down ? lower_end + stem_reach : 0);
        const double in_lower = std::max(upper_end + stem_reach, lower_end + reach);
        lower_[i] = staggers && is_node && !has_edges_down && !one.face.rows.empty() && in_lower < in_upper;
        packed_[i] = lower_[i] ? in_lower : in_upper;
        upper_end = packed_[i] + (lower_[i] ? stem_reach : reach);
        if (lower_[i] || has_edges_down) lower_end = packed_[i] + (lower_[i] ? reach : stem_reach);
        double& lane = lower_[i] ? lower_lane_ : lane_;
        lane = std::max(lane, 2 * one.face.half.y + (lower_[i] ? between_lanes : 0));
    }
    width_ = std::max(upper_end, lower_end);
}

/// Each node is shifted from its packed place by no less than the one before it. Where the shifts that they
/// want go down, the nodes move as a block, by the mean of those ("pool adjacent violators").
void NodeRow::settle() {
    struct Block {
        double sum;
        double count;
        std::size_t end;
        double shift() const { return sum / count; }
    };
    std::vector<Block> blocks;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        // A node with text holds its place, and the dots give way.
        const double weight = nodes_[i].thin ? 1 : 3;
        Block block{(nodes_[i].at.x - packed_[i]) * weight, weight, i + 1};
        for (; !blocks.empty() && blocks.back().shift() > block.shift(); blocks.pop_back())
            block = {block.sum + blocks.back().sum, block.count + blocks.back().count, block.end};
        blocks.push_back(block);
    }
    std::size_t i = 0;
    for (const Block& block : blocks) {
        const double shift = std::clamp(block.shift(), 0.0, std::max(room_ - width_, 0.0));
        for (; i < block.end; ++i) nodes_[i].at.x = packed_[i] + shift;
    }
}

void NodeRow::put_at(double top) {
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        Placed& one = nodes_[i];
        one.at.y = top + (lower_[i] ? lane_ + between_lanes + one.face.half.y : lane_ / 2);
        one.row_top = top;
        one.row_bottom = top + height();
    }
}

}  // namespace treeplane
