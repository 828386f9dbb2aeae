#include "core/practice/topics/topics.hpp"
#include "core/queries/check.hpp"
#include "core/queries/query.hpp"
#include "core/queries/search.hpp"

namespace treeplane::practice {
namespace {

/// Whether the nearest point is off the query's own way down, so that a line must be crossed to find it.
bool answer_lies_across(const Tree& tree, const Point& centre) {
    Observer nobody;
    const PointId best = answer(tree, NearestQuery{centre, 1}, nobody).front();
    return wrong_turn(tree, tree.slot_of(node_of(tree, best)), centre).has_value();
}

}  // namespace

std::string listed(const std::vector<NamedPoint>& points) {
    return list_text(points.size(), points.size(), [&](std::size_t i) { return label(points[i]); });
}

void word_inserts(Draft& draft) {
    std::vector<NamedPoint> points;
    points.reserve(draft.exercise.operations.size());
    for (const Command& operation : draft.exercise.operations)
        points.push_back(std::get<command::Insert>(operation).point);
    draft.exercise.task = fmt::format("Insert {}, in that order.", listed(points));
    draft.exercise.paper = "Draw the tree and the plane that result.";
}

bool pose_one(Draft& draft, std::size_t count, const DrawOperation& candidate,
              const IsInstructive& instructive) {
    for (std::size_t i = 0;; ++i) {
        const Command operation = candidate(i);
        const bool good = instructive(operation, draft.weigh(operation));
        if (!good && i + 1 < count) continue;
        const bool readable = draft.tree().height() <= tallest;
        draft.pose(operation);
        return good && readable;
    }
}

bool pose_delete(Draft& draft, const std::function<bool(const Tally&)>& instructive) {
    const std::vector<NamedPoint> points = draft.shuffled_points();
    draft.exercise.paper = "Draw the tree that results.";
    return pose_one(
        draft, points.size(),
        [&](std::size_t i) {
            draft.exercise.task = fmt::format("Delete {}.", label(points[i]));
            return command::Delete{points[i]};
        },
        [&](const Command&, const Tally& tally) { return instructive(tally); });
}

bool pose_range(Draft& draft, const DrawOperation& candidate, bool inside) {
    draft.exercise.paper = "List the points examined and those found, and cross out each pruned subtree.";
    return pose_one(draft, tries_on_a_tree, candidate, [&](const Command&, const Tally& tally) {
        return tally.pruned >= draft.by_difficulty(1U, 2U, 3U) &&
               tally.found >= draft.by_difficulty(1U, 2U, 3U) && (!inside || tally.whole_cells > 0);
    });
}

command::Circle draw_circle(Draft& draft, std::size_t least_radius) {
    const NamedPoint centre = draft.fresh_point();
    const auto radius = static_cast<double>(least_radius + draft.dice.below(2));
    draft.exercise.task =
        fmt::format("Find every point within {} of {}.", number_text(radius), label(centre));
    return {centre, radius};
}

command::BoxSearch draw_box(Draft& draft, std::size_t world, std::size_t least_extent) {
    Box box{Point::filled(2, 0), Point::filled(2, 0)};
    for (const Axis axis : {0, 1}) {
        const std::size_t extent = least_extent + draft.dice.below(3);
        box.low[axis] = static_cast<double>(draft.dice.below(world - extent + 1));
        box.high[axis] = box.low[axis] + static_cast<double>(extent);
    }
    draft.exercise.task = fmt::format("Find every point in the box {}.", span_text(box));
    return {{{box.low, ""}, {box.high, ""}}};
}

bool pose_nearest(Draft& draft, std::size_t least_examined, std::size_t most_examined) {
    draft.exercise.paper =
        draft.tree().rules().visit == Visiting::best_first
            ? "List the points examined, in order, and cross out each subtree that is left in the queue."
            : "List the points examined, in order, and cross out each pruned subtree.";
    const auto candidate = [&](std::size_t /*i*/) {
        const NamedPoint centre = draft.fresh_point();
        draft.exercise.task = fmt::format("Find the point nearest to {}.", label(centre));
        return command::Nearest{centre};
    };
    return pose_one(draft, tries_on_a_tree, candidate, [&](const Command& query, const Tally& tally) {
        const bool across = answer_lies_across(draft.tree(), std::get<command::Nearest>(query).centre.at);
        return tally.pruned >= 1 && tally.examined >= least_examined && tally.examined <= most_examined &&
               draft.by_difficulty(!across, true, across);
    });
}

}  // namespace treeplane::practice
