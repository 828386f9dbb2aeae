#include <fmt/format.h>

#include "core/structures/listings.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane::range_tree {
namespace {

using listings::Lines;

Lines search_lines(const Tree& tree) {
    const Lines descent{{tree.has_leaves() ? "    if p is not after u.last:" : "    if p is before u.point:"},
                        {"      u ← u.left", "low"},
                        {"    else: u ← u.right", "high"}};
    return (tree.has_leaves() ? listings::search_in_leaves : listings::search_in_nodes)(descent) +
           Lines{{"# the order is by x, then by y"}} +
           only_if(tree.has_leaves(), {{"# u.last: the last on u's left"}});
}

Lines change_lines(const Tree& tree, bool joins) {
    return {
        {joins ? "insert(p):" : "delete(p):"},
        {joins ? "  if p is stored: stop" : "  if p is not stored: stop", "start"},
        {joins ? "  add p to the row P, sorted by x" : "  take p from the row P, sorted by x", "row"},
        {"  root ← build(P)", "rebuild"},
        {"  return", "done"},
        {tree.has_leaves() ? "# the left half gets the odd point" : "# the root is P[n/2], rounded down"}};
}

Lines build_lines(const Tree& tree) {
    const Lines in_leaves{{"  L ← the first n/2, rounded up"},
                          {"  R ← the rest; u.last ← L's last"},
                          {"  u.x ← the x of u.last", "halve"}};
    const Lines in_nodes{{"  u.point ← P[n/2], rounded down", "halve"}, {"  L, R ← those before, and after"}};
    return Lines{{"P ← all the points", "start"},   {"sort P by x, then by y", "sort"},
                 {"return build(P)", "done"},       {"build(P):"},
                 {"  if P is empty: return empty"}, {"  if P has one point: return a leaf"}} +
           (tree.has_leaves() ? in_leaves : in_nodes) + Lines{{"  u's children ← build(L), build(R)"}} +
           only_if(has_lists(tree), {{"  u.list ← merge their lists by y", "merge"}}) +
           only_if(has_lists(tree) && !tree.has_leaves(), {{"      with u.point"}}) +
           only_if(cascades(tree), {{"  bridge each entry to both lists", "bridges"}}) +
           Lines{{"  return u"}};
}

/// The binary searches in the list of `node`.
Lines run_search(std::string_view indent, std::string_view node, bool counts) {
    return Lines{{fmt::format("{}i ← search {}.list for y ≥ c", indent, node), "open probe-low"}} +
           only_if(counts, {{fmt::format("{}j ← search on from i for y > d", indent), "probe-high"}});
}

Lines select_lines(const Tree& tree, bool counts) {
    const std::string heading = tree.has_leaves() ? "select(w):" : "take(w):";
    if (!has_lists(tree)) return {{heading + (counts ? " add w.size" : " report all under w"), "report"}};
    const Lines take{{counts ? "  add j - i" : "  report from i on, while y ≤ d", "report"}};
    if (!cascades(tree)) return Lines{{heading}} + run_search("  ", "w", counts) + take;
    return Lines{{"select(w): bridge to w.list;", "bridge-aside"}} + take;
}

Lines paths_to_leaves(const Tree& tree, bool counts) {
    return Lines{{"v ← root; while v is no leaf:", "start"},
                 {"  if b < v.x: go left", "shared-low"},
                 {"  else if a > v.x: go right", "shared-high"},
                 {"  else: v is the split node; stop", "fork"}} +
           only_if(cascades(tree),
                   run_search("", "v", counts) + Lines{{"at each v below: bridge to v.list", "bridge"}}) +
           Lines{{"from its left child, to a leaf:"},
                 {"  a ≤ v.x: select right, go left", "a-low"},
                 {"  else: go right", "a-high"},
                 {"from its right child, to a leaf:"},
                 {"  b ≥ v.x: select left, go right", "b-high"},
                 {"  else: go left", "b-low"},
                 {"test the leaf where a path ends", "examine"}};
}

Lines paths_through_nodes() {
    return {{"from the root, while both agree:", "start"},
            {"  if b < v.x: go left", "shared-low"},
            {"  else if a > v.x: go right", "shared-high"},
            {"  else: v is the split node; stop", "fork"},
            {"from its left child, to the end:"},
            {"  a ≤ v.x: select right, go left", "a-low"},
            {"  else: go right", "a-high"},
            {"from its right child, to the end:"},
            {"  b ≥ v.x: select left, go right", "b-high"},
            {"  else: go left", "b-low"},
            {"test each v on the way", "examine"},
            {"take each selected, left to right"}};
}

Lines box_lines(const Tree& tree, bool counts) {
    return Lines{{tree.dims() == 1 ? "# the range is [a, b]" : "# the box is [a, b] × [c, d]"},
                 {"if the tree is empty: return"}} +
           (tree.has_leaves() ? paths_to_leaves(tree, counts) : paths_through_nodes()) +
           Lines{{counts ? "return the sum" : "return all that was reported", "done"}} +
           select_lines(tree, counts);
}

Lines extreme_lines(const Tree& tree, Side side) {
    return Lines{{"if the tree is empty: return", "start"}} +
           only_if(has_lists(tree),
                   {{fmt::format("on y: p ← root.list's {}", side == Side::low ? "first" : "last"),
                     "list-end"}}) +
           Lines{{"on x: u ← root"},
                 {fmt::format("  while u has a {} child:", side_word(side))},
                 {fmt::format("    u ← u.{}", side_word(side)), "edge"},
                 {"  p ← u.point", "tree-end"},
                 {"return p", "done"}};
}

}  // namespace

Pseudocode pseudocode(Routine routine, const Tree& tree) {
    switch (routine) {
        case Routine::search: return {search_lines(tree)};
        case Routine::insert:
        case Routine::remove: return {change_lines(tree, routine == Routine::insert)};
        case Routine::min: return {extreme_lines(tree, Side::low)};
        case Routine::max: return {extreme_lines(tree, Side::high)};
        case Routine::build: return {build_lines(tree)};
        case Routine::box:
        case Routine::count: return {box_lines(tree, routine == Routine::count)};
        default: return {};
    }
}

}  // namespace treeplane::range_tree
