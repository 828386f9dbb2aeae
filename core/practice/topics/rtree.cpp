// The topics on the R-tree. A key is to be the only right one, so no exercise has an open tie.
#include "core/practice/topics/topics.hpp"

namespace treeplane::practice {
namespace {

bool rtree_insert(Draft& draft) {
    const std::size_t capacity = draft.tree().rules().capacity;
    draft.begin_with_points(r_tree(), point_world,
                            draft.by_difficulty(capacity, 2 * capacity - 1, 2 * capacity + 1));
    Tally all;
    for (int i = draft.by_difficulty(1, 1, 2); i > 0; --i) {
        const Tally tally = draft.pose(command::Insert{draft.fresh_point()});
        all.splits += tally.splits;
        all.forced += tally.forced;
        all.open_ties += tally.open_ties;
    }
    word_inserts(draft);
    if (draft.exercise.operations.size() == 1)
        draft.exercise.task =
            fmt::format("Insert {}.", label(std::get<command::Insert>(draft.exercise.operations[0]).point));
    draft.exercise.paper =
        "Give the growths and the seeds' waste, and draw the tree and the boxes that result.";
    const bool can_force = draft.tree().rules().fill > 1;
    return all.open_ties == 0 && all.splits > 0 &&
           draft.by_difficulty(all.forced == 0, true, all.forced > 0 || !can_force);
}

bool rtree_delete(Draft& draft) {
    const std::size_t capacity = draft.tree().rules().capacity;
    draft.begin_with_points(r_tree(), point_world,
                            draft.by_difficulty(capacity + 1, 2 * capacity + 1, 2 * capacity + 2));
    const bool reinserts = draft.tree().rules().fill > 1;
    return pose_delete(draft, [&](const Tally& t) {
        return t.open_ties == 0 && t.collapses > 0 &&
               draft.by_difficulty(t.splits == 0, t.splits == 0, t.splits > 0 || !reinserts);
    });
}

}  // namespace

std::vector<Topic> rtree_topics() {
    return {{"rtree-insert", "R-tree: insert and split", rtree_insert, "entries growth quadratic "},
            {"rtree-delete", "R-tree: delete", rtree_delete, "entries condense growth quadratic "}};
}

}  // namespace treeplane::practice
