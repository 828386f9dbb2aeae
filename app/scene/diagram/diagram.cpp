#include "app/scene/diagram/diagram.hpp"

#include <map>

#include "app/scene/signs.hpp"
#include "core/base/lists.hpp"
#include "core/queries/z_order.hpp"

namespace treeplane {
namespace {

/// What the names of the axes may take of a pane, beside the levels.
double level_names_width(const Tree& tree, Vec pane) {
    double widest = 0;
    for (const std::string& name : tree.setup().axes)
        widest = std::max(widest, text_width(name, Font::bold, 13) + 1);
    return std::clamp(widest, 46.0, std::max(46.0, pane.x / 6));
}

bool marks_levels(const Picture& picture) {
    return picture.portrayal.parts == Parts::cuts && picture.tree.cuts_per_node() == 1 &&
           picture.scene.size.x >= narrowest_with_levels;
}

/// Those of the points that are in a node on show. There may be a million to sift.
std::unordered_set<PointId> on_show(const std::vector<PointId>& points, const Tree& tree,
                                    const TreeLayout& layout) {
    std::vector<bool> shown(points.empty() ? 0 : tree.points().next_id());
    for (const Placed& one : layout.placed) {
        if (one.node == no_node || points.empty()) continue;
        for (const PointId point : tree.points_of(one.node)) shown[point] = true;
    }
    std::unordered_set<PointId> found;
    for (const PointId point : points) {
        if (shown[point]) found.insert(point);
    }
    return found;
}

}  // namespace

double left_of_nodes(const Picture& picture) {
    if (!marks_levels(picture)) return 8;
    return picture.tree.setup().axes.empty() ? 32 : 14 + level_names_width(picture.tree, picture.scene.size);
}

Diagram::Diagram(const Picture& picture, TreeLayout layout, const TreeCamera& camera)
    : Picture(picture),
      layout_(std::move(layout)),
      scale_(layout_.scale * camera.zoom),
      labels_(scene, theme.pane),
      answers_(on_show(marks.answers, tree, layout_)),
      lost_(on_show(marks.lost, tree, layout_)) {
    for (NodeId node = now.here ? now.here->parent : no_node; node != no_node; node = tree[node].parent)
        path_.insert(node);
    if (now.here) path_.insert(tree.at(*now.here));
    for (std::size_t i = 0; i < layout_.placed.size(); ++i) {
        Placed& one = layout_.placed[i];
        one.at = one.at * camera.zoom + camera.pan;
        one.row_top = one.row_top * camera.zoom + camera.pan.y;
        one.row_bottom = one.row_bottom * camera.zoom + camera.pan.y;
        if (one.node != no_node) index_[one.node] = i;
        states_.push_back(state_of(one));
    }
}

void Diagram::draw() {
    plan_turns();
    if (marks_levels(*this)) draw_level_axes();
    for (std::size_t i = 0; i < layout_.placed.size(); ++i) draw_placed(layout_.placed[i], states_[i]);
    draw_arrow();
    draw_selected();
    draw_rings();
    draw_swing();
    draw_piles();
    label_skipped_levels();
    number_visits();
    draw_tags();
    if (shows_z_order(tree)) tag_codes();
    label_edges();
}

NodeState Diagram::state_of(const Placed& one) const {
    const NodeState above = states_.empty() ? NodeState{} : states_[one.parent];
    NodeState state{.pruned = above.pruned || marks.pruned.contains(one.node)};
    if (one.node == no_node) return state;
    state.entered = marks.entered.contains(one.node);
    state.recedes = busy() && !state.entered && !path_.contains(one.node);
    state.leaving = one.node == marks.leaving;
    state.answer = contains(marks.candidates, one.node);
    for (const PointId point : tree.points_of(one.node)) {
        state.answer = state.answer || answers_.contains(point);
        state.lost = state.lost || lost_.contains(point);
    }
    if (const auto found = marks.overlap.find(one.node); found != marks.overlap.end())
        state.overlap = found->second;
    if (above.overlap == Overlap::whole) state.overlap = Overlap::whole;
    return state;
}

const Placed* Diagram::find(NodeId node) const {
    while (node != no_node && !index_.contains(node)) node = tree[node].parent;
    return node == no_node ? nullptr : &layout_.placed[index_.at(node)];
}

std::optional<Placed> Diagram::find(Slot slot) {
    if (tree.root() == no_node)
        return Placed{Placed::Kind::empty, slot, no_node, 0, 0, {{}, {5, 5}}, {scene.size.x / 2, 48}};
    const Placed* parent = find(tree.at(slot) != no_node ? tree.at(slot) : slot.parent);
    if (parent == nullptr) return std::nullopt;
    if (tree.at(slot) != no_node || parent->node != slot.parent || parent->kind == Placed::Kind::folded)
        return *parent;
    for (const Placed& one : layout_.placed) {
        if (one.slot == slot && !one.thin) return one;
    }
    const double across = tree.position_of(slot.branch) / (tree.fanout() - 1.0) - 0.5;
    const Rect above = box(*parent);
    const Vec at{parent->at.x + across * std::max(above.width() * 0.6, 16.0),
                 std::min(above.max.y + (layout_.thinned ? 12 : 24) * scale_,
                          std::max(scene.window.max.y - 11, parent->at.y))};
    Placed empty{Placed::Kind::empty,   slot, no_node, index_.at(parent->node), parent->level + 1,
                 {{}, empty_slot_half}, at};
    empty.row_top = empty.row_bottom = at.y;
    draw_placed(empty, {});
    return empty;
}

Vec Diagram::end_of_edge(const Placed& one) const {
    return one.kind == Placed::Kind::folded || !is_binary(tree) ? Vec{one.at.x, box(one).min.y} : one.at;
}

/// If one of a node's edges would run through a neighbour, they all turn, or they would cross each other.
void Diagram::plan_turns() {
    const std::vector<Placed>& all = layout_.placed;
    const auto blocked_near = [&](std::size_t index, Vec from, Vec to) {
        constexpr std::size_t looked_at = 12;
        for (std::size_t i = index - std::min(index, looked_at); i < std::min(index + looked_at, all.size());
             ++i) {
            if (i != index && !all[i].thin && all[i].level == all[index].level &&
                box(all[i]).grown(1).is_crossed_by(from, to))
                return true;
        }
        return false;
    };
    turns_.resize(all.size());
    for (std::size_t i = 1; i < all.size(); ++i) {
        const Vec from = all[all[i].parent].at;
        const Vec to = end_of_edge(all[i]);
        if (all[i].node != no_node && (blocked_near(all[i].parent, from, to) || blocked_near(i, from, to)))
            turns_[all[i].parent] = true;
    }
}

std::pair<Vec, Vec> Diagram::edge_to(const Placed& one) const {
    const Placed& parent = layout_.placed[one.parent];
    if (!turns_[one.parent] || one.row_top <= parent.row_bottom) return {parent.at, end_of_edge(one)};
    return {{parent.at.x, parent.row_bottom + 1}, {one.at.x, one.row_top - 1}};
}

void Diagram::draw_placed(const Placed& one, const NodeState& state) {
    if (one.kind == Placed::Kind::empty && one.thin) return;
    if (one.level > 0) draw_edge(one, state);
    if (!scene.window.overlaps(box(one).grown(10))) return;
    if (one.kind == Placed::Kind::empty) {
        scene.add(Layer::points, empty_key(one),
                  outline_of(tree, one, scale_, 0).styled(theme.pane, theme.edge(), 1.2));
        labels_.keep_clear(box(one).grown(1));
    } else {
        draw_node(scene, tree, theme, one, state, scale_);
        labels_.add_subject(box(one), 1,
                            one.thin && state.recedes && !state.answer && now.toward != one.slot);
    }
    add_targets(one);
}

void Diagram::add_targets(const Placed& one) {
    const std::span<const PointId> points =
        one.kind == Placed::Kind::node ? tree.points_of(one.node) : std::span<const PointId>();
    const auto kind = one.kind == Placed::Kind::folded ? Target::Kind::folded : Target::Kind::node;
    if (points.size() <= 1 || one.thin) {
        scene.targets.push_back({kind, box(one), one.slot, points.size() == 1 ? points[0] : no_point});
        return;
    }
    const double height = box(one).height() / static_cast<double>(one.face.rows.size());
    for (std::size_t row = 0; row < one.face.rows.size(); ++row) {
        const double top = box(one).min.y + height * static_cast<double>(row);
        scene.targets.push_back({kind,
                                 {{box(one).min.x, top}, {box(one).max.x, top + height}},
                                 one.slot,
                                 one.face.rows[row].point});
    }
}

/// A binary node has one empty slot at most on show, and it changes sides when the subtree swings.
Key Diagram::empty_key(const Placed& one) const {
    const bool alone = is_binary(tree) && one.level > 0 && !tree.childless(one.slot.parent);
    return alone ? Key("empty", one.slot.parent) : Key("empty", one.slot.parent, one.slot.branch);
}

void Diagram::draw_edge(const Placed& one, const NodeState& state) {
    const bool taken = !state.pruned && (state.entered || (one.node != no_node && path_.contains(one.node)) ||
                                         now.toward == one.slot || now.here == one.slot);
    const Key key = one.node == no_node ? empty_key(one)[1] : Key("edge", one.node);
    const double width = (taken ? 2.6 : 1.3) * std::clamp(scale_, 0.6, 1.4);
    const bool faint = one.thin && (state.pruned || state.recedes);
    const Colour colour = taken   ? theme.ink
                          : faint ? theme.tint(theme.soft_ink, state.pruned ? 0.3 : 0.45)
                                  : theme.edge();
    const double dash = one.skipped > 0 ? 3 : state.pruned && !one.thin ? 4 : 0;
    const auto piece = [&](Key part, Vec from, Vec to) {
        if (from == to || !scene.window.grown(20).clip(from, to)) return;
        scene.add(Layer::lines, part, Line{from, to, colour, width, dash});
        if (now.toward == one.slot && !state.pruned)
            scene.add(Layer::cells, part[2],
                      Line{from, to, theme.current.faded(0.55), 9 * std::min(scale_, 1.2)});
        if (!faint) labels_.avoid(from, to);
    };
    const auto [from, to] = edge_to(one);
    piece(key, from, to);
    if (now.toward == one.slot && state.pruned) cross_out(one);
    piece(key[3], layout_.placed[one.parent].at, from);
    if (to.y < box(one).min.y) piece(key[4], to, {one.at.x, box(one).min.y});
}

/// The axis of each level, where all its nodes agree.
void Diagram::draw_level_axes() {
    std::map<std::size_t, std::pair<Axis, double>> levels;
    for (const Placed& one : layout_.placed) {
        if (one.kind != Placed::Kind::node || tree[one.node].kind == NodeKind::leaf) continue;
        const auto [level, fresh] = levels.try_emplace(one.level, tree[one.node].axis, one.at.y);
        if (level->second.first != tree[one.node].axis) level->second.first = no_axis;
    }
    // Some letters without the others would read as if the axes did not take turns.
    double size = tree.setup().axes.empty() && layout_.scale > 0.85 ? 17 : 13;
    double above = -infinity;
    for (const auto& level : levels)
        size = std::min(size, (level.second.second - std::exchange(above, level.second.second) + 1.5) / 1.2);
    if (size < 8) return;
    for (const auto& [level, axis_and_y] : levels) {
        const auto [axis, y] = axis_and_y;
        if (axis == no_axis) continue;
        const Text text{{12, y - 1},
                        fitted(tree.axis_name(axis), Font::bold, 13, level_names_width(tree, scene.size)),
                        theme.axes[axis],
                        size,
                        Font::bold};
        if (!scene.window.contains(text.at)) continue;
        scene.add(Layer::grid, Key("level", level), text);
        labels_.keep_clear(text.bounds());
    }
}

}  // namespace treeplane
