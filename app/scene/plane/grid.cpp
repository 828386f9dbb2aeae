#include <fmt/format.h>

#include "app/scene/plane/plane.hpp"
#include "app/scene/plane/ticks.hpp"
#include "core/geometry/number.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

constexpr double number_size = 13;

Ticks ticks_on(const Plane& plane, Axis axis, double least) {
    return {world_of(plane.tree), axis, least,
            plane.portrayal.parts == Parts::cells ? plane.tree.rules().cells : 1};
}

/// Numbers have room between them, and each stands on a line of the grid.
Ticks numbered(const Plane& plane, Axis axis, const Ticks& grid, double room) {
    const Ticks ticks = ticks_on(plane, axis, std::max(grid.step(), room / plane.projection.scale()));
    const double ratio = ticks.step() / grid.step();
    return std::abs(ratio - std::round(ratio)) > 0.01 ? ticks_on(plane, axis, ticks.step() * 1.5) : ticks;
}

/// Returns the room that it takes.
Rect draw_axis_name(Plane& plane, Axis axis) {
    const bool across = axis == plane.facing().across;
    const Rect& plot = plane.projection.plot();
    const double name_width = text_width(plane.tree.axis_name(axis), Font::bold, 15);
    // A long name for the upright axis goes above the plot, where there is room for it.
    const Vec name_at = across            ? Vec{plot.max.x - name_width, plot.max.y + 14}
                        : name_width < 24 ? Vec{plot.min.x - 7 - name_width, plot.min.y + 5}
                                          : Vec{6, 7.5};
    const Text name{name_at, std::string(plane.tree.axis_name(axis)), plane.theme.axes[axis],
                    name_width < 24 ? 15.0 : 12.5, Font::bold};
    plane.scene.add(Layer::frame, Key("axis", axis), name);
    return name.bounds().grown(3);
}

/// Beside the plot, unless there is no room for it.
void draw_tick_label(Plane& plane, Key key, Cut at, const std::string& words, const Rect& name) {
    const bool across = at.axis == plane.facing().across;
    const Rect& plot = plane.projection.plot();
    Text text{{}, words, plane.theme.soft_ink, number_size};
    const Vec on = plane.projection.to_screen(Vec{at.value, at.value});
    const double width = text.width();
    text.at = across ? Vec{on.x - width / 2, plot.max.y + 15} : Vec{plot.min.x - 7 - width, on.y};
    const Rect room{{across ? 42.0 : 0.0, 0}, plane.scene.size - Vec{0, across ? 0.0 : 27.0}};
    if (!text.bounds().overlaps(name) && room.contains(text.bounds()))
        plane.scene.add(Layer::frame, key, text);
}

/// A word is known by its text, so that it slides along when another arrives.
void draw_text_axis(Plane& plane, Axis axis) {
    const bool across = axis == plane.facing().across;
    const Spacing& spacing = plane.facing().spacing;
    const auto along = across ? &Vec::x : &Vec::y;
    const auto apart = [&](double room) {
        return spacing.words_between(plane.tree.points().words(), axis, plane.projection.visible().min.*along,
                                     plane.projection.visible().max.*along, room / plane.projection.scale());
    };
    const Colour colour = plane.theme.tint(plane.theme.soft_ink, 0.11);
    for (const double word : apart(8)) {
        if (const auto ends = plane.ends({axis, word}, plane.projection.plot()))
            plane.scene.add(Layer::grid, Key("word line", axis, id_of_word(word)),
                            Line{ends->first, ends->second, colour});
    }
    const Rect name = draw_axis_name(plane, axis);
    for (const double word : apart(across ? spacing.widths[axis] + 5 : 16))
        draw_tick_label(plane, Key("word", axis, id_of_word(word)), {axis, spacing.position(axis, word)},
                        word_label(word), name);
}

void draw_axis(Plane& plane, Axis axis) {
    if (plane.tree.points().words().holds_text(axis)) return draw_text_axis(plane, axis);
    const bool across = axis == plane.facing().across;
    const Projection& projection = plane.projection;
    const Rect& plot = projection.plot();
    const auto along = across ? &Vec::x : &Vec::y;
    const double from = projection.visible().min.*along;
    const double to = projection.visible().max.*along;
    const auto key = [axis](const char* what, double value) { return Key(what, axis, bits_of(value)); };

    const Ticks grid =
        ticks_on(plane, axis, projection.grid_step().length() * (plane.tree.has_world() ? 0.7 : 1));
    for (const double value : grid.between(from, to)) {
        const Colour colour = plane.theme.tint(plane.theme.soft_ink, value == 0 ? 0.5 : 0.11);
        if (const auto ends = plane.ends({axis, value}, plot))
            plane.scene.add(Layer::grid, key("grid", value), Line{ends->first, ends->second, colour});
    }

    double widest = 0;
    const Ticks closest = numbered(plane, axis, grid, 30);
    for (const double value : closest.between(from, to))
        widest = std::max(widest, text_width(closest.text(value), Font::regular, number_size));
    const Rect name = draw_axis_name(plane, axis);

    const Ticks ticks = across ? numbered(plane, axis, grid, std::max(30.0, widest + 12)) : closest;
    for (const double value : ticks.between(from, to))
        draw_tick_label(plane, key("number", value), {axis, value}, ticks.text(value), name);
}

/// A region tree has nothing outside its root cell, so that part of the plane is greyed.
void draw_world(Plane& plane) {
    const Tree& tree = plane.tree;
    const std::optional<Box> box = world_of(tree);
    if (!box) return;
    const bool provisional = tree.size() == 0 && !tree.setup().world;
    if (provisional) draw_note(plane, "The world will fit itself to the points");
    const Rect world = plane.rect_of(*box);
    const std::array<Rect, 4> outside = plane.projection.plot().grown(8).without(world);
    for (std::size_t i = 0; i < outside.size(); ++i)
        plane.scene.add(Layer::cells, Key("outside", i), Area::of(outside[i], plane.theme.ground.faded(0.8)));
    plane.labels.avoid_outline(world);
    plane.scene.add(Layer::lines, Key("world"),
                    Marker::box(world, 0, {}, plane.theme.soft_ink, 2, provisional ? 7.0 : 0.0));
}

}  // namespace

void draw_grid(Plane& plane) {
    const Rect& plot = plane.projection.plot();
    draw_axis(plane, plane.facing().across);
    if (plane.tree.dims() != 1) {
        draw_axis(plane, plane.facing().up);
    } else if (const auto ends = plane.ends({1, 0}, plot)) {
        plane.scene.add(Layer::grid, Key("number line"),
                        Line{ends->first, ends->second, plane.theme.soft_ink, 1.5});
        plane.labels.keep_off(ends->first, ends->second);
    }
    draw_world(plane);
    plane.scene.add(Layer::frame, Key("plot"),
                    Marker::box(plot, 0, {}, plane.theme.tint(plane.theme.soft_ink, 0.45), 1));
    if (dims_shown(plane.tree) > 2)
        draw_note(plane, fmt::format("A projection: 2 of {} dimensions", dims_shown(plane.tree)));
}

void draw_note(Plane& plane, const std::string& words) {
    const Rect& plot = plane.projection.plot();
    Text note{{}, words, plane.theme.soft_ink, 13};
    note.at = plot.max - Vec{note.width() + 8, 12};
    const Rect backing = note.bounds().grown(2);
    plane.scene.add(Layer::labels, Key("note", 1), Marker::box(backing, 4, plane.theme.pane));
    plane.scene.add(Layer::labels, Key("note"), note);
    plane.labels.keep_clear(backing);
}

}  // namespace treeplane
