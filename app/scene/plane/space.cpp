#include "app/scene/plane/space.hpp"

#include <fmt/format.h>

#include <deque>
#include <numbers>

#include "app/scene/plane/boxes.hpp"
#include "app/scene/plane/ticks.hpp"
#include "app/scene/signs.hpp"
#include "core/geometry/number.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

/// More sheets than this are a fog, and more drop lines a thicket.
constexpr std::size_t most_sheets = 48;
constexpr std::size_t most_drops = 40;
constexpr std::size_t most_marked_in_space = 300;

/// The corners of the face of a box at one end of an axis, in order around it.
std::array<Point, 4> face_of_box(const Box& box, Axis axis, unsigned end) {
    const unsigned base = end << axis;
    const unsigned first = 1U << (axis + 1) % 3;
    const unsigned second = 1U << (axis + 2) % 3;
    return {corner_of(box, base), corner_of(box, base | first), corner_of(box, base | first | second),
            corner_of(box, base | second)};
}

}  // namespace

void Space::add_line(Layer layer, Key key, Coordinates from, Coordinates to, Colour colour, double width,
                     double dash) {
    Vec a = plane_.at(from);
    Vec b = plane_.at(to);
    if (!plane_.projection.plot().grown(8).clip(a, b)) return;
    scene.add(layer, key, Line{a, b, colour, width, dash});
    // The pointer's lines have no key, and must not push labels about. Nor may faint ones drive them far off.
    if (layer != Layer::grid && key.hash() != 0 && colour.a > 0.7) plane_.labels.avoid(a, b);
}

/// The eye is above the floor, so it is a corner of the floor.
unsigned Space::farthest_corner() const {
    unsigned farthest = 0;
    for (unsigned which = 1; which < 4; ++which) {
        if (orbit_.depth_of(corner_of(orbit_.room, which)) >
            orbit_.depth_of(corner_of(orbit_.room, farthest)))
            farthest = which;
    }
    return farthest;
}

void Space::draw_solid(Key key, const Box& box, Colour fill, Colour edge, Colour hatch, double width,
                       double dash) {
    const Box solid = orbit_.within_room(plane_.facing().spacing.position(box));
    const unsigned back = farthest_corner();
    for (Axis axis = 0; axis < 3; ++axis) {
        // The three faces at the far corner cover the box's outline exactly once.
        const auto [a, b, c, d] = face_of_box(solid, axis, back >> axis & 1U);
        scene.add(Layer::cells, key[axis],
                  Area{{plane_.at(a), plane_.at(b), plane_.at(c), plane_.at(d)}, fill, hatch});
        for (unsigned from = 0; from < 8 && edge.a > 0; ++from) {
            const unsigned to = from | 1U << axis;
            const bool behind = from == back || to == back;
            if (to != from)
                add_line(Layer::marks, key[axis][from], corner_of(solid, from), corner_of(solid, to), edge,
                         behind ? 0.55 * width : width, behind ? 4 : dash);
        }
    }
}

void Space::draw_sheet(Key key, const Box& box, Cut cut, Colour colour, double opacity, double width,
                       double dash) {
    Box sheet = orbit_.within_room(plane_.facing().spacing.position(box));
    cut.value = plane_.facing().spacing.position(cut.axis, cut.value);
    if (cut.value < orbit_.room.low[cut.axis] || cut.value > orbit_.room.high[cut.axis]) return;
    sheet.low[cut.axis] = sheet.high[cut.axis] = cut.value;
    const std::array<Point, 4> corners = face_of_box(sheet, cut.axis, 0);
    Area area{{}, colour.faded(opacity)};
    for (std::size_t i = 0; i < corners.size(); ++i) {
        area.corners[i] = plane_.at(corners[i]);
        add_line(Layer::lines, key[i], corners[i], corners[(i + 1) % corners.size()], colour, width, dash);
    }
    scene.add(Layer::cells, key, area);
}

void Space::draw_drop(Key key, Coordinates place, Colour colour) {
    Point foot(place);
    foot[2] = orbit_.room.low[2];
    add_line(Layer::lines, key, place, foot, colour, 1.2, 3);
    scene.add(Layer::lines, key[0], Marker{plane_.at(foot), {4.5, 2.2}, 2.2, colour});
}

void Space::draw_ball(const Point& centre, double radius) {
    const Colour colour = theme.query;
    const Metric metric = tree.rules().metric;
    draw_drop(Key("centre drop"), centre, colour);
    if (!std::isfinite(radius)) return;
    const auto offset = [&](double x, double y, double z) {
        return Point{centre[0] + x * radius, centre[1] + y * radius, centre[2] + z * radius};
    };
    if (metric == Metric::chebyshev) {
        draw_solid(Key("cube"), {offset(-1, -1, -1), offset(1, 1, 1)}, colour.faded(0.13), colour);
        return;
    }
    // The equator; with four pieces it is the waist of the octahedron.
    const int pieces = metric == Metric::euclidean ? 48 : 4;
    const auto around = [&](int piece) {
        const double angle = 2 * std::numbers::pi * piece / pieces;
        return offset(std::cos(angle), std::sin(angle), 0);
    };
    for (int piece = 0; piece < pieces; ++piece) {
        const bool behind =
            orbit_.depth_of(around(piece)) + orbit_.depth_of(around(piece + 1)) > 2 * orbit_.depth_of(centre);
        add_line(Layer::marks, Key("equator", piece), around(piece), around(piece + 1),
                 colour.faded(behind ? 0.4 : 1), 1.5);
        for (int pole = -1; pole <= 1 && metric == Metric::manhattan; pole += 2) {
            add_line(Layer::marks, Key("ridge", piece, pole), around(piece), offset(0, 0, pole), colour, 1.8);
        }
    }
    const double drawn = std::min(radius * plane_.projection.scale(), 1e6);
    if (metric == Metric::euclidean)
        scene.add(Layer::lines, Key("ball"),
                  Marker::disc(plane_.at(centre), drawn, colour.faded(0.13), colour, 2.2));
}

/// Numbers along the edge of the room that runs from a corner along an axis.
void Space::draw_scale(Axis axis, unsigned corner) {
    const Box& room = orbit_.room;
    const Point from = corner_of(room, corner & ~(1U << axis));
    const Point to = corner_of(room, corner | 1U << axis);
    const Vec run = plane_.at(to) - plane_.at(from);
    const Vec middle = mix(plane_.at(room.low), plane_.at(room.high), 0.5);
    Vec outward = run.unit().turned();
    if ((plane_.at(from) + outward - middle).length() < (plane_.at(from) - outward - middle).length())
        outward = outward * -1;
    add_line(Layer::grid, Key("edge of room", axis), from, to, theme.axes[axis], 1.6);

    const auto write = [&](Key key, Vec at, Text text) {
        text.at = at;
        text = text.centred();
        if (!scene.window.contains(text.bounds()) || !plane_.labels.is_free(text.bounds().grown(5))) return;
        scene.add(Layer::grid, key, text);
        plane_.labels.keep_clear(text.bounds());
    };
    const Spacing& spacing = plane_.facing().spacing;
    // A word stands off by its width, where a number needs only its height.
    const double word_room = spacing.widths[axis] * std::abs(outward.x);
    const std::string name(tree.axis_name(axis));
    write(Key("axis", axis),
          plane_.at(from) + run / 2 +
              outward * (word_room + (axis == 2 ? 30 + text_width(name, Font::bold, 16) / 2 : 33)),
          {{}, name, theme.axes[axis], 16, Font::bold});
    Point place = from;
    if (const Lexicon& words = tree.points().words(); words.holds_text(axis)) {
        for (const double word :
             spacing.words_between(words, axis, room.low[axis], room.high[axis], room.extent(axis) / 30)) {
            place[axis] = word;
            const Text text{{}, word_label(word), theme.soft_ink, 12.5};
            write(Key("word", axis, id_of_word(word)),
                  plane_.at(place) + outward * 12 + Vec{outward.x * text.width() / 2, 0}, text);
        }
        return;
    }
    const Ticks ticks(world_of(tree), axis,
                      room.extent(axis) * std::max(34 / std::max(run.length(), 1.0), 0.03));
    for (const double value : ticks.between(room.low[axis], room.high[axis])) {
        place[axis] = value;
        write(Key("number", axis, bits_of(value)), plane_.at(place) + outward * 14,
              {{}, ticks.text(value), theme.soft_ink, 12.5});
    }
}

void Space::draw_room() {
    const Box& room = orbit_.room;
    const unsigned back = farthest_corner();
    for (Axis axis = 0; axis < 3; ++axis) {
        draw_sheet(Key("wall", axis), room, {axis, corner_of(room, back)[axis]},
                   theme.tint(theme.soft_ink, 0.3), axis == 2 ? 0.2 : 0.06, 1);
    }
    for (const Axis axis : {0, 1}) {
        const Ticks ticks(world_of(tree), axis, std::max(room.extent(0), room.extent(1)) / 12);
        const Lexicon& words = tree.points().words();
        for (const double value : words.holds_text(axis)
                                      ? plane_.facing().spacing.words_between(
                                            words, axis, room.low[axis], room.high[axis], ticks.step() / 3)
                                      : ticks.between(room.low[axis], room.high[axis])) {
            Box strip = room;
            strip.low[axis] = strip.high[axis] = value;
            strip.high[2] = room.low[2];
            add_line(Layer::grid, Key("floor", axis, is_word(value) ? id_of_word(value) : bits_of(value)),
                     strip.low, strip.high, theme.tint(theme.soft_ink, 0.25), 1);
        }
    }
    const unsigned front = back ^ 3U;
    draw_scale(0, front);
    draw_scale(1, front);
    draw_scale(2, plane_.at(corner_of(room, front ^ 1U)).x < plane_.at(corner_of(room, front ^ 2U)).x
                      ? front ^ 1U
                      : front ^ 2U);
}

/// While a step has a current node, its cut is stressed and all others are faint.
void Space::draw_node(Slot slot, const Box& cell, std::size_t depth, bool pruned) {
    const NodeId node = tree.at(slot);
    const bool lit =
        now.here == slot || node == marks.leaving || (pointing.hovered && pointing.hovered->slot == slot);
    const double strength = lit ? 1 : pruned ? 0.15 : busy() ? (tree.size() > 10 ? 0.25 : 0.4) : 0.85;
    for (std::size_t which = 0; which < tree.cuts_per_node() && tree[node].kind != NodeKind::leaf; ++which) {
        const Cut cut = tree.cut(node, which);
        const double width = lit ? 2.4 : std::max(1.0, 2 * std::pow(0.8, depth));
        draw_sheet(Key("sheet", node, cut.axis), cell, cut, theme.axes[cut.axis].faded(strength),
                   (lit ? 0.22 : 0.12) / std::sqrt(tree.cuts_per_node()), width,
                   node == marks.leaving ? 8 : 0);
    }
}

void Space::draw_entry(NodeId node, const Box& box, bool pruned) {
    const LevelLook look = level_look(theme, tree[node].height);
    const double strength = strength_of_box(plane_, node, pruned);
    const std::size_t boxes = tree.node_count(tree.root()) - 1;
    draw_solid(Key("entry", node), box, look.colour.faded(tree.childless(node) ? 0.1 * strength : 0),
               look.colour.faded(strength), {}, boxes > most_sheets ? 1.3 : 0.85 * look.width, look.dash);
    if (const std::optional<Label> name = name_of_box(plane_, node, 2 * boxes)) name_solid(*name, box);
}

void Space::name_solid(const Label& label, const Box& box) {
    const Box solid = orbit_.within_room(box);
    std::vector<Vec> places;
    for (const unsigned end : {1U, 0U}) {
        const std::array<Point, 4> corners = face_of_box(solid, 2, end);
        for (std::size_t i = 0; i < corners.size(); ++i)
            places.push_back(mix(plane_.at(corners[i]), plane_.at(corners[(i + 1) % corners.size()]), 0.5));
    }
    plane_.box_labels.push_back({label, places, {places[0], places[0]}});
}

/// Seen at an angle, cells overlap too much to be worth culling by.
void Space::draw_crowd_in_space() {
    const DensityMap density = plane_.density_of_all();
    if (density.count() > most_dots) return draw_as_density(plane_, density);
    plane_.find_dots(density.points_in_view());
}

/// Level by level, so that what a large tree leaves out is its finest detail.
void Space::draw_tree() {
    struct Waiting {
        Slot slot;
        Box cell;
        std::size_t depth;
        bool pruned;
    };
    const bool crowded = tree.size() > most_dots;
    const bool marks_are_few = marks.entered.size() <= most_marked_in_space;
    if (crowded) draw_crowd_in_space();
    std::size_t sheets = 0;
    std::deque<Waiting> waiting;
    if (tree.root() != no_node) waiting.push_back({{}, tree.root_cell(), 0, false});
    for (; !waiting.empty(); waiting.pop_front()) {
        auto& [slot, cell, depth, pruned] = waiting.front();
        const NodeId node = tree.at(slot);
        const bool in_play =
            (marks.entered.contains(node) && (marks_are_few || !crowded)) || now.here == slot;
        if (!pruned && marks.pruned.contains(node)) {
            pruned = true;
            if (tree.count(node) > 0)
                draw_solid(Key("pruned", node), cell, {}, {}, theme.soft_ink.faded(0.25));
        }
        if (marks.reported.contains(node)) draw_solid(Key("inside", node), cell, theme.answer.faded(0.2), {});
        if (portrayal.parts == Parts::boxes) {
            sheets += 2;
            const bool weighed = now.here && slot.parent == tree.at(*now.here);
            if (node != tree.root() && tree.count(node) > 0 && (sheets <= most_sheets || in_play || weighed))
                draw_entry(node, cell, pruned);
        } else {
            if (tree[node].kind != NodeKind::leaf) sheets += tree.cuts_per_node();
            if (sheets <= most_sheets || in_play) draw_node(slot, cell, depth, pruned);
        }
        if (crowded && sheets > most_sheets && !in_play) continue;
        if (!crowded) {
            for (const PointId point : tree.points_of(node)) plane_.add_dot(point, slot, pruned);
        }
        for (Branch branch = 0; branch < tree.fanout(node); ++branch) {
            if (tree.child(node, branch) == no_node) continue;
            Box part = cell;
            tree.narrow(part, {node, branch});
            waiting.push_back({{node, branch}, part, depth + 1, pruned});
        }
    }
}

void Space::draw_marked_cells() {
    const auto cell = [&](Slot slot) { return tree.dims() == 0 ? orbit_.room : tree.cell(slot); };
    if (now.here && (portrayal.shades_root || (now.here->parent != no_node && now.boxes.empty())))
        draw_solid(Key("here"), cell(*now.here), theme.current.faded(now.toward ? 0.05 : 0.13),
                   now.toward ? Colour{} : theme.current);
    if (now.toward) draw_solid(Key("toward"), cell(*now.toward), theme.current.faded(0.13), theme.current);
    for (std::size_t i = 0; i < now.trial_cuts.size(); ++i)
        draw_sheet(Key("trial", i), now.trial_cuts[i].cell, now.trial_cuts[i].cut, theme.leaving, 0.1, 2.2,
                   8);
    for (std::size_t i = 0; i < std::min(now.boxes.size(), most_sheets); ++i) {
        const TrialBox& trial = now.boxes[i];
        const Colour colour = theme.of(trial.role);
        draw_solid(Key("trial box", i), trial.box, colour.faded(0.12), colour, {}, 2, trial.settled ? 0 : 4);
        if (!trial.text.empty()) name_solid(label_of_trial(plane_, i), trial.box);
    }
    for (const NodeId node : at_most(most_sheets, now.frontier))
        draw_solid(Key("frontier", node), cell(tree.slot_of(node)), theme.query.faded(0.06),
                   theme.query.faded(0.3));
    for (const Spot& spot : pointing.spots())
        draw_solid({}, cell(spot.slot), theme.query.faded(0.07), theme.query.faded(0.8));
    if (pointing.landing) draw_solid({}, cell(*pointing.landing), theme.query.faded(0.06), {});
    if (pointing.preview) {
        draw_sheet({}, orbit_.room, {2, (*pointing.preview)[2]}, theme.query.faded(0.6), 0.06, 1.2, 5);
        draw_drop({}, *pointing.preview, theme.query);
    }
    if (marks.target && marks.target_pending && marks.target->at.dims() == 3)
        draw_drop(Key("target drop"), marks.target->at, theme.query);
}

void Space::draw() {
    plane_.labels.back_all();
    draw_room();
    draw_marked_cells();
    draw_tree();
    add_loose_dots(plane_);
    std::vector<Dot>& dots = plane_.dots;
    // The nearer are drawn later.
    std::stable_sort(dots.begin(), dots.end(), [&](const Dot& a, const Dot& b) {
        const Spacing& spacing = plane_.facing().spacing;
        return orbit_.depth_of(spacing.position(tree.points()[a.point])) >
               orbit_.depth_of(spacing.position(tree.points()[b.point]));
    });
    for (const Dot& dot : dots) {
        const bool current = !dot.loose && now.here == dot.slot;
        if ((dots.size() <= (busy() ? most_drops / 4 : most_drops) && !plane_.dense) || current)
            draw_drop(Key("drop", dot.point), tree.points()[dot.point],
                      theme.ink.faded(dot.dimmed ? 0.25 : 0.6));
    }
}

}  // namespace treeplane
