// Which nodes of a large tree keep their text, which are dots, and which subtrees are triangles. Each row has
// a width to spend and all share the height, so detail is granted in order of importance until there is no
// room.
#include <queue>

#include "app/scene/diagram/layout.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_as_dots = 900;
constexpr std::size_t most_visited_shown = 1500;
constexpr std::size_t most_around_triangles = 150;
/// A tree of so few points gets all the text that fits. In a larger one, text would hide the shape.
constexpr std::size_t most_points_written = 48;
/// During an operation, when its path must stand out.
constexpr std::size_t most_points_always_written = 26;
constexpr double narrowest_with_all_text = 300;
constexpr double least_dot_pitch = 6.5;
constexpr double usual_dot_pitch = 11;
constexpr double lowest_row = 11;
constexpr double row_with_text = 42;

class Thinning {
public:
    Thinning(const Tree& tree, const Rounding& digits, Vec room, const Focus& focus)
        : tree_(tree), digits_(digits), room_(room), focus_(focus) {}

    std::vector<Placed> run() {
        const NodeId first = focus_.nodes.empty() ? tree_.root() : focus_.nodes[0];
        plan_rows(first);
        add(tree_.root(), 0);
        reveal(first, true);
        write(first, true);
        for (const NodeId node : focus_.opened) {
            if (reveal(node, false)) grant(node, true, true, true);
        }
        open(first, false);
        if (all_as_dots_) open_all([](NodeId /*node*/) { return true; });
        for (const NodeId node : focus_.nodes) reveal(node, false);
        if (!focus_.visited.empty()) open_all([this](NodeId node) { return focus_.visited.contains(node); });

        for (const NodeId node : std::span(focus_.nodes).first(std::min<std::size_t>(focus_.nodes.size(), 4)))
            write(node);
        write(tree_.root());
        for (const NodeId node : focus_.nodes) write(node);
        // What is not in play leaves some air.
        room_ = {room_.x * 0.88, room_.y * 0.96};
        for (NodeId node = focus_.has_path ? first : no_node; node != no_node;
             node = node == resumed_ ? no_node : tree_[node].parent)
            write(node);
        write_all([this](NodeId node) { return is_folded(node); });
        if (!all_as_dots_) open_the_largest();
        write_the_rest();
        return placed();
    }

private:
    struct Shown {
        std::size_t row = 0;
        bool open = false;     // Its children are shown.
        bool written = false;  // A node has its text, and a triangle its number.
        double width = 0;
        double empties = 0;  // The width of its empty slots, in the next row.
    };
    struct RowSize {
        double width = 0;
        double height = 0;
    };

    /// A path that is too long for the pane keeps its top and its end.
    void plan_rows(NodeId first) {
        rows_.resize(
            static_cast<std::size_t>(std::clamp((room_.y - 20) / (is_binary(tree_) ? 9 : 14), 5.0, 60.0)));
        const std::size_t depth = tree_.depth(tree_.slot_of(first));
        if (depth + 2 <= rows_.size()) {
            choose_dots();
            return;
        }
        rows_.resize(static_cast<std::size_t>(std::max(room_.y / row_with_text - 1, 5.0)));
        const std::size_t kept_on_top = rows_.size() > 6 ? 2 : 1;
        std::vector<NodeId> upward;
        for (NodeId node = first; node != no_node; node = tree_[node].parent) upward.push_back(node);
        const std::size_t above_first = rows_.size() - kept_on_top - 3;
        resumed_ = upward[above_first];
        left_out_ = upward[depth - kept_on_top];
        skipped_ = depth - kept_on_top - above_first;
    }

    /// If every level has room for a dot for each of its nodes, there are no triangles.
    void choose_dots() {
        if (tree_.node_count(tree_.root()) > most_as_dots ||
            static_cast<std::size_t>(tree_.height()) >= rows_.size())
            return;
        std::size_t widest = 1;
        std::vector<NodeId> level{tree_.root()};
        for (std::vector<NodeId> next; !level.empty(); level.swap(next), next.clear()) {
            widest = std::max(widest, level.size());
            for (const NodeId node : level) {
                for (Branch branch = 0; branch < tree_.fanout(node) && !tree_.childless(node); ++branch) {
                    if (tree_.child(node, branch) != no_node) next.push_back(tree_.child(node, branch));
                }
            }
        }
        const double pitch = 0.72 * room_.x / static_cast<double>(widest);
        all_as_dots_ = pitch >= least_dot_pitch;
        if (all_as_dots_) pitch_ = std::min(pitch, usual_dot_pitch);
    }

    NodeId child_shown(NodeId node, Branch branch) const {
        const NodeId child = tree_.child(node, branch);
        return child != no_node && child == left_out_ ? resumed_ : child;
    }
    bool is_folded(NodeId node) const { return !shown_.at(node).open && !tree_.childless(node); }

    Placed look_of(NodeId node, bool open, bool written) const {
        const bool folded = !open && !tree_.childless(node);
        Placed one{folded ? Placed::Kind::folded : Placed::Kind::node, {}, node, 0, 0, {}, {}, !written};
        const double dot = std::min(pitch_, room_.y < 250 ? 7 : lowest_row - 1) / 2 - 1;
        if (!written) {
            // A triangle is as wide as its subtree is large, roughly.
            one.face.half = folded ? Vec{2.5 + std::log2(static_cast<double>(tree_.count(node) + 2)),
                                         std::min(dot + 0.5, 4.0)}
                                   : Vec{dot, dot};
            // Hundreds of siblings share the width of a row.
            if (const NodeId parent = tree_[node].parent;
                parent != no_node && tree_[parent].kind == NodeKind::group)
                one.face.half.x =
                    std::min(one.face.half.x, std::max(0.4 * room_.x / tree_.fanout(parent) - 1, 0.4));
        } else if (folded) {
            const double number = text_width(count_text(tree_.count(node)), Font::regular, 14) / 2;
            one.face.half = {std::max(13.0, number + (tree_.count(node) < 100 ? 10 : 2)), 14};
        } else {
            one.face = face_of(tree_, digits_, node);
        }
        return one;
    }

    void add(NodeId node, std::size_t row) {
        shown_[node].row = row;
        order_.push_back(node);
        grant(node, false, false, true);
    }

    /// What a row's height would add to the tree's.
    double growth(std::size_t row, double height) const {
        const auto cost = [&](double high) { return high > 0 ? high + gap_below(tree_, high) : 0; };
        return std::max(cost(height) - cost(rows_[row].height), 0.0);
    }

    /// Shows a node in that way, if there is room or it is `forced`.
    bool grant(NodeId node, bool open, bool written, bool forced) {
        const Shown old = shown_.at(node);
        if (open && old.row + 1 >= rows_.size()) return false;
        const Placed look = look_of(node, open, written);
        Shown next{old.row, open, written, 2 * reach_of(tree_, look)};
        double below = 0;
        for (Branch branch = 0; open && branch < tree_.fanout(node); ++branch) {
            const NodeId child = child_shown(node, branch);
            if (child == no_node && written) next.empties += 2 * empty_slot_half.x + 3;
            if (child != no_node && !old.open) below += 2 * reach_of(tree_, look_of(child, false, false));
        }
        below += next.empties - old.empties;
        const double taller = growth(old.row, 2 * look.face.half.y);
        const double deeper = open ? growth(old.row + 1, lowest_row - 3) : 0;
        const bool fits =
            (next.width <= old.width || rows_[old.row].width + next.width - old.width <= room_.x) &&
            (below <= 0 || rows_[old.row + 1].width + below <= room_.x) &&
            (taller + deeper == 0 || height_ + taller + deeper <= room_.y);
        if (!fits && !forced) return false;

        shown_.at(node) = next;
        height_ += taller;
        rows_[old.row] = {rows_[old.row].width + next.width - old.width,
                          std::max(rows_[old.row].height, 2 * look.face.half.y)};
        if (open) rows_[old.row + 1].width += next.empties - old.empties;
        for (Branch branch = 0; open && !old.open && branch < tree_.fanout(node); ++branch) {
            if (child_shown(node, branch) != no_node) add(child_shown(node, branch), old.row + 1);
        }
        return true;
    }

    bool open(NodeId node, bool forced) {
        if (!shown_.contains(node)) return false;
        return !is_folded(node) || grant(node, true, shown_.at(node).written, forced);
    }

    /// A folded node is opened for it, as a triangle has no room for its point.
    void write(NodeId node, bool forced = false) {
        if (!open(node, forced) || shown_.at(node).written) return;
        grant(node, shown_.at(node).open, true, forced);
    }

    /// Opens the path to a node.
    bool reveal(NodeId node, bool forced) {
        std::vector<NodeId> upward{node};
        while (!shown_.contains(upward.back()))
            upward.push_back(tree_[upward.back() == resumed_ ? left_out_ : upward.back()].parent);
        while (upward.size() > 1 && open(upward.back(), forced)) upward.pop_back();
        return shown_.contains(node);
    }

    /// From the top down. The list grows on the way.
    template <class Wanted>
    void open_all(Wanted wanted) {
        for (std::size_t i = 0; i < order_.size() && order_.size() < most_visited_shown; ++i) {
            if (wanted(order_[i])) open(order_[i], false);
        }
    }

    template <class Wanted>
    void write_all(Wanted wanted) {
        for (const NodeId node : order_) {
            if (!shown_.at(node).written && wanted(node)) grant(node, shown_.at(node).open, true, false);
        }
    }

    /// Whether a triangle can give way to those of its children, all with their numbers.
    bool has_room_to_unfold(NodeId node) const {
        const std::size_t row = shown_.at(node).row + 1;
        if (row >= rows_.size()) return false;
        double width = 0;
        for (Branch branch = 0; branch < tree_.fanout(node); ++branch) {
            const NodeId child = child_shown(node, branch);
            if (child != no_node)
                width += 2 * reach_of(tree_, look_of(child, false, !tree_.childless(child)));
        }
        return rows_[row].width + width <= room_.x && height_ + growth(row, 28) <= room_.y;
    }

    /// So that the triangles that stay are of about one size, and the shape is true.
    void open_the_largest() {
        std::priority_queue<std::pair<std::size_t, NodeId>> folded;
        for (std::size_t seen = 0;; folded.pop()) {
            for (; seen < order_.size(); ++seen) {
                if (!is_folded(order_[seen])) continue;
                grant(order_[seen], false, true, false);
                folded.emplace(tree_.count(order_[seen]), order_[seen]);
            }
            if (folded.empty() || order_.size() > most_around_triangles ||
                !has_room_to_unfold(folded.top().second))
                return;
            grant(folded.top().second, true, false, true);
        }
    }

    void write_the_rest() {
        const auto has_text = [this](NodeId node) { return !face_of(tree_, digits_, node).rows.empty(); };
        if (tree_.size() <= most_points_written || resumed_ != no_node) {
            write_all([&](NodeId node) { return focus_.visited.contains(node) && has_text(node); });
            const bool busy = focus_.busy && tree_.size() > most_points_always_written && resumed_ == no_node;
            if (room_.x > narrowest_with_all_text && !busy) write_all(has_text);
        } else if (!focus_.busy) {
            const std::size_t top_rows = is_binary(tree_) ? 3 : 2;
            write_all([&](NodeId node) {
                return shown_.at(node).row < top_rows || (!all_as_dots_ && shown_.size() < 60);
            });
        }
    }

    std::vector<Placed> placed() const {
        const auto look = [this](NodeId node) {
            return look_of(node, shown_.at(node).open, shown_.at(node).written);
        };
        std::vector<Placed> all{look(tree_.root())};
        for (std::size_t i = 0; i < all.size(); ++i) {
            const NodeId node = all[i].node;
            for (Branch position = 0;
                 node != no_node && shown_.at(node).open && position < tree_.fanout(node); ++position) {
                const Slot slot = tree_.nth_child(node, position);
                const NodeId child = child_shown(node, slot.branch);
                Placed one{
                    Placed::Kind::empty, slot, no_node, 0, 0, {{}, all[i].thin ? Vec{} : empty_slot_half}, {},
                    all[i].thin};
                if (child != no_node) one = look(child);
                one.slot = child == no_node ? slot : tree_.slot_of(child);
                one.parent = i;
                one.level = all[i].level + 1;
                one.skipped = child != no_node && child == resumed_ ? skipped_ : 0;
                all.push_back(std::move(one));
            }
        }
        return all;
    }

    const Tree& tree_;
    const Rounding& digits_;
    Vec room_;
    const Focus& focus_;
    std::unordered_map<NodeId, Shown> shown_;
    std::vector<NodeId> order_;  // Each after its parent.
    std::vector<RowSize> rows_;
    double height_ = gap_below_focus;
    double pitch_ = 9;  // Of dots.
    bool all_as_dots_ = false;
    NodeId left_out_ = no_node;  // In a very long path, `resumed_` stands in place of this ancestor.
    NodeId resumed_ = no_node;
    std::size_t skipped_ = 0;
};

}  // namespace

std::vector<Placed> thin_out(const Tree& tree, const Rounding& digits, Vec room, const Focus& focus) {
    return Thinning(tree, digits, room, focus).run();
}

}  // namespace treeplane
