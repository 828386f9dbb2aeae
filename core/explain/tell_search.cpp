// The way down to a place, and what happens there.
#include "core/explain/teller.hpp"

namespace treeplane {
namespace {

using namespace event;

Routine routine_for(Purpose purpose) {
    if (purpose == Purpose::search) return Routine::search;
    if (purpose == Purpose::splice) return Routine::splice;
    return purpose == Purpose::insert ? Routine::insert : Routine::remove;
}

struct SearchTeller : Teller {
    bool inserting() const { return marks.topic == Routine::insert || marks.sought != no_point; }

    void descent_line(std::string_view name) const {
        code(inserting() ? Routine::insert : Routine::search, name);
    }

    void operator()(const Sought& e) const {
        const std::string target = full_label(*e.target);
        const Nouns& nouns = tree.structure().nouns();
        line("start");
        now.here = Slot{};
        if (e.purpose == Purpose::insert) {
            what("Insert {}.", target);
            now.why = nouns.insert_plan;
        } else if (e.purpose != Purpose::search) {
            what("Delete {}{}.", target,
                 e.purpose == Purpose::splice ? " as a binary search tree would" : "");
            now.why = nouns.delete_plan;
        } else {
            what("Search for {}.", target);
            now.why = nouns.search_plan;
        }
    }

    void operator()(const Compared& e) const {
        const NamedPoint target = sought();
        const NodeId node = e.taken.parent;
        stand_at(node);
        now.toward = e.taken;
        descent_line(side_of(e.taken.branch) == Side::low ? "low" : "high");
        what("At {}: {}, so go {}.", name_of(node), cite_cuts(e.taken, target.at),
             branch_name(tree, e.taken.branch));

        std::string reason =
            fmt::format("This node cuts {0}, so only {0} counts", tree.axis_name(tree[node].axis));
        if (tree.dims() == 1) reason = "There is only one axis to compare";
        if (tree.cuts_per_node() > 1) reason = "This node cuts every axis at once";
        if (lies_on_cut(tree, node, target.at)) reason = tie_text(tree, e.taken, target.at);
        const bool outside = !tree.root_cell().contains(target.at);
        why("{}. {} {} the {}.", reason, label(target),
            outside ? "is outside the world, on the side of" : "belongs in",
            child_text(tree, e.taken, target.at));
        for (std::size_t which = 0; which < tree.cuts_per_node(); ++which)
            mind_case(target.at[tree.cut(node, which).axis], tree.cut(node, which).value);
    }

    void operator()(const Found& e) const {
        stand_at(e.node);
        now.point = e.point;
        descent_line("found");
        if (inserting()) {
            what("There is a point at {} already.", place_text(tree.points()[e.point]));
            why("Two points never share a place, so nothing changes.");
            return;
        }
        what("Found {}.", name(e.point));
        if (marks.topic == Routine::search) tag(e.node, "found", Role::answer);
        if (tree[e.node].kind == NodeKind::leaf) {
            why("The search has reached a leaf, and the point is in it.");
        } else if (marks.topic == Routine::remove) {
            why("Every coordinate matches. What happens now depends on its children.");
        } else {
            why("Every coordinate matches.");
        }
    }

    void operator()(const Missed& e) const {
        const std::string target = label(sought());
        const Nouns& nouns = tree.structure().nouns();
        now.here = e.slot;
        descent_line("missed");
        if (e.stranded != no_point) {
            what("The search ends here, without finding {}.", target);
            why("Yet it is in the tree, stranded on the other side of a {}. `build` repairs that.",
                line_word(tree));
            return;
        }
        what("{} is not in the {}.", target, nouns.whole);
        if (tree.root() == no_node) {
            why("The {} is empty.", nouns.whole);
        } else if (!nouns.absence.empty()) {
            now.why = nouns.absence;
        } else if (!tree.root_cell().contains(sought().at)) {
            why("It lies outside the world, which runs {}.", span_text(tree.root_cell()));
        } else if (tree.count(tree.at(e.slot)) == 0) {
            why("The {} is empty, and it could be nowhere else.", child_text(tree, e.slot, sought().at));
        } else {
            why("It could only be in {}.", name_of(tree.at(e.slot)));
        }
    }

    void operator()(const Attached& e) const {
        const Slot slot = tree.slot_of(e.node);
        now.here = slot;
        tag(e.node, "new", Role::answer);
        descent_line("put");
        if (slot.parent == no_node) {
            what("The tree is empty, so {} becomes the root.", name_of(e.node));
        } else {
            what("That place is empty, so {} becomes the {} child of {}.", name_of(e.node),
                 branch_name(tree, slot.branch), name_of(slot.parent));
        }
        const Cut cut = tree.cut(e.node);
        if (tree.cuts_per_node() > 1) {
            why("It cuts its own cell through itself, on every axis.");
        } else if (tree.dims() == 1) {
            why("With only one axis, every level compares the same key: this is a binary search tree.");
        } else if (slot.parent == no_node) {
            why("The root cuts {}: its {} is {}.", tree.axis_name(cut.axis), line_word(tree),
                coordinate_text(tree, cut.axis, cut.value));
        } else {
            why("Its parent cuts {}, so it cuts {}: its {} is {}, within its own cell.",
                tree.axis_name(tree[slot.parent].axis), tree.axis_name(cut.axis), line_word(tree),
                coordinate_text(tree, cut.axis, cut.value));
        }
    }

    void operator()(const PutInLeaf& e) const {
        const std::size_t count = tree.count(e.leaf);
        const std::size_t bucket = tree.rules().bucket;
        stand_at(e.leaf);
        now.point = e.point;
        descent_line("put");
        if (count > bucket) {
            what("{} goes into this leaf, which now overflows.", name(e.point));
            why("It has {}, and a leaf may hold {}. It must be cut.", count_text(count, "point"), bucket);
            tag(e.leaf, "too full", Role::leaving);
            return;
        }
        what("{} goes into this {}leaf.", name(e.point), count == 1 ? "empty " : "");
        why("It now has {}, and a leaf may hold {}, so nothing is cut.", count_text(count, "point"), bucket);
    }

    void operator()(const TakenFromLeaf& e) const {
        const std::size_t count = tree.count(tree.at(e.slot));
        now.here = e.slot;
        code(Routine::remove, "take");
        what("Take {} out of its leaf.", name(e.point));
        if (count > 0) {
            why("The leaf still holds {}. Only leaves hold points, so it needs no replacement.",
                count_text(count, "point"));
        } else {
            why("The {} is now empty. Only leaves hold points, so it needs no replacement.",
                tree.size() == 0 ? "tree" : "leaf");
        }
    }
};

}  // namespace

void mark(const event::OfSearch& event, Marks& marks) {
    std::visit(Match{[&](const Sought& e) {
                         marks.topic = routine_for(e.purpose);
                         marks.target = e.target;
                         marks.target_pending = true;
                     },
                     [&](const Compared& e) { marks.entered.insert(e.taken.parent); },
                     [&](const Found& e) {
                         marks.entered.insert(e.node);
                         marks.target_pending = false;
                         if (marks.topic == Routine::search) marks.answers = {e.point};
                     },
                     [&](const Missed& e) {
                         if (e.stranded != no_point) marks.lost = {e.stranded};
                     },
                     [&](const TakenFromLeaf& e) { marks.gone = e.point; },
                     [&](const auto&) { marks.target_pending = false; }},
               event);
}

void tell(const event::OfSearch& event, const Teller& t) {
    std::visit(SearchTeller{t}, event);
}

}  // namespace treeplane
