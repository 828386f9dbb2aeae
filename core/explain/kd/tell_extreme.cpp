// Find-min and find-max in a k-d tree.
#include "core/explain/teller.hpp"

namespace treeplane {
namespace {

using namespace event;

std::string_view less_word(Side side) {
    return side == Side::low ? "smaller" : "greater";
}

struct ExtremeTeller : Teller {
    /// Within a delete, it is a subroutine.
    void line(Side side, std::string_view name) const {
        const Pseudocode whole = pseudocode_of(extreme_routine(side), tree);
        code(marks.topic == Routine::remove ? whole.as_subroutine() : whole, name);
    }

    void operator()(const ExtremeSought& e) const {
        now.here = Slot{};
        line(e.side, "start");
        what("Find the point with the {} {}.", least_word(e.side), tree.axis_name(e.axis));
        why("Only a node that cuts {} can rule out a side. At any other, both sides must be searched.",
            tree.axis_name(e.axis));
        if (tree.dims() == 1) why("Every node cuts the only axis, so keep going {}.", side_word(e.side));
    }

    void tell_across(const ExtremeEntered& e) const {
        const std::string_view axis = tree.axis_name(e.axis);
        const Slot wanted{e.node, branch_on(e.side)};
        const Slot other{e.node, branch_on(opposite(e.side))};
        if (e.answers_itself) {
            line(e.side, "itself");
            what("{} cuts {} and has no {} child, so it has the {} {} here.", name_of(e.node), axis,
                 side_word(e.side), least_word(e.side), axis);
        } else {
            now.toward = wanted;
            line(e.side, "one-side");
            what("{} cuts {}, so look only in its {}.", name_of(e.node), axis, child_text(tree, wanted));
        }
        if (e.skipped == no_node) {
            why("A {} {} than its own could only be in a {} subtree.", less_word(e.side), axis,
                side_word(e.side));
        } else {
            why("Nothing in its {} can have a {} {}: skip {}.", child_text(tree, other), less_word(e.side),
                axis, count_text(tree.count(e.skipped), "point"));
        }
    }

    void operator()(const ExtremeEntered& e) const {
        const std::string_view axis = tree.axis_name(e.axis);
        stand_at(e.node);
        if (e.answers_itself) tag_coordinate(e.node, e.axis, Role::answer);
        if (tree[e.node].axis == e.axis) {
            tell_across(e);
        } else if (e.answers_itself) {
            line(e.side, "choose");
            what("{} is a leaf, so it is the candidate from here.", name_of(e.node));
            why("It has {}, and nothing below it to compare with.", coordinate_of(e.node, e.axis));
        } else {
            const bool left = tree.child(e.node, 0) != no_node;
            const bool right = tree.child(e.node, 1) != no_node;
            line(e.side, left ? "left" : "right");
            what("{} cuts {}, not {}, so the {} {} could be on either side.", name_of(e.node),
                 tree.axis_name(tree[e.node].axis), axis, least_word(e.side), axis);
            if (left && right)
                why("Search both subtrees, left first. Then compare their answers with the node itself.");
            if (left != right)
                why("It has only a {} subtree. Search that, and compare the answer with the node itself.",
                    left ? "left" : "right");
        }
    }

    void tell_choice(const ExtremeReturned& e) const {
        const Axis axis = e.axis;
        const double best = place_of(e.best)[axis];
        std::string all;
        std::vector<PointId> tied;
        const std::array<std::pair<NodeId, std::string_view>, 3> sources{
            {{e.from_left, "from the left"}, {e.from_right, "from the right"}, {e.node, "itself"}}};
        for (const auto& [node, source] : sources) {
            if (node == no_node) continue;
            all += fmt::format("{}{} {} has {}", all.empty() ? "" : "; ", name_of(node), source,
                               value_of(node, axis));
            if (place_of(node)[axis] == best) tied.push_back(tree[node].point);
            if (node != e.best) tag_coordinate(node, axis, Role::plain);
        }
        line(e.side, "choose");
        what("Back at {}: {} has the {} {}.", name_of(e.node), name_of(e.best), least_word(e.side),
             tree.axis_name(axis));
        if (tied.size() == 1) {
            why("On {}: {}.", tree.axis_name(axis), all);
        } else if (tree.rules().ties == Ties::whole) {
            why("{} have {}, and whole-point order settles it.", list_text(tree, tied),
                coordinate_text(tree, axis, best));
        } else {
            why("{} tie at {}. Each is a right answer; the rule here prefers {}.", list_text(tree, tied),
                coordinate_text(tree, axis, best),
                tree.rules().prefer == Prefer::node ? "the node, then the left" : "the left, then the right");
        }
        for (const auto& [node, source] : sources) {
            if (node != no_node) mind_case(place_of(node)[axis], best);
        }
    }

    void operator()(const ExtremeReturned& e) const {
        stand_at(e.node);
        tag_extreme(e.best, e.side, e.axis);
        if (e.best != e.node) now.arrow = {e.best, e.node, Role::answer, false};
        if (!now.calls.empty()) now.calls.back() += " → " + name_of(e.best);
        if (tree[e.node].axis != e.axis) return tell_choice(e);
        line(e.side, "one-side");
        what("Back at {}: the answer from the {}, {}, stands.", name_of(e.node), side_word(e.side),
             name_of(e.best));
        const double own = place_of(e.node)[e.axis];
        const double best = place_of(e.best)[e.axis];
        if (own != best) {
            why("On {}, {}: the node cannot beat a point on that side of it.", tree.axis_name(e.axis),
                inequality_text(best, own));
            mind_case(best, own);
        } else if (tree.rules().ties == Ties::whole) {
            why("Both have {}, and whole-point order settles it.", coordinate_text(tree, e.axis, own));
        } else {
            why("The two tie at {}. Either is right; the algorithm keeps the subtree's answer.",
                coordinate_text(tree, e.axis, own));
        }
    }
};

}  // namespace

void mark(const event::OfExtreme& event, Marks& marks) {
    std::visit(Match{[&](const ExtremeSought& e) { marks.topic = extreme_routine(e.side); },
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
    std::visit(ExtremeTeller{t}, event);
}

}  // namespace treeplane
