// Delete by replacement, after Samet (1980). A point B from below takes the place of the deleted A, so the
// node's two lines shift. Only a point in one of the two strips between the old lines and the new changes its
// quadrant, so B is chosen to make the strips narrow, and only subtrees with such a point on top go in again.
#include "core/base/progress.hpp"
#include "core/geometry/ruler.hpp"
#include "core/queries/search.hpp"
#include "core/structures/point_quadtree/point_quadtree.hpp"
#include "core/structures/whole_tree.hpp"

namespace treeplane::point_quad {
namespace {

using event::LiftReason;

class Replacement {
public:
    Replacement(Editor& editor, const Landing& found)
        : edit(editor), tree(editor.tree), top(found), a(tree.at(found.slot)) {}

    std::vector<PointId> replace() {
        std::array<NodeId, 4> candidates{};
        for (const Branch quadrant : quadrants()) candidates[quadrant] = candidate_in(quadrant);
        q = choose(candidates);
        b = candidates[q];
        b_point = tree[b].point;
        edit.observer.step(event::StripsDrawn{top.slot, top.point, b_point, q});

        for (const Branch e : quadrants()) {
            if (is_beside(e, q)) adjust({a, e}, e, facing(e), facing(q));
        }
        const NodeId heir = walk_down_to_b();

        edit.set_stored(top.point, false);
        edit.overwrite(a, b_point);
        edit.observer.step(event::Succeeded{a, top.point, heir});
        insert_again(edit, waiting, top);
        waiting.insert(waiting.begin(), b_point);
        return waiting;
    }

private:
    /// The way that always turns back toward A's lines.
    NodeId candidate_in(Branch quadrant) {
        NodeId u = tree.child(a, quadrant);
        while (u != no_node && tree.child(u, facing(quadrant)) != no_node)
            u = tree.child(u, facing(quadrant));
        edit.observer.step(event::CandidateFound{a, quadrant, u});
        return u;
    }

    Branch choose(const std::array<NodeId, 4>& candidates) {
        event::CandidateChosen choice{a, candidates};
        const Ruler dx_plus_dy(Metric::manhattan, Point(tree.places_of(a)));
        std::optional<Branch> least;
        for (const Branch quadrant : quadrants()) {
            if (candidates[quadrant] == no_node) continue;
            choice.passes[quadrant] =
                is_nearer_to_line(candidates, quadrant, 0) && is_nearer_to_line(candidates, quadrant, 1);
            if (choice.passes[quadrant]) choice.quadrant = quadrant;
            if (!least || std::is_lt(dx_plus_dy.compare(tree.places_of(candidates[quadrant]),
                                                        tree.places_of(candidates[*least]))))
                least = quadrant;
        }
        if (std::count(choice.passes.begin(), choice.passes.end(), true) != 1)
            choice.quadrant = least.value_or(0);
        edit.observer.step(choice);
        return choice.quadrant;
    }

    /// Than the other candidate on its side of A's line across that axis.
    bool is_nearer_to_line(const std::array<NodeId, 4>& candidates, Branch quadrant, Axis axis) const {
        const NodeId rival = candidates[same_side_as(quadrant, axis)];
        if (rival == no_node) return true;
        const double own = tree.places_of(candidates[quadrant])[axis];
        const double other = tree.places_of(rival)[axis];
        return side_of(quadrant, axis) == Side::high ? own < other : own > other;
    }

    /// A node that can stay shields two of its children from the strip. Only the other two can reach it.
    void adjust(Slot slot, Branch wanted, Branch one, Branch other) {
        const NodeId u = tree.at(slot);
        if (u == no_node) return;
        if (!lies_in(u, wanted)) return lift(slot, wanted, LiftReason::in_strip);
        show_stay({u, wanted, {one, other}, false});
        if (tree.position_of(other) < tree.position_of(one)) std::swap(one, other);
        adjust({u, one}, wanted, one, other);
        adjust({u, other}, wanted, one, other);
    }

    /// Takes B's node out, and returns the child that hangs in its place.
    NodeId walk_down_to_b() {
        Slot slot{a, q};
        for (; tree.at(slot) != b; slot = {tree.at(slot), facing(q)}) {
            const NodeId u = tree.at(slot);
            if (!lies_in(u, q)) {
                lift(slot, q, LiftReason::on_the_way);
                return no_node;
            }
            show_stay({u, q, {q ^ 1U, q ^ 2U}, true});
            for (const Branch e : quadrants()) {
                if (is_beside(e, q)) adjust({u, e}, q, e, facing(q));
            }
        }
        for (const Branch e : quadrants()) {
            if (is_beside(e, q) && tree.child(b, e) != no_node)
                lift({b, e}, q, LiftReason::beside_replacement);
        }
        const NodeId heir = edit.unlink({b, q});
        edit.replace(slot, heir);
        return heir;
    }

    TREEPLANE_OWN_FRAME void lift(Slot slot, Branch wanted, LiftReason reason) {
        std::vector<PointId> points = points_under(tree, tree.at(slot));
        std::copy_if(points.begin(), points.end(), std::back_inserter(waiting),
                     [&](PointId point) { return point != b_point; });
        const PointId first = points.front();
        edit.replace(slot, no_node);
        edit.observer.step(event::Lifted{slot, first, wanted, reason, std::move(points)});
    }

    TREEPLANE_OWN_FRAME bool lies_in(NodeId u, Branch quadrant_of_b) const {
        return quadrant_about(tree, tree.points()[b_point], tree.places_of(u)) == quadrant_of_b;
    }
    TREEPLANE_OWN_FRAME void show_stay(const event::Stays& stays) { edit.observer.step(stays); }

    static bool is_beside(Branch one, Branch other) { return one != other && one != facing(other); }
    std::array<Branch, 4> quadrants() const {
        return {tree.in_child_order(0), tree.in_child_order(1), tree.in_child_order(2),
                tree.in_child_order(3)};
    }

    Editor& edit;
    const Tree& tree;
    Landing top;
    NodeId a;
    NodeId b = no_node;
    PointId b_point = no_point;
    Branch q = 0;  // B's quadrant of A.
    std::vector<PointId> waiting;
};

}  // namespace

Removal delete_by_replacement(Editor& edit, const Landing& found) {
    const Tree& tree = edit.tree;
    const NodeId node = tree.at(found.slot);
    const std::size_t descendants = tree.count(node) - 1;
    for (Branch branch = 0; branch < tree.fanout(); ++branch) {
        if (tree.count(tree.child(node, branch)) != descendants) continue;
        const NodeId only_child = edit.unlink({node, branch});
        edit.replace(found.slot, only_child);
        edit.set_stored(found.point, false);
        if (only_child == no_node) edit.observer.step(event::Detached{found.slot, found.point, {}});
        if (only_child != no_node) edit.observer.step(event::OnlyChildRaised{only_child, found.point});
        return {};
    }
    if (tree.has_text()) refuse_text("Choosing a replacement (`quad-delete=replace`) needs distances");
    return {Replacement(edit, found).replace(), {}, descendants};
}

Branch quadrant_about(const Tree& tree, Coordinates centre, Coordinates place) {
    Branch quadrant = 0;
    for (Axis axis = 0; axis < centre.size(); ++axis)
        quadrant |= branch_on(side_of_midline(tree.rules(), axis, place[axis], centre[axis])) << axis;
    return quadrant;
}

void insert_again(Editor& edit, std::span<const PointId> points, const Landing& from) {
    Meter meter("Inserting points", points.size());
    for (const PointId point : points) {
        const auto call = edit.observer.call({.routine = Routine::insert, .point = point});
        edit.observer.step(event::Reinserting{point});
        treeplane::insert(edit, point, {from.slot, no_point, from.depth});
        meter.advance();
    }
}

}  // namespace treeplane::point_quad
