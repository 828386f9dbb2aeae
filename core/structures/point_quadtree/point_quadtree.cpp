#include "core/structures/point_quadtree/point_quadtree.hpp"

#include "core/queries/search.hpp"
#include "core/structures/build.hpp"
#include "core/tuned/quickselect.hpp"

namespace treeplane {
namespace {

/// What would go wrong if a child took its parent's place, and its siblings hung from it where they are.
event::PromotionTried try_promotion(const Tree& tree, NodeId node, NodeId child) {
    event::PromotionTried tried{node, child};
    for (Branch position = 0; position < tree.fanout(); ++position) {
        const Branch branch = tree.in_child_order(position);
        const NodeId sibling = tree.child(node, branch);
        if (sibling == no_node || sibling == child) continue;
        for (const PointId point : points_under(tree, sibling)) {
            if (!tree.structure().leads_into(tree, {child, branch}, tree.points()[point])) {
                return {node, child, event::Obstacle::wrong_quadrant, point, branch};
            }
        }
        if (tree.child(child, branch) != no_node) {
            tried = {node, child, event::Obstacle::quadrant_taken, tree[sibling].point, branch};
        }
    }
    return tried;
}

void show_promotions(const Tree& tree, NodeId node, Observer& observer) {
    for (Branch position = 0; observer.watching() && position < tree.fanout(); ++position) {
        const NodeId child = tree.child(node, tree.in_child_order(position));
        if (child != no_node) observer.step(try_promotion(tree, node, child));
    }
}

constexpr std::array<FixedRule, 5> fixed_in_point_quad{{
    {"ties", "`midline` says which side gets a point on a line."},
    {"delete", "`quad-delete` says how it deletes."},
    {"median", "A build takes the upper median, in whole-point order."},
    {"prune", "It always measures to the cell."},
    {"bucket", "Each of its nodes holds one point."},
}};

class PointQuadtree final : public Structure {
public:
    PointQuadtree()
        : Structure({.name = "point-quad",
                     .title = "point quadtree",
                     .summary = "A point in every node, cutting every axis.",
                     .options = "midline children quad-delete edges visit ",
                     .cuts_every_axis = true,
                     .nouns = {.solid_title = "point octree",
                               .reinserts = true,
                               .example = "C[B - - D]",
                               .build_plan = "Each cell is cut at the median of its points in whole-point "
                                             "order, a level at a time."},
                     .fixed = fixed_in_point_quad}) {}

    void insert(Editor& edit, PointId point, const Landing& landing) const override {
        attach(edit, point, landing);
    }

    Removal remove(Editor& edit, const Landing& landing) const override {
        if (point_quad::replaces(edit.tree)) return point_quad::delete_by_replacement(edit, landing);
        const NodeId node = edit.tree.at(landing.slot);
        show_promotions(edit.tree, node, edit.observer);

        std::vector<PointId> descendants = points_under(edit.tree, node);
        descendants.erase(descendants.begin());
        edit.replace(landing.slot, no_node);
        edit.set_stored(landing.point, false);
        edit.observer.step(event::Detached{landing.slot, landing.point, descendants});

        point_quad::insert_again(edit, descendants, {});
        Removal removal{descendants, {}};
        if (edit.tree.rules().quad_delete == QuadDelete::replace)
            removal.warning =
                "`quad-delete=replace` is for two dimensions, so the descendants were inserted again.";
        return removal;
    }

    void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) const override {
        const std::size_t count = task.points.size();
        const std::size_t median = count / 2;
        // By x and then the whole point is whole-point order.
        select(edit.tree.points(), task.points, median, 0);
        if (count > 1) {
            show_sorted(edit, task, 0);
            edit.observer.step(event::MedianChosen{median, median});
        }
        std::swap(task.points[0], task.points[median]);
        const NodeId node = edit.tree.new_point_node(task.points[0].point, 0);
        edit.link(task.slot, node);
        distribute(edit, node, task.points.subspan(1), task.depth, rest);
        edit.observer.step(event::Divided{node, count});
    }

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) const override {
        return point_quad::pseudocode(routine, tree, k);
    }
};

}  // namespace

const Structure& point_quadtree() {
    static const PointQuadtree structure;
    return structure;
}

}  // namespace treeplane
