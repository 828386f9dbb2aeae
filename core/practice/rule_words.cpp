#include "core/practice/rule_words.hpp"

#include <fmt/format.h>

#include "core/base/lists.hpp"
#include "core/explain/grid_wording.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/import/vocabulary.hpp"
#include "core/structures/kd/kd.hpp"
#include "core/structures/listings.hpp"

namespace treeplane::practice {
namespace {

/// What no option changes; or an option, where its line in the Rules panel needs that panel to be understood.
struct Wording {
    std::string_view name;
    std::string (*words)(const Tree& tree);
};

std::string ties_words(const Tree& tree) {
    if (tree.rules().ties == Ties::whole)
        return "Where the coordinates that a node compares are equal, the points are compared by x, then by "
               "y.";
    return fmt::format("A smaller coordinate goes left and a greater one right; an equal one goes {}.",
                       side_word(kd::tie_side(tree.rules())));
}

std::string replacement_words(const Tree& tree) {
    const Side side = kd::tie_side(tree.rules());
    return fmt::format(
        "A deleted node with a {} subtree is replaced by that subtree's {} on the node's own axis, and the "
        "old copy is deleted in turn.",
        side_word(side), extreme_word(opposite(side)));
}

std::string lone_subtree_words(const Tree& tree) {
    const Side side = kd::tie_side(tree.rules());
    const std::string opening =
        fmt::format("One with only a {} subtree is replaced by that subtree's", side_word(opposite(side)));
    if (tree.rules().deletion != DeleteRule::move)
        return fmt::format("{} {}, and the subtree stays where it is.", opening, extreme_word(side));
    return fmt::format("{} {}, and the subtree {} becomes the node's {} one.", opening,
                       extreme_word(opposite(side)), tree.rules().swing == Swing::before ? "first" : "then",
                       side_word(side));
}

std::string prefer_words(const Tree& tree) {
    if (tree.rules().ties == Ties::whole) return "";
    return fmt::format("Of points that tie for a minimum or maximum any is right; the key prefers {}.",
                       tree.rules().prefer == Prefer::node
                           ? "a node to its subtrees, and left to right"
                           : "the left subtree, then the right, then the node");
}

std::string shift_words(const Tree& tree) {
    if (tree.rules().ties == Ties::whole) return "";
    return fmt::format(
        "Points with equal coordinates are sorted by x, then by y. If the median shares its coordinate, the "
        "{} of those points becomes the node.",
        tree.rules().ties == Ties::right ? "first" : "last");
}

std::string touch_words(const Tree& tree) {
    const Structure& structure = tree.structure();
    const bool enters_both = structure.enters_on_touch(tree.rules(), Side::low) &&
                             structure.enters_on_touch(tree.rules(), Side::high);
    if (structure.prunes_by_line(tree.rules()) && !enters_both)
        return "A range that only touches a line enters just the side where ties go.";
    return "A range that only touches a side enters it.";
}

std::string box_touch_words(const Tree& tree) {
    if (!listings::stops_at_lines(tree, Routine::box)) return touch_words(tree);
    return "A box that stops at a node's line enters just the side where ties go.";
}

std::string turns_words(const Tree& tree) {
    if (tree.rules().axis != AxisRule::cycle) {
        return fmt::format(
            "A node that is inserted, or is alone in a build, cuts the axis after its parent's; at the root, "
            "{}.",
            listings::first_axis(tree));
    }
    return fmt::format("The root cuts {}, and the levels take turns at x and y.", listings::first_axis(tree));
}

std::string axis_words(const Tree& tree) {
    if (tree.rules().axis == AxisRule::cycle) return "";
    return fmt::format("Two or more points are cut on the axis of {}; on x, if the two are equal.",
                       tree.rules().axis == AxisRule::spread ? "widest spread" : "greatest variance");
}

std::string first_words(const Tree& tree) {
    if (tree.rules().split != SplitRule::cycle || next_axis(tree, {}) == 0) return "";
    return fmt::format("The root cuts {}.", listings::first_axis(tree));
}

std::string_view midline_words(const Tree& tree) {
    constexpr std::array words{"the side of greater coordinates", "the side of smaller coordinates",
                               "the side of smaller x, or of greater y",
                               "the side of greater x, or of smaller y"};
    return words.at(static_cast<std::size_t>(tree.rules().midline));
}

std::string middle_words(const Tree& tree) {
    return fmt::format("A cell is cut in the middle; a point on a midline goes to {}.", midline_words(tree));
}

std::string quadrants_words(const Tree& tree) {
    return fmt::format("Each node cuts both axes through its point; an equal coordinate goes to {}.",
                       midline_words(tree));
}

std::string quad_delete_words(const Tree& tree) {
    if (tree.rules().quad_delete == QuadDelete::reinsert)
        return "A deleted node's descendants are inserted again, in preorder.";
    return "A deleted node with several children is replaced, after Samet. A quadrant's candidate ends the "
           "way that goes on in the opposite quadrant. If just one is nearest to both lines on its sides of "
           "them, it is taken; or else the first of least dx + dy. Subtrees whose top point would change its "
           "quadrant, and the replacement's two children beside its own quadrant, are inserted again in "
           "preorder: first those of the two neighbouring quadrants, and then those on the way down.";
}

/// In place of all that a depth-first search needs to have said.
std::string best_first_words(const Tree& tree) {
    return fmt::format(
        "The search is best first: cells and points wait in one queue, by distance, and a cell that is taken "
        "adds its points and then its children that are not empty. Of equals, {}.",
        tree.rules().equal == Equal::prune
            ? "points go before cells, each in order of arrival"
            : "cells go first, in order of arrival, and then points by x, then y");
}

std::string prune_words(const Tree& tree) {
    return tree.structure().prunes_by_line(tree.rules())
               ? "A child is pruned by its parent's line alone, and not by its whole cell."
               : "A child is pruned by its whole cell, edges included.";
}

std::string order_of_children(const Tree& tree) {
    std::string order;
    for (Branch position = 0; position < tree.fanout(); ++position)
        order += (position == 0 ? "" : ", ") + branch_name(tree, tree.in_child_order(position));
    return order;
}

std::string order_words(const Tree& tree) {
    return tree.rules().order == Order::fixed
               ? fmt::format("Children are taken in the order {}.", order_of_children(tree))
               : "The child that holds the centre is taken first, and then the others in their order.";
}

std::string y_words(const Tree& tree) {
    return fmt::format("North is {} y, and the children stand in the order {}.",
                       tree.rules().y == YAxis::up ? "high" : "low", order_of_children(tree));
}

std::string metric_words(const Tree& tree) {
    constexpr std::array words{"Distance is Euclidean.", "Distance is the sum over the axes (Manhattan).",
                               "Distance is the largest over the axes (Chebyshev)."};
    return words.at(static_cast<std::size_t>(tree.rules().metric));
}

std::string_view winner_words(const Tree& tree) {
    return tree.rules().equal == Equal::prune ? "the first found stays"
                                              : "the one with less x, then less y, wins";
}

std::string equal_words(const Tree& tree) {
    return fmt::format("A child exactly as far as the best so far is {}, and of equally near points {}.",
                       tree.rules().equal == Equal::prune ? "pruned" : "entered", winner_words(tree));
}

std::string split_words(const Tree& tree) {
    if (tree.rules().split == SplitRule::cycle)
        return "The root cuts x, and the levels take turns at x and y.";
    return std::string(option_named("split")->meaning_in(tree.rules()));
}

std::string halves_words(const Tree& tree) {
    if (tree.rules().cut == CutRule::at) return "The points are sorted on that axis, and counted from 0.";
    return fmt::format("The points are sorted on that axis and cut in two; the {} half gets the odd one.",
                       tree.rules().cut == CutRule::through ? "left" : "right");
}

std::string tiles_words(const Tree& tree) {
    return fmt::format(
        "The world runs {}, in {} columns and as many rows, each {} wide. Cell [i, j] is in column i and row "
        "j, counted from 0 at low x and y. A point on a line goes to the side of greater coordinates, and a "
        "cell lists its points by x, then by y.",
        span_text(tree.root_cell()), tree.tiling().side(), width_text(tree.tiling(), 0));
}

std::string rings_words(const Tree& tree) {
    return fmt::format(
        "The search takes square rings of cells around the query's own, each row by row from low y, and from "
        "low x in a row. A cell {} is skipped, and of equally near points {}. It stops after a ring with no "
        "cell entered.",
        tree.rules().equal == Equal::prune ? "no nearer than the best so far"
                                           : "farther than the best so far",
        winner_words(tree));
}

constexpr auto fixed_words = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"lists", "The tree is in the order of x, then y. Each node also lists its subtree's points by y."},
    {"paths-to-leaves",
     "Two paths seek the box's ends on x. On a tie the first goes left, and the second right. The leaves "
     "where they end are tested, and the subtrees that they pass by between them are selected."},
    {"paths-through-nodes",
     "Two paths seek the box's ends on x, until they leave the tree. On a tie the first goes left, and the "
     "second right. Their points are tested, and the subtrees that they pass by between them are selected."},
    {"extreme", "Where both subtrees must be searched, the left one is first."},
    {"region", "A node's region is what its ancestors' lines leave of the plane; it may be unbounded."},
    {"rim", "A point on the edge of the range is in it."},
    {"left-first", "The left child is taken before the right."},
    {"own-side", "The child on the query's own side is searched first, and then the others in their order."},
    {"collapse", "A cell whose points fit in one leaf collapses into that leaf."},
    {"cells", "A child is pruned by the distance to its cell, edges included."},
    {"growth", "An insert goes down to the box that gains least area, and of those to the smallest."},
    {"condense",
     "A node with too few entries is cut out, and they are inserted again at their own level. A root with "
     "one child gives way to it."},
    {"swing", ""},   // The words for `delete` say it.
    {"anchor", ""},  // No query of an exercise is at a stored point.
});

std::string entries_words(const Tree& tree) {
    return fmt::format("A node holds {} to {} entries, new ones last; the root may hold fewer.",
                       tree.rules().fill, tree.rules().capacity);
}

std::string quadratic_words(const Tree& tree) {
    return fmt::format(
        "A split starts two groups from the pair whose joint box wastes most area. The entry whose two "
        "growths differ most then joins the group of less growth, less area, or fewer entries, until a group "
        "needs all the rest to reach {}.",
        tree.rules().fill);
}

constexpr std::array wordings{
    Wording{"entries", entries_words},
    Wording{"quadratic", quadratic_words},
    Wording{"turns", turns_words},
    Wording{"axis", axis_words},
    Wording{"first", first_words},
    Wording{"middle", middle_words},
    Wording{"quadrants", quadrants_words},
    Wording{"reinsertion", quad_delete_words},
    Wording{"box-touch", box_touch_words},
    Wording{"ties", ties_words},
    Wording{"replacement", replacement_words},
    Wording{"delete", lone_subtree_words},
    Wording{"prefer", prefer_words},
    Wording{"shift", shift_words},
    Wording{"touch", touch_words},
    Wording{"prune", prune_words},
    Wording{"order", order_words},
    Wording{"y", y_words},
    Wording{"metric", metric_words},
    Wording{"equal", equal_words},
    Wording{"split", split_words},
    Wording{"halves", halves_words},
    Wording{"tiles", tiles_words},
    Wording{"rings", rings_words},
    Wording{"world",
            [](const Tree& tree) {
                return fmt::format("The root's cell runs {}.", span_text(tree.root_cell()));
            }},
    Wording{"bucket",
            [](const Tree& tree) {
                return fmt::format("A leaf holds at most {}.", count_text(tree.rules().bucket, "point"));
            }},
    Wording{"distances",
            [](const Tree& tree) {
                return std::string(squares_distances(tree) ? "The key squares its distances." : "");
            }},
};

std::string words_for(std::string_view name, const Tree& tree) {
    for (const auto& [known, words] : fixed_words) {
        if (known == name) return std::string(words);
    }
    if (const auto* wording = find_named<Wording>(wordings, name)) return wording->words(tree);
    return std::string(option_named(name)->meaning_in(tree.rules()));
}

}  // namespace

std::vector<std::string> rules_in_words(const Topic& topic, const Tree& tree) {
    std::vector<std::string> sentences;
    const bool best_first =
        tree.rules().visit == Visiting::best_first && topic.rules.find("own-side") != std::string_view::npos;
    for (std::string_view rest = topic.rules; !rest.empty(); rest.remove_prefix(rest.find(' ') + 1)) {
        const std::string_view name = rest.substr(0, rest.find(' '));
        if (best_first && is_among(name, "own-side examine prune cells equal")) continue;
        if (std::string words = words_for(name, tree); !words.empty()) sentences.push_back(std::move(words));
    }
    if (best_first) sentences.push_back(best_first_words(tree));
    return sentences;
}

}  // namespace treeplane::practice
