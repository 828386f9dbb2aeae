#include <fmt/format.h>

#include "core/structures/grid/grid.hpp"
#include "core/structures/listings.hpp"

namespace treeplane::grid {
namespace {

using listings::Lines;

Lines arithmetic() {
    return {{"  i ← floor((p.x - x0) / w)", "column"}, {"  j ← floor((p.y - y0) / h)", "row"}};
}

Lines arithmetic_note() {
    return {{"# cells are w by h, from (x0, y0)"}, {"# the far edge is in the last cell"}};
}

Lines order_note() {
    return {{"# order: rows by y, in each by x"}, {"# a cell's points: by x, then y"}};
}

Lines range_lines(const Tree& tree, Routine routine) {
    const bool circle = routine == Routine::circle;
    const bool counts = routine == Routine::count;
    const bool reports = tree.rules().inside == Inside::report;
    return Lines{{circle   ? "circle(R):"
                  : counts ? "count(R):"
                           : "box(R):",
                  "start"},
                 {counts ? "if the grid is empty: return 0" : "if the grid is empty: return"}} +
           only_if(counts, {{"n ← 0"}}) +
           Lines{{"B ← the columns and rows R reaches", "span"},
                 {"for each cell c of B, in order:", "enter"}} +
           only_if(circle, {{"  if R misses c: skip c", "prune"}}) +
           only_if(counts, {{"  if c is inside R: n ← n + c.size", "report"},
                            {"  else: add 1 for each point in R", "examine"},
                            {"return n", "done"}}) +
           only_if(!counts && reports, {{"  if c is inside R: report it all", "report"}}) +
           only_if(
               !counts,
               {{reports ? "  else: report its points in R" : "  report c's points that are in R", "examine"},
                {"return what was reported", "done"}}) +
           order_note() +
           only_if(circle && tree.rules().anchor == Anchor::exclude,
                   {{"# R's own centre is never reported"}}) +
           Lines{{"# R and cells include their edges"}};
}

Lines nearest_lines(const Tree& tree, std::size_t k) {
    const bool queue = listings::needs_queue(tree, k);
    return Lines{
               {queue ? "Q ← empty; r ← ∞" : "best ← none; r ← ∞", "start"},
               {"if the grid is empty: return"},
               {"s ← q's cell, or the nearest to q", "home"},
               {"for each ring around s, from 0:", "ring"},
               {"  for each cell u of it, in order:"},
               {fmt::format("    if dist(q, u) {} r: skip u", tree.rules().equal == Equal::enter ? ">" : "≥"),
                "prune"},
               {"    else: enter(u)", "enter"},
               {"  if none was entered: break", "stop"},
               {queue ? "return Q" : "return best", "done"},
               {"enter(u):"}} +
           listings::nearest_examine(tree, k) + listings::nearest_note(tree, k) + Lines{order_note().front()};
}

Lines extreme_lines(Side side) {
    const bool low = side == Side::low;
    return Lines{{fmt::format("best ← none; b ← {}∞", low ? "" : "-"), "start"},
                 {"if the grid is empty: return"},
                 {fmt::format("for each strip s, from {} a:", low ? "low" : "high"), "strip"},
                 {fmt::format("  if s cannot be {} b: break", low ? "below" : "above"), "stop"},
                 {"  for each cell c of s, in order:", "enter"},
                 {"    if c cannot either: skip c", "prune"},
                 {"    for each point p of c:"},
                 {fmt::format("      if p[a] {} b:", low ? "<" : ">"), "examine"},
                 {"        best, b ← p, p[a]"},
                 {"return best", "done"},
                 {"# a strip is a column, or a row"}} +
           order_note();
}

}  // namespace

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) {
    switch (routine) {
        case Routine::search:
            return {Lines{{"search(p):", "start"}, {"  if no cell covers p: absent", "outside"}} +
                    arithmetic() +
                    Lines{{"  for each point of cell[i, j]:"},
                          {"    if it is p: return it", "found done"},
                          {"  return absent", "missed"}} +
                    arithmetic_note()};
        case Routine::insert:
            return {Lines{{"insert(p):", "start"}} + listings::fit_world(tree) +
                    Lines{{"  if there are no cells: make them", "make"}} + arithmetic() +
                    Lines{{"  if cell[i, j] holds p: stop", "found"}, {"  add p to cell[i, j]", "put done"}} +
                    arithmetic_note()};
        case Routine::remove:
            return {{{"delete(p):"},
                     {"  c ← search(p); if absent, stop", "start"},
                     {"  take p out of c's list", "take"},
                     {"  return", "done"}}};
        case Routine::build:
            return {Lines{{"build(P):", "start"},
                          {"if P is empty: return"},
                          {"make the cells, all empty", "make"},
                          {"for each point p of P:", "level"}} +
                    arithmetic() + Lines{{"  add p to cell[i, j]", "put"}, {"return the cells", "done"}} +
                    arithmetic_note()};
        case Routine::circle:
        case Routine::box:
        case Routine::count: return {range_lines(tree, routine)};
        case Routine::nearest: return {nearest_lines(tree, k)};
        case Routine::min: return {extreme_lines(Side::low)};
        case Routine::max: return {extreme_lines(Side::high)};
        default: return {};
    }
}

}  // namespace treeplane::grid
