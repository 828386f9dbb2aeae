// Nearest, ring by ring; and min and max, strip by strip. Both work outward, so that they can stop early.
#include "core/structures/grid/cell_tour.hpp"
#include "core/structures/grid/grid.hpp"

namespace treeplane::grid {
namespace {

/// The cells that are just so many columns or rows away from one, in grid order.
std::vector<GridCell> ring_around(const Tiling& tiling, GridCell centre, std::size_t ring) {
    const CellBlock square = tiling.block_around(centre, ring);
    std::vector<GridCell> cells;
    for (std::size_t row = square.first[1]; row <= square.last[1]; ++row) {
        if (row + ring == centre[1] || row == centre[1] + ring) {
            CellBlock{{square.first[0], row}, {square.last[0], row}}.for_each(
                [&](GridCell cell) { cells.push_back(cell); });
            continue;
        }
        if (centre[0] >= ring) cells.push_back({centre[0] - ring, row});
        if (centre[0] + ring < tiling.side()) cells.push_back({centre[0] + ring, row});
    }
    return cells;
}

}  // namespace

std::vector<PointId> nearest(const Tree& tree, const NearestQuery& query, const Observer& observer) {
    NearestK best(tree, query);
    CellTour tour(tree, query, Routine::nearest, observer);
    if (tree.root() == no_node) return {};
    const Tiling& tiling = tree.tiling();
    const GridCell centre = tiling.cell_at(query.centre);
    for (std::size_t ring = 0;; ++ring) {
        const CellBlock square = tiling.block_around(centre, ring);
        tour.observer.step(event::RingBegan{centre, ring, square});
        bool any_entered = false;
        for (const GridCell cell : ring_around(tiling, centre, ring)) {
            const Contact contact = best.contact_with(tiling, CellBlock::of(cell));
            const bool ties = contact == Contact::touches && tree.rules().equal == Equal::enter;
            if (!tour.tested(cell, contact, contact == Contact::crosses || ties)) continue;
            any_entered = true;
            tour.examine(cell, best);
        }
        // Each cell of the next ring lies behind one of this ring, so it is farther still.
        if (any_entered && square != tiling.all()) continue;
        tour.observer.step(event::RingsEnded{any_entered});
        return best.result();
    }
}

std::vector<PointId> extreme(const Tree& tree, const ExtremeQuery& query, const Observer& observer) {
    Outermost best(tree, query);
    CellTour tour(tree, query, best.plan.routine, observer);
    if (tree.root() == no_node) return {};
    const Tiling& tiling = tree.tiling();
    for (std::size_t turn = 0; turn < tiling.side(); ++turn) {
        const std::size_t index = query.side == Side::low ? turn : tiling.side() - 1 - turn;
        const CellBlock strip = tiling.strip(query.axis, index, index);
        const Box bounds = tiling.box_of(strip);
        const bool can_beat = best.contact(bounds) == Contact::crosses;
        tour.observer.step(event::StripTested{strip, can_beat});
        if (!can_beat) break;
        strip.for_each([&](GridCell cell) {
            const Contact contact = best.contact(bounds);
            if (tour.tested(cell, contact, contact == Contact::crosses)) tour.examine(cell, best);
        });
    }
    return best.result();
}

}  // namespace treeplane::grid
