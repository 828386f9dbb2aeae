// An insert shifts the later points of its cell's list along, so filling a crowded cell point by point is
// quadratic. Here each cell's list is made once, from all its points.
#include "core/tuned/insert_by_cell.hpp"

#include "core/base/progress.hpp"

namespace treeplane {
namespace {

/// Of points at one place, only the earliest stays.
void add_to_list(Editor& edit, Slot cell, std::vector<PointId>& points) {
    Tree& tree = edit.tree;
    const PointStore& store = tree.points();
    const std::span<const PointId> old = tree.points_at(cell);
    points.insert(points.begin(), old.begin(), old.end());
    std::stable_sort(points.begin(), points.end(),
                     [&](PointId a, PointId b) { return before(store[a], store[b]); });
    points.erase(std::unique(points.begin(), points.end(),
                             [&](PointId a, PointId b) { return same_place(store[a], store[b]); }),
                 points.end());
    BigArray<BuildPoint> list = build_points(store, points);
    edit.replace(cell, tree.new_leaf(list));
    for (const PointId point : points) edit.set_stored(point, true);
}

}  // namespace

void insert_by_cell(Editor& edit, std::span<const PointId> points) {
    const Tree& tree = edit.tree;
    Meter meter("Inserting points", 2 * points.size());
    std::vector<std::pair<Branch, PointId>> filed;
    filed.reserve(points.size());
    for (const PointId point : points) {
        filed.emplace_back(tree.tiling().number_of(tree.tiling().cell_at(tree.points()[point])), point);
        meter.advance();
    }
    std::sort(filed.begin(), filed.end());
    std::vector<PointId> of_cell;
    for (std::size_t i = 0; i < filed.size(); ++i, meter.advance()) {
        of_cell.push_back(filed[i].second);
        if (i + 1 < filed.size() && filed[i + 1].first == filed[i].first) continue;
        add_to_list(edit, {tree.root(), filed[i].first}, of_cell);
        of_cell.clear();
    }
}

}  // namespace treeplane
