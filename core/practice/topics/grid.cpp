// The topics on the grid.
#include "core/practice/topics/topics.hpp"

namespace treeplane::practice {
namespace {

/// Its cells are 4 wide; or in a hard exercise 3, which halving does not find.
void begin_grid(Draft& draft, std::size_t points) {
    const int cells = draft.by_difficulty(3, 4, 5);
    draft.begin(uniform_grid(), cells * draft.by_difficulty(4, 4, 3));
    draft.prepare(command::Set{{{"cells", std::to_string(cells)}}});
    for (std::size_t i = 0; i < points; ++i) draft.prepare(command::Insert{draft.fresh_point()});
}

/// Whether each list fits its cell on a sheet.
bool has_short_lists(const Tree& grid) {
    const std::vector<NodeId> leaves = grid.cell_array().leaves();
    return std::all_of(leaves.begin(), leaves.end(), [&](NodeId leaf) { return grid.count(leaf) <= 2; });
}

bool grid_insert(Draft& draft) {
    begin_grid(draft, draft.by_difficulty(3U, 5U, 7U));
    std::size_t on_lines = 0;
    const std::size_t used = draft.tree().cell_array().used();
    const std::size_t inserts = draft.by_difficulty(3U, 4U, 5U);
    for (std::size_t i = 0; i < inserts; ++i) {
        const NamedPoint point = draft.fresh_point();
        const std::optional<CellBlock> met = draft.tree().tiling().block_meeting({point.at, point.at});
        on_lines += met && met->size() > 1 ? 1 : 0;
        draft.pose(command::Insert{point});
    }
    word_inserts(draft);
    draft.exercise.paper = "Work out the column and row of each, and draw the array of cells that results.";
    const bool joins_a_list = draft.tree().cell_array().used() < used + inserts;
    return joins_a_list && has_short_lists(draft.tree()) &&
           draft.by_difficulty(on_lines == 0, on_lines == 1, on_lines == 2);
}

bool grid_nearest(Draft& draft) {
    begin_grid(draft, draft.by_difficulty(7U, 10U, 12U));
    const bool instructive =
        pose_nearest(draft, draft.by_difficulty(2U, 3U, 3U), draft.by_difficulty(3U, 5U, 6U));
    draft.exercise.paper =
        "List the cells entered and the points examined, in order, and cross out each skipped cell.";
    return instructive && has_short_lists(draft.tree());
}

}  // namespace

std::vector<Topic> grid_topics() {
    return {{"grid-insert", "Uniform grid: insert", grid_insert, "tiles "},
            {"grid-nearest", "Uniform grid: nearest point", grid_nearest,
             "tiles metric distances rings anchor "}};
}

}  // namespace treeplane::practice
