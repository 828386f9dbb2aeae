#include "app/scene/diagram/nodes.hpp"

#include "app/scene/named.hpp"
#include "app/scene/portrayal.hpp"
#include "app/scene/signs.hpp"
#include "core/geometry/number.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

/// The textbook decoration: a vertical tick through a node that cuts x, and a horizontal one for y.
void draw_ticks(Scene& scene, const Tree& tree, const Theme& theme, const Placed& placed,
                const NodeState& state, double scale) {
    for (std::size_t which = 0; which < tree.cuts_per_node(); ++which) {
        const Axis axis = tree[placed.node].axis + which;
        const Vec half = placed.face.half * scale;
        const double stub = (placed.face.rows.empty() ? tick_length - 2.5 : tick_length) * scale;
        const double slant = std::min(half.x, half.y) * 0.8 + stub;
        const Vec reach = axis == 0   ? Vec{0, half.y + stub}
                          : axis == 1 ? Vec{half.x + stub, 0}
                                      : Vec{slant + std::max(0.0, half.x - half.y) * 0.9,
                                            -slant - std::max(0.0, half.y - half.x) * 0.9};
        scene.add(Layer::marks, Key("tick", placed.node, axis),
                  Line{placed.at - reach, placed.at + reach, theme.axes[axis].faded(state.pruned ? 0.4 : 1),
                       (placed.face.rows.empty() ? 2.6 : 3.4) * scale});
    }
}

void draw_folded(Scene& scene, const Tree& tree, const Theme& theme, const Placed& placed,
                 const NodeState& state, double scale) {
    const Vec half = placed.face.half * scale;
    const Vec apex = placed.at - Vec{0, half.y};
    // A long number would cross the sides, so it stands below a lower triangle.
    const double base = placed.thin || tree.count(placed.node) < 100 ? half.y : half.y - 15 * scale;
    const std::array corners{apex, placed.at + Vec{half.x, base}, placed.at + Vec{-half.x, base}, apex};
    const Key key("folded", placed.node);
    const Colour fill =
        state.overlap ? overlap_tint(theme, *state.overlap) : theme.tint(theme.soft_ink, 0.12);
    scene.add(Layer::points, key, Area{corners, fill, state.pruned ? theme.soft_ink.faded(0.16) : Colour{}});
    for (int i = 0; i < 3; ++i)
        scene.add(Layer::points, key[i],
                  Line{corners[i], corners[i + 1], state.entered ? theme.ink : theme.edge(), 1.3,
                       state.pruned && !placed.thin ? 4.0 : 0.0});
    if (placed.thin) return;
    const Text count{placed.at + Vec{0, half.y - 7.5 * scale}, count_text(tree.count(placed.node)),
                     state.pruned ? theme.soft_ink : theme.ink, 14 * scale};
    scene.add(Layer::points, key[3], count.centred());
}

/// A region tree's nodes are white, black or grey, as its textbooks draw them.
std::optional<Colour> textbook_colour(const Tree& tree, const Theme& theme, NodeId node) {
    if (tree.structure().nouns().names_cuts) return std::nullopt;
    if (tree[node].kind == NodeKind::divider) return theme.grey;
    return tree.count(node) == 0 ? theme.white : theme.black;
}

/// Many black leaves would outshout the few that are in play.
bool is_paled(const Tree& tree, const NodeState& state) {
    return state.pruned || (state.recedes && !state.answer && !state.overlap && tree.size() > 14);
}

Marker box_for(const Tree& tree, const Theme& theme, const Placed& placed, const NodeState& state,
               double scale) {
    Marker box = outline_of(tree, placed, scale, 0);
    const auto style = [&](Colour fill, Colour stroke, double width, double dash = 0) {
        box = box.styled(fill, stroke, width * std::min(scale, 1.5), dash * scale);
    };
    style(theme.pane, state.entered ? theme.ink : theme.edge(), state.entered ? 2 : 1.4);
    if (state.answer) style(theme.tint(theme.answer, 0.13), theme.answer, 2.8);
    if (state.overlap)
        style(overlap_tint(theme, *state.overlap), box.stroke, *state.overlap == Overlap::whole ? 3.4 : 1.6);
    if (state.pruned) style(theme.pane, theme.edge(), 1.3, 4);
    if (state.lost) style(theme.tint(theme.leaving, 0.1), theme.leaving, 2.6);
    if (state.leaving) style(theme.tint(theme.leaving, 0.1), theme.leaving, 2.4, 5);
    if (state.lost) box.radius = 2;
    if (const std::optional<Colour> colour = textbook_colour(tree, theme, placed.node))
        box.fill = state.pruned                                      ? theme.tint(*colour, 0.2)
                   : *colour == theme.black && is_paled(tree, state) ? theme.tint(*colour, 0.09)
                                                                     : *colour;
    return box;
}

Colour own_colour(const Tree& tree, const Theme& theme, NodeId node) {
    if (portrayal_of(tree).parts == Parts::boxes) return level_look(theme, tree[node].height).colour;
    if (tree[node].kind == NodeKind::leaf) return tree.count(node) > 0 ? theme.ink : theme.pane;
    return tree.cuts_per_node() > 1 ? theme.soft_ink : theme.axes[tree[node].axis];
}

/// A node that cuts is round, and has ticks.
bool makes_cuts(const Node& node) {
    return node.kind != NodeKind::leaf && node.kind != NodeKind::group;
}

/// A node with no room for its text has its own colour, until the step has something to say of it.
void draw_as_dot(Scene& scene, const Tree& tree, const Theme& theme, const Placed& placed,
                 const NodeState& state, double scale) {
    const NodeId node = placed.node;
    Colour colour = own_colour(tree, theme, node);
    if (state.overlap == Overlap::whole && tree.count(node) > 0) colour = theme.answer;
    if (state.lost || state.leaving) colour = theme.leaving;
    const double strength = state.pruned ? 0.28 : state.recedes && !state.overlap && !state.lost ? 0.6 : 1;
    Marker dot = outline_of(tree, placed, scale, 0);
    dot.fill = theme.tint(colour, strength);
    if (state.entered || tree.count(node) == 0) {
        dot.stroke = state.entered ? theme.ink : theme.tint(theme.soft_ink, 0.7 * strength);
        dot.width = state.entered ? 1.3 : 0.9;
    }
    if (state.answer) dot = diamond_sign(theme, placed.at, dot.half.x + 2.5);
    scene.add(Layer::points, Key("box", node, own_point(tree, node)), dot);
}

}  // namespace

Marker outline_of(const Tree& tree, const Placed& placed, double scale, double margin) {
    const Vec half = placed.face.half * scale;
    const bool round = placed.kind == Placed::Kind::node && makes_cuts(tree[placed.node]);
    const double radius = round ? std::min({half.x, half.y, (placed.face.rows.size() > 1 ? 11 : 20) * scale})
                                : std::min(half.x, 12.0) / 4;
    return {placed.at, half + Vec{margin, margin}, radius + margin};
}

void draw_node(Scene& scene, const Tree& tree, const Theme& theme, const Placed& placed,
               const NodeState& state, double scale) {
    if (placed.kind == Placed::Kind::folded) return draw_folded(scene, tree, theme, placed, state, scale);
    if (placed.thin) return draw_as_dot(scene, tree, theme, placed, state, scale);
    const NodeId node = placed.node;
    const Marker box = box_for(tree, theme, placed, state, scale);
    const bool coloured = textbook_colour(tree, theme, node).has_value();
    const PointId own = own_point(tree, node);
    if (makes_cuts(tree[node])) draw_ticks(scene, tree, theme, placed, state, scale);
    if (coloured && state.overlap && *state.overlap != Overlap::none) {
        // Its own colour is spoken for, so its kind shows as a halo.
        Marker halo = outline_of(tree, placed, scale, 3.5 * scale);
        halo.fill = (*state.overlap == Overlap::whole ? theme.answer : theme.query).faded(0.4);
        scene.add(Layer::cells, Key("halo", node), halo);
    }
    scene.add(Layer::points, Key("box", node, own), box, own == no_point ? Key() : Key("point box", own));
    const Colour ink = state.pruned || (coloured && is_paled(tree, state)) ? theme.soft_ink
                       : coloured                                          ? theme.white
                                                                           : theme.ink;
    write_face(scene, Layer::points, Key("face", node), placed.face, placed.at, scale, theme, ink,
               !state.pruned);
    if (state.answer) {
        const Vec corner = placed.at - box.half + Vec{1, 1} * (box.radius * 0.25 - 1.5);
        scene.add(Layer::arrows, Key("badge", node), diamond_sign(theme, corner, 7 * std::min(scale, 1.3)));
    }
}

}  // namespace treeplane
