// The topics on k-d trees, of both forms.
#include "core/practice/topics/topics.hpp"
#include "core/queries/search.hpp"

namespace treeplane::practice {
namespace {

/// Whether a place meets an equal coordinate on its way down.
bool meets_a_tie(const Tree& tree, const Point& place) {
    for (Slot slot = search(tree, place).slot; slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        const Cut cut = tree.cut(slot.parent);
        if (place[cut.axis] == cut.value) return true;
    }
    return false;
}

bool kd_insert(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(3, 5, 7));
    std::size_t ties = 0;
    for (int i = draft.by_difficulty(3, 4, 4); i > 0; --i) {
        const NamedPoint point = draft.fresh_point();
        ties += meets_a_tie(draft.tree(), point.at) ? 1 : 0;
        draft.pose(command::Insert{point});
    }
    word_inserts(draft);
    return draft.tree().height() <= tallest && draft.by_difficulty(ties == 0, ties >= 1, ties >= 2);
}

bool kd_delete(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 8, 10));
    // Where the maximum may be taken, a lone subtree is the case to learn, though it does not move.
    const bool swings = draft.tree().rules().deletion == DeleteRule::move;
    return pose_delete(draft, [&](const Tally& t) {
        return t.shared_extremes == 0 &&
               draft.by_difficulty(t.replacements == 1 && t.lone_subtrees == 0, t.replacements == 2,
                                   t.replacements >= 3 && (swings ? t.swings : t.lone_subtrees) > 0);
    });
}

bool kd_min(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 9, 12));
    const Axis axis = draft.dice.below(2);
    const Side side =
        draft.difficulty == Difficulty::easy || draft.dice.below(2) == 0 ? Side::low : Side::high;
    const Tally tally = draft.pose(command::Extreme{axis, side});
    draft.exercise.task = fmt::format("Find the point with the {} {}.", least_word(side), axis_names[axis]);
    draft.exercise.paper = "List the points examined, in order, and cross out each subtree that is skipped.";
    return draft.tree().height() <= tallest && tally.pruned >= draft.by_difficulty(1U, 1U, 2U) &&
           tally.examined >= draft.by_difficulty(3U, 5U, 7U);
}

bool kd_build(Draft& draft) {
    draft.begin(kd_tree(), point_world);
    command::Build build;
    for (int i = draft.by_difficulty(5, 7, 10); i > 0; --i) build.points.push_back(draft.fresh_point());
    const Tally tally = draft.pose(build);
    const bool shifted = tally.shifted_medians > 0;
    draft.exercise.task = fmt::format("Build a balanced tree of {}.", listed(build.points));
    draft.exercise.paper = "Draw the tree and the plane that result.";
    // Whole-point order leaves no ties for a median to step around.
    return tally.far_medians == 0 &&
           draft.by_difficulty(!shifted, true, shifted || draft.tree().rules().ties == Ties::whole);
}

bool kd_region(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(5, 8, 11));
    std::vector<NamedPoint> asked;
    const std::size_t least_depth = draft.by_difficulty(1U, 2U, 3U);
    for (const NamedPoint& point : draft.shuffled_points()) {
        const Landing landing = search(draft.tree(), point.at);
        const Box cell = draft.tree().cell(landing.slot);
        if (landing.depth < least_depth || cell.extent(0) == 0 || cell.extent(1) == 0 || asked.size() == 3)
            continue;
        asked.push_back(point);
        draft.pose(command::Search{point});
    }
    draft.exercise.subject = Subject::regions;
    draft.exercise.task = fmt::format("Find the regions that belong to {}.", listed(asked));
    draft.exercise.paper = "Shade each, and write it as inequalities.";
    return asked.size() == 3 && draft.tree().height() <= tallest;
}

bool kd_circle(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 9, 12));
    return pose_range(draft, [&](std::size_t /*i*/) { return draw_circle(draft, 2); });
}

bool kd_box(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(6, 9, 12));
    return pose_range(draft, [&](std::size_t /*i*/) { return draw_box(draft, point_world, 2); });
}

bool kd_nearest(Draft& draft) {
    draft.begin_with_points(kd_tree(), point_world, draft.by_difficulty(5, 8, 10));
    return pose_nearest(draft, draft.by_difficulty(2U, 4U, 5U), draft.tree().size());
}

bool leaf_build(Draft& draft) {
    draft.begin(leaf_kd_tree(), region_world);
    const command::Build build = draft.points_apart(draft.by_difficulty(5U, 7U, 10U));
    draft.pose(build);
    draft.exercise.task =
        fmt::format("Build a tree of {}, with the points in its leaves.", listed(build.points));
    draft.exercise.paper = "Draw the tree and the plane that result.";
    return true;
}

bool leaf_box(Draft& draft) {
    draft.begin(leaf_kd_tree(), region_world);
    draft.prepare(draft.points_apart(draft.by_difficulty(7U, 13U, 15U)));
    const std::size_t least_extent = draft.by_difficulty(4U, 6U, 7U);
    return pose_range(
        draft, [&](std::size_t /*i*/) { return draw_box(draft, region_world, least_extent); },
        draft.difficulty != Difficulty::easy);
}

}  // namespace

std::vector<Topic> kd_topics() {
    return {{"kd-insert", "k-d tree: insert", kd_insert, "turns ties "},
            {"kd-delete", "k-d tree: delete", kd_delete, "turns ties replacement delete swing prefer "},
            {"kd-min", "k-d tree: min and max", kd_min, "turns ties extreme prefer "},
            {"kd-build", "k-d tree: median build", kd_build, "turns axis ties median shift "},
            {"kd-region", "k-d tree: regions", kd_region, "turns ties region "},
            {"kd-circle", "k-d tree: circle search", kd_circle,
             "turns ties rim metric distances prune touch order inside anchor "},
            {"kd-box", "k-d tree: box search", kd_box, "turns ties rim prune box-touch left-first inside "},
            {"kd-nearest", "k-d tree: nearest point", kd_nearest,
             "turns ties metric distances own-side examine prune equal anchor "},
            {"kd-leaf-build", "Leaf-based k-d tree: build", leaf_build, "first split halves cut bucket "},
            {"kd-leaf-box", "Leaf-based k-d tree: box search", leaf_box,
             "first split cut bucket rim prune box-touch left-first inside "}};
}

}  // namespace treeplane::practice
