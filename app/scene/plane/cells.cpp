// A grid on the plane: its lines, what the step has marked, and the points in view.
#include <fmt/format.h>

#include "app/scene/cell_marks.hpp"
#include "app/scene/plane/plane.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// Lines that are closer together would hide the points.
constexpr double least_between_lines = 5;
/// To go through a cell costs about as much as so many points do in a pass over them all.
constexpr std::size_t cost_of_a_cell = 16;

/// An empty grid has no `Tiling` yet, but shows the cells that it will have.
void draw_cell_lines(Plane& plane, const Box& world) {
    const std::size_t side = plane.tree.rules().cells;
    const Rect all = plane.rect_of(world);
    const Rect visible = plane.projection.visible();
    bool too_fine = false;
    for (const Axis axis : {0, 1}) {
        const double width = world.extent(axis) / static_cast<double>(side);
        const double apart = width * plane.projection.scale();
        too_fine = too_fine || apart < least_between_lines;
        if (apart < least_between_lines) continue;
        const auto line_near = [&](Vec place) {
            const double widths = ((axis == 0 ? place.x : place.y) - world.low[axis]) / width;
            return static_cast<std::size_t>(std::clamp(widths, 0.0, static_cast<double>(side - 1)));
        };
        const double strength = std::clamp(apart / 70, 0.3, 1.0) * (plane.busy() ? 0.75 : 1);
        for (std::size_t i = std::max<std::size_t>(line_near(visible.min), 1); i <= line_near(visible.max);
             ++i) {
            const auto ends = plane.ends({axis, world.low[axis] + width * static_cast<double>(i)}, all);
            if (!ends) continue;
            plane.scene.add(Layer::lines, Key("cell line", axis, i),
                            Line{ends->first, ends->second, plane.theme.axes[axis].faded(strength),
                                 std::clamp(apart / 45, 0.8, 2.2)});
            if (apart > 40) plane.labels.avoid(ends->first, ends->second);
        }
        if (apart <= 40) plane.labels.back_all();
    }
    if (too_fine && side > 1 && plane.tree.size() > 0)
        draw_note(plane, fmt::format("{0} × {0} cells: zoom in to see them", count_text(side)));
}

/// The points of the cells in view; or nothing, if it is quicker to go through all the points.
std::optional<std::vector<PointId>> points_of_cells_in_view(const Plane& plane) {
    const Tree& tree = plane.tree;
    const Rect visible = plane.projection.visible().grown(8 / plane.projection.scale());
    const std::optional<CellBlock> block =
        tree.tiling().block_meeting({{visible.min.x, visible.min.y}, {visible.max.x, visible.max.y}});
    std::vector<PointId> points;
    if (!block) return points;
    if (block->size() * cost_of_a_cell > tree.size()) return std::nullopt;
    std::size_t count = 0;
    block->for_each([&](GridCell cell) { count += tree.points_at(tree.slot_of(cell)).size(); });
    if (count > tree.size() / 4) return std::nullopt;
    block->for_each([&](GridCell cell) {
        const std::span<const PointId> list = tree.points_at(tree.slot_of(cell));
        points.insert(points.end(), list.begin(), list.end());
    });
    return points;
}

void draw_points_of_cells(Plane& plane) {
    const Tree& tree = plane.tree;
    const auto add = [&](PointId point, Slot cell) {
        plane.add_dot(point, cell, plane.marks.grid.rules_out(tree.tiling(), cell));
    };
    if (tree.size() <= most_dots) {
        // A student's own grid may have a point in the wrong cell, so a small one is read from its lists.
        for (const NodeId leaf : tree.cell_array().leaves()) {
            for (const PointId point : tree.points_of(leaf)) add(point, tree.slot_of(leaf));
        }
        return;
    }
    const std::optional<std::vector<PointId>> points = points_of_cells_in_view(plane);
    const DensityMap density = plane.density_of_all([&](DensityMap& map) {
        if (!points) return map.add_all();
        for (const PointId point : *points) map.add(point);
    });
    if (density.count() > most_dots) return draw_as_density(plane, density);
    for (const PointId point : points ? *points : density.points_in_view())
        add(point, tree.slot_of(tree.tiling().cell_at(tree.points()[point])));
}

}  // namespace

void draw_cells(Plane& plane) {
    const Tree& tree = plane.tree;
    if (const std::optional<Box> world = world_of(tree); world && world->dims() == 2)
        draw_cell_lines(plane, *world);
    draw_cell_marks(plane,
                    [&](const CellBlock& block) { return plane.rect_of(tree.tiling().box_of(block)); });
    if (const std::optional<GridCell> here = current_cell(plane.frame)) {
        const Rect cell = plane.cell(tree.slot_of(*here));
        plane.scene.add(Layer::marks, Key("current cell"),
                        Marker::box(cell, 2, {}, plane.theme.current, 3.6));
    }
    if (tree.root() != no_node) draw_points_of_cells(plane);
}

}  // namespace treeplane
