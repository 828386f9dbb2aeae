// Search, insert, delete and build. There is no way down: arithmetic gives a point's cell, and all that is
// left to do is in that cell's list.
#include "core/queries/search.hpp"
#include "core/structures/grid/grid.hpp"
#include "core/tuned/insert_by_cell.hpp"

namespace treeplane::grid {
namespace {

/// The column is floor((x - x0) / width), and the row likewise: see `Tiling::index_on`.
Slot cell_for(const Tree& tree, Coordinates p, Observer& observer) {
    const GridCell cell = tree.tiling().cell_at(p);
    observer.step(event::Indexed{0, cell});
    observer.step(event::Indexed{1, cell});
    return tree.slot_of(cell);
}

/// A list is in whole-point order, so halving finds the point. The cost is that of going along the list.
PointId find_in(const Tree& tree, Slot cell, Coordinates p, Observer& observer) {
    if (observer.cost() == nullptr)
        return tree.at(cell) == no_node ? no_point : tree.point_in(tree.at(cell), p);
    const std::span<const PointId> list = tree.points_at(cell);
    const auto place = std::partition_point(list.begin(), list.end(),
                                            [&](PointId other) { return before(tree.points()[other], p); });
    const bool found = place != list.end() && same_place(tree.points()[*place], p);
    observer.entered();
    observer.examined(found ? list.first(static_cast<std::size_t>(place - list.begin()) + 1) : list);
    return found ? *place : no_point;
}

void make_cells(Editor& edit) {
    edit.link({}, edit.tree.new_cell_array());
    edit.observer.step(event::CellsMade{});
}

void add_to(Editor& edit, Slot cell, PointId p) {
    if (edit.tree.at(cell) == no_node) edit.link(cell, edit.tree.new_leaf({}));
    edit.hold(edit.tree.at(cell), p);
    edit.set_stored(p, true);
    edit.observer.step(event::Filed{cell, p});
}

}  // namespace

Landing search(const Tree& tree, Coordinates p, Observer& observer) {
    if (tree.root() == no_node || !tree.root_cell().contains(p)) return {};
    const Slot cell = cell_for(tree, p, observer);
    return {cell, find_in(tree, cell, p, observer), 1};
}

bool insert(Editor& edit, PointId p) {
    require_in_world(edit.tree, p);
    if (edit.tree.root() == no_node) make_cells(edit);
    const Landing landing = grid::search(edit.tree, edit.tree.points()[p], edit.observer);
    if (landing.point != no_point) return is_a_repeat(edit, landing);
    add_to(edit, landing.slot, p);
    return true;
}

void delete_point(Editor& edit, const Landing& found) {
    const Tree& tree = edit.tree;
    edit.release(tree.at(found.slot), found.point);
    edit.set_stored(found.point, false);
    if (tree.count(tree.at(found.slot)) == 0) edit.replace(found.slot, no_node);
    edit.observer.step(event::Unfiled{found.slot, found.point});
    if (tree.size() == 0) edit.unlink({});
}

void build(Editor& edit, std::span<const PointId> points) {
    make_cells(edit);
    if (!edit.observer.watching()) return insert_by_cell(edit, points);
    const Tree& tree = edit.tree;
    for (const PointId p : points) add_to(edit, tree.slot_of(tree.tiling().cell_at(tree.points()[p])), p);
}

}  // namespace treeplane::grid
