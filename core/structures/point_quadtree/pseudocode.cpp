#include "core/structures/listings.hpp"
#include "core/structures/point_quadtree/point_quadtree.hpp"

namespace treeplane::point_quad {
namespace {

listings::Lines replacement_lines(const Tree& tree) {
    return listings::Lines{{"A ← search(p); if absent, stop", "start"},
                           {"if A is a leaf: remove it; stop", "detach"},
                           {"if it has one child: raise it; stop", "raise"},
                           {"for each quadrant Q of A: its", "candidate"},
                           {"  candidate ends the way Q, -Q, -Q…"},
                           {"B ← the only one nearest to both", "passes"},
                           {"  lines of A, on its sides of them;"},
                           {"  or else the first of least dx+dy", "least"},
                           {"Q ← B's quadrant", "strips"},
                           {"for each E beside Q:"},
                           {"  adjust(A.E, E, {-E, -Q})"},
                           {"for each u from A.Q to above B:"},
                           {"  if u is not Q of B:"},
                           {"    lift u, all but B; go to *", "tie"},
                           {"  for each E beside Q:", "way"},
                           {"    adjust(u.E, Q, {E, -Q})"},
                           {"lift B's children beside Q", "beside"},
                           {"hang B.Q in B's place"},
                           {"* A.point ← B", "write"},
                           {"insert the lifted points, from A", "reinsert"},
                           {"return", "done"},
                           {"adjust(u, E, S):"},
                           {"  if u is empty: return"},
                           {"  if u is not E of B: lift u", "lift"},
                           {"  else for c in S: adjust(u.c, E, S)", "stay"},
                           {"# -Q is opposite Q; lift: preorder"}} +
           listings::child_order(tree) + listings::midline_note(tree);
}

}  // namespace

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) {
    using listings::Lines;
    const Lines descent{{"    compare p with u on every axis"},
                        {"    u ← the child that holds p", "low high"}};
    switch (routine) {
        case Routine::search: return {listings::search_in_nodes(descent) + listings::midline_note(tree)};
        case Routine::insert: return {listings::insert_in_nodes(descent) + listings::midline_note(tree)};
        case Routine::remove:
            if (replaces(tree)) return {replacement_lines(tree)};
            return {Lines{{"delete(p):"},
                          {"  u ← search(p); if absent, stop", "start"},
                          {"  # moving a child up can fail, so:", "promote"},
                          {"  D ← u's descendants, in preorder"},
                          {"  remove u and D", "detach"},
                          {"  for each q in D: insert(q)", "reinsert"},
                          {"  return", "done"}} +
                    listings::child_order(tree)};
        case Routine::split:
        case Routine::build:
            return {listings::build_heading() +
                    Lines{{"  sort P by x, then by y, …", "sort"},
                          {"  m ← n/2, rounded down", "median"},
                          {"  return a node for P[m], with the", "divide leaf"},
                          {"    build of the others in each of", "level"},
                          {"    its children's cells"}} +
                    listings::midline_note(tree)};
        case Routine::splice: return {};
        default: return {listings::query_by_cells(tree, routine, k)};
    }
}

}  // namespace treeplane::point_quad
