// The topic on range trees, of either form.
#include "core/practice/topics/topics.hpp"

namespace treeplane::practice {
namespace {

/// The box selects subtrees, whose lists have entries both within its y values and outside them. A hard one
/// has points that share a coordinate.
bool range_tree_box(Draft& draft, const Structure& structure) {
    draft.begin(structure, region_world);
    command::Build build = draft.points_apart(draft.by_difficulty(8U, 12U, 14U));
    for (std::size_t i = 1; draft.difficulty == Difficulty::hard && i < build.points.size(); i += 3)
        build.points[i].at[i % 2] = build.points[i - 1].at[i % 2];
    draft.prepare(build);
    draft.exercise.paper =
        "Mark the two paths and the split node. List the subtrees selected, and the points found.";
    return pose_one(
        draft, tries_on_a_tree,
        [&](std::size_t /*i*/) { return draw_box(draft, region_world, draft.by_difficulty(7U, 8U, 9U)); },
        [&](const Command&, const Tally& tally) {
            return tally.whole_cells >= draft.by_difficulty(2U, 2U, 3U) && tally.found >= 2 &&
                   tally.pruned >= 1;
        });
}

}  // namespace

std::vector<Topic> range_tree_topics() {
    return {{"range-leaf-box", "Leaf-based range tree: box search",
             [](Draft& draft) { return range_tree_box(draft, leaf_range_tree()); },
             "lists paths-to-leaves rim cascade "},
            {"range-box", "Range tree: box search",
             [](Draft& draft) { return range_tree_box(draft, node_range_tree()); },
             "lists paths-through-nodes rim "}};
}

}  // namespace treeplane::practice
