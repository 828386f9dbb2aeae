// Find-min and find-max in a k-d tree.
#include "core/explain/teller.hpp"

namespace treeplane {
namespace {

using namespace event;

Pseudocode code_for(Side side, const Teller& t) {
    const Pseudocode code = pseudocode_of(side == Side::low ? Routine::min : Routine::max, t.tree);
    return t.marks.topic == Routine::remove ? code.as_subroutine() : code;
}

std::string tag_for(Axis axis, Side side, const Teller& t) {
    return fmt::format("{} {}", routine_word(side), t.tree.axis_name(axis));
}

std::string_view less_word(Side side) {
    return side == Side::low ? "smaller" : "greater";
}

void tell(const ExtremeSought& e, const Teller& t) {
    t.now.here = Slot{};
    t.code(code_for(e.side, t), "start");
    t.what("Find the point with the {} {}.", least_word(e.side), t.tree.axis_name(e.axis));
    t.why("Only a node that cuts {} can rule out a side. At any other, both sides must be searched.",
          t.tree.axis_name(e.axis));
    if (t.tree.dims() == 1) t.why("Every node cuts the only axis, so keep going {}.", side_word(e.side));
}

void tell_across(const ExtremeEntered& e, const Teller& t) {
    const std::string_view axis = t.tree.axis_name(e.axis);
    const Slot wanted{e.node, branch_on(e.side)};
    const Slot other{e.node, branch_on(opposite(e.side))};
    if (e.answers_itself) {
        t.code(code_for(e.side, t), "itself");
        t.what("{} cuts {} and has no {} child, so it has the {} {} here.", t.name_of(e.node), axis,
               side_word(e.side), least_word(e.side), axis);
    } else {
        t.now.toward = wanted;
        t.code(code_for(e.side, t), "one-side");
        t.what("{} cuts {}, so look only in its {}.", t.name_of(e.node), axis, child_text(t.tree, wanted));
    }
    if (e.skipped == no_node) {
        t.why("A {} {} than its own could only be in a {} subtree.", less_word(e.side), axis,
              side_word(e.side));
    } else {
        t.why("Nothing in its {} can have a {} {}: skip {}.", child_text(t.tree, other), less_word(e.side),
              axis, count_text(t.tree.count(e.skipped), "point"));
    }
}

void tell(const ExtremeEntered& e, const Teller& t) {
    const std::string_view axis = t.tree.axis_name(e.axis);
    t.stand_at(e.node);
    if (e.answers_itself)
        t.tag(e.node, coordinate_text(t.tree, e.axis, t.place_of(e.node)[e.axis]), Role::answer);
    if (t.tree[e.node].axis == e.axis) {
        tell_across(e, t);
    } else if (e.answers_itself) {
        t.code(code_for(e.side, t), "choose");
        t.what("{} is a leaf, so it is the candidate from here.", t.name_of(e.node));
        t.why("It has {}, and nothing below it to compare with.",
              coordinate_text(t.tree, e.axis, t.place_of(e.node)[e.axis]));
    } else {
        const bool left = t.tree.child(e.node, 0) != no_node;
        const bool right = t.tree.child(e.node, 1) != no_node;
        t.code(code_for(e.side, t), left ? "left" : "right");
        t.what("{} cuts {}, not {}, so the {} {} could be on either side.", t.name_of(e.node),
               t.tree.axis_name(t.tree[e.node].axis), axis, least_word(e.side), axis);
        if (left && right)
            t.why("Search both subtrees, left first. Then compare their answers with the node itself.");
        if (left != right)
            t.why("It has only a {} subtree. Search that, and compare the answer with the node itself.",
                  left ? "left" : "right");
    }
}

void tell_choice(const ExtremeReturned& e, const Teller& t) {
    const Axis axis = e.axis;
    const double best = t.place_of(e.best)[axis];
    std::string all;
    std::vector<PointId> tied;
    const std::array<std::pair<NodeId, std::string_view>, 3> sources{
        {{e.from_left, "from the left"}, {e.from_right, "from the right"}, {e.node, "itself"}}};
    for (const auto& [node, source] : sources) {
        if (node == no_node) continue;
        all += fmt::format("{}{} {} has {}", all.empty() ? "" : "; ", t.name_of(node), source,
                           t.value_of(node, axis));
        if (t.place_of(node)[axis] == best) tied.push_back(t.tree[node].point);
        if (node != e.best) t.tag(node, coordinate_text(t.tree, axis, t.place_of(node)[axis]), Role::plain);
    }
    t.code(code_for(e.side, t), "choose");
    t.what("Back at {}: {} has the {} {}.", t.name_of(e.node), t.name_of(e.best), least_word(e.side),
           t.tree.axis_name(axis));
    if (tied.size() == 1) {
        t.why("On {}: {}.", t.tree.axis_name(axis), all);
    } else if (t.tree.rules().ties == Ties::whole) {
        t.why("{} have {}, and whole-point order settles it.", list_text(t.tree, tied),
              coordinate_text(t.tree, axis, best));
    } else {
        t.why("{} tie at {}. Each is a right answer; the rule here prefers {}.", list_text(t.tree, tied),
              coordinate_text(t.tree, axis, best),
              t.tree.rules().prefer == Prefer::node ? "the node, then the left" : "the left, then the right");
    }
    for (const auto& [node, source] : sources) {
        if (node != no_node) t.mind_case(t.place_of(node)[axis], best);
    }
}

void tell(const ExtremeReturned& e, const Teller& t) {
    t.stand_at(e.node);
    t.tag(e.best, tag_for(e.axis, e.side, t), Role::answer);
    if (e.best != e.node) t.now.arrow = {e.best, e.node, Role::answer, false};
    if (!t.now.calls.empty()) t.now.calls.back() += " → " + t.name_of(e.best);
    if (t.tree[e.node].axis != e.axis) {
        tell_choice(e, t);
        return;
    }
    t.code(code_for(e.side, t), "one-side");
    t.what("Back at {}: the answer from the {}, {}, stands.", t.name_of(e.node), side_word(e.side),
           t.name_of(e.best));
    const double own = t.place_of(e.node)[e.axis];
    const double best = t.place_of(e.best)[e.axis];
    if (own != best) {
        t.why("On {}, {} {} {}: the node cannot beat a point on that side of it.", t.tree.axis_name(e.axis),
              number_text(best), sign_of(best <=> own), number_text(own));
        t.mind_case(best, own);
    } else if (t.tree.rules().ties == Ties::whole) {
        t.why("Both have {}, and whole-point order settles it.", coordinate_text(t.tree, e.axis, own));
    } else {
        t.why("The two tie at {}. Either is right; the algorithm keeps the subtree's answer.",
              coordinate_text(t.tree, e.axis, own));
    }
}

}  // namespace

void mark(const event::OfExtreme& event, Marks& marks) {
    std::visit(Match{[&](const ExtremeSought& e) {
                         marks.topic = e.side == Side::low ? Routine::min : Routine::max;
                     },
                     [&](const ExtremeEntered& e) {
                         marks.entered.insert(e.node);
                         if (marks.topic != Routine::remove) marks.examined.insert(e.point);
                         if (e.skipped != no_node) marks.pruned.insert(e.skipped);
                         if (e.answers_itself) marks.candidates.push_back(e.node);
                     },
                     [&](const ExtremeReturned& e) {
                         std::erase_if(marks.candidates, [&](NodeId node) {
                             return node == e.from_left || node == e.from_right || node == e.best;
                         });
                         marks.candidates.push_back(e.best);
                     }},
               event);
}

void tell(const event::OfExtreme& event, const Teller& t) {
    std::visit([&](const auto& e) { tell(e, t); }, event);
}

}  // namespace treeplane
