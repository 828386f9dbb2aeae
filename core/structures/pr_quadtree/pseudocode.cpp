#include "core/structures/listings.hpp"
#include "core/structures/pr_quadtree/pr_quadtree.hpp"

namespace treeplane::quadtree {

Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k, const Pseudocode::Lines& descent,
                      std::string_view cut) {
    using listings::Lines;
    const std::string how = "      " + std::string(cut);
    switch (routine) {
        case Routine::search: return {listings::search_in_leaves(descent) + listings::midline_note(tree)};
        case Routine::split:
        case Routine::insert:
            return {listings::insert_in_leaves(descent, listings::fit_world(tree)) +
                    Lines{{"  while a leaf is over a bucket:", "done"},
                          {"    cut its cell in the middle,", "split"},
                          {how},
                          {"    move its points down", "down"}} +
                    listings::midline_note(tree)};
        case Routine::remove:
            return {listings::delete_from_leaf() + Lines{{"  for each ancestor v, upward:"},
                                                         {"    if v's children are leaves with", "test"},
                                                         {"       at most a bucket in all:"},
                                                         {"      make v a leaf of them", "collapse"},
                                                         {"    else: break", "stop"},
                                                         {"  return", "done"},
                                                         {"# an empty child counts as a leaf"}}};
        case Routine::build:
            return {listings::build_heading() +
                    Lines{{"  if P fits a bucket: return a leaf", "leaf"},
                          {"  cut the cell in the middle,", "divide"},
                          {how},
                          {"  return a node over the build of", "level"},
                          {"      each part's points"}} +
                    listings::midline_note(tree)};
        case Routine::splice: return {};
        default: return {listings::query_by_cells(tree, routine, k)};
    }
}

}  // namespace treeplane::quadtree
