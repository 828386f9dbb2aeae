#include "core/structures/grid/grid.hpp"
#include <fmt/format.h>
#include "core/geometry/number.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace grid {
namespace {

constexpr std::array<FixedRule, 10> fixed_rules{{
    {"ties", "A point on a line goes to the high side."},
    {"midline", "A point on a line goes to the high side."},
    {"delete", "A point is taken out of its cell, and needs no replacement."},
    {"quad-delete", "A point is taken out of its cell, and needs no replacement."},
    {"bucket", "A cell holds any number of points, and `cells` says how many cells there are."},
    {"children", "Its cells are taken row by row from low y, and from low x in a row."},
    {"order", "Its cells are taken row by row from low y, and from low x in a row."},
    {"prune", "It always measures to the cell."},
    {"edges", "A box enters every cell that it touches."},
    {"visit", "It searches ring by ring."},
}};

constexpr Nouns grid_nouns{
    .names_cuts = false,
    .example = "[{A B} - {C} -]",
    .build_plan = "The cells are fixed in advance, so each point just goes into its own.",
    .whole = "grid",
    .node = "cell",
    .insert_plan = "Arithmetic on its coordinates gives its cell, with no tree to walk down.",
    .search_plan = "Arithmetic on its coordinates gives its cell, with no tree to walk down.",
    .delete_plan = "First find it: arithmetic on its coordinates gives its cell, with no tree to walk down.",
    .query_start = "",
    .world_role = "The grid's cells divide it.",
    .sized = "cells",
    .prunes = "skips",
    .visited_title = "Cells entered",
    .pruned_title = "Cells skipped"};

class UniformGrid final : public Structure {
public:
    UniformGrid()
        : Structure({.name = "grid",
                     .title = "uniform grid",
                     .summary = "Cells of one size in an array: arithmetic finds a point's cell.",
                     .options = "cells origin ",
                     .points_in_nodes = false,
                     .nouns = grid_nouns,
                     .fixed = fixed_rules,
                     .family = Family::next,
                     .least_dims = 2,
                     .most_dims = 2,
                     .common_options = "inside equal anchor metric distances y ",
                     .tiled = true}) {}

    Landing find(const Tree& tree, Coordinates place, Observer& observer) const override {
        return grid::search(tree, place, observer);
    }
    bool leads_into(const Tree& tree, Slot slot, Coordinates place) const override {
        return slot == treeplane::search(tree, place).slot;
    }
    bool add(Editor& edit, PointId point, const Landing& /*start*/) const override {
        return grid::insert(edit, point);
    }
    void insert(Editor& edit, PointId point, const Landing& /*landing*/) const override {
        grid::insert(edit, point);
    }
    Removal remove(Editor& edit, const Landing& landing) const override {
        delete_point(edit, landing);
        return {};
    }
    void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& /*rest*/) const override {
        grid::build(edit, ids_of(task.points));
    }

    std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) const override {
        if (const auto* box = std::get_if<BoxQuery>(&query)) return range(tree, *box, observer);
        if (const auto* circle = std::get_if<CircleQuery>(&query)) return range(tree, *circle, observer);
        if (const auto* near = std::get_if<NearestQuery>(&query)) return nearest(tree, *near, observer);
        return grid::extreme(tree, std::get<ExtremeQuery>(query), observer);
    }
    std::size_t count(const Tree& tree, const Box& box, Observer& observer) const override {
        return grid::count(tree, box, observer);
    }

    std::string node_name(const Tree& tree, NodeId node) const override {
        return cell_name(tree, tree.slot_of(node));
    }
    std::string slot_name(const Tree& tree, Slot slot) const override { return cell_name(tree, slot); }
    std::string shape_text(const Tree& tree) const override {
        return fmt::format("in {} of its {}", count_text(tree.cell_array().used()),
                           count_text(tree.tiling().all().size(), "cell"));
    }

    std::string_view needs_numbers(const Rules& /*rules*/) const override {
        return "Finding a point's cell needs arithmetic";
    }

    std::optional<bool> is_written_as(const Brackets& brackets) const override {
        return brackets.depth <= 1 && side_of_square(brackets.children) > 0;
    }

    std::optional<std::string> flaw(const Tree& tree, NodeId node) const override {
        if (tree[node].kind == NodeKind::leaf && tree.count(node) == 0) return "an empty cell keeps a list";
        if (node == tree.root() && tree.tiling().side() != tree.rules().cells)
            return "it has another number of cells than the rules say";
        return std::nullopt;
    }

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) const override {
        return grid::pseudocode(routine, tree, k);
    }
};

}  // namespace
}  // namespace grid

std::string index_text(GridCell cell) {
    return fmt::format("[{}, {}]", cell[0], cell[1]);
}

std::string cell_name(const Tree& tree, Slot slot) {
    return slot.parent == no_node ? "the grid" : "cell " + index_text(tree.tiling().cell(slot.branch));
}

const Structure& uniform_grid() {
    static const grid::UniformGrid structure;
    return structure;
}

}  // namespace treeplane
