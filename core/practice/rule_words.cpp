#include "core/practice/rule_words.hpp"

#include <fmt/format.h>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/structures/kd/kd.hpp"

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
        "old "
        "copy is deleted in turn.",
        side_word(side), extreme_word(opposite(side)));
}

std::string swing_words(const Tree& tree) {
    if (tree.rules().deletion != DeleteRule::move) return "";
    return std::string(option_named("swing")->meaning_in(tree.rules()));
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
        "{} of "
        "those points becomes the node.",
        tree.rules().ties == Ties::right ? "first" : "last");
}

std::string touch_words(const Tree& tree) {
    const Structure& structure = tree.structure();
    const bool both =
        structure.holds_ties(tree.rules(), Side::low) && structure.holds_ties(tree.rules(), Side::high);
    if (structure.prunes_by_line(tree.rules()) && !both)
        return "A range that only touches a line enters just the side where ties go.";
    return "A range that only touches a side enters it.";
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

std::string equal_words(const Tree& tree) {
    return tree.rules().equal == Equal::prune ? "A child exactly as far as the best so far is pruned, and of "
                                                "equally near points the first found stays."
                                              : "A child exactly as far as the best so far is entered, and "
                                                "of equally near points the one with less "
                                                "x, then less y, wins.";
}

std::string split_words(const Tree& tree) {
    if (tree.rules().split == SplitRule::cycle)
        return "The root cuts x, and the levels take turns at x and y.";
    return std::string(option_named("split")->meaning_in(tree.rules()));
}

std::string halves_words(const Tree& tree) {
    return fmt::format("The points are sorted on that axis and cut in two; the {} half gets the odd one.",
                       tree.rules().cut == CutRule::through ? "left" : "right");
}

constexpr std::array<std::pair<std::string_view, std::string_view>, 11> fixed_words{{
    {"turns", "The root cuts x, and the levels take turns at x and y."},
    {"extreme", "Where both subtrees must be searched, the left one is first."},
    {"region", "A node's region is what its ancestors' lines leave of the plane; it may be unbounded."},
    {"rim", "A point on the edge of the range is in it."},
    {"left-first", "The left child is taken before the right."},
    {"own-side", "The child on the query's own side is searched first, and then the others in their order."},
    {"middle", "A cell is cut in the middle; a point on a midline goes to the side of greater coordinates."},
    {"collapse", "A cell whose points fit in one leaf collapses into that leaf."},
    {"cells", "A child is pruned by the distance to its cell, edges included."},
    {"quadrants",
     "Each node cuts both axes through its point; an equal coordinate goes to the greater side."},
    {"reinsertion", "A deleted node's descendants are inserted again, in preorder."},
}};

constexpr std::array wordings{
    Wording{"ties", ties_words},
    Wording{"replacement", replacement_words},
    Wording{"swing", swing_words},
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
    // No query of an exercise is at a stored point.
    Wording{"anchor", [](const Tree& /*tree*/) { return std::string(); }},
};

std::string words_for(std::string_view name, const Tree& tree) {
    for (const auto& [known, words] : fixed_words) {
        if (known == name) return std::string(words);
    }
    for (const Wording& wording : wordings) {
        if (wording.name == name) return wording.words(tree);
    }
    return std::string(option_named(name)->meaning_in(tree.rules()));
}

}  // namespace

std::vector<std::string> rules_in_words(const Topic& topic, const Tree& tree) {
    std::vector<std::string> sentences;
    for (std::string_view rest = topic.rules; !rest.empty(); rest.remove_prefix(rest.find(' ') + 1)) {
        if (std::string words = words_for(rest.substr(0, rest.find(' ')), tree); !words.empty())
            sentences.push_back(std::move(words));
    }
    return sentences;
}

}  // namespace treeplane::practice
