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
constexpr std::size_t most_boxes_at_full_strength = 8;
/// A parent shares its edges with its children, so it is drawn this much outside them.
constexpr double nesting_gap = 4.5;

class NestedBoxes : Picture {
public:
    explicit NestedBoxes(Plane& plane) : Picture(plane), plane_(plane), culling_(tree, plane.projection) {}

    void draw() {
        if (tree.size() > most_dots) shade_if_crowded(plane_, culling_);
        std::vector<Shown> level;
        if (tree.root() != no_node)
            level.push_back(visit({}, tree.root(), plane_.facing().flat(tree.cell({})), {}));
        // In a crowd, the boxes that an operation is not about would hide those that it is.
        bool whole_levels = tree.size() <= most_dots || !busy();
        while (!level.empty()) {
            level = below(level, whole_levels);
            const auto has_edge_in_view = [&](const Shown& one) { return !one.rect.contains(scene.window); };
            const auto count =
                static_cast<std::size_t>(std::count_if(level.begin(), level.end(), has_edge_in_view));
            whole_levels = whole_levels && (drawn_.empty() || drawn_.size() + count <= most_boxes);
            for (const Shown& one : level) {
                if (has_edge_in_view(one) && (whole_levels || follows(one.node))) drawn_.push_back(one);
            }
        }
        // The root is no entry, and has no box. But while it is the one leaf, that leaf is all there is to
        // see.
        if (tree.height() == 0 && tree.count(tree.root()) > 1)
            drawn_.push_back({{}, tree.root(), plane_.rect_of(tree.bounds(tree.root()))});
        draw_overlaps();
        for (const Shown& one : drawn_) draw_box(one);
    }

private:
    struct Shown {
        Slot slot;
        NodeId node;
        Rect rect;  // On the screen.
        Fate fate = {};
    };

    /// Whether a box is drawn though its level is not. A query that enters hundreds has no one path to
    /// follow.
    bool follows(NodeId node) const {
        const NodeId here = current_node(frame);
        if (node == here || (here != no_node && tree[node].parent == here)) return true;
        return marks.entered.size() <= most_boxes && marks.entered.contains(node) &&
               (tree.childless(node) || marks.entered.size() <= most_boxes_named);
    }

    bool leads_here(NodeId top) const {
        NodeId node = current_node(frame);
        while (node != no_node && node != top) node = tree[node].parent;
        return node == top;
    }

    /// The children that are in view. Under a shading, only those that may be drawn or marked.
    std::vector<Shown> below(const std::vector<Shown>& level, bool whole_levels) {
        std::vector<Shown> next;
        for (const Shown& one : level) {
            const bool marked = (marks.entered.contains(one.node) && marks.entered.size() <= most_dots) ||
                                leads_here(one.node);
            if (tree.childless(one.node) || (plane_.dense && !whole_levels && !marked)) continue;
            for (Branch c = 0; c < tree.fanout(one.node); ++c) {
                const NodeId child = tree.child(one.node, c);
                const Rect cell = culling_.narrowed({}, one.node, c);
                if (tree.count(child) == 0 || culling_.misses(cell)) continue;
                next.push_back(visit({one.node, c}, child, cell, one.fate));
            }
        }
        return next;
    }

    /// Marks a node's cell, and gives its points their dots.
    Shown visit(Slot slot, NodeId node, const Rect& cell, Fate above) {
        const Fate fate = mark_fate(plane_, node, cell, above);
        if (!plane_.dense) {
            for (const PointId point : tree.points_of(node)) plane_.add_dot(point, slot, fate.pruned);
        }
        return {slot, node, plane_.projection.to_screen(cell), fate};
    }

    void draw_overlaps() {
        for (const auto& [first, second, both] : overlaps_shown(frame)) {
            scene.add(Layer::cells, Key("overlap", first, second), overlap_sign(theme, plane_.rect_of(both)));
        }
    }

    void draw_box(const Shown& one) {
        const int lowest = std::min<int>(tree[drawn_.back().node].height, tree[one.node].height);
        const int rank = std::min(tree[one.node].height - lowest, 3);
        const bool many = drawn_.size() > most_boxes_named;
        const bool lit = now.here == one.slot || now.toward == one.slot;
        const LevelLook look = level_look(theme, tree[one.node].height);
        const double strength = strength_of_box(plane_, one.node, one.fate.pruned);
        const double width = (many ? 0.9 + 0.55 * rank : look.width) + (lit ? 1.2 : 0);
        const Rect rect = one.rect.grown(rank * (many ? nesting_gap / 2 : nesting_gap));
        // A box around one point still has to be seen.
        const Vec half = rect.longer_side() < 1 && !many ? Vec{8.5, 8.5} : rect.size() / 2;
        scene.add(Layer::lines, Key("entry", one.node),
                  Marker{rect.centre(), half, std::min({2.0 * rank, half.x, half.y}),
                         look.colour.faded(tree.childless(one.node) ? 0.09 * strength : 0),
                         look.colour.faded(strength), width, look.dash});
        const std::array<Vec, 4> corners = rect.corners();
        for (std::size_t i = 0; i < corners.size(); ++i)
            scene.targets.push_back(
                {Target::Kind::line, Rect::between(corners[i], corners[(i + 1) % 4]), one.slot});
        if (!many || strength == 1) plane_.labels.avoid_outline(rect);
        if (many) plane_.labels.back_all();
        if (const std::optional<Label> name = name_of_box(plane_, one.node, drawn_.size()))
            plane_.box_labels.push_back(
                {*name, places_on(rect, scene.window), Rect::around(rect.centre(), half)});
    }

    Plane& plane_;
    Culling culling_;
    std::vector<Shown> drawn_;  // Level by level.
};

/// Places for a name that touch its box's outline and hide none of it: outside, and then inside.
std::vector<Vec> tabs_at(const std::vector<Vec>& places, const Rect& box, Vec half) {
    const auto outward = [](double at, double low, double high) {
        return std::abs(at - high) < 0.5 ? 1 : std::abs(at - low) < 0.5 ? -1 : 0;
    };
    std::vector<Vec> tabs;
    tabs.reserve(2 * places.size());
    for (const double side : {1, -1}) {
        for (const Vec at : places) {
            const Vec out{outward(at.x, box.min.x, box.max.x) * half.x,
                          outward(at.y, box.min.y, box.max.y) * half.y};
            tabs.push_back(at + out * side);
        }
    }
    return tabs;
}

}  // namespace

void draw_nested_boxes(Plane& plane) {
    NestedBoxes(plane).draw();
}

double strength_of_box(const Plane& plane, NodeId node, bool pruned) {
    const bool few = plane.tree.node_count(plane.tree.root()) <= most_boxes_at_full_strength;
    if (pruned) return few ? 0.5 : 0.35;
    if (!plane.now.here) return plane.tree.size() > most_dots ? 0.8 : 1;
    if (node == current_node(plane.frame) || plane.tree[node].parent == current_node(plane.frame)) return 1;
    return plane.marks.entered.contains(node) ? 0.6 : few ? 0.5 : 0.28;
}

std::optional<Label> name_of_box(const Plane& plane, NodeId node, std::size_t boxes) {
    const Tree& tree = plane.tree;
    const Moment& now = plane.now;
    const NodeId here = current_node(plane.frame);
    const Slot slot = tree.slot_of(node);
    if (node == tree.root()) return std::nullopt;
    const bool spoken_of = node == here || now.toward == slot ||
                           (tree[node].parent == here && tree.fanout(here) <= most_boxes_named / 2);
    const bool on_top =
        !now.here && tree[node].parent == tree.root() && tree.fanout(tree.root()) <= most_boxes_named;
    const bool selected = plane.pointing.selected && plane.pointing.selected->slot == slot;
    if (!spoken_of && !on_top && boxes > most_boxes_named && !selected) return std::nullopt;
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

std::vector<Vec> places_on(const Rect& box, const Rect& window) {
    const Rect seen = box.cut_to(window.grown(-16));
    std::vector<Vec> places;
    for (const double t : {0.2, 0.5, 0.8, 0.35, 0.65}) {
        const Vec along = mix(seen.min, seen.max, t);
        if (box.width() > 44) places.insert(places.end(), {{along.x, box.min.y}, {along.x, box.max.y}});
        if (box.height() > 34) places.insert(places.end(), {{box.min.x, along.y}, {box.max.x, along.y}});
    }
    return places;
}

void label_boxes(Plane& plane) {
    for (const bool needed : {true, false}) {
        for (const auto& [label, places, rect] : plane.box_labels) {
            if (label.needed != needed ||
                plane.labels.at_best_of(label, tabs_at(places, rect, label.half() + Vec{0.75, 0.75}), 0) ||
                plane.labels.at_best_of(label, places, needed ? 3 : 2))
                continue;
            if (needed && plane.scene.window.grown(2).overlaps(rect.grown(1)))
                plane.labels.beside(label, rect.cut_to(plane.scene.window), 3);
        }
    }
}

}  // namespace treeplane
