// Sort-tile-recursive, after Leutenegger, Lopez and Edgington. The entries of a level are sorted by x and cut
// into slabs; each slab is sorted by y and cut into nodes. Those nodes are the entries of the next level.
#include "core/base/progress.hpp"
#include "core/structures/build.hpp"
#include "core/structures/rtree/rtree.hpp"

namespace treeplane::rtree {
namespace {

/// A build that is not shown in detail shows the boxes of a level, if they are no more than this.
constexpr std::size_t most_boxes_listed = 2000;

/// How many of so many nodes go in a slab, when `axes` are left to cut: their square root in the plane, and
/// in space the square of their cube root, rounded up.
std::size_t nodes_per_slab(std::uint64_t nodes, std::size_t axes) {
    std::uint64_t slab = 1;
    while (axes == 2 ? slab * slab < nodes : slab * slab * slab < nodes * nodes) ++slab;
    return static_cast<std::size_t>(slab);
}

/// The packing of one level. Its nodes are counted from 0.
class Tiling {
public:
    /// While it is `shown`, each node hangs under the root as soon as it is made.
    Tiling(Editor& editor, const std::vector<Member>& entries, bool in_detail, Meter& progress)
        : edit(editor), tree(editor.tree), shown(in_detail), meter(progress) {
        sorted.reserve(entries.size());
        for (const Member entry : entries) {
            const Box box = tree.bounds(entry);
            Sortable& one = sorted.emplace_back(Sortable{{}, entry});
            for (Axis axis = 0; axis < tree.dims(); ++axis) one.centre[axis] = box.low[axis] + box.high[axis];
        }
    }

    std::vector<Member> pack() && {
        tile(0, (sorted.size() - 1) / tree.rules().capacity + 1, 0);
        return std::move(made);
    }

private:
    struct Sortable {
        std::array<double, 3> centre;  // Twice over, which sorts the same.
        Member entry;
    };

    /// Makes the nodes from `first` up to `end`.
    void tile(std::size_t first, std::size_t end, Axis axis) {
        std::sort(sorted.data() + start_of(first), sorted.data() + start_of(end),
                  [&](const Sortable& a, const Sortable& b) {
                      if (a.centre[axis] != b.centre[axis]) return a.centre[axis] < b.centre[axis];
                      return a.centre != b.centre ? a.centre < b.centre : a.entry.node < b.entry.node;
                  });
        const std::size_t axes_left = tree.dims() - axis;
        const std::size_t slab = axes_left == 1 ? 1 : nodes_per_slab(end - first, axes_left);
        if (shown) show_slabs(first, end, slab, axis);
        for (std::size_t from = first; from < end; from += slab) {
            if (axes_left == 1) make_node(from);
            if (axes_left > 1) tile(from, std::min(from + slab, end), axis + 1);
        }
    }

    /// Where a node's entries start. All nodes are full, but that the last takes what is left; and if that is
    /// less than `fill`, the rest from the node before.
    std::size_t start_of(std::size_t node) const {
        const std::size_t start = node * tree.rules().capacity;
        return start >= sorted.size() ? sorted.size() : std::min(start, sorted.size() - tree.rules().fill);
    }

    std::vector<Member> entries_of(std::size_t first, std::size_t end) const {
        std::vector<Member> entries(start_of(end) - start_of(first));
        for (std::size_t i = 0; i < entries.size(); ++i) entries[i] = sorted[start_of(first) + i].entry;
        return entries;
    }

    void make_node(std::size_t which) {
        const std::vector<Member> entries = entries_of(which, which + 1);
        const NodeId node = entries[0].is_point() ? tree.new_leaf({}) : tree.new_group(0);
        made.push_back({.node = node});
        meter.advance(entries.size());
        for (const Member entry : entries) {
            if (shown && !entry.is_point()) edit.delist(tree.slot_of(entry.node));
        }
        edit.relist(node, entries);
        edit.number(node);
        if (!shown) return;
        if (tree.root() == no_node) edit.link({}, tree.new_group(0));
        edit.enlist(tree.root(), {.node = node});
        edit.observer.step(event::Packed{node, start_of(which + 1) == sorted.size()});
    }

    void show_slabs(std::size_t first, std::size_t end, std::size_t slab, Axis axis) {
        event::Sliced sliced{axis, {}};
        for (std::size_t from = first; from < end; from += slab)
            sliced.slabs.push_back(entries_of(from, std::min(from + slab, end)));
        edit.observer.step(std::move(sliced));
    }

    Editor& edit;
    Tree& tree;
    bool shown;
    Meter& meter;
    std::vector<Sortable> sorted;
    std::vector<Member> made;
};

}  // namespace

void pack(Editor& edit, std::span<const PointId> points) {
    if (points.empty()) return;
    Tree& tree = edit.tree;
    const auto call = edit.observer.call({.routine = Routine::build, .count = points.size()});
    const bool shown = edit.observer.watching() && points.size() <= max_points_built_in_detail;
    if (edit.observer.watching()) edit.observer.step(event::PackingBegan{{points.begin(), points.end()}});
    Meter meter("Building the tree", points.size() + points.size() / (tree.rules().capacity - 1));

    std::vector<Member> level(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) level[i].point = points[i];
    while (level.size() > tree.rules().capacity) {
        const std::size_t entries = level.size();
        level = Tiling(edit, level, shown, meter).pack();
        if (edit.observer.watching()) {
            edit.observer.step(
                event::LevelPacked{entries, level.size(), tree[level[0].node].height,
                                   level.size() <= most_boxes_listed ? level : std::vector<Member>()});
        }
    }
    if (tree.root() == no_node) {
        edit.link({}, level[0].is_point() ? tree.new_leaf({}) : tree.new_group(0));
        edit.relist(tree.root(), level);
    }
    edit.observer.step(event::RootPacked{});
}

}  // namespace treeplane::rtree
