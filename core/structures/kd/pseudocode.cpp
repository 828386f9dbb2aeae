#include <fmt/format.h>

#include "core/structures/kd/kd.hpp"
#include "core/structures/listings.hpp"

namespace treeplane::kd {
namespace {

using listings::Lines;

/// With one axis, two points cannot tie on it.
bool can_tie(const Tree& tree) {
    return tree.dims() != 1;
}

std::string is_left(const Tree& tree, std::string_view p) {
    if (tree.rules().ties == Ties::whole) return fmt::format("{} sorts before u", p);
    return fmt::format("{}[u.axis] {} u[u.axis]", p, tree.rules().ties == Ties::left ? "≤" : "<");
}

Lines sorting_note(const Tree& tree) {
    return only_if(tree.rules().ties == Ties::whole, {{"# sort by u.axis, then by x, y, …"}});
}

Lines descent(const Tree& tree) {
    return {{fmt::format("    if {}:", is_left(tree, "p"))},
            {"      u ← u.left", "low"},
            {"    else: u ← u.right", "high"}};
}

Lines insert_lines(const Tree& tree) {
    const Lines stranded = only_if(tree.rules().deletion == DeleteRule::max_always && can_tie(tree),
                                   {{"  if p is stored, but lost: stop", "missed"}});
    return listings::insert_in_nodes(descent(tree) + stranded) +
           only_if(tree.dims() != 1,
                   {{tree.rules().axis == AxisRule::cycle && !tree.setup().axes_as_given
                         ? fmt::format("  # the axes take turns, from {}", listings::first_axis(tree))
                         : fmt::format("  # axis: after the parent's, or {}", listings::first_axis(tree))}}) +
           only_if(tree.rules().balance == Balance::scapegoat, {{"  rebalance after the insert"}}) +
           sorting_note(tree);
}

Lines delete_lines(const Tree& tree) {
    const Rules& rules = tree.rules();
    const Side tie = tie_side(rules);
    const std::string_view right = side_word(tie);
    const std::string_view left = side_word(opposite(tie));
    const auto find = [](Side extreme, std::string_view subtree) {
        return fmt::format("    r ← {}(u.{}, u.axis)", routine_word(extreme), subtree);
    };
    const Lines head = Lines{{"u ← search(p); if found, delete(u)", "start"}} +
                       only_if(rules.balance == Balance::scapegoat, {{"rebalance after the delete"}}) +
                       Lines{{"delete(u):"},
                             {"  if u is a leaf: remove u; stop", "leaf done"},
                             {fmt::format("  if u has a {} child:", right), "tie-case"},
                             {find(opposite(tie), right), "tie-find"},
                             {"  else:", "other-case"}};
    const Lines copy{{"  u.point ← r.point", "copy"}};
    const Lines recurse{{"  delete(r)", "recurse"}};
    const bool can_be_shared = can_tie(tree) && rules.ties != Ties::whole;
    if (rules.deletion == DeleteRule::max_always || (rules.deletion == DeleteRule::max && !can_be_shared))
        return head + Lines{{find(tie, left), "stay-find shared"}} + copy + recurse;

    const std::string swing = fmt::format("    move u.{} to u.{}", left, right);
    Lines other = rules.swing == Swing::before
                      ? Lines{{swing, "swing"}, {find(opposite(tie), right), "move-find"}}
                      : Lines{{find(opposite(tie), left), "move-find"}};
    Lines after{{fmt::format("  if u has no {} child:", right)}, {swing, "swing"}};
    if (rules.deletion == DeleteRule::max) {
        for (Pseudocode::Line& line : other) line.text.insert(0, "  ");
        other = Lines{{find(tie, left), "stay-find"},
                      {fmt::format("    if that {} is shared:", extreme_word(tie)), "shared"}} +
                other;
        after[0].text = "  if it was shared:";
    }
    return head + other + copy + only_if(rules.swing == Swing::after, after) + recurse;
}

Lines extreme_lines(const Tree& tree, Side side) {
    const std::string_view name = routine_word(side);
    const std::string_view way = side_word(side);
    return Lines{{fmt::format("m ← {}(root, a)", name), "start"},
                 {"return m", "done"},
                 {fmt::format("{}(u, a):", name)},
                 {"  if u is empty: return none"},
                 {"  if u.axis = a:"},
                 {fmt::format("    if no u.{}: return u", way), "itself"},
                 {fmt::format("    return {}(u.{}, a)", name, way), "one-side"},
                 {fmt::format("  l ← {}(u.left, a)", name), "left"},
                 {fmt::format("  r ← {}(u.right, a)", name), "right"},
                 {fmt::format("  return the {} of {}", least_word(side),
                              tree.rules().prefer == Prefer::node ? "u, l, r" : "l, r, u"),
                  "choose"}} +
           only_if(can_tie(tree),
                   {{tree.rules().ties == Ties::whole ? "# compare by a, then by x, y, …"
                                                      : "# compare by a; of equals, the first"}});
}

Lines build_lines(const Tree& tree) {
    const Rules& rules = tree.rules();
    const bool right = rules.ties == Ties::right;
    return listings::build_heading() +
           (rules.axis == AxisRule::cycle && !tree.setup().axes_as_given
                ? Lines{{fmt::format("  a ← this level's axis, from {}", listings::first_axis(tree))}}
                : listings::axis_choice(tree, AxisRule::cycle) +
                      only_if(rules.axis != AxisRule::cycle, {{"  if P has two or more points:"}}) +
                      only_if(rules.axis != AxisRule::cycle,
                              listings::axis_choice(tree, rules.axis, "    "))) +
           Lines{{"  sort P by a, then by x, y, …", "sort"},
                 {rules.median == Median::upper ? "  m ← n/2, rounded down" : "  m ← (n-1)/2, rounded down",
                  "median"}} +
           only_if(can_tie(tree) && rules.ties != Ties::whole,
                   {{"  move m to the nearest index that", "shift"},
                    {fmt::format("    {} a run of equal a; of two", right ? "starts" : "ends")},
                    {fmt::format("    as near, to the {}", right ? "lower" : "higher")}}) +
           Lines{{"  return a node for P[m], with", "divide leaf"},
                 {"    build(P[0 … m-1]) on its left,", "level"},
                 {"    build(P[m+1 …]) on its right"}};
}

Lines range_lines(const Tree& tree, Routine routine) {
    const Rules& rules = tree.rules();
    const bool own_first = routine == Routine::circle && rules.order == Order::near_first;
    const Lines lines = listings::range(tree, routine);
    if (rules.ties != Ties::whole)
        return lines +
               only_if(own_first || rules.prune == Prune::line || listings::stops_at_lines(tree, routine),
                       {{fmt::format("# u's line is on the {} side", side_word(tie_side(rules)))}});
    return lines + only_if(rules.prune == Prune::line, {{"# u's line is on both sides"}}) +
           only_if(own_first, {{"# the centre's child: as in search"}});
}

}  // namespace

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) {
    switch (routine) {
        case Routine::search: return {listings::search_in_nodes(descent(tree)) + sorting_note(tree)};
        case Routine::insert: return {insert_lines(tree)};
        case Routine::remove: return {delete_lines(tree)};
        case Routine::min: return {extreme_lines(tree, Side::low)};
        case Routine::max: return {extreme_lines(tree, Side::high)};
        case Routine::split:
        case Routine::build: return {build_lines(tree)};
        case Routine::circle:
        case Routine::count:
        case Routine::box: return {range_lines(tree, routine)};
        case Routine::nearest:
            if (tree.rules().visit == Visiting::best_first) return {listings::best_first(tree, k)};
            return {listings::nearest_near_and_far(tree, k, is_left(tree, "q")) + sorting_note(tree)};
        case Routine::splice:
            return {{{tree.dims() == 1 ? "splice(p):" : "splice(p):  # wrong!"},
                     {"  u ← search(p)", "start"},
                     {"  c ← the only child of u", "child"},
                     {"  put c in u's place", "lift done"}}};
    }
    return {};
}

Pseudocode scapegoat_pseudocode() {
    return {{{"limit(n) = log n / log(1/alpha)"},
             {"after inserting v:"},
             {"  if depth(v) > limit(size):", "depth"},
             {"    walk up from v, to the first u", "walk"},
             {"    with v over limit(u.size) below"},
             {"    build u's subtree again", "rebuild"},
             {"after a delete:"},
             {"  peak ← max(peak, size + 1)"},
             {"  if size < alpha × peak:", "shrank"},
             {"    build it all again; peak ← size", "renew"}}};
}

}  // namespace treeplane::kd
