#include "core/practice/sketch.hpp"

#include <fmt/format.h>

#include "core/base/lists.hpp"
#include "core/geometry/number.hpp"
#include "core/script/notation.hpp"
#include "core/structures/pr_quadtree/pr_quadtree.hpp"

namespace treeplane::practice {
namespace {

std::string part_text(const Part& part) {
    if (part.kind == NodeKind::point)
        return place_text(part.places.front()) +
               (part.axis ? fmt::format(" cutting {}", axis_names[*part.axis]) : "");
    if (part.line) return fmt::format("{} = {}", axis_names[part.line->axis], number_text(part.line->value));
    if (part.kind != NodeKind::leaf) return "a divided cell";
    std::vector<Point> places = part.places;
    std::sort(places.begin(), places.end(), [](const Point& a, const Point& b) { return before(a, b); });
    std::string text;
    for (const Point& place : places) text += (text.empty() ? "" : " ") + place_text(place);
    return "{" + text + "}";
}

/// One point for each place of the model and the outline, and none of them stored.
PointStore places_of(const Outline& outline, const PointStore& model) {
    PointStore points(model.dims());
    for (Axis axis = 0; axis < model.dims(); ++axis) {
        std::vector<WordId> words(model.words().count(axis));
        for (std::size_t rank = 0; rank < words.size(); ++rank)
            words[rank] = id_of_word(model.words().word(axis, rank));
        if (!words.empty()) points.add_words(axis, std::move(words));
    }
    for (PointId point = 0; point < model.next_id(); ++point) {
        if (known_at(points, model[point]) == no_point) points.add(model[point], model.name(point));
    }
    for (const auto& [path, part] : outline) {
        for (const Point& place : part.places) {
            if (known_at(points, place) == no_point) points.add(place);
        }
    }
    return points;
}

/// The view fits the world, which so must hold the points that are not in the tree too.
Setup with_room(const Tree& model, const PointStore& points) {
    Setup setup = model.setup();
    if (model.has_world() || points.next_id() == 0) return setup;
    Box world = Box::between(points[0], points[0]);
    for (PointId point = 1; point < points.next_id(); ++point) world.grow_to(points[point]);
    for (Axis axis = 0; axis < world.dims(); ++axis) {
        if (points.words().holds_text(axis)) continue;
        const double margin = world.extent(axis) > 0 ? world.extent(axis) / 8 : 1;
        world.low[axis] -= margin;
        world.high[axis] += margin;
    }
    setup.world = world;
    return setup;
}

/// Each of a part's points once, now stored.
std::vector<PointId> store_points(Editor& edit, const Part& part) {
    std::vector<PointId> points;
    for (const Point& place : part.places) {
        const PointId point = known_at(edit.tree.points(), place);
        if (!contains(points, point)) points.push_back(point);
        edit.set_stored(point, true);
    }
    return points;
}

NodeId new_node(Editor& edit, Slot slot, const Part& part) {
    Tree& tree = edit.tree;
    const std::vector<PointId> points = store_points(edit, part);
    if (part.kind == NodeKind::point)
        return tree.new_point_node(points.front(), part.axis.value_or(tree.structure().axis_for(tree, slot)));
    // Which point settles the ties on a written line is not known, so any will do.
    if (part.line) return tree.new_divider(part.line->axis, Point{part.line->value}, 0);
    if (part.kind == NodeKind::divider) return quadtree::new_middle_divider(tree, slot, tree.cell(slot));
    BigArray<BuildPoint> held = build_points(tree.points(), points);
    return tree.new_leaf(held);
}

/// Level by level, so that the nodes get the names that `given` would give them.
void hang_entries(Editor& edit, const Outline& outline) {
    std::map<Path, NodeId> made;
    for (std::size_t depth = 0; made.size() < outline.size(); ++depth) {
        for (const auto& [path, part] : outline) {
            if (path.size() != depth) continue;
            const NodeId node = part.kind == NodeKind::leaf ? edit.tree.new_leaf({}) : edit.tree.new_group(0);
            made[path] = node;
            for (const PointId point : store_points(edit, part)) edit.enlist(node, {.point = point});
            if (depth == 0) edit.link({}, node);
            if (depth > 0) edit.enlist(made.at(path.substr(0, depth - 1)), {.node = node});
        }
    }
}

}  // namespace

Path path_of_cell(const Tree& grid, Branch cell) {
    return fmt::format("{:0{}}", cell, std::to_string(grid.rules().cells * grid.rules().cells - 1).size());
}

Path path_of(const Tree& tree, Slot slot) {
    if (tree.is_tiled() && slot.parent != no_node) return path_of_cell(tree, slot.branch);
    Path path;
    for (; slot.parent != no_node; slot = tree.slot_of(slot.parent))
        path.insert(path.begin(), static_cast<char>('0' + tree.position_of(slot.branch)));
    return path;
}

std::optional<Slot> slot_at(const Tree& tree, const Path& path) {
    if (tree.is_tiled() && !path.empty()) {
        const double cell = read_number(path).value_or(infinity);
        if (tree.root() == no_node || cell >= tree.fanout(tree.root())) return std::nullopt;
        return Slot{tree.root(), static_cast<Branch>(cell)};
    }
    Slot slot;
    for (const char digit : path) {
        const NodeId node = tree.at(slot);
        const auto position = Branch{static_cast<unsigned char>(digit - '0')};
        if (node == no_node || tree[node].kind == NodeKind::leaf || position >= tree.fanout(node))
            return std::nullopt;
        slot = tree.nth_child(node, position);
    }
    return slot;
}

Outline outline_of(const Tree& tree) {
    Outline outline;
    for (const NodeId node : preorder(tree, tree.root())) {
        if (tree.is_tiled() && node == tree.root()) continue;
        Part part{tree[node].kind};
        for (const PointId point : tree.points_of(node)) part.places.emplace_back(tree.points()[point]);
        if (part.kind == NodeKind::divider && tree.structure().nouns().names_cuts) part.line = tree.cut(node);
        if (part.kind == NodeKind::point) part.axis = written_axis(tree, node);
        if (part.kind != NodeKind::leaf || !part.places.empty())
            outline[path_of(tree, tree.slot_of(node))] = std::move(part);
    }
    return outline;
}

Sketch sketch_of(const Outline& outline) {
    Sketch sketch;
    for (const auto& [path, part] : outline) sketch[path] = part_text(part);
    return sketch;
}

Sketch sketch_of(const Tree& tree) {
    return sketch_of(outline_of(tree));
}

Sketch read_sketch(std::string_view text, const Tree& model) {
    return sketch_of(read_outline(text, model));
}

PointId known_at(const PointStore& points, Coordinates place) {
    for (PointId point = 0; point < points.next_id(); ++point) {
        if (same_place(points[point], place)) return point;
    }
    return no_point;
}

Tree tree_of(const Outline& outline, const Tree& model) {
    PointStore points = places_of(outline, model.points());
    const Setup setup = with_room(model, points);
    Tree tree(setup, std::move(points), model.root_cell());
    Editor edit(tree);
    if (tree.is_tiled() && tree.dims() == 2) edit.link({}, tree.new_cell_array());
    if (tree.has_entries()) {
        hang_entries(edit, outline);
        return tree;
    }
    // A map has each path before those that go on from it.
    for (const auto& [path, part] : outline) {
        const std::optional<Slot> slot = slot_at(tree, path);
        if (!slot) continue;
        const NodeId node = new_node(edit, *slot, part);
        edit.link(*slot, node);
        const bool has_empty_leaves = part.kind == NodeKind::divider && tree.has_world();
        for (Branch branch = 0; has_empty_leaves && branch < tree.fanout(node); ++branch)
            edit.link({node, branch}, tree.new_leaf({}));
    }
    tree.structure().furnish(tree);
    return tree;
}

std::string given_text(const Tree& tree) {
    return notation(given_from(tree));
}

}  // namespace treeplane::practice
