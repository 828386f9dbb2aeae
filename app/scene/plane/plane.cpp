#include "app/scene/plane/plane.hpp"

#include "app/scene/plane/boxes.hpp"
#include "app/scene/plane/space.hpp"
#include "app/scene/signs.hpp"
#include "core/queries/z_order.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

void outline(Plane& plane, Key key, const Rect& cell, Colour colour) {
    plane.scene.add(Layer::cells, key, Area::of(cell, colour.faded(0.09)));
    plane.scene.add(Layer::lines, key[1], Marker::box(cell, 0, {}, colour.faded(0.8), 1.5));
}

/// The current node's cell is shaded, and that of the child in question more deeply.
void draw_cells_in_play(Plane& plane) {
    const Moment& now = plane.now;
    const Colour colour = plane.theme.current;
    // Yellow is strong on a dark pane, and grey is weak on paper.
    const double strength = plane.theme.pane.r < 0.5 ? 0.6 : colour.r == colour.b ? 2 : 1;
    if (now.here && now.boxes.empty() && (now.here != Slot{} || plane.portrayal.shades_root))
        plane.scene.add(Layer::cells, Key("here"),
                        Area::of(plane.cell(*now.here), colour.faded(strength * (now.toward ? 0.09 : 0.16))));
    if (now.toward && (now.boxes.empty() || now.boxes.back().parts.empty()))
        plane.scene.add(Layer::cells, Key("toward"),
                        Area::of(plane.cell(*now.toward), colour.faded(strength * 0.14)));

    for (std::size_t i = 0; i < now.trial_cuts.size(); ++i) {
        const auto& [cell, cut] = now.trial_cuts[i];
        if (const auto ends = plane.ends(cut, plane.rect_of(cell))) {
            plane.scene.add(Layer::lines, Key("trial", i),
                            Line{ends->first, ends->second, plane.theme.leaving, 2.4, 8});
            plane.labels.avoid(ends->first, ends->second);
        }
    }
}

/// The strips of a delete by replacement, and the cells that wait in a best-first queue.
void draw_strips_and_frontier(Plane& plane) {
    const Moment& now = plane.now;
    for (std::size_t i = 0; i < now.strips.size(); ++i) {
        const Rect strip = plane.rect_of(now.strips[i]);
        plane.scene.add(Layer::cells, Key("strip", i), Area::of(strip, plane.theme.leaving.faded(0.16)));
    }
    for (const NodeId node : at_most(most_dots, now.frontier)) {
        const Rect cell = plane.cell(plane.tree.slot_of(node));
        if (std::min(cell.width(), cell.height()) < 2) continue;
        const double margin = std::min({4.5, cell.width() / 4, cell.height() / 4});
        plane.scene.add(Layer::cells, Key("frontier", node), frontier_sign(plane.theme, cell.grown(-margin)));
    }
}

void draw_pointing(Plane& plane) {
    const Pointing& pointing = plane.pointing;
    for (const auto& [spot, key] :
         {std::pair(pointing.selected, Key("selected")), std::pair(pointing.hovered, Key("hovered"))}) {
        if (spot)
            outline(plane, key[spot->slot.parent][spot->slot.branch], plane.cell(spot->slot),
                    plane.theme.query);
    }
    if (!pointing.preview || !pointing.landing) return;
    const Rect cell = plane.cell(*pointing.landing);
    plane.scene.add(Layer::cells, {}, Area::of(cell, plane.theme.query.faded(0.06)));
    if (plane.tree.has_leaves()) return;
    const Axis first = next_axis(plane.tree, *pointing.landing);
    for (Axis axis = first; axis < first + std::max<std::size_t>(plane.tree.cuts_per_node(), 1); ++axis) {
        if (const auto ends = plane.ends({axis, (*pointing.preview)[axis]}, cell)) {
            plane.scene.add(Layer::lines, {},
                            Line{ends->first, ends->second, plane.theme.axes[axis].faded(0.6), 1.5, 5});
        }
    }
}

void draw_flat(Plane& plane) {
    draw_grid(plane);
    draw_cells_in_play(plane);
    draw_strips_and_frontier(plane);
    draw_trial_boxes(plane);
    draw_slabs(plane);
    switch (plane.portrayal.parts) {
        case Parts::cuts: draw_partition(plane); break;
        case Parts::cells: draw_cells(plane); break;
        case Parts::boxes: draw_nested_boxes(plane); break;
    }
    add_loose_dots(plane);
    draw_pointing(plane);
}

}  // namespace

Fate mark_fate(Plane& plane, NodeId node, const Rect& cell, Fate above) {
    const auto overlap = plane.marks.overlap.find(node);
    const Fate own{plane.marks.pruned.contains(node),
                   overlap != plane.marks.overlap.end() && overlap->second == Overlap::whole};
    if (own.pruned && !above.pruned)
        plane.scene.add(Layer::cells, Key("pruned", node),
                        hatch_sign(plane.theme, plane.projection.to_screen(cell)));
    if (own.inside && !above.inside)
        plane.scene.add(Layer::cells, Key("inside", node),
                        inside_sign(plane.theme, plane.projection.to_screen(cell)));
    return {own.pruned || above.pruned, own.inside || above.inside};
}

std::optional<std::pair<Vec, Vec>> Plane::ends(Cut cut, const Rect& cell) const {
    const double position = facing().spacing.position(cut.axis, cut.value);
    const Vec on = projection.to_screen(Vec{position, position});
    const Rect limit = projection.plot().grown(4);
    if (cut.axis == facing().across && on.x >= limit.min.x && on.x <= limit.max.x)
        return std::pair(Vec{on.x, cell.min.y}, Vec{on.x, cell.max.y});
    if (cut.axis == facing().up && on.y >= limit.min.y && on.y <= limit.max.y)
        return std::pair(Vec{cell.min.x, on.y}, Vec{cell.max.x, on.y});
    return std::nullopt;
}

Scene plane_scene(const Frame& frame, const Theme& theme, Vec size, const Camera& camera,
                  const Pointing& pointing, double resolution, DensityMemory* memory) {
    if (camera.facing.orbit && dims_shown(*frame.tree) != 3)
        return plane_scene(frame, theme, size, {camera.shown}, pointing, resolution, memory);
    const Projection projection(camera, size, frame.tree->rules().y);
    Scene scene{size, projection.plot(), {}, {}};
    const Rounding digits(frame, 12 / projection.scale());
    Plane plane{
        {scene, frame, theme, pointing, digits}, projection, Labeller(scene, theme.pane), resolution, memory};
    if (camera.facing.orbit) {
        Space(plane, *camera.facing.orbit).draw();
    } else {
        draw_flat(plane);
    }
    draw_corners(plane);
    if (shows_z_order(plane.tree)) draw_z_curve(plane);
    draw_points(plane, draw_query(plane));
    scene.finish();
    return scene;
}

}  // namespace treeplane
