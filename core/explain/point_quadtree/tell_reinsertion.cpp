// Delete in a point quadtree.
#include "core/explain/teller.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

using namespace event;

struct ReinsertionTeller : Teller {
    void operator()(const PromotionTried& e) const {
        const Box cell = tree.cell(tree.slot_of(e.node));
        stand_at(e.node);
        line("promote");
        now.arrow = {e.child, e.node, Role::query, true};
        for (std::size_t which = 0; which < tree.cuts_per_node(); ++which)
            now.trial_cuts.push_back({cell, tree.cut(e.child, which)});
        if (e.obstacle == Obstacle::none && tree.count(e.child) + 1 == tree.count(e.node)) {
            what("Could {} just move up? Yes: it is the only child.", name_of(e.child));
            why("With siblings that can fail, so this algorithm never moves a child up.");
            return;
        }
        if (e.obstacle == Obstacle::none) {
            what("Could {} just move up? Here it could, by luck.", name_of(e.child));
            why("In general its cuts leave other points in the wrong {}s, so the algorithm does not try.",
                tree.dims() == 3 ? "octant" : "quadrant");
            return;
        }
        now.point = e.witness;
        now.point_role = Role::leaving;
        tag(node_of(tree, e.witness), e.obstacle == Obstacle::quadrant_taken ? "no room" : "misplaced",
            Role::leaving);
        what("Could {} just move up? No.", name_of(e.child));
        if (e.obstacle == Obstacle::quadrant_taken) {
            why("{} would have to be its {} child, and it has one already.", name(e.witness),
                branch_name(tree, e.branch));
        } else {
            const Branch right = tree.structure().branch_for(tree, e.child, tree.points()[e.witness]);
            why("{} would hang in its {}, but lies {} of it, where a search would look.", name(e.witness),
                child_noun(tree, e.branch), branch_name(tree, right));
        }
    }

    void operator()(const Detached& e) const {
        now.here = e.slot;
        line("detach");
        if (marks.lifted_count == 0) {
            what("{} is a leaf, so it simply goes.", name(e.point));
            why("Nothing hangs below it, so nothing needs its cuts.");
        } else {
            what("Remove {}, and detach its {}.", name(e.point),
                 count_text(marks.lifted_count, "descendant"));
            why("Their places depended on its cuts. They wait in preorder, to be inserted again one by one.");
            if (marks.lifted_count == 1)
                why("That point hung from its cuts, and waits to be inserted again.");
        }
    }

    void operator()(const Reinserting& e) const {
        now.here = Slot{};
        line("reinsert");
        what("Insert {} again.", name(e.point));
        why("It is an ordinary insert, from the root.");
        if (!marks.strips) return;
        now.here = marks.strips->slot;
        why("It is an ordinary insert, from the node of {}: nothing above that has changed.",
            name(marks.strips->replacement));
    }
};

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
    std::visit(ReinsertionTeller{t}, event);
}

}  // namespace treeplane
