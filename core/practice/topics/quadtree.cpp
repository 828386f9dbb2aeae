// The topics on quadtrees.
#include "core/practice/topics/topics.hpp"

namespace treeplane::practice {
namespace {

/// False if it is too tall to read.
bool begin_quadtree_to_search(Draft& draft) {
    const std::size_t bucket = draft.tree().rules().bucket;
    draft.begin_with_points(pr_quadtree(), region_world, bucket * 2 + draft.by_difficulty(3U, 5U, 7U));
    return draft.tree().height() <= 3;
}

bool quad_insert(Draft& draft) {
    const std::size_t bucket = draft.tree().rules().bucket;
    draft.begin_with_points(pr_quadtree(), region_world, bucket * draft.by_difficulty(2U, 3U, 4U));
    std::size_t splits = 0;
    std::size_t most_at_once = 0;
    for (int i = draft.by_difficulty(2, 2, 3); i > 0; --i) {
        const Tally tally = draft.pose(command::Insert{draft.fresh_point()});
        splits += tally.splits;
        most_at_once = std::max(most_at_once, tally.splits);
    }
    word_inserts(draft);
    return draft.tree().height() <= 3 &&
           draft.by_difficulty(splits == 1, splits == 2 && most_at_once == 1, most_at_once == 2);
}

bool quad_delete(Draft& draft) {
    const std::size_t bucket = draft.tree().rules().bucket;
    draft.begin_with_points(pr_quadtree(), region_world, bucket * draft.by_difficulty(2U, 3U, 3U) + 2);
    const bool readable = draft.tree().height() <= 3;
    return pose_delete(draft, [&](const Tally& t) {
        return readable &&
               draft.by_difficulty(t.collapses == 1, t.collapses == 1 && t.depth == 3, t.collapses >= 2);
    });
}

bool point_quad_delete(Draft& draft) {
    draft.begin_with_points(point_quadtree(), point_world, draft.by_difficulty(5, 6, 8));
    if (draft.tree().rules().quad_delete == QuadDelete::replace) {
        return pose_delete(draft, [&](const Tally& t) {
            return t.replacements == 1 && t.stayed > 0 &&
                   draft.by_difficulty(t.reinserted == 0, t.reinserted == 1, t.reinserted >= 2);
        });
    }
    const std::size_t descendants = draft.by_difficulty(2U, 3U, 5U);
    return pose_delete(draft, [&](const Tally& tally) { return tally.reinserted == descendants; });
}

bool quad_circle(Draft& draft) {
    const bool readable = begin_quadtree_to_search(draft);
    return pose_range(draft, [&](std::size_t /*i*/) { return draw_circle(draft, 3); }) && readable;
}

bool quad_nearest(Draft& draft) {
    const bool readable = begin_quadtree_to_search(draft);
    return pose_nearest(draft, draft.by_difficulty(1U, 2U, 3U), draft.by_difficulty(2U, 3U, 4U)) && readable;
}

}  // namespace

std::vector<Topic> quadtree_topics() {
    return {{"quad-insert", "PR quadtree: insert", quad_insert, "world middle y bucket "},
            {"quad-delete", "PR quadtree: delete", quad_delete, "world middle y bucket collapse "},
            {"quad-circle", "PR quadtree: circle search", quad_circle,
             "world middle y bucket rim metric distances cells order inside anchor "},
            {"quad-nearest", "PR quadtree: nearest point", quad_nearest,
             "world middle y bucket metric distances cells own-side equal anchor "},
            {"point-quad-delete", "Point quadtree: delete", point_quad_delete, "quadrants y reinsertion "}};
}

}  // namespace treeplane::practice
