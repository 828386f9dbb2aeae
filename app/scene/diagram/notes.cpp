// What a step adds to the tree diagram: rings, arrows, tags and the conditions on edges.
#include <fmt/format.h>

#include "app/scene/diagram/diagram.hpp"
#include "app/scene/named.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/z_order.hpp"

namespace treeplane {
namespace {

/// An edge is short, and a long leader to it would be hard to follow.
constexpr double longest_to_an_edge = 36;

/// Where the line from the middle of a box toward a place leaves it.
Vec exit_toward(const Rect& box, Vec place) {
    Vec from = box.centre();
    box.clip(from, place);
    return place;
}

}  // namespace

void Diagram::ring(Key key, Slot slot, Colour colour, double width, double dash) {
    const std::optional<Placed> one = find(slot);
    if (!one) return;
    Marker marker =
        outline_of(tree, *one, scale_, 2.5 + width / 2 + (one->kind == Placed::Kind::empty ? 2 : 0));
    if (one->kind == Placed::Kind::empty) marker.radius = marker.half.x;
    scene.add(Layer::cells, key, marker.styled(colour.faded(0.25), colour, width, dash));
    // The pointer's rings have no key, and must not push labels about.
    if (key.hash() != 0) labels_.keep_clear(marker.bounds());
}

void Diagram::draw_rings() {
    for (const NodeId node : now.frontier) {
        if (index_.contains(node))
            ring(Key("queued", node), tree.slot_of(node), theme.query.faded(0.75), 1.6, 5);
    }
    if (now.here) ring(Key("ring"), *now.here, theme.current, 4 * std::clamp(scale_, 0.7, 1.2));
    if (pointing.selected) ring({}, pointing.selected->slot, theme.query, 3);
    if (pointing.hovered) ring({}, pointing.hovered->slot, theme.query, 2);
    if (pointing.landing) ring({}, *pointing.landing, theme.query, 2, 4);
}

/// On the edge to the child that is being pruned.
void Diagram::cross_out(const Placed& one) {
    const Placed& parent = layout_.placed[one.parent];
    const auto [from, to] = edge_to(one);
    const double gap_middle = (box(parent).max.y + 4 + box(one).min.y) / 2;
    const Vec at =
        mix(from, to, to.y > from.y ? std::clamp((gap_middle - from.y) / (to.y - from.y), 0.0, 1.0) : 0.5);
    const double arm = 5.5 * std::clamp(scale_, 0.8, 1.1);
    for (const int slant : {-1, 1})
        scene.add(Layer::marks, Key("cross", one.node, slant),
                  Line{at - Vec{arm, slant * arm}, at + Vec{arm, slant * arm}, theme.leaving, 2.6});
    labels_.keep_clear(Rect::around(at, {arm, arm}));
}

/// During a build, the points that wait in each empty slot.
void Diagram::draw_piles() {
    for (const auto& [slot, count] : now.piles) {
        const std::optional<Placed> one = find(slot);
        if (!one || one->kind != Placed::Kind::empty) continue;
        labels_.beside(
            {Key("pile", slot.parent, slot.branch), count_text(count), theme.query, 14, Font::bold},
            box(*one), now.here == slot ? 8 : 1);
    }
}

/// It bows around the nodes between its ends. Where no bow is free, it passes behind them.
void Diagram::draw_arrow() {
    const Placed* from = now.arrow ? find(now.arrow->from) : nullptr;
    const Placed* to = now.arrow ? find(now.arrow->to) : nullptr;
    if (!now.arrow || from == nullptr || to == nullptr || from == to) return;
    struct Bow {
        Vec start;
        Vec end;
        double bend = 0;
        double cost = infinity;
    };
    const double size = std::min(scale_, 1.1);
    const Vec across = (to->at - from->at).unit().turned();
    Bow best;
    for (const double bend : {34, -34, 60, -60, 90, -90, 130, -130, 180, -180, 240, -240, 320, -320}) {
        const Vec control = mix(from->at, to->at, 0.5) + across * (bend * size);
        const Vec start = exit_toward(box(*from).grown(4), control);
        const Vec end = exit_toward(box(*to).grown(9), control);
        const Vec chord = (end - start).unit().turned();
        const Vec lift = control - mix(start, end, 0.5);
        Bow bow{start, end, lift.dot(chord), (end - start).length() < 22 ? 5.0 : 0.0};
        const std::vector<Vec> curve = arrow_curve(start, end, bow.bend, size);
        for (std::size_t i = 1; i < curve.size(); ++i) {
            bow.cost += scene.window.grown(-3).contains(curve[i]) ? 0 : 10;
            bow.cost += labels_.obstacles_on(curve[i - 1], curve[i]) * (i + 1 == curve.size() ? 8 : 1);
        }
        bow.cost += std::abs(bend) / 150;
        if (bow.cost < best.cost) best = bow;
    }
    labels_.keep_off(scene.add_arrow(Key("arrow", from->node), best.start, best.end, best.bend,
                                     theme.of(now.arrow->role), size, Layer::marks));
}

/// An arc from where the subtree hung to where it hangs.
void Diagram::draw_swing() {
    const Placed* child = now.swings && now.toward ? find(tree.at(*now.toward)) : nullptr;
    if (child == nullptr || child->level == 0) return;
    const double middle = layout_.placed[child->parent].at.x;
    const double side = side_of(child->slot.branch) == Side::high ? 1 : -1;
    const Vec end{child->at.x - side * (box(*child).width() / 2 + 5), child->at.y};
    const Vec start{end.x - side * std::max(2 * std::abs(child->at.x - middle), 70 * scale_),
                    end.y - 22 * scale_};
    labels_.keep_off(scene.add_arrow(Key("swing", child->node), start, end, side * 22 * scale_, theme.query,
                                     std::min(scale_, 1.1), Layer::marks));
}

/// A coordinate is rounded, and "min x" gains the value that it stands for.
std::string Diagram::with_numbers(const Tag& one) const {
    if (one.coordinate_on != no_axis) return digits.phrase(one.coordinate_on, one.text);
    if (one.extreme_on == no_axis) return one.text;
    const double value = tree.points()[tree[one.node].point][one.extreme_on];
    return one.text + " = " + digits.number(one.extreme_on, value);
}

bool Diagram::tag(NodeId node, const std::string& text, Role role, bool needed) {
    const Placed* one = find(node);
    if (one == nullptr || one->node != node || !scene.window.overlaps(box(*one))) return false;
    const double size = std::clamp(14.5 * scale_, 12.5, 18.0);
    return labels_.beside({Key(text, node), text, theme.ink_of(role), size, Font::bold, needed}, box(*one),
                          now.here == one->slot ? 7.5
                          : one->thin           ? 2
                                                : 4.5);
}

/// In a thinned tree, only those for which there is room close by.
void Diagram::number_visits() {
    for (const Tag& visit : now.visits) {
        const Placed* one = find(visit.node);
        if (one == nullptr || one->node != visit.node || !scene.window.overlaps(box(*one))) continue;
        labels_.at_corner({.key = Key("visit", visit.node),
                           .text = visit.text,
                           .colour = theme.pane,
                           .size = std::clamp(12.5 * scale_, 11.0, 15.0),
                           .font = Font::bold,
                           .longest_leader = layout_.thinned ? 22 : infinity,
                           .fill = theme.query},
                          box(*one));
    }
}

void Diagram::tag_pruned(const Placed& one) {
    const std::size_t count = tree.count(one.node);
    const bool in_question = now.toward == one.slot;
    if (count == 0 || (layout_.thinned && !in_question && now.here)) return;
    const char* fate = marks.query ? "pruned" : "skipped";
    if (!layout_.thinned &&
        tag(one.node, fmt::format("{}: {}", fate, count_text(count, "point")), Role::plain, false))
        return;
    tag(one.node, fmt::format("{} {}", count_text(count), fate), Role::plain,
        in_question || marks.pruned.size() <= 2);
}

/// Those on the path that have no text in them.
void Diagram::tag_dividers() {
    // From the bottom up, so that the current node has the first choice.
    for (auto one = layout_.placed.rbegin(); one != layout_.placed.rend(); ++one) {
        const bool unwritten = one->kind == Placed::Kind::node && one->face.rows.empty();
        if (!unwritten || tree[one->node].kind != NodeKind::divider || !path_.contains(one->node)) continue;
        const bool current = now.here == one->slot;
        if (!current && (layout_.thinned || is_binary(tree))) continue;
        tag(one->node,
            tree.cuts_per_node() > 1 ? digits.place("", centre_of(tree, one->node))
                                     : digits.phrase(tree[one->node].axis, short_node_text(tree, one->node)),
            current ? Role::current : Role::plain, current);
    }
}

void Diagram::draw_tags() {
    for (auto one = now.tags.rbegin(); one != now.tags.rend(); ++one)
        tag(one->node, with_numbers(*one), one->role);
    if (marks.leaving != no_node)
        tag(marks.leaving, marks.leaving_is_copy ? "old copy" : "to delete", Role::leaving);
    if (const Placed* child = now.toward ? find(tree.at(*now.toward)) : nullptr;
        child != nullptr && marks.pruned.contains(child->node))
        tag_pruned(*child);
    tag_dividers();

    for (const Placed& one : layout_.placed) {
        if (marks.pruned.contains(one.node) && now.toward != one.slot) tag_pruned(one);
    }
    if (now.counted && now.lists.rows == 0) tag_sizes();
}

/// What a count can add without walking. A triangle has its size written in it, and a leaf shows its points.
void Diagram::tag_sizes() {
    for (std::size_t i = 0; i < layout_.placed.size(); ++i) {
        const Placed& one = layout_.placed[i];
        if (one.kind == Placed::Kind::node && !one.thin && !states_[i].pruned && !tree.childless(one.node))
            tag(one.node, "size " + count_text(tree.count(one.node)), Role::query, now.here == one.slot);
    }
}

/// In Z-order, below each leaf that has room for it.
void Diagram::tag_codes() {
    for (const Placed& one : layout_.placed) {
        if (one.kind != Placed::Kind::node || one.thin || one.level == 0 || !tree.childless(one.node))
            continue;
        const double size = std::clamp(13.5 * scale_, 11.0, 16.0);
        const Vec at{one.at.x, box(one).max.y + (now.here == one.slot ? 7 : 2) + size * 0.6};
        const Text text = Text{at, z_code(tree, one.slot), theme.curve(), size, Font::bold}.centred();
        if (!scene.window.contains(text.bounds()) || !labels_.is_free(text.bounds())) continue;
        scene.add(Layer::marks, Key("z code", one.node, 1), Area::of(text.bounds(), theme.pane));
        scene.add(Layer::labels, Key("z code", one.node), text);
        labels_.keep_clear(text.bounds().grown(1));
    }
}

void Diagram::label_skipped_levels() {
    for (const Placed& one : layout_.placed) {
        if (one.skipped == 0) continue;
        const auto [from, to] = edge_to(one);
        labels_.along({Key("skipped"), count_text(one.skipped, "more level"), theme.soft_ink, 13, Font::bold},
                      from, to, true);
    }
}

void Diagram::label_edge(const Placed& one, bool needed) {
    auto [start, end] = edge_to(one);
    if (one.skipped > 0 || !scene.window.contains(end)) return;
    if (start == layout_.placed[one.parent].at) start = exit_toward(box(layout_.placed[one.parent]), end);
    if (end == one.at) end = exit_toward(box(one), start);
    const bool current = now.here && one.slot.parent == tree.at(*now.here);
    const Colour colour = current ? theme.ink : theme.soft_ink;
    const Key key("edge label", one.slot.parent, one.slot.branch);
    // Among edges that fan out closely, a name upon one could be its neighbour's, so it goes by the child.
    if (!is_binary(tree)) {
        const std::string name(branch_name(tree, one.slot.branch));
        const bool room = roomy(1 + (&one - layout_.placed.data() - 1) / tree.fanout() * tree.fanout());
        // It may cover its own edge.
        const Label label{.key = key,
                          .text = name,
                          .colour = colour,
                          .size = std::clamp(12 * scale_, needed ? 11.5 : 9.5, 16.0),
                          .font = current ? Font::bold : Font::regular,
                          .needed = needed,
                          .lines_covered = 1,
                          .longest_leader = longest_to_an_edge};
        if (needed && !room) {
            labels_.beside({key, name, theme.current_ink, 13, Font::bold}, box(one), 2);
        } else if ((!room && !path_.contains(one.node)) || !labels_.upon(label, start, end)) {
            labels_.beside(label, box(one), 2);
        }
    } else if (one.kind != Placed::Kind::empty || needed) {
        const Label label{.key = key,
                          .text = digits.phrase(tree[one.slot.parent].axis, condition_text(tree, one.slot)),
                          .colour = colour,
                          .size = std::clamp(13.5 * scale_, 12.0, 17.0),
                          .needed = needed,
                          .lines_covered = current ? 1 : 0,
                          .longest_leader = longest_to_an_edge,
                          .either_side = false};
        const bool rightward = side_of(one.slot.branch) == Side::high;
        if (one.kind == Placed::Kind::empty) {
            labels_.beside(label, box(one), 4, rightward);
        } else {
            labels_.along(label, start, end, rightward);
        }
    }
}

/// Whether all of a node's edges have room for labels. Some without the others would be misread.
bool Diagram::roomy(std::size_t first_child) const {
    if (tree.structure().traits().cuts_x_only) return false;  // They would only repeat the nodes.
    if (is_binary(tree)) return layout_.placed.size() <= 24;
    const Placed& first = layout_.placed[first_child];
    const double span = layout_.placed[first_child + tree.fanout() - 1].at.x - first.at.x;
    return tree.fanout() == 4 && span >= 110 && (first.level == 1 || !layout_.thinned);
}

/// The edge in question first, then the current node's others, and then those that still have room.
void Diagram::label_edges() {
    if (portrayal.names_nodes) return;  // Each child has a name of its own.
    if (marks.selection && !now.toward) return;
    const NodeId here = current_node(frame);
    const bool all_quadrants = tree.fanout() == 4 && !layout_.thinned;
    for (const int turn : {0, 1, 2}) {
        for (std::size_t i = 1; i < layout_.placed.size(); ++i) {
            const Placed& one = layout_.placed[i];
            if (turn != (now.toward == one.slot ? 0 : one.slot.parent == here ? 1 : 2)) continue;
            const bool room = roomy(i - (i - 1) % tree.fanout());
            const bool on_path = path_.contains(one.node) && !layout_.thinned;
            if (turn == 0 || (turn == 1 && (room || is_binary(tree))) ||
                (one.kind != Placed::Kind::empty && (room || on_path || all_quadrants)))
                label_edge(one, turn == 0);
        }
    }
}

}  // namespace treeplane
