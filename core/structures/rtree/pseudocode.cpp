#include <fmt/format.h>

#include "core/structures/listings.hpp"
#include "core/structures/rtree/rtree.hpp"

namespace treeplane::rtree {
namespace {

using listings::Lines;

Lines search_lines() {
    return {{"search(root), or else absent", "start missed"},
            {"search(u):"},
            {"  if u is a leaf:"},
            {"    if u holds p: return u", "found done"},
            {"    else: return nothing", "leaf"},
            {"  for each child c, in order:"},
            {"    if c's box holds p:"},
            {"      search(c); if found, stop", "enter"},
            {"    else: skip c", "skip"}};
}

Lines insert_lines(const Tree& tree) {
    return {{"insert(e):"},
            {"  if a search finds e: stop", "found missed"},
            {"  u ← root, or a new leaf as root", "start"},
            {"  while u is above e's level:"},
            {"    for each child c of u:"},
            {"      growth: what c's box gains", "weigh"},
            {"    u ← the c of least growth,", "descend"},
            {fmt::format("        then of least {}", area_word(tree))},
            {"  add e to u, last", "put"},
            {fmt::format("  while u has over {} entries:", tree.rules().capacity)},
            {"    split(u); u ← its parent", "done"},
            {"# boxes grow to fit what is in them"},
            {"# of any that still tie: the first"}};
}

Lines split_lines(const Tree& tree) {
    return {{"split(u):"},
            {"  seeds ← the pair whose joint box", "seeds"},
            {fmt::format("      wastes most {}", area_word(tree))},
            {"  while entries are left:"},
            {fmt::format("    if a group needs all to get {}:", tree.rules().fill)},
            {"      it takes them, in order", "rest"},
            {"    else: e ← the one whose two", "next"},
            {"        growths differ most"},
            {"      e joins that of less growth,", "assign"},
            {fmt::format("        less {}, fewer entries", area_word(tree))},
            {"  if u is the root: add a new root", "root"},
            {"  u keeps group 1; group 2 goes", "split"},
            {"      last in u's parent"},
            {"# of any that still tie: the first"}};
}

Lines delete_lines(const Tree& tree) {
    return listings::delete_from_leaf() +
           Lines{{"  while u is not the root, and has", "test"},
                 {fmt::format("      fewer entries than {}:", tree.rules().fill)},
                 {"    cut u out; its entries wait", "cut"},
                 {"    u ← its parent"},
                 {"  insert those again, in order,", "again"},
                 {"      each at its own level"},
                 {"  while the root has one child:"},
                 {"    that child is the root", "shrink"},
                 {"  return", "done"},
                 {"# boxes shrink to fit what is left"}};
}

Lines pack_lines(const Tree& tree) {
    const std::size_t capacity = tree.rules().capacity;
    const Lines slabs = tree.dims() == 3 ? Lines{{"  sort E by x; cut it into slabs", "first"},
                                                 {"      of n^(2/3) nodes, rounded up"},
                                                 {"  sort each by y; cut likewise,", "middle"},
                                                 {"      by the square root"},
                                                 {"  sort each of those by z", "last"}}
                                         : Lines{{"  sort E by x; cut it into slabs", "first"},
                                                 {"      of sqrt(n) nodes, rounded up"},
                                                 {"  sort each slab by y", "last"}};
    return Lines{{"E ← all the points", "start"},
                 {"if E is empty: return"},
                 {fmt::format("while E has over {} entries:", capacity)},
                 {fmt::format("  n ← E's size / {}, rounded up", capacity)}} +
           slabs +
           Lines{{fmt::format("  make each run of {} a node", capacity), "pack"},
                 {"  E ← those nodes", "level"},
                 {"return a root with E in it", "root done"},
                 {"# boxes are sorted by their centres"},
                 {fmt::format("# a last node of under {} takes", tree.rules().fill)},
                 {"# what it lacks from the one before"}};
}

Lines range_lines(const Tree& tree, Routine routine) {
    const bool counts = routine == Routine::count;
    const std::string name = counts ? "count" : routine == Routine::circle ? "circle" : "box";
    const bool takes_whole = counts || tree.rules().inside == Inside::report;
    return Lines{{counts ? "n ← 0; count(root)" : name + "(root)", "start"},
                 {counts ? "return n" : "return what was reported", "done"},
                 {name + "(u):"},
                 {"  if u is empty: return"}} +
           only_if(takes_whole,
                   {{"  if u's box is inside the range:"},
                    {counts ? "    n ← n + u.size; return" : "    report all under u; return", "report"}}) +
           Lines{
               {counts ? "  add 1 for each point in range" : "  report u's points that are in it", "examine"},
               {"  for each child c, in order:", "back"},
               {"    if the range meets c's box:"},
               {"      " + name + "(c)", "enter"},
               {"    else: prune c", "prune"},
               {"# ranges and boxes include edges"}} +
           only_if(takes_whole, {{"# the root's box is all of space"}}) +
           only_if(routine == Routine::circle && tree.rules().anchor == Anchor::exclude,
                   {{"# the centre is never reported"}});
}

Lines extreme_lines(const Tree& tree, Side side) {
    const Lines loop{
        {fmt::format("  sort u's children, {} first", side == Side::low ? "lowest" : "highest"), "rank"},
        {"  for each child c, in that order:", "back"}};
    return listings::extreme_in_order(tree, side, loop);
}

}  // namespace

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) {
    switch (routine) {
        case Routine::search: return {search_lines()};
        case Routine::insert: return {insert_lines(tree)};
        case Routine::split: return {split_lines(tree)};
        case Routine::remove: return {delete_lines(tree)};
        case Routine::build: return {pack_lines(tree)};
        case Routine::min: return {extreme_lines(tree, Side::low)};
        case Routine::max: return {extreme_lines(tree, Side::high)};
        case Routine::circle:
        case Routine::count:
        case Routine::box: return {range_lines(tree, routine)};
        case Routine::nearest:
            if (tree.rules().visit == Visiting::best_first) return {listings::best_first(tree, k)};
            return {listings::nearest_in_order(tree, k,
                                               {{"  sort u's children, nearest first", "rank"},
                                                {"  for each child c, in that order:", "back"}})};
        case Routine::splice: break;
    }
    return {};
}

}  // namespace treeplane::rtree
