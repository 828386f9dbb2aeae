// Box, circle and count: the range gives a block of columns and rows, and no other cell is looked at.
#include "core/structures/grid/cell_tour.hpp"
#include "core/structures/grid/grid.hpp"

namespace treeplane::grid {
namespace {

/// Calls `visit` for each cell of the block, in grid order.
template <class Visit>
void go_through(const std::optional<CellBlock>& block, CellTour& tour, Visit visit) {
    tour.observer.step(event::Spanned{block});
    if (block) block->for_each(visit);
}

void report_from(const Tree& tree, GridCell cell, Overlap overlap, Region& region, CellTour& tour) {
    if (overlap == Overlap::whole && tree.rules().inside == Inside::report) {
        tour.report_all(cell, region);
    } else {
        tour.examine(cell, region);
    }
}

/// Of a cell that the range is known to reach.
Overlap overlap_of(const Tree& tree, GridCell cell, const Region& region) {
    return std::max(Overlap::part, region.overlap(tree.tiling().box_of(CellBlock::of(cell))));
}

/// From the cell nearest to the centre, outward for as long as the circle reaches the next column or row.
std::optional<CellBlock> block_reached(const Tiling& tiling, const InCircle& circle, const Point& centre) {
    if (circle.contact_with(tiling, tiling.all()) == Contact::misses) return std::nullopt;
    CellBlock block = CellBlock::of(tiling.cell_at(centre));
    for (const Axis axis : {0, 1}) {
        const auto reaches = [&](std::size_t index) {
            return circle.contact_with(tiling, tiling.strip(axis, index, index)) != Contact::misses;
        };
        while (block.first[axis] > 0 && reaches(block.first[axis] - 1)) --block.first[axis];
        while (block.last[axis] + 1 < tiling.side() && reaches(block.last[axis] + 1)) ++block.last[axis];
    }
    return block;
}

}  // namespace

std::vector<PointId> range(const Tree& tree, const BoxQuery& query, const Observer& observer) {
    InBox box(tree, query);
    CellTour tour(tree, query, Routine::box, observer);
    if (tree.root() == no_node) return {};
    go_through(tree.tiling().block_meeting(query.box), tour, [&](GridCell cell) {
        const Overlap overlap = overlap_of(tree, cell, box);
        tour.tested(cell, Contact::crosses, true, overlap);
        report_from(tree, cell, overlap, box, tour);
    });
    return box.result();
}

std::vector<PointId> range(const Tree& tree, const CircleQuery& query, const Observer& observer) {
    InCircle circle(tree, query);
    CellTour tour(tree, query, Routine::circle, observer);
    if (tree.root() == no_node) return {};
    go_through(block_reached(tree.tiling(), circle, query.centre), tour, [&](GridCell cell) {
        // The circle may miss a cell in a corner of its block.
        const Contact contact = circle.contact_with(tree.tiling(), CellBlock::of(cell));
        const Overlap overlap = overlap_of(tree, cell, circle);
        if (tour.tested(cell, contact, contact != Contact::misses, overlap))
            report_from(tree, cell, overlap, circle, tour);
    });
    return circle.result();
}

std::size_t count(const Tree& tree, const Box& box, const Observer& observer) {
    const BoxQuery query{box, true};
    InBox region(tree, query);
    CellTour tour(tree, query, Routine::count, observer);
    if (tree.root() == no_node) return 0;
    std::size_t in_whole_cells = 0;
    go_through(tree.tiling().block_meeting(box), tour, [&](GridCell cell) {
        const Overlap overlap = overlap_of(tree, cell, region);
        tour.tested(cell, Contact::crosses, true, overlap);
        if (overlap == Overlap::whole) {
            in_whole_cells += tour.counted(cell);
        } else {
            tour.examine(cell, region);
        }
    });
    return in_whole_cells + region.found.size();
}

}  // namespace treeplane::grid
