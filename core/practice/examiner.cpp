#include "core/practice/examiner.hpp"

#include "core/practice/ties.hpp"
#include "core/queries/check.hpp"
#include "core/tree/chooser.hpp"

namespace treeplane::practice {

std::vector<Question> questions_on(Workspace& workspace, std::size_t entry, Subject subject) {
    Examiner x(workspace, entry);
    for (; x.step < x.steps().size() && x.questions.size() < most_questions; ++x.step) {
        if (subject == Subject::decisions) {
            std::visit(Match{[](const event::Concluded&) {}, [&](const auto& family) { ask(family, x); }},
                       x.steps()[x.step].event);
            x.ties += ties_at(x.steps()[x.step].event).size();
        } else if (const auto* found = x.event_at<event::Found>(x.step)) {
            ask_region(*found, x);
        }
    }
    return std::move(x.questions);
}

std::string median_question(const Tree& tree, std::size_t count, Axis axis) {
    return fmt::format("These {} are sorted by {}. Which {}?", count_text(count, "point"),
                       tree.axis_name(axis),
                       tree.has_leaves() ? "is the last of the left half" : "becomes the node");
}

std::string comparison_hint(const Tree& tree, NodeId node) {
    if (tree.cuts_per_node() > 1)
        return fmt::format("Compare each of its coordinates with {}.", place_text(centre_of(tree, node)));
    return fmt::format("Compare its {} with {}.", tree.axis_name(tree[node].axis),
                       number_text(tree.cut(node).value));
}

std::string why_not_there(const Tree& tree, const NamedPoint& point, Slot right, Slot chosen) {
    if (const std::optional<Slot> wrong = wrong_turn(tree, chosen, point.at)) {
        const bool tie = lies_on_cut(tree, wrong->parent, point.at);
        return fmt::format("{} does not go that way at {}. {}{}", label(point),
                           node_text(tree, wrong->parent), comparison_hint(tree, wrong->parent),
                           tie ? " Where do ties go?" : "");
    }
    if (tree.depth(chosen) > tree.depth(right)) return "That is further down. Go one level at a time.";
    return fmt::format("The way leads through {}, but it does not end there.",
                       node_text(tree, tree.at(chosen)));
}

std::string why_not_extreme(const Tree& tree, NodeId chosen, NodeId best, Axis axis, Side side) {
    const double value = tree.places_of(chosen)[axis];
    const std::string has =
        fmt::format("{} has {}", node_text(tree, chosen), coordinate_text(tree, axis, value));
    if (value == tree.places_of(best)[axis]) {
        return has + ", as another point has, and whole-point order settles the tie against it.";
    }
    return fmt::format("{}, and another point has {}.", has, side == Side::low ? "less" : "more");
}

NodeId child_toward(const Tree& tree, NodeId top, NodeId node) {
    while (node != no_node && tree[node].parent != top) node = tree[node].parent;
    return node;
}

std::vector<Reply> tied_replies(const Tree& tree, NodeId top, NodeId best, Axis axis) {
    std::vector<Reply> replies{{.slot = tree.slot_of(best)}};
    for (const NodeId node : tied_with(tree, top, best, axis)) {
        if (node != best) replies.push_back({.slot = tree.slot_of(node)});
    }
    return replies;
}

}  // namespace treeplane::practice
