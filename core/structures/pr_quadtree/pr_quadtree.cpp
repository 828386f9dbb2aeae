#include "core/structures/pr_quadtree/pr_quadtree.hpp"

#include "core/base/limits.hpp"
#include "core/structures/build.hpp"

namespace treeplane {
namespace quadtree {
namespace {

constexpr std::array<FixedRule, 8> fixed_rules{{
    {"ties", "`midline` says which side gets a point on a line."},
    {"delete", "A point is taken out of its leaf, and needs no replacement."},
    {"median", "It cuts each cell in the middle, wherever the points lie."},
    {"cut", "It cuts each cell in the middle, wherever the points lie."},
    {"split", "The axes that it cuts never depend on the points."},
    {"axis", "The axes that it cuts never depend on the points."},
    {"quad-delete", "A point is taken out of its leaf, and needs no replacement."},
    {"prune", "It always measures to the cell."},
}};

Traits completed(Traits traits) {
    traits.points_in_nodes = false;
    traits.cuts_in_the_middle = true;
    traits.nouns.names_cuts = false;
    traits.nouns.build_plan =
        "Each cell that holds more points than a leaf may is cut in the middle, a level at a time.";
    traits.fixed = fixed_rules;
    return traits;
}

class PrQuadtree final : public CutInTheMiddle {
public:
    PrQuadtree()
        : CutInTheMiddle({.name = "quad",
                          .title = "PR quadtree",
                          .summary = "Cells cut in the middle on every axis; in 3D, an octree.",
                          .options = "bucket origin midline children edges visit z-order ",
                          .cuts_every_axis = true,
                          .nouns = {.solid_title = "PR octree", .example = "[- - {B} {C}]"},
                          .family = Family::first}) {}

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) const override {
        return quadtree::pseudocode(
            routine, tree, k,
            {{"    compare p with u's centre"}, {"    u ← the child that holds p", "low high"}},
            "on every axis");
    }
};

}  // namespace

CutInTheMiddle::CutInTheMiddle(Traits traits) : Structure(completed(traits)) {}

void CutInTheMiddle::divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) const {
    if (task.depth >= max_halvings * edit.tree.dims() / edit.tree.cuts_per_node())
        refuse_as_too_close(edit.tree, task.points[0].point, task.points[1].point);
    const NodeId node = new_middle_divider(edit.tree, task.slot, edit.tree.cell(task.slot));
    edit.replace(task.slot, node);
    distribute(edit, node, task.points, task.depth, rest);
    edit.observer.step(event::Divided{node, task.points.size()});
}

std::optional<std::string> CutInTheMiddle::flaw(const Tree& tree, NodeId node) const {
    if (tree[node].kind == NodeKind::divider && tree.count(node) <= tree.rules().bucket)
        return "a divided cell has few enough points to collapse";
    if (tree[node].kind == NodeKind::divider && tree[node].axis != next_axis(tree, tree.slot_of(node)))
        return "the axes do not take turns";
    return std::nullopt;
}

}  // namespace quadtree

const Structure& pr_quadtree() {
    static const quadtree::PrQuadtree structure;
    return structure;
}

}  // namespace treeplane
