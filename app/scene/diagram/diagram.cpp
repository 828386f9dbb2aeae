#include "app/scene/diagram/diagram.hpp"

#include <map>

#include "app/scene/diagram/bits.hpp"
#include "app/scene/diagram/cell_array.hpp"
#include "app/scene/diagram/errand.hpp"
#include "app/scene/diagram/focus.hpp"
#include "app/scene/diagram/footer.hpp"
#include "app/scene/diagram/gauge.hpp"
#include "app/scene/signs.hpp"
#include "core/explain/wording.hpp"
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

/// A narrower pane has no room to spare for the axis of each level.
constexpr double narrowest_with_levels = 280;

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

Diagram::Diagram(Scene& scene, const Frame& frame, const Theme& theme, const Pointing& pointing,
                 const Rounding& digits, TreeLayout layout, const TreeCamera& camera)
    : scene_(scene),
      tree_(*frame.tree),
      marks_(frame.marks),
      now_(frame.now),
      theme_(theme),
      pointing_(pointing),
      digits_(digits),
      layout_(std::move(layout)),
      scale_(layout_.scale * camera.zoom),
      labels_(scene, theme.pane),
      answers_(on_show(marks_.answers, tree_, layout_)),
      lost_(on_show(marks_.lost, tree_, layout_)) {
    for (NodeId node = now_.here ? now_.here->parent : no_node; node != no_node; node = tree_[node].parent)
        path_.insert(node);
    if (now_.here) path_.insert(tree_.at(*now_.here));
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
    for (const Item& item : scene_.items) {
        if (const auto* heading = std::get_if<Text>(&item.shape)) labels_.keep_clear(heading->bounds());
    }
    plan_turns();
    draw_levels();
    for (std::size_t i = 0; i < layout_.placed.size(); ++i) draw_placed(layout_.placed[i], states_[i]);
    draw_arrow();
    draw_selected();
    draw_rings();
    draw_swing();
    draw_piles();
    label_skipped_levels();
    number_visits();
    draw_tags();
    if (shows_z_order(tree_)) tag_codes();
    label_edges();
}

NodeState Diagram::state_of(const Placed& one) const {
    const NodeState above = states_.empty() ? NodeState{} : states_[one.parent];
    NodeState state{.pruned = above.pruned || marks_.pruned.contains(one.node)};
    if (one.node == no_node) return state;
    state.entered = marks_.entered.contains(one.node);
    state.recedes = (now_.here || !marks_.entered.empty()) && !state.entered && !path_.contains(one.node);
    state.leaving = one.node == marks_.leaving;
    state.answer = std::count(marks_.candidates.begin(), marks_.candidates.end(), one.node) > 0;
    for (const PointId point : tree_.points_of(one.node)) {
        state.answer = state.answer || answers_.contains(point);
        state.lost = state.lost || lost_.contains(point);
    }
    if (const auto found = marks_.overlap.find(one.node); found != marks_.overlap.end())
        state.overlap = found->second;
    if (above.overlap == Overlap::whole) state.overlap = Overlap::whole;
    return state;
}

const Placed* Diagram::find(NodeId node) const {
    while (node != no_node && !index_.contains(node)) node = tree_[node].parent;
    return node == no_node ? nullptr : &layout_.placed[index_.at(node)];
}

std::optional<Placed> Diagram::find(Slot slot) {
    if (tree_.root() == no_node)
        return Placed{Placed::Kind::empty, slot, no_node, 0, 0, {{}, {5, 5}}, {scene_.size.x / 2, 48}};
    const Placed* parent = find(tree_.at(slot) != no_node ? tree_.at(slot) : slot.parent);
    if (parent == nullptr) return std::nullopt;
    if (tree_.at(slot) != no_node || parent->node != slot.parent || parent->kind == Placed::Kind::folded)
        return *parent;
    for (const Placed& one : layout_.placed) {
        if (one.slot == slot && !one.thin) return one;
    }
    const double across = tree_.position_of(slot.branch) / (tree_.fanout() - 1.0) - 0.5;
    const Rect above = box(*parent);
    const Vec at{parent->at.x + across * std::max(above.width() * 0.6, 16.0),
                 std::min(above.max.y + (layout_.thinned ? 12 : 24) * scale_,
                          std::max(scene_.window.max.y - 11, parent->at.y))};
    Placed empty{Placed::Kind::empty,
                 slot,
                 no_node,
                 index_.at(parent->node),
                 parent->level + 1,
                 {{}, empty_slot_half},
                 at,
                 false,
                 0,
                 at.y,
                 at.y};
    draw_placed(empty, {});
    return empty;
}

Vec Diagram::end_of_edge(const Placed& one) const {
    return one.kind == Placed::Kind::folded || !is_binary(tree_) ? Vec{one.at.x, box(one).min.y} : one.at;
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
    if (!scene_.window.overlaps(box(one).grown(10))) return;
    if (one.kind == Placed::Kind::empty) {
        Marker square = outline_of(tree_, one, scale_, 0);
        std::tie(square.fill, square.stroke, square.width) = std::tuple(theme_.pane, theme_.edge(), 1.2);
        scene_.add(Layer::points, empty_key(one), square);
        labels_.keep_clear(box(one).grown(1));
    } else {
        draw_node(scene_, tree_, theme_, one, state, scale_);
        labels_.add_subject(box(one), 1,
                            one.thin && state.recedes && !state.answer && now_.toward != one.slot);
    }
    add_targets(one);
}

void Diagram::add_targets(const Placed& one) {
    const std::span<const PointId> points =
        one.kind == Placed::Kind::node ? tree_.points_of(one.node) : std::span<const PointId>();
    const auto kind = one.kind == Placed::Kind::folded ? Target::Kind::folded : Target::Kind::node;
    if (points.size() <= 1 || one.thin) {
        scene_.targets.push_back({kind, box(one), one.slot, points.size() == 1 ? points[0] : no_point});
        return;
    }
    const double height = box(one).height() / static_cast<double>(one.face.rows.size());
    for (std::size_t row = 0; row < one.face.rows.size(); ++row) {
        const double top = box(one).min.y + height * static_cast<double>(row);
        scene_.targets.push_back({kind,
                                  {{box(one).min.x, top}, {box(one).max.x, top + height}},
                                  one.slot,
                                  one.face.rows[row].point});
    }
}

/// A binary node has one empty slot at most on show, and it changes sides when the subtree swings.
Key Diagram::empty_key(const Placed& one) const {
    const bool alone = is_binary(tree_) && one.level > 0 && !tree_.childless(one.slot.parent);
    return alone ? Key("empty", one.slot.parent) : Key("empty", one.slot.parent, one.slot.branch);
}

void Diagram::draw_edge(const Placed& one, const NodeState& state) {
    const bool taken = !state.pruned && (state.entered || (one.node != no_node && path_.contains(one.node)) ||
                                         now_.toward == one.slot || now_.here == one.slot);
    const Key key = one.node == no_node ? empty_key(one)[1] : Key("edge", one.node);
    const double width = (taken ? 2.6 : 1.3) * std::clamp(scale_, 0.6, 1.4);
    const bool faint = one.thin && (state.pruned || state.recedes);
    const Colour colour = taken   ? theme_.ink
                          : faint ? theme_.tint(theme_.soft_ink, state.pruned ? 0.3 : 0.45)
                                  : theme_.edge();
    const double dash = one.skipped > 0 ? 3 : state.pruned && !one.thin ? 4 : 0;
    const auto piece = [&](Key part, Vec from, Vec to) {
        if (from == to || !scene_.window.grown(20).clip(from, to)) return;
        scene_.add(Layer::lines, part, Line{from, to, colour, width, dash});
        if (now_.toward == one.slot && !state.pruned)
            scene_.add(Layer::cells, part[2],
                       Line{from, to, theme_.current.faded(0.55), 9 * std::min(scale_, 1.2)});
        if (!faint) labels_.avoid(from, to);
    };
    const auto [from, to] = edge_to(one);
    piece(key, from, to);
    if (now_.toward == one.slot && state.pruned) cross_out(one);
    piece(key[3], layout_.placed[one.parent].at, from);
    if (to.y < box(one).min.y) piece(key[4], to, {one.at.x, box(one).min.y});
}

/// A sample of the outline that the boxes of each level have on the plane.
void Diagram::draw_level_outlines() {
    std::size_t level = 0;
    for (const Placed& one : layout_.placed) {
        if (one.level == level || !scene_.window.contains(Vec{12, one.at.y})) continue;
        level = one.level;
        const LevelLook look = level_look(theme_, tree_[one.node].height);
        const double middle = (one.row_top + one.row_bottom) / 2;
        scene_.add(Layer::grid, Key("level", tree_[one.node].height, level),
                   Line{{8, middle}, {28, middle}, look.colour, look.width, look.dash * 0.65});
        labels_.keep_clear({{6, middle - 3}, {30, middle + 3}});
    }
}

/// The axis of each level, where all its nodes agree.
void Diagram::draw_levels() {
    if (tree_.cuts_per_node() != 1 || scene_.size.x < narrowest_with_levels) return;
    if (tree_.has_entries()) return draw_level_outlines();
    std::map<std::size_t, std::pair<Axis, double>> levels;
    for (const Placed& one : layout_.placed) {
        if (one.kind != Placed::Kind::node || tree_[one.node].kind == NodeKind::leaf) continue;
        const auto [level, fresh] = levels.try_emplace(one.level, tree_[one.node].axis, one.at.y);
        if (level->second.first != tree_[one.node].axis) level->second.first = no_axis;
    }
    // Some letters without the others would read as if the axes did not take turns.
    double size = tree_.setup().axes.empty() && layout_.scale > 0.85 ? 17 : 13;
    double above = -infinity;
    for (const auto& level : levels)
        size = std::min(size, (level.second.second - std::exchange(above, level.second.second) + 1.5) / 1.2);
    if (size < 8) return;
    for (const auto& [level, axis_and_y] : levels) {
        const auto [axis, y] = axis_and_y;
        if (axis == no_axis) continue;
        const Text text{{12, y - 1},
                        fitted(tree_.axis_name(axis), Font::bold, 13, level_names_width(tree_, scene_.size)),
                        theme_.axes[axis],
                        size,
                        Font::bold};
        if (!scene_.window.contains(text.at)) continue;
        scene_.add(Layer::grid, Key("level", level), text);
        labels_.keep_clear(text.bounds());
    }
}

Scene tree_scene(const Frame& frame, const Theme& theme, Vec size, const TreeCamera& camera,
                 const Pointing& pointing, std::string_view heading) {
    const Tree& tree = *frame.tree;
    const Rounding digits(frame);
    Scene scene{size, {}, {}, {}};
    const NodeId picked = pointing.selected ? tree.at(pointing.selected->slot) : no_node;
    double bottom = std::max(draw_footer(scene, frame, digits, theme, picked), 60.0);
    if (shows_z_order(tree) && tree.size() > 0 && bottom > 240)
        bottom = draw_bits(scene, frame, pointing, digits, theme, bottom);
    scene.window = {{2, 2}, {size.x - 2, bottom}};
    std::optional<Text> title;
    // A low pane is below its plane, which has the heading.
    if (!heading.empty() && !is_low(size)) {
        title = {{14, 16}, fitted(heading, Font::bold, 14, size.x - 28), theme.ink, 14, Font::bold};
    } else if (heading.empty() && tree.is_tiled() && size.x >= narrowest_with_levels) {
        title = {{14, 15}, "cell [column, row]", theme.soft_ink, 13};
    } else if (heading.empty() && tree.fanout() == 4 && size.x >= narrowest_with_levels) {
        title = {{14, 15}, "Children:", theme.soft_ink, 12};
        for (Branch position = 0; position < 4; ++position)
            title->text += " " + branch_name(tree, tree.in_child_order(position));
    }
    if (title) scene.add(Layer::frame, Key("heading"), *title);
    Text errand{
        {}, errand_of(frame, digits), theme.query, size.x < narrowest_with_levels ? 13.0 : 15.5, Font::bold};
    errand.at = {size.x - 14 - errand.bounds().width(), 15};
    const bool has_band = title || !is_low(size) || size.x > 600;
    if (has_band && !errand.text.empty() && errand.at.x > (title ? title->bounds().max.x + 12 : 14))
        scene.add(Layer::frame, {}, errand);

    const bool has_levels = tree.cuts_per_node() == 1 && !tree.is_tiled() && size.x >= narrowest_with_levels;
    const double left = !has_levels ? 8
                        : tree.setup().axes.empty() || tree.has_entries()
                            ? 32
                            : 14 + level_names_width(tree, size);
    const double top = !title ? (is_low(size) ? 14 : 30) : heading.empty() ? 30 : 36;
    const double below = shows_z_order(tree) ? 28 : is_low(size) ? 8 : 18;
    const Rect area{{left, top}, {std::max(size.x - 12, left + 40), std::max(bottom - below, top + 40)}};
    if (tree.is_tiled()) {
        draw_cell_array(scene, frame, theme, pointing, digits, area, camera);
        scene.finish();
        return scene;
    }
    const Focus focus = focus_of(frame, pointing);
    TreeLayout layout = lay_out(tree, digits, area, focus, camera.folds);
    if (pointing.scrolls)
        draw_gauge(scene, tree, layout, focus.nodes.empty() ? tree.root() : focus.nodes[0], theme);
    Diagram(scene, frame, theme, pointing, digits, std::move(layout), camera).draw();
    scene.finish();
    return scene;
}

}  // namespace treeplane
