// Building a range tree: one sort by x, halves on the way down, and merges by y on the way back up.
#include <algorithm>
#include <bit>

#include "core/base/progress.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane::range_tree {
namespace {

class Builder {
public:
    Builder(Editor& editor, std::span<BuildPoint> sorted)
        : edit(editor),
          tree(editor.tree),
          row(sorted),
          meter("Building the tree",
                sorted.size() * static_cast<std::size_t>(std::bit_width(sorted.size()))) {}

    void build(Slot slot, std::span<BuildPoint> P) {
        const auto call = watcher_of(P).call({.routine = Routine::build, .count = P.size()});
        const std::size_t m = median_of(tree, P.size());
        const std::array halves{P.first(tree.has_leaves() ? m + 1 : m), P.subspan(m + 1)};
        const NodeId u = tree.has_leaves() ? tree.new_divider(0, Point{P[m].lead[0]}, P[m].point)
                                           : tree.new_point_node(P[m].point, 0);
        edit.link(slot, u);
        for (const Branch side : {0U, 1U}) {
            if (halves[side].size() == 1) hang_alone({u, side}, halves[side]);
        }
        watcher_of(P).step(event::Halved{u, static_cast<std::size_t>(P.data() - row.data()), P.size()});
        for (const Branch side : {0U, 1U}) {
            if (halves[side].size() > 1) build({u, side}, halves[side]);
        }
        if (!has_lists(tree)) return;
        merge_lists(tree, u);
        watcher_of(P).step(event::Merged{u});
        if (cascades(tree)) watcher_of(P).step(event::BridgesLaid{u});
        meter.advance(P.size());
    }

    void hang_alone(Slot slot, std::span<BuildPoint> one) {
        edit.link(slot, tree.has_leaves() ? tree.new_leaf(one) : tree.new_point_node(one[0].point, 0));
    }

private:
    /// In a large build, the small subtrees would only repeat what the large ones show.
    Observer watcher_of(std::span<const BuildPoint> P) const {
        const bool shown = row.size() <= most_built_in_detail || P.size() > row.size() / 6;
        return shown ? edit.observer : edit.observer.muted();
    }

    Editor& edit;
    Tree& tree;
    std::span<BuildPoint> row;
    Meter meter;
};

}  // namespace

void merge_lists(Tree& tree, NodeId node) {
    const std::span<const PointId> left = list_of(tree, tree.left(node));
    const std::span<const PointId> right = list_of(tree, tree.right(node));
    const auto earlier = by_y(tree);
    std::vector<PointId> list;
    std::vector<std::uint32_t> bridges;
    list.reserve(tree.count(node));
    bridges.reserve(tree.has_leaves() ? tree.count(node) : 0);
    for (std::uint32_t i = 0, j = 0; i + j < left.size() + right.size();) {
        // The two fronts are where this entry's bridges lead. They add up to its index, so one is kept.
        if (tree.has_leaves()) bridges.push_back(i);
        const bool from_left = j == right.size() || (i < left.size() && earlier(left[i], right[j]));
        list.push_back(from_left ? left[i++] : right[j++]);
    }
    for (const PointId own : tree.points_of(node))
        list.insert(std::lower_bound(list.begin(), list.end(), own, earlier), own);
    tree.set_second_list(node, std::move(list));
    tree.set_bridges(node, std::move(bridges));
}

std::size_t across_bridge(const Tree& tree, Slot child, std::size_t entry) {
    const std::span<const std::uint32_t> bridges = tree.bridges(child.parent);
    if (entry == bridges.size()) return tree.count(tree.at(child));
    return side_of(child.branch) == Side::low ? bridges[entry] : entry - bridges[entry];
}

void build(Editor& edit, std::span<const PointId> points) {
    if (points.empty()) return;
    BigArray<BuildPoint> row = build_points(edit.tree.points(), points);
    const auto by_x = [](const BuildPoint& a, const BuildPoint& b) { return a.lead < b.lead; };
    if (!std::is_sorted(row.begin(), row.end(), by_x)) std::sort(row.begin(), row.end(), by_x);
    if (edit.observer.watching()) {
        const auto call = edit.observer.call({.routine = Routine::build, .count = points.size()});
        edit.observer.step(event::BuildBegan{{}, {points.begin(), points.end()}});
        edit.observer.step(event::RowSorted{ids_of(row)});
    }
    if (row.size() == 1) return Builder(edit, row).hang_alone({}, row);
    Builder(edit, row).build({}, row);
}

}  // namespace treeplane::range_tree
