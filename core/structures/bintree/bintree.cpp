// The bintree: a PR quadtree that cuts one axis a level. It has that tree's algorithms, under its own nouns.
#include "core/structures/listings.hpp"
#include "core/structures/pr_quadtree/pr_quadtree.hpp"

namespace treeplane {
namespace {

class Bintree final : public quadtree::CutInTheMiddle {
public:
    Bintree()
        : CutInTheMiddle({.name = "bintree",
                          .title = "bintree",
                          .summary = "Cells cut in the middle, one axis a level.",
                          .options = "bucket origin first midline edges visit ",
                          .nouns = {.low = "low", .high = "high", .part = "half", .example = "[{B} {C}]"}}) {}

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) const override {
        const Midline midline = tree.rules().midline;
        const char* const is_low = midline == Midline::high  ? "    if p[u.axis] < u.middle:"
                                   : midline == Midline::low ? "    if p[u.axis] ≤ u.middle:"
                                                             : "    if p is on u's low side:";
        return quadtree::pseudocode(routine, tree, k,
                                    {{is_low}, {"      u ← u.low", "low"}, {"    else: u ← u.high", "high"}},
                                    "on the axes in turn, from " + std::string(listings::first_axis(tree)));
    }
};

}  // namespace

const Structure& bintree() {
    static const Bintree structure;
    return structure;
}

}  // namespace treeplane
