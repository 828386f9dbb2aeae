#include "core/structures/leaf_kd/leaf_kd.hpp"
#include "core/structures/listings.hpp"

namespace treeplane::leaf_kd {
namespace {

using listings::Lines;

Lines descent() {
    return {
        {"    if p is left of u's line:"}, {"      u ← u.left", "low"}, {"    else: u ← u.right", "high"}};
}

Lines tie_note(const Tree& tree) {
    if (tree.rules().cut == CutRule::at) return {{"# on the line counts as right"}};
    return {{"# on the line counts as left, unless"}, {"# after u.last by x, then y, …"}};
}

Lines cut_lines(const Rules& rules) {
    if (rules.cut == CutRule::at) {
        return only_if(axis_rule(rules) == AxisRule::cycle, {{"  while all agree on a: a ← the next"}}) +
               Lines{{"  sort P by a, then by x, y, …", "sort"},
                     {"  v ← a of P[n/2], rounded down", "median"},
                     {"  if none is less: the next larger", "shift"},
                     {"  L ← those below v; R ← the rest"},
                     {"  u's line is at v", "divide"}};
    }
    const bool through = rules.cut == CutRule::through;
    return {{"  sort P by a, then by x, y, …", "sort"},
            {through ? "  L ← the first n/2, rounded up" : "  L ← the first n/2, rounded down", "median"},
            {"  R ← the rest; u.last ← L's last"},
            {through ? "  u's line runs through u.last" : "  u's line is midway from L to R", "divide"}};
}

Lines build_lines(const Tree& tree) {
    const Rules& rules = tree.rules();
    const Lines axis =
        rules.split == SplitRule::x ? Lines{{"  a ← x"}} : listings::axis_choice(tree, axis_rule(rules));
    return listings::build_heading() + Lines{{"  if P fits a bucket: return a leaf", "leaf"}} + axis +
           cut_lines(rules) + Lines{{"  return u over build(L), build(R)", "level"}};
}

Lines range_lines(const Tree& tree, Routine routine) {
    const bool stops = listings::stops_at_lines(tree, routine);
    return listings::range(tree, routine) + only_if(stops, {{"# u's line is on the right side"}}) +
           only_if(tree.rules().prune == Prune::line && !stops, {{"# u's line is on both sides"}}) +
           only_if(routine == Routine::circle && tree.rules().order == Order::near_first,
                   {{"# the centre's child: as in search"}});
}

}  // namespace

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) {
    switch (routine) {
        case Routine::search: return {listings::search_in_leaves(descent()) + tie_note(tree)};
        case Routine::insert:
            return {
                listings::insert_in_leaves(descent()) +
                Lines{{"  if u holds more than a bucket:"}, {"    replace u by build(its points)", "done"}} +
                tie_note(tree)};
        case Routine::remove:
            return {listings::delete_from_leaf() + Lines{{"  if u is empty, and has a parent:"},
                                                         {"    its sibling replaces its parent", "promote"},
                                                         {"  return", "done"}}};
        case Routine::min: return {listings::extreme_by_cells(tree, Side::low)};
        case Routine::max: return {listings::extreme_by_cells(tree, Side::high)};
        case Routine::split:
        case Routine::build: return {build_lines(tree)};
        case Routine::circle:
        case Routine::count:
        case Routine::box: return {range_lines(tree, routine)};
        case Routine::nearest:
            if (tree.rules().visit == Visiting::best_first) return {listings::best_first(tree, k)};
            return {listings::nearest_near_and_far(tree, k, "q is left of u's line") + tie_note(tree)};
        case Routine::splice: break;
    }
    return {};
}

}  // namespace treeplane::leaf_kd
