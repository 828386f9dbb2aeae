#include "app/scene/diagram/layout.hpp"

#include <deque>

#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr double largest_scale = 1.15;
constexpr double smallest_wide = 0.8;
constexpr double smallest_narrow = 0.7;
constexpr double smallest_bare = 0.55;
constexpr std::size_t most_folded = 260;
constexpr std::size_t most_unfolded = 3000;

using Shown = std::unordered_set<NodeId>;

bool among(const std::vector<NodeId>& nodes, NodeId node) {
    return std::find(nodes.begin(), nodes.end(), node) != nodes.end();
}

/// A layout in the nodes' own units, before it is fitted to the pane.
class Draft {
public:
    Draft(const Tree& tree, NodeId top, const Shown& shown, Lettering lettering, const Focus& focus)
        : tree_(tree), lettering_(lettering), narrow_(lettering != Lettering::wide), focus_(focus) {
        collect(top, shown);
        place();
    }

    /// How large the faces can be in that much room.
    double scale_in(Vec room) const {
        const double levels = static_cast<double>(placed_.back().level);
        return std::min(
            {largest_scale, room.x / (right_ - left_), room.y / (levels * least_gap() + 2 * tallest_)});
    }

    TreeLayout fit(const Rect& area) && {
        const double scale = scale_in(area.size());
        const double levels = std::max(1.0, static_cast<double>(placed_.back().level));
        const double gap = std::min((area.height() - 2 * tallest_ * scale) / levels, 116.0);
        // Spare width spreads the nodes, up to where edges would lie too flat.
        const double spread = std::min(area.width() / (right_ - left_), scale * (narrow_ ? 2.6 : 1.9));
        for (Placed& one : placed_) {
            one.at = {area.centre().x + (one.at.x - (left_ + right_) / 2) * spread,
                      area.min.y + tallest_ * scale + static_cast<double>(one.level) * gap};
        }
        return {std::move(placed_), scale, gap};
    }

private:
    /// The left and right edges of a subtree at each level, from its own centre. The deepest level is first.
    using Contour = std::vector<std::pair<double, double>>;

    double least_gap() const { return 2 * tallest_ + (tree_.fanout() > 2 ? 24 : 16); }

    /// A leaf that is in play keeps its coordinates.
    NodeFace face_for(NodeId node) const {
        const bool in_play =
            tree_.count(node) > 0 && tree_[node].kind == NodeKind::leaf && among(focus_.nodes, node);
        return face_of(tree_, node, in_play ? std::min(lettering_, Lettering::narrow) : lettering_);
    }

    void collect(NodeId top, const Shown& shown) {
        placed_.push_back({Placed::Kind::node, tree_.slot_of(top), top, 0, 0, face_for(top)});
        for (std::size_t i = 0; i < placed_.size(); ++i) {
            const NodeId node = placed_[i].node;
            tallest_ = std::max(tallest_, placed_[i].face.half.y);
            if (placed_[i].kind != Placed::Kind::node ||
                (tree_.childless(node) && !among(focus_.opened, node)))
                continue;
            for (Branch position = 0; position < tree_.fanout(); ++position) {
                const Slot slot{node, tree_.in_child_order(position)};
                Placed child{Placed::Kind::empty,  slot,        tree_.at(slot), i,
                             placed_[i].level + 1, {{}, {4, 4}}};
                if (child.node != no_node && (shown.contains(child.node) || tree_.childless(child.node))) {
                    child.kind = Placed::Kind::node;
                    child.face = face_for(child.node);
                } else if (child.node != no_node) {
                    child.kind = Placed::Kind::folded;
                    child.face.half = {
                        std::max(17.0,
                                 text_width(count_text(tree_.count(child.node)), Font::regular, 14) / 2 +
                                     (tree_.count(child.node) < 100 ? 11 : 4)),
                        18};
                }
                placed_.push_back(std::move(child));
            }
        }
    }

    /// Reingold and Tilford: from the leaves up, push each subtree as close to its left siblings as their
    /// contours allow, and centre the parent over its children.
    void place() {
        std::vector<Contour> contours(placed_.size());
        std::size_t end = placed_.size();
        for (std::size_t i = placed_.size(); i-- > 0;) {
            if (end > i + 1 && placed_[end - 1].parent == i) {
                const std::size_t first = end - tree_.fanout();
                contours[i] = join(first, end, contours);
                end = first;
            }
            const double half = placed_[i].face.half.x + (narrow_ ? 1.5 : 8);
            contours[i].emplace_back(-half, half);
        }
        for (std::size_t i = 1; i < placed_.size(); ++i) placed_[i].at.x += placed_[placed_[i].parent].at.x;
        for (const auto& [left, right] : contours[0])
            std::tie(left_, right_) = std::pair(std::min(left_, left), std::max(right_, right));
    }

    /// Sets the children's offsets from their parent, and returns their joint contour.
    Contour join(std::size_t first, std::size_t end, std::vector<Contour>& contours) {
        // Two children keep apart, so that a lone one is clearly to its side.
        const double least = tree_.fanout() == 2 ? (lettering_ == Lettering::bare ? 16
                                                    : narrow_                     ? 26
                                                                                  : 64)
                                                 : (narrow_ ? 0 : 27);
        Contour joint = std::move(contours[first]);
        for (std::size_t child = first + 1; child < end; ++child) {
            Contour next = std::move(contours[child]);
            double offset = placed_[child - 1].at.x + least;
            for (auto a = joint.rbegin(), b = next.rbegin(); a != joint.rend() && b != next.rend(); ++a, ++b)
                offset = std::max(offset, a->second - b->first);
            placed_[child].at.x = offset;
            for (auto& edges : next) edges = {edges.first + offset, edges.second + offset};
            for (auto a = joint.rbegin(), b = next.rbegin(); a != joint.rend() && b != next.rend(); ++a, ++b)
                *a = *b = {a->first, b->second};
            if (next.size() > joint.size()) joint = std::move(next);
        }
        const double middle = placed_[end - 1].at.x / 2;
        for (std::size_t child = first; child < end; ++child) placed_[child].at.x -= middle;
        for (auto& edges : joint) edges = {edges.first - middle, edges.second - middle};
        return joint;
    }

    const Tree& tree_;
    Lettering lettering_;
    bool narrow_;
    const Focus& focus_;
    std::vector<Placed> placed_;  // Level by level, so that siblings stand together.
    double tallest_ = 0;
    double left_ = 0;
    double right_ = 0;
};

/// Nodes in the order in which they deserve to be shown. Each comes after its parent.
class Ranking {
public:
    Ranking(const Tree& tree, NodeId top, std::size_t levels) : tree_(tree), top_(top), levels_(levels) {}

    /// The path from the top to a node, if that is not too long.
    void add_path(NodeId node) {
        std::vector<NodeId> path;
        for (; node != no_node && path.size() < levels_; node = tree_[node].parent) {
            path.push_back(node);
            if (node != top_) continue;
            for (std::size_t level = 0; level < path.size(); ++level)
                add(path[path.size() - 1 - level], level);
            return;
        }
    }

    /// Outward from what is there, starting at the end of the first path.
    void spread(std::size_t most) {
        std::deque<NodeId> waiting(order.rbegin(), order.rend());
        for (; !waiting.empty() && order.size() < most; waiting.pop_front()) {
            const std::size_t level = level_of_[waiting.front()] + 1;
            for (Branch branch = 0; branch < tree_.fanout() && level + 1 < levels_; ++branch) {
                const NodeId child = tree_.child(waiting.front(), branch);
                if (child != no_node && !tree_.childless(child) && add(child, level))
                    waiting.push_back(child);
            }
        }
    }

    Shown first(std::size_t count) const {
        return {order.begin(), order.begin() + static_cast<std::ptrdiff_t>(count)};
    }

    std::vector<NodeId> order;

private:
    bool add(NodeId node, std::size_t level) {
        const bool fresh = level_of_.emplace(node, level).second;
        if (fresh) order.push_back(node);
        return fresh;
    }

    const Tree& tree_;
    NodeId top_;
    std::size_t levels_;
    std::unordered_map<NodeId, std::size_t> level_of_;
};

/// In the fullest lettering that can be read.
std::optional<Draft> whole_tree(const Tree& tree, Vec room, const Focus& focus, bool folds) {
    if (tree.node_count(tree.root()) > (folds ? most_folded : most_unfolded)) return std::nullopt;
    const std::vector<NodeId> nodes = preorder(tree, tree.root());
    const Shown all(nodes.begin(), nodes.end());
    Draft wide(tree, tree.root(), all, Lettering::wide, focus);
    if (wide.scale_in(room) >= smallest_wide) return wide;
    Draft narrow(tree, tree.root(), all, Lettering::narrow, focus);
    const double best = std::max(wide.scale_in(room), narrow.scale_in(room));
    // In the low panes of a comparison, the two shapes matter more than the size of their type.
    if (!folds || best >= (room.y < 260 ? smallest_bare : smallest_narrow))
        return wide.scale_in(room) >= best * 0.95 ? wide : narrow;
    if (tree[tree.root()].kind == NodeKind::point) return std::nullopt;
    Draft bare(tree, tree.root(), all, Lettering::bare, focus);
    // Only the grey nodes of a region tree have no text that must stay legible.
    const bool legible =
        bare.scale_in(room) >=
        (face_of(tree, tree.root(), Lettering::bare).rows.empty() ? smallest_bare : smallest_narrow);
    return legible ? std::optional(bare) : std::nullopt;
}

TreeLayout folded_tree(const Tree& tree, const Rect& area, const Focus& focus) {
    const bool low = area.width() > 1.8 * area.height();
    const bool long_labels = face_of(tree, tree.root(), Lettering::wide).half.x > area.width() / 8;
    const bool narrow = tree.fanout() > 2 || long_labels || (tree.height() < 12 && !low);
    const Lettering lettering = narrow ? Lettering::narrow : Lettering::wide;
    const double smallest = narrow ? 0.78 : smallest_wide;
    const auto levels =
        static_cast<std::size_t>(std::max(3.0, area.height() / (smallest * (tree.fanout() > 2 ? 72
                                                                            : narrow          ? 60
                                                                                              : 54))));
    NodeId top = focus.nodes.empty() ? tree.root() : focus.nodes[0];
    for (std::size_t up = 0; up + 2 < levels && tree[top].parent != no_node; ++up) top = tree[top].parent;

    Ranking ranking(tree, top, levels);
    ranking.add_path(focus.nodes.empty() ? top : focus.nodes[0]);
    std::size_t fits = ranking.order.size();
    for (const NodeId node : focus.nodes) ranking.add_path(node);
    ranking.spread(most_folded);
    // More nodes never make the tree narrower, so the most that fit can be found by bisection.
    for (std::size_t too_many = ranking.order.size() + 1; fits + 1 < too_many;) {
        const std::size_t middle = (fits + too_many) / 2;
        (Draft(tree, top, ranking.first(middle), lettering, focus).scale_in({area.width(), infinity}) >=
                 smallest
             ? fits
             : too_many) = middle;
    }
    TreeLayout layout = Draft(tree, top, ranking.first(fits), lettering, focus).fit(area);
    layout.levels_above = tree.depth(tree.slot_of(top));
    return layout;
}

}  // namespace

TreeLayout lay_out(const Tree& tree, const Rect& area, const Focus& focus, bool folds) {
    if (tree.root() == no_node) return {};
    if (std::optional<Draft> whole = whole_tree(tree, area.size(), focus, folds))
        return std::move(*whole).fit(area);
    return folded_tree(tree, area, focus);
}

}  // namespace treeplane
