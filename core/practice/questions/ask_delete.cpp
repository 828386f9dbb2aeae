// Delete in a k-d tree. As in the algorithm, `right` is the side that takes ties.
#include "core/base/lists.hpp"
#include "core/practice/examiner.hpp"
#include "core/structures/kd/kd.hpp"

namespace treeplane::practice {
namespace {

using namespace event;

/// "(5, 6)", or "the old copy of (7, 3)".
std::string leaver(const Examiner& x, const Tree& tree, NodeId node) {
    return (x.replacements > 0 ? "the old copy of " : "") + node_text(tree, node);
}

Question replacement_question(const Examiner& x, const Tree& tree, NodeId node) {
    return {.form = Form::node_or_none,
            .text = fmt::format("Which node replaces {}?", leaver(x, tree, node)),
            .hint = "Look at what hangs below it.",
            .marked = {.here = tree.slot_of(node)}};
}

void ask_leaf(Examiner& x, NodeId node) {
    const Tree& tree = x.tree_at(x.began);
    Question question = replacement_question(x, tree, node);
    question.answer = fmt::format("None: {} is a leaf, so it simply goes.", leaver(x, tree, node));
    question.right = {{.yes = false}};
    question.objection = [node](const Tree& shown, const Reply& /*reply*/) {
        return fmt::format("A replacement comes from below the ringed {}, and that node is not there.",
                           node_text(shown, node));
    };
    x.add(x.began, std::move(question));
}

/// For the extreme point at the wrong end of a lone left subtree.
std::string why_not_other_end(const Tree& tree, const ReplacementChosen& e, NodeId chosen) {
    if (e.subtree != e.extreme || e.extreme == kd::tie_side(tree.rules())) return "";
    const NodeId top = child_toward(tree, e.node, chosen);
    Observer nobody;
    const NodeId other_end = kd::find_extreme(tree, top, e.axis, opposite(e.extreme), nobody);
    const std::vector<NodeId> tied = tied_with(tree, top, other_end, e.axis);
    if (!contains(tied, chosen)) return "";
    if (tree.rules().deletion == DeleteRule::move)
        return fmt::format(" These rules take the {}, even on the {}.", extreme_word(e.extreme),
                           side_word(e.subtree));
    return fmt::format(" The {} is shared here, so taking it would lose a point.",
                       extreme_word(opposite(e.extreme)));
}

std::string why_not_replacement(const Tree& tree, const ReplacementChosen& e, const Reply& reply) {
    const std::string node = node_text(tree, e.node);
    if (!reply.slot) {
        return fmt::format("Only a leaf can simply go, and {} has {} below it.", node,
                           count_text(tree.count(e.node) - 1, "point"));
    }
    const NodeId chosen = tree.at(*reply.slot);
    const NodeId top = child_toward(tree, e.node, chosen);
    if (top == no_node)
        return fmt::format("A replacement comes from below the ringed node, and {} is not there.",
                           node_text(tree, chosen));
    if (top != child_toward(tree, e.node, e.replacement)) {
        return fmt::format(
            "{} is in the {} subtree. {} has a {} subtree, so the replacement comes from there.",
            node_text(tree, chosen), side_word(opposite(e.subtree)), node, side_word(e.subtree));
    }
    return why_not_extreme(tree, chosen, e.replacement, e.axis, e.extreme) +
           why_not_other_end(tree, e, chosen);
}

void ask_replacement(Examiner& x, const ReplacementChosen& e, std::size_t shown) {
    const Tree& tree = x.tree_at(shown);
    const std::string_view axis = tree.axis_name(e.axis);
    Question question = replacement_question(x, tree, e.node);
    question.hint = fmt::format("It cuts {}. Look for the {} {} in its {} subtree.", axis,
                                least_word(e.extreme), axis, side_word(e.subtree));
    question.right = tied_replies(tree, child_toward(tree, e.node, e.replacement), e.replacement, e.axis);
    question.answer = fmt::format("{} has the {} {} in the {} subtree of {}.", node_text(tree, e.replacement),
                                  least_word(e.extreme), axis, side_word(e.subtree), node_text(tree, e.node));
    if (const std::optional<Slot> other = question.right.back().slot; other && question.right.size() > 1) {
        question.answer +=
            fmt::format(" {} ties with it, and is as right.", node_text(tree, tree.at(*other)));
    }
    if (tree.rules().deletion == DeleteRule::max && e.subtree == e.extreme &&
        e.extreme != kd::tie_side(tree.rules())) {
        question.answer += fmt::format(" The {} is shared there, so taking it would lose a point.",
                                       extreme_word(opposite(e.extreme)));
    }
    question.objection = [e](const Tree& shown_tree, const Reply& reply) {
        return why_not_replacement(shown_tree, e, reply);
    };
    question.replacement = x.replacements;
    x.add(shown, std::move(question));
}

void ask_swing(Examiner& x, const ReplacementChosen& e, bool moves, std::size_t shown) {
    const Tree& tree = x.tree_at(shown);
    const Side right = kd::tie_side(tree.rules());
    const std::string line = coordinate_text(tree, e.axis, tree.places_of(e.replacement)[e.axis]);
    const std::string extreme = fmt::format("{} {}", least_word(e.extreme), tree.axis_name(e.axis));
    Question question{.hint = fmt::format("On which side of the node's new {} do the points below it lie?",
                                          line_word(tree)),
                      .right = {{.yes = moves}},
                      .marked = {.here = tree.slot_of(e.node)}};
    if (shown == x.began) {
        question.text =
            fmt::format("Before {} is replaced, does a subtree of it change sides?", leaver(x, tree, e.node));
        question.hint =
            fmt::format("Which subtrees does it have? The {} one is preferred.", side_word(right));
        question.answer =
            moves ? fmt::format("{} has only a {} subtree, so that moves to the {} first.",
                                node_text(tree, e.node), side_word(opposite(right)), side_word(right))
                  : fmt::format("{} takes its replacement from the {} subtree, which stays.",
                                node_text(tree, e.node), side_word(e.subtree));
    } else {
        question.text = fmt::format(
            "{} is copied up into the ringed node. Does a subtree of the ringed node change sides?",
            node_text(tree, e.node));
        question.answer =
            fmt::format("The new cut, {}, is at the {} of the {} subtree, so that subtree {}.", line, extreme,
                        side_word(e.subtree),
                        moves ? fmt::format("moves to the {}", side_word(right)) : "stays where it is");
    }
    if (shown != x.began) question.facts = fmt::format("The node's new cut is {}.", line);
    x.add(shown, std::move(question));
}

/// The two questions come in the order in which the course does the two things.
void ask_about(const ReplacementChosen& e, Examiner& x) {
    const Rules& rules = x.tree().rules();
    if (rules.swing == Swing::before) {
        ask_swing(x, e, x.swung > x.began, x.began);
        ask_replacement(x, e, std::max(x.began, x.swung));
    } else {
        ask_replacement(x, e, x.began);
        if (const auto* copied = x.event_at<Copied>(x.step + 1))
            ask_swing(x, e, copied->swing_follows, x.step + 1);
    }
    ++x.replacements;
}

/// Under `max-always` the shared maximum is the replacement; under `max` another choice follows.
void ask_shared(const ExtremeShared& e, Examiner& x) {
    const Tree& tree = x.tree();
    if (tree.rules().deletion != DeleteRule::max_always) return;
    const Side right = kd::tie_side(tree.rules());
    ask_about({e.node, e.replacement, tree[e.node].axis, opposite(right), right, e.replacement}, x);
}

}  // namespace

void ask(const OfDelete& event, Examiner& x) {
    if (const auto* e = std::get_if<CaseChosen>(&event); e != nullptr && e->which == DeleteCase::leaf)
        ask_leaf(x, e->node);
    if (const auto* e = std::get_if<ReplacementChosen>(&event)) ask_about(*e, x);
    if (const auto* e = std::get_if<ExtremeShared>(&event)) ask_shared(*e, x);
    if (std::holds_alternative<Swung>(event)) x.swung = x.step;
    if (std::holds_alternative<Recursed>(event)) x.began = x.step;
}

}  // namespace treeplane::practice
