#include "app/scene/cell_marks.hpp"

#include "app/scene/signs.hpp"

namespace treeplane {
namespace {

/// Earlier rings than these lose their outlines, as do those that are too close together to tell apart.
constexpr std::size_t most_rings_outlined = 8;
constexpr double least_between_rings = 9;

/// All the cells outside a block, in up to four blocks.
std::vector<CellBlock> blocks_outside(const Tiling& tiling, const std::optional<CellBlock>& inside) {
    if (!inside) return {tiling.all()};
    const std::size_t end = tiling.side() - 1;
    const auto& [first, last] = *inside;
    std::vector<CellBlock> blocks;
    if (first[1] > 0) blocks.push_back(tiling.strip(1, 0, first[1] - 1));
    if (last[1] < end) blocks.push_back(tiling.strip(1, last[1] + 1, end));
    if (first[0] > 0) blocks.push_back({{0, first[1]}, {first[0] - 1, last[1]}});
    if (last[0] < end) blocks.push_back({{last[0] + 1, first[1]}, {end, last[1]}});
    return blocks;
}

struct CellMarks : Picture {
    const BlockPlacer& place;
    const Tiling& tiling = tree.tiling();

    void draw_ruled_out() const {
        for (const CellBlock& block : blocks_outside(tiling, marks.grid.scope)) {
            scene.add(Layer::cells, Key("ruled out", block.first[0], block.first[1], block.last[0]),
                      hatch_sign(theme, place(block)));
        }
    }

    /// Neighbours in a row that fared alike are one shape, as there may be thousands.
    void draw_tested() const {
        const std::map<Branch, Overlap>& cells = marks.grid.cells;
        const std::optional<GridCell> current = current_cell(frame);
        for (auto run = cells.begin(); run != cells.end();) {
            const Branch first = run->first;
            const Overlap overlap = run->second;
            // The current cell has a colour of its own, which another would muddy.
            const auto is_lit = [&](Branch cell) {
                return overlap != Overlap::none && current == tiling.cell(cell);
            };
            ++run;
            if (is_lit(first)) continue;
            Branch end = first + 1;
            for (; run != cells.end() && run->first == end && run->second == overlap; ++run, ++end) {
                if (is_lit(end) || end % tiling.side() == 0) break;
            }
            const Rect rect = place({tiling.cell(first), tiling.cell(end - 1)});
            if (rect.width() <= 0 || rect.height() <= 0) continue;
            scene.add(Layer::cells, Key("tested", first, overlap),
                      overlap == Overlap::none   ? hatch_sign(theme, rect)
                      : overlap == Overlap::part ? entered_sign(theme, rect)
                                                 : Area::of(rect, theme.answer.faded(0.22)));
        }
    }

    /// It parts around the current cell.
    void draw_band(Axis axis, const CellBlock& band) const {
        const Axis along = 1 - axis;
        const auto draw = [&](int part, std::size_t first, std::size_t end) {
            if (first >= end) return;
            CellBlock block = band;
            block.first[along] = first;
            block.last[along] = end - 1;
            scene.add(Layer::cells, Key("band", axis, part),
                      Area::of(place(block), theme.axes[axis].faded(0.2)));
        };
        const std::size_t side = tiling.side();
        const std::size_t gap = current_cell(frame).value_or(GridCell{side, side})[along];
        draw(0, 0, gap);
        draw(1, gap + 1, side);
    }

    void draw_rings(GridCell centre, std::size_t latest) const {
        const bool all = place(CellBlock::of(centre)).longer_side() >= least_between_rings;
        for (std::size_t ring = latest - (all ? std::min(latest, most_rings_outlined) : 0); ring <= latest;
             ++ring) {
            const Rect square = place(tiling.block_around(centre, ring));
            if (square.width() <= 0 || square.height() <= 0) continue;
            scene.add(Layer::marks, Key("ring of cells", ring),
                      ring == latest ? Marker::box(square, 0, {}, theme.ink.faded(0.95), 3.4)
                                     : Marker::box(square, 0, {}, theme.ink.faded(0.7), 2.2, 7));
        }
    }
};

}  // namespace

std::optional<GridCell> current_cell(const Frame& frame) {
    const Slot here = frame.now.here.value_or(Slot{});
    if (here.parent == no_node || !frame.tree->is_tiled()) return std::nullopt;
    return frame.tree->tiling().cell(here.branch);
}

std::optional<CellBlock> cells_entered(const Frame& frame) {
    std::optional<CellBlock> block;
    for (const auto& [number, overlap] : frame.marks.grid.cells) {
        if (overlap == Overlap::none) continue;
        const GridCell cell = frame.tree->tiling().cell(number);
        const CellBlock so_far = block.value_or(CellBlock::of(cell));
        block = {{std::min(so_far.first[0], cell[0]), so_far.first[1]},
                 {std::max(so_far.last[0], cell[0]), cell[1]}};
    }
    return block;
}

void draw_cell_marks(const Picture& picture, const BlockPlacer& place) {
    if (picture.tree.root() == no_node) return;
    const GridMarks& grid = picture.marks.grid;
    const CellMarks cells{picture, place};
    if (grid.closed) cells.draw_ruled_out();
    cells.draw_tested();
    for (const auto& [axis, band] : picture.now.bands) cells.draw_band(axis, band);
    if (grid.centre) cells.draw_rings(*grid.centre, grid.ring);
}

}  // namespace treeplane
