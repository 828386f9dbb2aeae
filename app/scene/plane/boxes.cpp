#include "app/scene/plane/boxes.hpp"

#include "app/scene/named.hpp"
#include "app/scene/overlaps.hpp"
#include "app/scene/plane/culling.hpp"
#include "app/scene/signs.hpp"
#include "core/explain/wording.hpp"

namespace treeplane {
namespace {

/// A level is drawn if it brings the boxes in view to no more than this. More would be a thicket.
constexpr std::size_t most_boxes = 150;
constexpr std::size_t most_boxes_named = 16;
constexpr std::size_t most_boxes_at_full_strength = 8;
/// A parent shares its edges with its children, so it is drawn this much outside them.
constexpr double nesting_gap = 4.5;

/// Places on the outline of a box, from its top left on, for a label of about that size.
std::vector<Vec> places_on(const Rect& box, const Rect& window) {
    const Rect seen{window.grown(-16).nearest_to(box.min), window.grown(-16).nearest_to(box.max)};
    std::vector<Vec> places;
    for (const double t : {0.2, 0.5, 0.8, 0.35, 0.65}) {
        const Vec along = mix(seen.min, seen.max, t);
        if (box.width() > 44) places.insert(places.end(), {{along.x, box.min.y}, {along.x, box.max.y}});
        if (box.height() > 34) places.insert(places.end(), {{box.min.x, along.y}, {box.max.x, along.y}});
    }
    return places;
}

void avoid_outline(Plane& plane, const Rect& box) {
    const std::array<Vec, 4> corners = Area::of(box, {}).corners;
    for (std::size_t i = 0; i < corners.size(); ++i) plane.labels.avoid(corners[i], corners[(i + 1) % 4]);
}

/// The pieces of a rectangle that lie outside another.
void add_outside(std::vector<Rect>& pieces, const Rect& whole, const Rect& part) {
    const Rect inner{whole.nearest_to(part.min), whole.nearest_to(part.max)};
    for (const Rect& piece :
         {Rect{whole.min, {inner.min.x, whole.max.y}}, Rect{{inner.max.x, whole.min.y}, whole.max},
          Rect{{inner.min.x, whole.min.y}, {inner.max.x, inner.min.y}},
          Rect{{inner.min.x, inner.max.y}, {inner.max.x, whole.max.y}}}) {
        if (piece.width() > 0 && piece.height() > 0) pieces.push_back(piece);
    }
}

bool is_in_play(const Plane& plane, NodeId node) {
    const NodeId here = current_node(plane.frame);
    return node == here || (plane.tree[node].parent == here && !plane.frame.marks.in_build) ||
           plane.frame.marks.entered.contains(node);
}

class NestedBoxes {
public:
    explicit NestedBoxes(Plane& plane)
        : plane_(plane), tree_(plane.tree), marks_(plane.frame.marks), culling_(tree_, plane.projection) {}

    std::vector<Dot> draw() {
        if (tree_.size() > most_dots) shade_if_crowded(plane_, culling_, dots_);
        std::vector<Shown> level;
        if (tree_.root() != no_node) level.push_back({{}, tree_.root(), plane_.cell({})});
        // In a crowd, the boxes that an operation is not about would hide those that it is.
        bool whole_levels = tree_.size() <= most_dots || !plane_.busy();
        while (!level.empty()) {
            for (const Shown& one : level) mark(one);
            level = below(level, whole_levels);
            const auto has_edge_in_view = [&](const Shown& one) {
                return !one.rect.contains(plane_.scene.window);
            };
            const auto count =
                static_cast<std::size_t>(std::count_if(level.begin(), level.end(), has_edge_in_view));
            whole_levels = whole_levels && (drawn_.empty() || drawn_.size() + count <= most_boxes);
            for (const Shown& one : level) {
                if (has_edge_in_view(one) && (whole_levels || follows(one.node))) drawn_.push_back(one);
            }
        }
        // The root is no entry, and has no box. But while it is the one leaf, that leaf is all there is to
        // see.
        if (tree_.height() == 0 && tree_.count(tree_.root()) > 1)
            drawn_.push_back({{},
                              tree_.root(),
                              plane_.projection.to_screen(plane_.facing().flat(tree_.bounds(tree_.root())))});
        draw_overlaps();
        for (const Shown& one : drawn_) draw_box(one);
        add_loose_dots(plane_, dots_);
        return std::move(dots_);
    }

private:
    struct Shown {
        Slot slot;
        NodeId node;
        Rect rect;  // On the screen.
        bool pruned = false;
        bool inside = false;
    };

    /// Whether a box is drawn though its level is not. A query that enters hundreds has no one path to
    /// follow.
    bool follows(NodeId node) const {
        const NodeId here = current_node(plane_.frame);
        if (node == here || (here != no_node && tree_[node].parent == here)) return true;
        return marks_.entered.size() <= most_boxes && marks_.entered.contains(node) &&
               (tree_.childless(node) || marks_.entered.size() <= most_boxes_named);
    }

    bool leads_here(NodeId top) const {
        NodeId node = current_node(plane_.frame);
        while (node != no_node && node != top) node = tree_[node].parent;
        return node == top;
    }

    /// The children that are in view. Under a shading, only those that may be drawn or marked.
    std::vector<Shown> below(const std::vector<Shown>& level, bool whole_levels) const {
        std::vector<Shown> next;
        for (const Shown& one : level) {
            const bool marked = (marks_.entered.contains(one.node) && marks_.entered.size() <= most_dots) ||
                                leads_here(one.node);
            if (tree_.childless(one.node) || (plane_.dense && !whole_levels && !marked)) continue;
            for (Branch c = 0; c < tree_.fanout(one.node); ++c) {
                const NodeId child = tree_.child(one.node, c);
                const Rect cell = culling_.narrowed({}, one.node, c);
                if (tree_.count(child) == 0 || culling_.misses(cell)) continue;
                next.push_back({{one.node, c},
                                child,
                                plane_.projection.to_screen(cell),
                                one.pruned || marks_.pruned.contains(one.node),
                                one.inside || is_inside(one.node)});
            }
        }
        return next;
    }

    bool is_inside(NodeId node) const {
        const auto overlap = marks_.overlap.find(node);
        return overlap != marks_.overlap.end() && overlap->second == Overlap::whole;
    }

    void mark(const Shown& one) {
        const bool pruned = marks_.pruned.contains(one.node);
        if (pruned && !one.pruned)
            plane_.scene.add(Layer::cells, Key("pruned", one.node), hatch_sign(plane_.theme, one.rect));
        if (!one.inside && is_inside(one.node))
            plane_.scene.add(Layer::cells, Key("inside", one.node),
                             Area::of(one.rect, plane_.theme.answer.faded(0.26)));
        for (const PointId point : plane_.dense ? std::span<const PointId>() : tree_.points_of(one.node)) {
            if (const Vec at = plane_.at(point); plane_.in_view(at))
                dots_.push_back({point, one.slot, at, pruned || one.pruned});
        }
    }

    void draw_overlaps() {
        for (const auto& [first, second, both] : overlaps_shown(plane_.frame)) {
            plane_.scene.add(
                Layer::cells, Key("overlap", first, second),
                overlap_sign(plane_.theme, plane_.projection.to_screen(plane_.facing().flat(both))));
        }
    }

    void draw_box(const Shown& one) {
        const int lowest = std::min<int>(tree_[drawn_.back().node].height, tree_[one.node].height);
        const int rank = std::min(tree_[one.node].height - lowest, 3);
        const bool many = drawn_.size() > most_boxes_named;
        const bool lit = plane_.frame.now.here == one.slot || plane_.frame.now.toward == one.slot;
        const LevelLook look = level_look(plane_.theme, tree_[one.node].height);
        const double strength =
            strength_of_box(plane_, one.node, one.pruned || marks_.pruned.contains(one.node));
        const double width = (many ? 0.9 + 0.55 * rank : look.width) + (lit ? 1.2 : 0);
        const Rect rect = one.rect.grown(rank * (many ? nesting_gap / 2 : nesting_gap));
        // A box around one point still has to be seen.
        const Vec half = rect.longer_side() < 1 && !many ? Vec{8.5, 8.5} : rect.size() / 2;
        plane_.scene.add(Layer::lines, Key("entry", one.node),
                         Marker{rect.centre(), half, std::min({2.0 * rank, half.x, half.y}),
                                look.colour.faded(tree_.childless(one.node) ? 0.09 * strength : 0),
                                look.colour.faded(strength), width, look.dash});
        const std::array<Vec, 4> corners = Area::of(rect, {}).corners;
        for (std::size_t i = 0; i < corners.size(); ++i)
            plane_.scene.targets.push_back(
                {Target::Kind::line, Rect::between(corners[i], corners[(i + 1) % 4]), one.slot});
        if (!many || strength == 1) avoid_outline(plane_, rect);
        if (many) plane_.labels.back_all();
        if (const std::optional<Label> name = name_of_box(plane_, one.node, drawn_.size()))
            plane_.box_labels.push_back(
                {*name, places_on(rect, plane_.scene.window), Rect::around(rect.centre(), half)});
    }

    Plane& plane_;
    const Tree& tree_;
    const Marks& marks_;
    Culling culling_;
    std::vector<Shown> drawn_;  // Level by level.
    std::vector<Dot> dots_;
};

}  // namespace

std::vector<Dot> draw_nested_boxes(Plane& plane) {
    return NestedBoxes(plane).draw();
}

double strength_of_box(const Plane& plane, NodeId node, bool pruned) {
    const bool few = plane.tree.node_count(plane.tree.root()) <= most_boxes_at_full_strength;
    if (pruned) return few ? 0.5 : 0.35;
    if (!plane.frame.now.here) return plane.tree.size() > most_dots ? 0.8 : 1;
    if (node == current_node(plane.frame) || plane.tree[node].parent == current_node(plane.frame)) return 1;
    return is_in_play(plane, node) ? 0.6 : few ? 0.5 : 0.28;
}

std::optional<Label> name_of_box(const Plane& plane, NodeId node, std::size_t boxes) {
    const Tree& tree = plane.tree;
    const Moment& now = plane.frame.now;
    const NodeId here = current_node(plane.frame);
    const Slot slot = tree.slot_of(node);
    const auto is_spot = [&](const std::optional<Spot>& spot) { return spot && spot->slot == slot; };
    if (node == tree.root()) return std::nullopt;
    const bool spoken_of = node == here || now.toward == slot ||
                           (tree[node].parent == here && tree.fanout(here) <= most_boxes_named / 2);
    const bool on_top =
        !now.here && tree[node].parent == tree.root() && tree.fanout(tree.root()) <= most_boxes_named;
    if (!spoken_of && !on_top && boxes > most_boxes_named && !is_spot(plane.pointing.selected))
        return std::nullopt;
    const Colour colour = level_look(plane.theme, tree[node].height).colour;
    const bool recedes = now.here && !spoken_of;
    return Label{.key = Key("entry name", node),
                 .text = entry_name(tree, node),
                 .colour = recedes ? colour : plane.theme.pane,
                 .size = 13.5,
                 .font = Font::bold,
                 .needed = spoken_of || (!now.here && boxes <= most_boxes_named),
                 .lines_covered = 2,
                 .longest_leader = 60,
                 .fill = recedes ? plane.theme.tint(colour, 0.16) : colour};
}

Label label_of_trial(const Plane& plane, std::size_t index) {
    const TrialBox& trial = plane.frame.now.boxes[index];
    const bool is_a_name = trial.parts.empty();
    return {.key = Key("trial label", index),
            .text = trial.text,
            .colour = is_a_name ? plane.theme.pane : plane.theme.ink_of(trial.role),
            .size = is_a_name ? 13.5 : 16,
            .font = Font::bold,
            .needed = plane.frame.now.boxes.size() <= most_boxes_named / 2,
            .lines_covered = 2,
            .fill = is_a_name ? plane.theme.ink_of(trial.role) : Colour{}};
}

void draw_trial_boxes(Plane& plane) {
    const std::vector<TrialBox>& trials = plane.frame.now.boxes;
    const auto on_screen = [&](const Box& box) {
        return plane.projection.to_screen(plane.facing().flat(box));
    };
    const bool many = trials.size() > most_boxes_named;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const TrialBox& trial = trials[i];
        const Colour colour = plane.theme.of(trial.role);
        const bool measures = !trial.parts.empty();
        const Rect rect = on_screen(trial.box).grown(measures || many ? 0 : 8);
        std::vector<Rect> pieces{rect};
        for (const Box& part : trial.parts) {
            for (const Rect& piece : std::exchange(pieces, {})) add_outside(pieces, piece, on_screen(part));
        }
        std::sort(pieces.begin(), pieces.end(), [](const Rect& a, const Rect& b) {
            return a.width() * a.height() > b.width() * b.height();
        });
        std::vector<Vec> places;
        for (const Rect& piece : pieces) {
            plane.scene.add(Layer::cells, {}, Area::of(piece, colour.faded(measures ? 0.2 : 0.08)));
            for (const double t : {0.5, 0.3, 0.7}) {
                if (measures && piece.width() > 24 && piece.height() > 16)
                    places.push_back(mix(piece.min, piece.max, t));
            }
        }
        const std::vector<Vec> on_outline = places_on(rect, plane.scene.window);
        places.insert(places.end(), on_outline.begin(), on_outline.end());
        plane.scene.add(Layer::marks, Key("trial box", i, measures),
                        Marker{rect.centre(),
                               rect.size() / 2,
                               measures || many ? 0.0 : 6.0,
                               {},
                               colour,
                               many            ? 1
                               : trial.settled ? 2.8
                                               : 2.2,
                               trial.settled ? 0.0 : 4.0});
        if (!many) avoid_outline(plane, rect);
        if (!trial.text.empty())
            plane.box_labels.push_back({label_of_trial(plane, i), std::move(places), rect});
    }
}

void label_boxes(Plane& plane) {
    for (const bool needed : {true, false}) {
        for (const auto& [label, places, rect] : plane.box_labels) {
            if (label.needed != needed || plane.labels.at_best_of(label, places, needed ? 3 : 2)) continue;
            const Rect seen{plane.scene.window.nearest_to(rect.min), plane.scene.window.nearest_to(rect.max)};
            if (needed && plane.scene.window.grown(2).overlaps(rect.grown(1)))
                plane.labels.beside(label, seen, 3);
        }
    }
}

}  // namespace treeplane
