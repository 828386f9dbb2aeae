// Delete in a point quadtree.
#include "core/explain/teller.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

using namespace event;

void tell(const PromotionTried& e, const Teller& t) {
    const Box cell = t.tree.cell(t.tree.slot_of(e.node));
    t.stand_at(e.node);
    t.code(pseudocode_of(Routine::remove, t.tree), "promote");
    t.now.arrow = {e.child, e.node, Role::query, true};
    for (std::size_t which = 0; which < t.tree.cuts_per_node(); ++which)
        t.now.trial_cuts.push_back({cell, t.tree.cut(e.child, which)});
    if (e.obstacle == Obstacle::none && t.tree.count(e.child) + 1 == t.tree.count(e.node)) {
        t.what("Could {} just move up? Yes: it is the only child.", t.name_of(e.child));
        t.why("With siblings that can fail, so this algorithm never moves a child up.");
        return;
    }
    if (e.obstacle == Obstacle::none) {
        t.what("Could {} just move up? Here it could, by luck.", t.name_of(e.child));
        t.why("In general its cuts leave other points in the wrong {}s, so the algorithm does not try.",
              t.tree.dims() == 3 ? "octant" : "quadrant");
        return;
    }
    t.now.point = e.witness;
    t.now.point_role = Role::leaving;
    t.tag(node_of(t.tree, e.witness), e.obstacle == Obstacle::quadrant_taken ? "no room" : "misplaced",
          Role::leaving);
    t.what("Could {} just move up? No.", t.name_of(e.child));
    if (e.obstacle == Obstacle::quadrant_taken) {
        t.why("{} would have to be its {} child, and it has one already.", t.name(e.witness),
              branch_name(t.tree, e.branch));
    } else {
        const Branch right = t.tree.structure().branch_for(t.tree, e.child, t.tree.points()[e.witness]);
        t.why("{} would hang in its {}, but lies {} of it, where a search would look.", t.name(e.witness),
              child_noun(t.tree, e.branch), branch_name(t.tree, right));
    }
}

void tell(const Detached& e, const Teller& t) {
    t.now.here = e.slot;
    t.code(pseudocode_of(Routine::remove, t.tree), "detach");
    if (t.marks.lifted_count == 0) {
        t.what("{} is a leaf, so it simply goes.", t.name(e.point));
        t.why("Nothing hangs below it, so nothing needs its cuts.");
    } else {
        t.what("Remove {}, and detach its {}.", t.name(e.point),
               count_text(t.marks.lifted_count, "descendant"));
        t.why("Their places depended on its cuts. They wait in preorder, to be inserted again one by one.");
        if (t.marks.lifted_count == 1)
            t.why("That point hung from its cuts, and waits to be inserted again.");
    }
}

void tell(const Reinserting& e, const Teller& t) {
    t.now.here = Slot{};
    t.code(pseudocode_of(Routine::remove, t.tree), "reinsert");
    t.what("Insert {} again.", t.name(e.point));
    t.why("It is an ordinary insert, from the root.");
    if (!t.marks.strips) return;
    t.now.here = t.marks.strips->slot;
    t.why("It is an ordinary insert, from the node of {}: nothing above that has changed.",
          t.name(t.marks.strips->replacement));
}

}  // namespace

void mark(const event::OfReinsertion& event, Marks& marks) {
    marks.entered.clear();
    std::visit(Match{[&](const PromotionTried& e) { marks.leaving = e.node; },
                     [&](const Detached& e) {
                         marks.leaving = no_node;
                         marks.gone = e.point;
                         marks.lifted = e.descendants;
                         marks.lifted_count = e.descendants.size() + e.unlisted;
                         marks.lifted_from = e.slot;
                     },
                     [&](const Reinserting& e) { marks.sought = e.point; }},
               event);
}

void tell(const event::OfReinsertion& event, const Teller& t) {
    std::visit([&](const auto& e) { tell(e, t); }, event);
}

}  // namespace treeplane
