#include "core/queries/search.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// A longer leaf is read from end to end only for a search that tells what it examined.
constexpr std::size_t longest_scanned = 64;

inline PointId match(const Tree& tree, NodeId node, Coordinates place, Observer& observer) {
    if (tree[node].kind == NodeKind::leaf && tree.count(node) > longest_scanned && observer.cost() == nullptr)
        return tree.point_in(node, place);
    const double* own = tree.places_of(node).data();
    for (const PointId point : tree.points_of(node)) {
        observer.examined(point);
        if (same_place({own, tree.dims()}, place)) return point;
        own += tree.dims();
    }
    return no_point;
}

/// Unlike a search, this looks on both sides of a cut that runs through the place.
std::pair<NodeId, PointId> locate(const Tree& tree, Coordinates place) {
    Observer nobody;
    if (tree.has_groups() || tree.is_static()) {
        const Landing landing = tree.structure().find(tree, place, nobody);
        return {landing.point == no_point ? no_node : tree.at(landing.slot), landing.point};
    }
    std::vector<NodeId> waiting{tree.root()};
    while (!waiting.empty()) {
        const NodeId node = waiting.back();
        waiting.pop_back();
        if (node == no_node) continue;
        if (const PointId point = match(tree, node, place, nobody); point != no_point) return {node, point};
        if (tree.childless(node)) continue;
        const Branch branch = tree.structure().branch_for(tree, node, place);
        const Cut cut = tree.cut(node);
        if (place[cut.axis] == cut.value || tree.setup().scrambled)
            waiting.push_back(tree.child(node, branch ^ 1U));
        waiting.push_back(tree.child(node, branch));
    }
    return {no_node, no_point};
}

}  // namespace

Landing descend(const Tree& tree, Coordinates place, Observer& observer, const Landing& start) {
    Slot slot = start.slot;
    std::size_t depth = start.depth;
    for (NodeId node = tree.at(slot); node != no_node; node = tree.cut_child(node, slot.branch), ++depth) {
        observer.entered();
        const PointId found = match(tree, node, place, observer);
        if (found != no_point || tree[node].kind == NodeKind::leaf) return {slot, found, depth};
        slot = {node, tree.structure().branch_for(tree, node, place)};
        if (observer.watching()) observer.step(event::Compared{slot});
    }
    return {slot, no_point, depth};
}

Landing search(const Tree& tree, Coordinates place, Observer& observer, const Landing& start) {
    return start.slot == Slot{} ? tree.structure().find(tree, place, observer)
                                : descend(tree, place, observer, start);
}

Landing search(const Tree& tree, Coordinates place) {
    Observer nobody;
    return search(tree, place, nobody);
}

bool insert(Editor& edit, PointId point, const Landing& start) {
    return edit.tree.structure().add(edit, point, start);
}

bool is_a_repeat(Editor& edit, const Landing& landing) {
    edit.observer.step(event::Found{edit.tree.at(landing.slot), landing.point});
    return false;
}

void require_in_world(const Tree& tree, PointId point) {
    const Box& world = tree.root_cell();
    if (world.contains(tree.points()[point])) return;
    throw Refusal(fmt::format("{} lies outside the world, which runs from {} to {}.",
                              label(tree.points(), point), place_text(world.low), place_text(world.high)));
}

Slot slot_around(const Tree& tree, Coordinates place) {
    return tree.structure().slot_around(tree, place);
}

PointId point_at(const Tree& tree, Coordinates place) {
    return tree.is_behind() ? tree.on_roster(place) : locate(tree, place).second;
}

NodeId node_of(const Tree& tree, PointId point) {
    const auto [node, found] = locate(tree, tree.points()[point]);
    return found == point ? node : no_node;
}

NodeId attach(Editor& edit, PointId point, const Landing& landing) {
    if (landing.depth > max_depth) throw TooDeep();
    const NodeId node =
        edit.tree.new_point_node(point, edit.tree.structure().axis_for(edit.tree, landing.slot));
    edit.link(landing.slot, node);
    edit.set_stored(point, true);
    edit.observer.step(event::Attached{node});
    return node;
}

NodeId put_in_leaf(Editor& edit, PointId point, const Landing& landing) {
    if (edit.tree.root() == no_node) edit.link({}, edit.tree.new_leaf({}));
    const NodeId leaf = edit.tree.at(landing.slot);
    edit.hold(leaf, point);
    edit.set_stored(point, true);
    edit.observer.step(event::PutInLeaf{leaf, point});
    return leaf;
}

void take_from_leaf(Editor& edit, const Landing& landing) {
    edit.release(edit.tree.at(landing.slot), landing.point);
    edit.set_stored(landing.point, false);
    if (edit.tree.size() == 0) edit.replace({}, no_node);
    edit.observer.step(event::TakenFromLeaf{landing.slot, landing.point});
}

}  // namespace treeplane
