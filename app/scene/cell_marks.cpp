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

/// Neighbours in a row that fared alike are one shape, as there may be thousands.
void draw_tested(Scene& scene, const Frame& frame, const Theme& theme, const BlockPlacer& place) {
    const Tiling& tiling = frame.tree->tiling();
    const std::map<Branch, Overlap>& cells = frame.marks.grid.cells;
    const std::optional<GridCell> current = current_cell(frame);
    for (auto run = cells.begin(); run != cells.end();) {
        const auto [first, overlap] = *run;
        Branch end = first + 1;
        // The current cell has a colour of its own, which another would muddy.
        const auto is_lit = [&, fate = overlap](Branch cell) {
            return fate != Overlap::none && current == tiling.cell(cell);
        };
        if (is_lit(first)) {
            ++run;
            continue;
        }
        for (++run; run != cells.end() && run->first == end && run->second == overlap && !is_lit(end) &&
                    end % tiling.side() != 0;
             ++run)
            ++end;
        const Rect rect = place({tiling.cell(first), tiling.cell(end - 1)});
        if (rect.width() <= 0 || rect.height() <= 0) continue;
        scene.add(Layer::cells, Key("tested", first, overlap),
                  overlap == Overlap::none   ? hatch_sign(theme, rect)
                  : overlap == Overlap::part ? entered_sign(theme, rect)
                                             : Area::of(rect, theme.answer.faded(0.22)));
    }
}

/// It parts around the current cell.
void draw_band(Scene& scene, const Frame& frame, const Theme& theme, const BlockPlacer& place, Axis axis,
               const CellBlock& band) {
    const Axis along = 1 - axis;
    const auto draw = [&](int part, std::size_t first, std::size_t end) {
        if (first >= end) return;
        CellBlock block = band;
        block.first[along] = first;
        block.last[along] = end - 1;
        scene.add(Layer::cells, Key("band", axis, part), Area::of(place(block), theme.axes[axis].faded(0.2)));
    };
    const std::size_t side = frame.tree->tiling().side();
    const std::size_t gap = current_cell(frame).value_or(GridCell{side, side})[along];
    draw(0, 0, gap);
    draw(1, gap + 1, side);
}

Marker ring_outline(const Theme& theme, const Rect& square, bool latest) {
    return {square.centre(),    square.size() / 2, 0, {}, theme.ink.faded(latest ? 0.95 : 0.7),
            latest ? 3.4 : 2.2, latest ? 0.0 : 7.0};
}

void draw_rings(Scene& scene, const Frame& frame, const Theme& theme, const BlockPlacer& place) {
    const GridMarks& marks = frame.marks.grid;
    if (!marks.centre) return;
    const Rect own = place(CellBlock::of(*marks.centre));
    const bool all = own.longer_side() >= least_between_rings;
    for (std::size_t ring = marks.ring - (all ? std::min(marks.ring, most_rings_outlined) : 0);
         ring <= marks.ring; ++ring) {
        const Rect square = place(frame.tree->tiling().block_around(*marks.centre, ring));
        if (square.width() > 0 && square.height() > 0)
            scene.add(Layer::marks, Key("ring of cells", ring),
                      ring_outline(theme, square, ring == marks.ring));
    }
}

}  // namespace

std::optional<GridCell> current_cell(const Frame& frame) {
    const Slot here = frame.now.here.value_or(Slot{});
    return here.parent == no_node ? std::nullopt : std::optional(frame.tree->tiling().cell(here.branch));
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

void draw_cell_marks(Scene& scene, const Frame& frame, const Theme& theme, const BlockPlacer& place) {
    if (frame.tree->root() == no_node) return;
    if (frame.marks.grid.closed) {
        for (const CellBlock& block : blocks_outside(frame.tree->tiling(), frame.marks.grid.scope)) {
            scene.add(Layer::cells, Key("ruled out", block.first[0], block.first[1], block.last[0]),
                      hatch_sign(theme, place(block)));
        }
    }
    draw_tested(scene, frame, theme, place);
    for (const auto& [axis, band] : frame.now.bands) draw_band(scene, frame, theme, place, axis, band);
    draw_rings(scene, frame, theme, place);
}

}  // namespace treeplane
