// Leaves that split, collapse and vanish.
#include "core/explain/teller.hpp"

namespace treeplane {
namespace {

using namespace event;

struct LeafTeller : Teller {
    void operator()(const WorldGrew& e) const {
        now.here = Slot{};
        code(Routine::insert, "grow");
        what("{} is outside the world, so the world {}.", label(*e.cause),
             e.holds_the_old ? "grows" : "changes");
        why("It now runs {}: the smallest power of two that will do. The cells are cut afresh.",
            span_text(tree.root_cell()));
    }

    void operator()(const CellSplit& e) const {
        now.here = e.slot;
        code(Routine::insert, "split");
        what("The cell divides at {}.", name_of(tree.at(e.slot)));
        why("The cut is in the middle, wherever the points lie. The black leaf turns grey, with {} white "
            "children.",
            tree.fanout());
    }

    void operator()(const MovedDown& e) const {
        const Slot slot = tree.slot_of(e.leaf);
        const bool overflows = tree.count(e.leaf) > tree.rules().bucket;
        now.here = slot;
        now.point = e.point;
        code(Routine::insert, "down");
        if (overflows) tag(e.leaf, "too full", Role::leaving);
        what("{} moves down into the {}{}.", name(e.point), child_noun(tree, slot.branch),
             overflows ? ", which overflows in turn" : "");
        why("Against {}: {}.{}", name_of(slot.parent), comparison_text(tree, slot, tree.points()[e.point]),
            overflows ? " The cut did not part the points, so there must be another." : "");
    }

    void operator()(const CollapseTested& e) const {
        const std::string count = count_text(tree.count(e.node), "point");
        stand_at(e.node);
        code(Routine::remove, e.collapses ? "test" : "stop");
        tag(e.node, count, e.collapses ? Role::leaving : Role::plain);
        what("Can the cell with {} collapse? {}.", name_of(e.node), e.collapses ? "Yes" : "No");
        if (tree[e.node].height > 1) {
            why("One of its children is still divided. So no cell above can collapse either.");
        } else {
            why("Its children are all leaves, with {} together, {} a leaf may hold {}.", count,
                e.collapses ? "and" : "but", tree.rules().bucket);
        }
    }

    void operator()(const Collapsed& e) const {
        stand_at(e.leaf);
        code(Routine::remove, "collapse");
        what("The cell collapses into one leaf, with {}.", list_text(tree, tree.points_of(e.leaf), 4));
        why("The grey node turns black. {}", tree[e.leaf].parent == no_node
                                                 ? "It is the root, so that is the end."
                                                 : "Its parent may now collapse too.");
    }

    void operator()(const SiblingPromoted& e) const {
        stand_at(e.sibling);
        code(Routine::remove, "promote");
        tag(e.sibling, "moved up", Role::answer);
        now.trial_cuts.push_back({tree.cell(tree.slot_of(e.sibling)), {e.axis, e.value}});
        what("The empty leaf vanishes, and its sibling takes the parent's place.");
        why("The {} {} no longer parts anything. Here a subtree may move up, as each node remembers its own "
            "axis.",
            line_word(tree), coordinate_text(tree, e.axis, e.value));
    }
};

}  // namespace

void mark(const event::OfLeaves& event, Marks& marks) {
    if (const auto* e = std::get_if<WorldGrew>(&event)) {
        marks.target = e->cause;
        marks.target_pending = true;
    }
    if (const auto* e = std::get_if<CellSplit>(&event)) {
        marks.lifted = e->points;
        marks.lifted_from = e->slot;
    }
}

void tell(const event::OfLeaves& event, const Teller& t) {
    std::visit(LeafTeller{t}, event);
}

}  // namespace treeplane
