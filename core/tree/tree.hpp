// The nodes that every structure is made of. Queries and views need nothing else.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/geometry/bounds.hpp"
#include "core/geometry/tiling.hpp"
#include "core/tree/change.hpp"
#include "core/tree/rules.hpp"
#include "core/tree/storage/annexes.hpp"
#include "core/tree/storage/buckets.hpp"
#include "core/tree/storage/cell_array.hpp"
#include "core/tree/storage/point_store.hpp"
#include "core/tree/storage/roster.hpp"

namespace treeplane {

class Structure;

enum class NodeKind : std::uint8_t {
    point,    ///< Holds one point, and cuts its cell through it.
    divider,  ///< Cuts its cell, and holds nothing.
    leaf,     ///< Holds any number of points, and cuts nothing.
    group,    ///< Has any number of children, each with a stored box, and cuts nothing.
};

struct Node {
    NodeId parent = no_node;
    PointId point = no_point;  ///< Its own point; in a divider, the point that settles ties, if any.
                               ///< In a group that is a list of entries, how many it has.
    std::uint32_t count = 0;   ///< Points in its subtree.
    std::uint32_t nodes = 1;   ///< Nodes in its subtree.
    std::uint16_t height = 0;
    std::uint8_t axis = 0;  ///< The first that it cuts, which need not follow from its level.
    NodeKind kind = NodeKind::point;
    std::uint32_t run = 0;  ///< Where a leaf's points, or a group's entries, begin in their `Buckets`.
    double line = 0;        ///< Where it cuts its first axis.
};

/// What stays fixed for the life of a tree. To change it is to make another tree, but see `amend`.
struct Setup {
    const Structure* structure = nullptr;
    Rules rules;
    std::optional<Box> world;            ///< As the user gave it.
    PointId built_below = 0;             ///< Points with smaller ids were placed by a build, not inserted.
    bool scrambled = false;              ///< After a splice: a point may be anywhere, whatever the cuts say.
    std::vector<std::string> axes = {};  ///< The headings of the columns that the points came from, if any.
    bool axes_as_given =
        false;  ///< The nodes cut the axes that `given` wrote, whatever the rules would choose.
};

/// One cut of a node: the line on which `axis` equals `value`.
struct Cut {
    Axis axis;
    double value;
};

/// The boxes of a node's entries, by position. They last until the tree is changed.
struct EntryBoxes {
    const double* first;
    std::size_t count;
    std::size_t dims;
    std::size_t to_high;  ///< From a low corner to its high one. A point is both.

    Bounds operator[](std::size_t position) const {
        const double* const low = first + position * (dims + to_high);
        return {low, low + to_high, dims};
    }
};

class Tree {
public:
    /// A tree with no nodes yet. Points that are marked as stored wait to be placed by an insert or a build.
    Tree(const Setup& setup, PointStore points, const Box& root_cell);
    /// The same nodes under another setup of the same structure.
    Tree with(const Setup& setup) const;

    const Setup& setup() const { return setup_; }
    const Structure& structure() const { return *setup_.structure; }
    const Rules& rules() const { return setup_.rules; }
    const PointStore& points() const { return points_; }
    /// For people: "price", or without a heading "x".
    std::string_view axis_name(Axis axis) const {
        return axis < setup_.axes.size() ? setup_.axes[axis] : axis_names[axis];
    }
    /// Only for rules under which the nodes are as valid as before.
    void amend(const Rules& rules);
    void name_axes(std::vector<std::string> names) { setup_.axes = std::move(names); }
    std::size_t dims() const { return points_.dims(); }
    std::size_t size() const { return points_.size(); }
    /// Whether any axis holds text.
    bool has_text() const { return !points_.words().empty(); }
    /// In edges: -1 when empty.
    int height() const {
        return is_behind() ? height_when_built() : root_ == no_node ? -1 : nodes_[root_].height;
    }
    /// The greatest size before a delete since the last full rebuild.
    std::uint32_t peak() const { return peak_; }

    /// Whether it is built again after each insert and delete.
    bool is_static() const;
    /// Whether it is a static tree whose points have changed since its nodes were built. `root` builds them
    /// again, and the same points always get the same nodes with the same ids.
    bool is_behind() const { return roster_.is_ahead(); }
    /// Does that now, for whoever has the id of a node and does not start from the root.
    void catch_up() const {
        if (is_behind()) build_again();
    }
    /// Frees a whole static tree's nodes until they are next needed. Any other tree stays as it is.
    void shed_nodes();
    /// A static tree's points in whole-point order; how many come before a place; and the one at a place, or
    /// `no_point`. These need no nodes.
    std::span<const PointId> roster() const { return roster_.in_order(points_); }
    std::size_t rank_of(Coordinates place) const { return roster_.rank(points_, place); }
    PointId on_roster(Coordinates place) const { return roster_.at(points_, place); }

    NodeId root() const {
        catch_up();
        return root_;
    }
    const Node& operator[](NodeId node) const { return nodes_[node]; }
    std::size_t count(NodeId node) const { return node == no_node ? 0 : nodes_[node].count; }
    std::size_t node_count(NodeId node) const { return node == no_node ? 0 : nodes_[node].nodes; }
    /// The node's own points; a leaf's are in whole-point order, unless they are entries.
    std::span<const PointId> points_of(NodeId node) const {
        if (nodes_[node].kind == NodeKind::leaf) return buckets_.points(run_of(node));
        return {&nodes_[node].point, nodes_[node].kind == NodeKind::point ? 1U : 0U};
    }
    /// The coordinates of those points, one point after another.
    std::span<const double> places_of(NodeId node) const {
        if (nodes_[node].kind == NodeKind::leaf) return buckets_.places(run_of(node));
        return nodes_[node].kind == NodeKind::point ? points_[nodes_[node].point] : Coordinates();
    }
    /// A leaf's point at a place, or `no_point`, by a binary search.
    PointId point_in(NodeId leaf, Coordinates place) const { return buckets_.find(run_of(leaf), place); }

    /// Whether the points lie in leaves, and not in every node.
    bool has_leaves() const { return has_leaves_; }
    /// Whether the root's cell is a bounded world, which the tree cuts wherever the points lie.
    bool has_world() const { return has_world_; }

    /// Whether it is a grid. Its root is then a group with a slot for each cell, in grid order, which has a
    /// leaf or is empty. Every cell counts as a node.
    bool is_tiled() const { return is_tiled_; }
    /// A grid's cells, once the dimensions are fixed.
    const Tiling& tiling() const { return tiling_; }
    const CellArray& cell_array() const { return cells_; }
    Slot slot_of(const GridCell& cell) const { return {root_, tiling_.number_of(cell)}; }
    /// The points of the node in a slot, if there is one.
    std::span<const PointId> points_at(Slot slot) const {
        const NodeId node = at(slot);
        return node == no_node ? std::span<const PointId>() : points_of(node);
    }

    /// How many axes a node cuts at once, and so how many children it has, unless it is a group.
    std::size_t cuts_per_node() const { return cuts_per_node_; }
    Branch fanout() const { return Branch{1} << cuts_per_node_; }
    /// How many slots for children this node has. Any of them may be empty.
    Branch fanout(NodeId node) const {
        if (!is_group(node)) return fanout();
        if (has_entries_) return nodes_[node].point;
        return static_cast<Branch>(is_tiled_ ? tiling_.all().size() : annexes_.find(node)->children.size());
    }
    NodeId child(NodeId node, Branch branch) const {
        if (!is_group(node)) return cut_child(node, branch);
        if (has_entries_) return entries_.points(entries_of(node))[branch];
        return is_tiled_ ? cells_.at(branch) : annexes_.find(node)->children[branch];
    }
    /// The same for a node that is known to be no group.
    NodeId cut_child(NodeId node, Branch branch) const {
        return links_[(std::size_t{node} << cuts_per_node_) + branch];
    }
    NodeId left(NodeId node) const { return cut_child(node, 0); }
    NodeId right(NodeId node) const { return cut_child(node, 1); }
    bool has_groups() const { return has_groups_; }
    NodeId at(Slot slot) const { return slot.parent == no_node ? root() : child(slot.parent, slot.branch); }
    /// A hint that one of a node's first two children will be visited next, and it is not yet known which.
    void prefetch_children(NodeId node) const {
        for (const NodeId below : {left(node), right(node)}) {
            if (below == no_node) continue;
            prefetch(&nodes_[below]);
            prefetch(&links_[std::size_t{below} << cuts_per_node_]);
        }
    }
    bool childless(NodeId node) const { return nodes_[node].height == 0; }
    /// The branch at a position in child order: left, right; or the quadrants as `Rules::children` has them.
    Branch in_child_order(Branch position) const { return position < 8 ? branches_[position] : position; }
    /// The other way round.
    Branch position_of(Branch branch) const { return branch < 8 ? positions_[branch] : branch; }
    /// Where a quadrant or octant is drawn, as a place in `compass_names`.
    std::size_t compass_of(Branch branch) const {
        return (setup_.rules.y == YAxis::up ? branch ^ 2U : branch) % 4;
    }
    /// The slot at a position in child order. A group's children are in the order of their slots.
    Slot nth_child(NodeId node, Branch position) const {
        return {node, is_group(node) ? position : in_child_order(position)};
    }
    Slot slot_of(NodeId node) const {
        Slot slot{nodes_[node].parent, 0};
        if (is_tiled_ && slot.parent != no_node) return {slot.parent, cells_.cell_of(node)};
        // A sum, where a loop that stopped at the node would stop at random, and be slow for it.
        for (Branch branch = 1; slot.parent != no_node && branch < fanout(slot.parent); ++branch)
            slot.branch += child(slot.parent, branch) == node ? branch : 0;
        return slot;
    }
    /// Whether the node exists, and hangs in the tree just now.
    bool holds(NodeId node) const;
    std::size_t depth(Slot slot) const;

    Cut cut(NodeId node, std::size_t which = 0) const {
        const Node& n = nodes_[node];
        const Axis axis = n.axis + which;
        if (which == 0) return {axis, n.line};
        return {axis, n.kind == NodeKind::point ? points_[n.point][axis]
                                                : other_lines_[node * (cuts_per_node_ - 1) + which - 1]};
    }
    const Box& root_cell() const { return root_cell_; }
    /// What the cuts above a slot leave of the root's cell; or in a group, the stored box of the child.
    Box cell(Slot slot) const;
    /// Null if the node has none. It lasts until the next `new_box`.
    const Box* stored_box(NodeId node) const;
    /// More points that the node keeps, in an order of their own, such as a range tree's by y.
    std::span<const PointId> second_list(NodeId node) const;
    /// For each entry of that list, its place in the left child's.
    std::span<const std::uint32_t> bridges(NodeId node) const;
    /// Shrinks a node's cell to that of one child.
    void narrow(Box& cell, Slot slot) const;

    /// Whether every node is a list of entries, in an order of its own and with no empty slots. A leaf's
    /// entries are points, and a group's are children, each with the tightest box around it. What follows,
    /// down to `prefetch_boxes`, is only for such a tree.
    bool has_entries() const { return has_entries_; }
    std::size_t entry_count(NodeId node) const { return entries_of(node).count; }
    /// The ids of a leaf's points, or of a group's children.
    std::span<const std::uint32_t> entry_ids(NodeId node) const {
        return store_of(node).points(entries_of(node));
    }
    EntryBoxes entry_boxes(NodeId node) const {
        const Buckets::Run run = entries_of(node);
        return {store_of(node).places(run).data(), run.count, dims(), is_group(node) ? dims() : 0};
    }
    Member member(Slot slot) const {
        const std::uint32_t id = entry_ids(slot.parent)[slot.branch];
        return is_group(slot.parent) ? Member{.node = id} : Member{.point = id};
    }
    std::vector<Member> members(NodeId node) const;
    /// The tightest box around a node's entries. With none, it runs from infinity down to minus infinity.
    Box bounds(NodeId node) const;
    Box bounds(Member entry) const {
        return entry.is_point() ? Bounds::of(points_[entry.point]).box() : bounds(entry.node);
    }
    /// Nodes count from 1, in the order in which they first became entries. 0 if it never was one.
    std::uint32_t number(NodeId node) const { return node < numbers_.size() ? numbers_[node] : 0; }
    /// Hints that a node's points or children themselves will be read soon, and that its list of them will.
    void prefetch_members(NodeId node) const {
        for (const std::uint32_t id : entry_ids(node))
            prefetch(is_group(node) ? static_cast<const void*>(&nodes_[id]) : points_[id].data());
    }
    void prefetch_boxes(NodeId node) const {
        const std::span<const double> numbers = store_of(node).places(entries_of(node));
        for (std::size_t at = 0; at < numbers.size(); at += 8) prefetch(&numbers[at]);
        prefetch(entry_ids(node).data());
    }

    // New nodes hang nowhere, so making one changes nothing that can be seen.
    PointId new_point(Coordinates place, std::string_view name = {}) { return points_.add(place, name); }
    /// For a point that no node holds, in a tree that no step will be played on.
    void set_place(PointId point, Coordinates place) { points_.set_place(point, place); }
    /// For a tree that no step has been played on.
    void add_words(Axis axis, std::vector<WordId> words) {
        reseat(points_.add_words(axis, std::move(words)));
    }
    /// Room for so many calls of `new_point`.
    void expect_points(std::size_t count) { points_.make_room(count); }
    NodeId new_point_node(PointId point, Axis axis);
    NodeId new_divider(Axis axis, Coordinates cuts, PointId tie_point = no_point);
    NodeId new_leaf(std::span<BuildPoint> points);
    /// A list of entries starts with no slots.
    NodeId new_group(Branch slots);
    /// The root of a grid. All its cells must be emptied before it is let go.
    NodeId new_cell_array();
    /// For a node that has not hung in the tree yet.
    void set_second_list(NodeId node, std::vector<PointId> list) { annexes_.of(node).list = std::move(list); }
    void set_bridges(NodeId node, std::vector<std::uint32_t> to) {
        annexes_.of(node).bridges = std::move(to);
    }
    /// The change that would give a node this box.
    change::Rebox new_box(NodeId node, const Box& box) {
        return {node, annexes_.of(node).box, annexes_.add_box(box)};
    }
    /// Lets the ids of a subtree be used again. Only for one that no step will bring back.
    void recycle(NodeId top);
    /// The same for all the nodes that hang nowhere, once they are many. No earlier step can be played then.
    void reclaim();
    /// How many nodes it has memory for, whether they hang in it or not.
    std::size_t nodes_made() const { return nodes_.size(); }

    /// An algorithm's word to the user, where it has no observer to tell. `text` is a literal.
    void caution(std::string_view text) { caution_ = text; }
    std::string_view take_caution() { return std::exchange(caution_, {}); }

    /// Makes sure of room for about the nodes that so many more points need.
    void make_room(std::size_t points);
    /// Makes sure that the next few inserts will not move the big arrays.
    void leave_room();

    void apply(const change::Link& link);
    void apply(const change::Overwrite& overwrite);
    void apply(const change::Hold& hold);
    void apply(const change::Store& store) { points_.set_stored(store.point, store.stored); }
    void apply(const change::Restock& restock);
    void apply(const change::Peak& peak) { peak_ = peak.after; }
    void apply(const change::Rebox& rebox) { annexes_.of(rebox.node).box = rebox.after; }
    void apply(const change::Word& word);
    void apply(const change::Enlist& enlist);
    void apply(const change::Number& number);
    /// Gives a node these entries in place of its own, at once. Children among them must have numbers.
    void relist(NodeId node, std::span<const Member> entries);

private:
    bool is_group(NodeId node) const { return has_groups_ && nodes_[node].kind == NodeKind::group; }
    NodeId allocate(const Node& node);
    void release_runs(NodeId node);
    Buckets::Run run_of(NodeId leaf) const { return {nodes_[leaf].run, nodes_[leaf].count}; }
    /// Adds to the counts of a node and its ancestors. The sums wrap around, so this subtracts too.
    void count_upward(NodeId node, std::uint32_t points, std::uint32_t nodes);
    void measure_upward(NodeId node);
    void reseat(const Reseating& moves);
    int height_when_built() const;
    void build_again() const;

    const Buckets& store_of(NodeId node) const { return is_group(node) ? entries_ : buckets_; }
    Buckets::Run entries_of(NodeId node) const {
        return {nodes_[node].run, is_group(node) ? nodes_[node].point : nodes_[node].count};
    }
    /// The low corner of a node's bounds, and then the high one.
    Point corners_of(NodeId node) const;
    /// After a change in a node's entries: its box, and those above it.
    void tighten_upward(NodeId node);

    Setup setup_;
    PointStore points_;
    Box root_cell_;
    std::size_t cuts_per_node_;
    bool has_leaves_;
    bool has_world_;
    bool is_tiled_;
    bool has_entries_;
    bool has_groups_;
    mutable NodeId root_ = no_node;  // What is mutable is what `catch_up` replaces.
    std::uint32_t peak_ = 0;
    std::array<std::uint8_t, 8> branches_{};   // By position in child order.
    std::array<std::uint8_t, 8> positions_{};  // By branch.

    // Indexed by node id.
    mutable BigArray<Node> nodes_;
    mutable BigArray<NodeId> links_;
    BigArray<double> other_lines_;  // Of dividers that cut several axes.

    BigArray<std::uint32_t> numbers_;
    std::uint32_t last_number_ = 0;

    mutable Buckets buckets_;
    Buckets entries_;  // Of groups: each child as a point, whose place is the two corners of its box.
    mutable Annexes annexes_;
    Tiling tiling_;
    CellArray cells_;
    mutable std::vector<NodeId> spare_;
    mutable Roster roster_;
    std::string_view caution_;
};

constexpr Branch branch_on(Side side) {
    return side == Side::low ? 0 : 1;
}

/// On which side of its parent's cut number `which` a branch lies.
constexpr Side side_of(Branch branch, std::size_t which = 0) {
    return (branch >> which & 1U) != 0 ? Side::high : Side::low;
}

/// "R3": a node of a tree of entries, by its number.
std::string entry_name(const Tree& tree, NodeId node);

/// A subtree's nodes in preorder.
std::vector<NodeId> preorder(const Tree& tree, NodeId top);

/// A subtree's points in preorder.
std::vector<PointId> points_under(const Tree& tree, NodeId top);

/// The axis after that of the slot's parent; at the root, the one that the rule `first` names. In a tree
/// that cuts only x, that.
Axis next_axis(const Tree& tree, Slot slot);

}  // namespace treeplane
