#include "app/scene/diagram/layout.hpp"

#include "app/scene/diagram/nodes.hpp"

namespace treeplane {
namespace {

constexpr double largest_scale = 1.15;
/// Below this size of type, a tree is rather squeezed than kept perfectly tidy.
constexpr double smallest_tidy = 0.86;
constexpr double smallest_level = 0.74;
constexpr double smallest_read = 0.7;
constexpr double smallest_leaf = 0.665;  // White on black.
constexpr std::size_t most_points_squeezed = 32;
constexpr double thinned_scale = 0.82;
constexpr double widest_level_gap = 116;
constexpr double gap_for_skipped = 30;
constexpr std::size_t most_in_full = 260;
constexpr std::size_t most_unfolded = 3000;

std::vector<Placed> whole_tree(const Tree& tree, const Rounding& digits, const Focus& focus) {
    std::vector<Placed> all{{Placed::Kind::node, {}, tree.root(), 0, 0, face_of(tree, digits, tree.root())}};
    for (std::size_t i = 0; i < all.size(); ++i) {
        const NodeId node = all[i].node;
        if (node == no_node || (tree.childless(node) && !focus.opens(node))) continue;
        for (Branch position = 0; position < tree.fanout(node); ++position) {
            const Slot slot = tree.nth_child(node, position);
            const NodeId child = tree.at(slot);
            all.push_back({child == no_node ? Placed::Kind::empty : Placed::Kind::node, slot, child, i,
                           all[i].level + 1,
                           child == no_node ? NodeFace{{}, empty_slot_half} : face_of(tree, digits, child)});
        }
    }
    return all;
}

/// A layout in the faces' own units, before it is fitted to the pane.
class Draft {
public:
    Draft(const Tree& tree, std::vector<Placed> placed, bool thinned, NodeId focus = no_node)
        : tree_(tree), placed_(std::move(placed)), thinned_(thinned) {
        for (const Placed& one : placed_) {
            if (one.level > 0) placed_[one.parent].has_edges_down = true;
            if (focus != no_node && one.node == focus) row_below_focus_ = one.level + 1;
        }
        // A thinned tree is laid out by its bare shape, which stays the same whichever nodes have text.
        std::vector<double> reaches;
        reaches.reserve(placed_.size());
        for (const Placed& one : placed_) {
            const double bare = one.kind == Placed::Kind::empty    ? 1
                                : one.kind == Placed::Kind::folded ? 8
                                                                   : 4;
            reaches.push_back(thinned ? bare : reach_of(tree, one) + 1);
        }
        const double least = thinned ? (is_binary(tree) ? 8 : 3) : is_binary(tree) ? 52 : 16;
        width_ = place_tidily(placed_, reaches, least);
    }

    double tidy_scale(Vec room) const { return std::clamp(room.x / width_, smallest_tidy, largest_scale); }

    /// The largest scale from `scale` down to `smallest` at which it fits, if there is one.
    std::optional<double> scale_in(Vec room, double scale, double smallest) {
        // Level rows are worth a somewhat smaller type.
        for (const bool staggers : {false, true}) {
            const double least = staggers ? smallest : std::max(smallest, std::min(scale, smallest_level));
            for (double tried = scale;; tried = std::max(tried * 0.96, least)) {
                if (fits(room / tried, tried > smallest_tidy ? 10 : 0, staggers)) return tried;
                if (tried <= least) break;
            }
        }
        return std::nullopt;
    }

    /// After `scale_in`.
    TreeLayout fit(const Rect& area, double scale) && {
        spread_across(area.width() / scale);
        spread_down(area.height() / scale, scale);
        for (Placed& one : placed_) {
            one.at = area.min + one.at * scale;
            one.row_top = area.min.y + one.row_top * scale;
            one.row_bottom = area.min.y + one.row_bottom * scale;
        }
        return {std::move(placed_), scale, thinned_};
    }

private:
    double gap_above(std::size_t row) const {
        const std::span<const Placed> nodes = rows_[row].nodes();
        const bool skips =
            std::any_of(nodes.begin(), nodes.end(), [](const Placed& one) { return one.skipped > 0; });
        return (gap_below(tree_, rows_[row - 1].height()) + gap_below(tree_, rows_[row].height())) / 2 +
               (skips ? gap_for_skipped : 0) + (row == row_below_focus_ ? gap_below_focus : 0);
    }

    /// `air` is wanted between the rows, beyond the least.
    bool fits(Vec room, double air, bool staggers) {
        rows_.clear();
        height_ = 0;
        bool narrow_enough = true;
        for (std::size_t first = 0, end = 0; first < placed_.size(); first = end) {
            while (end < placed_.size() && placed_[end].level == placed_[first].level) ++end;
            const NodeRow& row =
                rows_.emplace_back(tree_, std::span(placed_).subspan(first, end - first), room.x, staggers);
            height_ += row.height() + (first == 0 ? 0 : gap_above(rows_.size() - 1));
            narrow_enough = narrow_enough && row.width() <= room.x;
        }
        return narrow_enough && height_ + air * static_cast<double>(rows_.size() - 1) <= room.y;
    }

    /// Spare width spreads the nodes, up to where edges would lie too flat. Too little squeezes them: each
    /// row makes room among its own nodes, and parents and children then draw one another along.
    void spread_across(double room) {
        const double spread = std::min(room / width_, thinned_ ? 7.0 : 2.1);
        std::vector<double> offsets(placed_.size());
        for (std::size_t i = 1; i < placed_.size(); ++i)
            offsets[i] = (placed_[i].at.x - placed_[placed_[i].parent].at.x) * spread;
        placed_[0].at.x = room / 2 + (placed_[0].at.x - width_ / 2) * spread;
        for (int pass = 0; pass < 2; ++pass) {
            for (NodeRow& row : rows_) {
                for (Placed& one : row.nodes())
                    one.at.x = placed_[one.parent].at.x + offsets[&one - placed_.data()];
                row.settle();
            }
            for (std::size_t row = rows_.size() - 1; row > 0; --row) {
                const std::span<const Placed> children = rows_[row].nodes();
                for (std::size_t first = 0, end = 0; first < children.size(); first = end) {
                    while (end < children.size() && children[end].parent == children[first].parent) ++end;
                    placed_[children[first].parent].at.x =
                        (children[first].at.x + children[end - 1].at.x) / 2;
                }
                rows_[row - 1].settle();
            }
        }
    }

    void spread_down(double room, double scale) {
        const double gaps = std::max(1.0, static_cast<double>(rows_.size() - 1));
        const double usual_pitch = (height_ - rows_.back().height()) / gaps;
        const double air =
            std::max(std::min((room - height_) / gaps, widest_level_gap / scale - usual_pitch), 0.0);
        double top = 0;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (row > 0) top += rows_[row - 1].height() + gap_above(row) + air;
            rows_[row].put_at(top);
        }
        for (Placed& one : placed_) {
            if (one.kind == Placed::Kind::empty) shorten_edge_to(one);
        }
    }

    /// An empty slot hangs on a short edge, in the direction that a child would take, if the gap has room.
    void shorten_edge_to(Placed& empty) const {
        const Placed& parent = placed_[empty.parent];
        const double y = std::min(parent.row_bottom + 27, empty.row_top - 7);
        if (y < parent.row_bottom + 13) return;
        // It stays under its parent, where it can meet no other.
        const double side = side_of(empty.slot.branch) == Side::high ? 1 : -1;
        const double offset =
            std::clamp(side * (empty.at.x - parent.at.x) * 0.55, 7.0, std::max(parent.face.half.x - 3, 7.0));
        empty.at = {!is_binary(tree_) ? empty.at.x : parent.at.x + side * offset, y};
        empty.row_top = empty.row_bottom = y;
    }

    const Tree& tree_;
    std::vector<Placed> placed_;
    bool thinned_;
    std::size_t row_below_focus_ = 0;
    double width_ = 0;  // When it is tidy.
    std::vector<NodeRow> rows_;
    double height_ = 0;
};

}  // namespace

double reach_of(const Tree& tree, const Placed& one) {
    const double half = one.face.half.x;
    if (half == 0) return 0;
    if (one.thin) return half + 1;
    if (one.kind != Placed::Kind::node || tree[one.node].kind == NodeKind::leaf)
        return half + (one.face.rows.empty() ? 0.8 : 1.1);
    if (one.face.rows.empty() || tree[one.node].kind == NodeKind::group) return half + 2.5;
    // Two level ticks that met would look like an edge.
    const bool ticks_sideways = tree[one.node].axis + tree.cuts_per_node() > 1;
    return half + (ticks_sideways ? tick_length + 5.5 : 3.5);
}

double gap_below(const Tree& tree, double row_height) {
    return row_height <= 12 ? (!is_binary(tree) ? 9 : 3) : !is_binary(tree) ? 16 : 11;
}

TreeLayout lay_out(const Tree& tree, const Rounding& digits, const Rect& area, const Focus& focus,
                   bool folds) {
    if (tree.root() == no_node) return {};
    constexpr double any_scale = 0.01;
    if (tree.node_count(tree.root()) <= (folds ? most_in_full : most_unfolded)) {
        Draft whole(tree, whole_tree(tree, digits, focus), false);
        // During an operation, a wall of small text would hide the few nodes that matter.
        const bool crowded = focus.busy && tree.size() > most_points_squeezed;
        const double smallest = !folds             ? any_scale
                                : crowded          ? smallest_tidy
                                : tree.has_world() ? smallest_leaf
                                                   : smallest_read;
        const std::optional<double> scale =
            whole.scale_in(area.size(), whole.tidy_scale(area.size()), smallest);
        if (scale) return std::move(whole).fit(area, *scale);
    }
    const double wanted = area.width() < 260 || area.height() < 160 ? smallest_read + 0.04 : thinned_scale;
    Draft thinned(tree, thin_out(tree, digits, area.size() / wanted, focus), true,
                  focus.has_path && !focus.nodes.empty() && area.height() >= 160 ? focus.nodes[0] : no_node);
    const double scale = thinned.scale_in(area.size(), wanted, any_scale).value_or(any_scale);
    return std::move(thinned).fit(area, scale);
}

}  // namespace treeplane
