// Delete in a k-d tree. As in the algorithm, `right` is the side that takes ties.
#include "core/explain/narrator.hpp"
#include "core/explain/teller.hpp"
#include "core/structures/kd/kd.hpp"

namespace treeplane {
namespace {

using namespace event;

struct DeleteTeller : Teller {
    Side right = kd::tie_side(tree.rules());
    Side left = opposite(right);

    /// "(5, 6)", or "the old (7, 3)".
    std::string leaver(PointId point, bool starts_sentence = false) const {
        if (point == marks.gone || !marks.leaving_is_copy) return name(point);
        return (starts_sentence ? "The old " : "the old ") + name(point);
    }

    /// "y ≥ 1": what is true of all that lies to one side of an extreme point.
    std::string beyond(NodeId extreme, Axis axis, Side side, bool closed) const {
        const char* relation = side == Side::high ? (closed ? "≥" : ">") : (closed ? "≤" : "<");
        return fmt::format("{} {} {}", tree.axis_name(axis), relation, value_of(extreme, axis));
    }

    void give_reason_to_move() const {
        if (tree.rules().swing == Swing::before) {
            why("Under this rule the replacement always comes from the {0}, so the subtree must become the "
                "{0} one.",
                side_word(right));
        } else if (tree.dims() == 1 || tree.rules().ties == Ties::whole) {
            why("{}, so the {} would be safe too. But this rule takes the {}, and then moves the subtree.",
                tree.dims() == 1 ? "With one axis no two points tie" : "Whole-point order leaves no ties",
                extreme_word(right), extreme_word(left));
        } else {
            why("Why not the {}? Another point might share it, and would stay on the {}, where ties never "
                "go.",
                extreme_word(right), side_word(left));
        }
    }

    void operator()(const CaseChosen& e) const {
        const std::string node = leaver(tree[e.node].point, true);
        const std::string_view axis = tree.axis_name(tree[e.node].axis);
        stand_at(e.node);
        if (e.which != DeleteCase::leaf)
            now.toward = Slot{e.node, branch_on(e.which == DeleteCase::tie_side ? right : left)};
        switch (e.which) {
            case DeleteCase::leaf:
                line("leaf");
                tag(e.node, "a leaf", Role::current);
                what("{} is a leaf, so it can simply go.", node);
                why("Nothing hangs below it, so nothing needs its {}.", line_word(tree));
                break;
            case DeleteCase::tie_side:
                line("tie-case");
                what("{} cuts {} and has a {} subtree: find the {} {} there.", node, axis, side_word(right),
                     least_word(left), axis);
                why("A child cannot move up, as all below it would then cut the wrong axis. A point is "
                    "copied up instead.");
                if (tree.dims() == 1)
                    why("As in a binary search tree, its neighbour in sorted order is copied up.");
                break;
            case DeleteCase::move:
                line("other-case");
                if (tree.rules().swing == Swing::before) {
                    what("{} has only a {} subtree: move that to the {} first.", node, side_word(left),
                         side_word(right));
                } else {
                    what("{} cuts {} and has only a {} subtree: find the {} {} there.", node, axis,
                         side_word(left), least_word(left), axis);
                }
                give_reason_to_move();
                break;
            case DeleteCase::stay:
                line("other-case");
                what("{} cuts {} and has only a {} subtree: find the {} {} there.", node, axis,
                     side_word(left), least_word(right), axis);
                why("Under this rule the {} replaces it, so that the subtree can stay on the {}.",
                    extreme_word(right), side_word(left));
                break;
            case DeleteCase::fall_back:
                line("shared");
                what("So use the safe rule here: take the {} {}, and move the subtree {}.", least_word(left),
                     axis, side_word(right));
                why("On the {}, points that share the new {} are where a search looks for them.",
                    side_word(right), axis);
                break;
        }
    }

    void operator()(const ReplacementChosen& e) const {
        const bool stays = e.extreme == right;
        const bool moves = !stays && e.subtree == left;
        stand_at(e.node);
        now.toward = Slot{e.node, branch_on(e.subtree)};
        now.arrow = {e.replacement, e.node, Role::answer, true};
        tag_extreme(e.replacement, e.extreme, e.axis);
        now.call = {.routine = extreme_routine(e.extreme), .axis = e.axis};
        now.calls.push_back(fmt::format("{} → {}", routine_text(tree, now.call), name_of(e.replacement)));
        line(stays ? "stay-find" : moves || marks.swung == e.node ? "move-find" : "tie-find");
        what("{} has the {} {} in the {} subtree, so it will replace {}.", name_of(e.replacement),
             least_word(e.extreme), tree.axis_name(e.axis), side_word(e.subtree), leaver(tree[e.node].point));
        if (e.found != e.replacement) {
            tag(e.found, "ties", Role::plain);
            what("{} ties with {} for the {} {}, and is chosen to replace {}.", name_of(e.replacement),
                 name_of(e.found), least_word(e.extreme), tree.axis_name(e.axis), leaver(tree[e.node].point));
        }

        if (tree.count(tree.at(*now.toward)) == 1) {
            why("It is the only point there.");
        } else if (moves) {
            why("Everything else there has {}, so the whole subtree can move to the {}{}.",
                beyond(e.replacement, e.axis, right, true), side_word(right),
                tree.rules().ties == Ties::whole || tree.dims() == 1 ? "" : ", where ties belong");
        } else {
            const bool closed = !stays || tree.rules().ties == Ties::whole;
            why("Everything else there has {}, so it can all stay in the {} subtree.",
                beyond(e.replacement, e.axis, e.subtree, closed), side_word(e.subtree));
        }
    }

    void operator()(const ExtremeShared& e) const {
        const Axis axis = tree[e.node].axis;
        const bool goes_ahead = tree.rules().deletion == DeleteRule::max_always;
        stand_at(e.node);
        line("shared");
        tag_extreme(e.replacement, right, axis);
        tag(e.twin, goes_ahead ? "will be lost" : "would be lost", Role::leaving);
        now.arrow = {e.replacement, e.node, Role::answer, true};
        now.trial_cuts.push_back({tree.cell(tree.slot_of(e.node)), {axis, place_of(e.twin)[axis]}});
        what("{} shares the {} {} with {}, and {} be lost.", name_of(e.twin), extreme_word(right),
             coordinate_of(e.twin, axis), name_of(e.replacement), goes_ahead ? "will" : "would");
        why("With {} up here, a search for {} meets a tie and goes {}. But the point {} on the {}.",
            name_of(e.replacement), name_of(e.twin), side_word(right), goes_ahead ? "stays" : "would stay",
            side_word(left));
    }

    void operator()(const Copied& e) const {
        const Axis axis = tree[e.node].axis;
        const double from = tree.points()[e.overwritten][axis];
        stand_at(e.node);
        line("copy");
        tag(e.node, "copy", Role::answer);
        what("Copy {} over {}. For now, it is in the tree twice.", name_of(e.node), leaver(e.overwritten));
        const std::string to = coordinate_of(e.node, axis);
        const std::string slide = from == place_of(e.node)[axis]
                                      ? fmt::format("The node's {} stays at {}", line_word(tree), to)
                                      : fmt::format("The node's {} slides from {} to {}", line_word(tree),
                                                    coordinate_text(tree, axis, from), to);
        if (e.swing_follows) {
            why("{}, which leaves its {} subtree on the wrong side.", slide, side_word(left));
        } else {
            why("{}. The node keeps its place and its axis.", slide);
        }
    }

    void operator()(const Swung& e) const {
        stand_at(e.node);
        now.toward = Slot{e.node, branch_on(right)};
        now.swings = true;
        line("swing");
        what("The {} subtree swings over, and becomes the {} subtree.", side_word(left), side_word(right));
        if (tree.rules().swing == Swing::before) {
            why("It is on the wrong side for now. Its {} {} will become the new {}, and mend that.",
                least_word(left), tree.axis_name(tree[e.node].axis), line_word(tree));
        } else {
            why("All its points have {}, so that is where they belong.{}", condition_text(tree, *now.toward),
                tree.dims() == 1 ? "" : " They keep their levels, and so their axes.");
        }
    }

    void operator()(const Recursed& e) const {
        stand_at(e.node);
        line("recurse");
        what("Now delete the old copy of {}.", name_of(e.node));
        why("It is the same problem again, lower down. It ends when the old copy is a leaf.");
    }

    void operator()(const SpliceProposed& e) const {
        stand_at(e.node);
        line("child");
        now.arrow = {e.child, e.node, Role::leaving, false};
        what("{} has only one child, so let {} move up into its place.", name_of(e.node), name_of(e.child));
        why("In a binary search tree that is safe, because every level compares the same key.");
    }

    void operator()(const Spliced& e) const {
        stand_at(e.top);
        line("lift");
        what("The subtree is one level higher, so {} now cuts {}.", name_of(e.top),
             tree.axis_name(tree[e.top].axis));
        why("Each of its nodes has the axis of its new level, but children that were sorted by that of its "
            "old one.");
        if (tree.childless(e.top)) why("It has no children, which a new axis could leave on the wrong side.");
        if (tree.dims() == 1) {
            what("The subtree is one level higher, with {} at its top.", name_of(e.top));
            why("Every level cuts the same axis, so each child is still where a search looks for it.");
        }
    }

    void operator()(const LeafRemoved& e) const {
        now.here = e.slot;
        line("leaf");
        what("{} is removed.", leaver(e.point, true));
        if (e.slot.parent == no_node) {
            why("It was the only node, so the tree is empty.");
        } else {
            why("The {} of {} is now empty{}.", child_noun(tree, e.slot.branch), name_of(e.slot.parent),
                marks.leaving_is_copy ? ", and no point is in the tree twice" : "");
        }
    }
};

/// Each find-min starts with a clean picture.
void forget_find(Marks& marks) {
    marks.entered.clear();
    marks.pruned.clear();
    marks.candidates.clear();
}

}  // namespace

void mark(const event::OfDelete& event, Marks& marks) {
    if (const auto* e = std::get_if<CaseChosen>(&event)) {
        forget_find(marks);
        marks.leaving = e->node;
        if (e->which == DeleteCase::fall_back) marks.lost.pop_back();
    }
    if (const auto* e = std::get_if<ReplacementChosen>(&event)) marks.candidates = {e->replacement};
    if (const auto* e = std::get_if<ExtremeShared>(&event)) {
        marks.candidates = {e->replacement};
        marks.lost.push_back(e->lost);
    }
    if (const auto* e = std::get_if<Copied>(&event)) {
        forget_find(marks);
        if (!marks.leaving_is_copy) marks.gone = e->overwritten;
        marks.leaving = e->from;
        marks.leaving_is_copy = true;
    }
    if (const auto* e = std::get_if<Swung>(&event)) marks.swung = e->node;
    if (const auto* e = std::get_if<SpliceProposed>(&event)) marks.leaving = e->node;
    if (const auto* e = std::get_if<Spliced>(&event)) {
        marks.leaving = no_node;
        marks.gone = e->point;
    }
    if (const auto* e = std::get_if<LeafRemoved>(&event)) {
        if (!marks.leaving_is_copy) marks.gone = e->point;
        marks.leaving = no_node;
    }
}

void tell(const event::OfDelete& event, const Teller& t) {
    std::visit(DeleteTeller{t}, event);
}

}  // namespace treeplane
