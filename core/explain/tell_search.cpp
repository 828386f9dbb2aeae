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

bool inserting(const Teller& t) {
    return t.marks.topic == Routine::insert || t.marks.sought != no_point;
}

Pseudocode descent_code(const Teller& t) {
    return pseudocode_of(inserting(t) ? Routine::insert : Routine::search, t.tree);
}

void tell(const Sought& e, const Teller& t) {
    const std::string target =
        label(*e.target) + (e.target->name.empty() ? "" : " " + place_text(e.target->at));
    t.code(pseudocode_of(t.marks.topic, t.tree), "start");
    t.now.here = Slot{};
    if (e.purpose == Purpose::insert) {
        t.what("Insert {}.", target);
        t.now.why = t.tree.structure().nouns().insert_plan;
    } else if (e.purpose != Purpose::search) {
        t.what("Delete {}{}.", target, e.purpose == Purpose::splice ? " as a binary search tree would" : "");
        t.why("First find it, starting at the root.");
    } else {
        t.what("Search for {}.", target);
        t.now.why = t.tree.structure().nouns().search_plan;
    }
}

void tell(const Compared& e, const Teller& t) {
    const NamedPoint sought = t.sought();
    const NodeId node = e.taken.parent;
    t.stand_at(node);
    t.now.toward = e.taken;
    t.code(descent_code(t), side_of(e.taken.branch) == Side::low ? "low" : "high");
    t.what("At {}: {}, so go {}.", t.name_of(node), comparison_text(t.tree, e.taken, sought.at),
           branch_name(t.tree, e.taken.branch));

    std::string reason =
        fmt::format("This node cuts {0}, so only {0} counts", t.tree.axis_name(t.tree[node].axis));
    if (t.tree.dims() == 1) reason = "There is only one axis to compare";
    if (t.tree.cuts_per_node() > 1) reason = "This node cuts every axis at once";
    if (lies_on_cut(t.tree, node, sought.at)) reason = tie_text(t.tree, e.taken, sought.at);
    const bool outside = !t.tree.root_cell().contains(sought.at);
    t.why("{}. {} {} the {}.", reason, label(sought),
          outside ? "is outside the world, on the side of" : "belongs in",
          child_text(t.tree, e.taken, sought.at));
    for (std::size_t which = 0; which < t.tree.cuts_per_node(); ++which)
        t.mind_case(sought.at[t.tree.cut(node, which).axis], t.tree.cut(node, which).value);
}

void tell(const Found& e, const Teller& t) {
    t.stand_at(e.node);
    t.now.point = e.point;
    t.code(descent_code(t), "found");
    if (inserting(t)) {
        t.what("There is a point at {} already.", place_text(t.tree.points()[e.point]));
        t.why("Two points never share a place, so nothing changes.");
        return;
    }
    t.what("Found {}.", t.name(e.point));
    if (t.marks.topic == Routine::search) t.tag(e.node, "found", Role::answer);
    if (t.tree[e.node].kind == NodeKind::leaf) {
        t.why("The search has reached a leaf, and the point is in it.");
    } else if (t.marks.topic == Routine::remove) {
        t.why("Every coordinate matches. What happens now depends on its children.");
    } else {
        t.why("Every coordinate matches.");
    }
}

void tell(const Missed& e, const Teller& t) {
    const std::string sought = label(t.sought());
    t.now.here = e.slot;
    t.code(descent_code(t), "missed");
    if (e.stranded != no_point) {
        t.what("The search ends here, without finding {}.", sought);
        t.why("Yet it is in the tree, stranded on the other side of a {}. `build` repairs that.",
              line_word(t.tree));
        return;
    }
    t.what("{} is not in the tree.", sought);
    if (t.tree.root() == no_node) {
        t.why("The tree is empty.");
    } else if (t.tree.has_entries()) {
        t.why("Every leaf whose box holds that place has been tried, and it could be nowhere else.");
    } else if (!t.tree.root_cell().contains(t.sought().at)) {
        t.why("It lies outside the world, which runs {}.", span_text(t.tree.root_cell()));
    } else if (t.tree.count(t.tree.at(e.slot)) == 0) {
        t.why("The {} is empty, and it could be nowhere else.", child_text(t.tree, e.slot, t.sought().at));
    } else {
        t.why("It could only be in {}.", t.name_of(t.tree.at(e.slot)));
    }
}

void tell(const Attached& e, const Teller& t) {
    const Slot slot = t.tree.slot_of(e.node);
    t.now.here = slot;
    t.tag(e.node, "new", Role::answer);
    t.code(descent_code(t), "put");
    if (slot.parent == no_node) {
        t.what("The tree is empty, so {} becomes the root.", t.name_of(e.node));
    } else {
        t.what("That place is empty, so {} becomes the {} child of {}.", t.name_of(e.node),
               branch_name(t.tree, slot.branch), t.name_of(slot.parent));
    }
    const Cut cut = t.tree.cut(e.node);
    if (t.tree.cuts_per_node() > 1) {
        t.why("It cuts its own cell through itself, on every axis.");
    } else if (t.tree.dims() == 1) {
        t.why("With only one axis, every level compares the same key: this is a binary search tree.");
    } else if (slot.parent == no_node) {
        t.why("The root cuts {}: its {} is {}.", t.tree.axis_name(cut.axis), line_word(t.tree),
              coordinate_text(t.tree, cut.axis, cut.value));
    } else {
        t.why("Its parent cuts {}, so it cuts {}: its {} is {}, within its own cell.",
              t.tree.axis_name(t.tree[slot.parent].axis), t.tree.axis_name(cut.axis), line_word(t.tree),
              coordinate_text(t.tree, cut.axis, cut.value));
    }
}

void tell(const PutInLeaf& e, const Teller& t) {
    const std::size_t count = t.tree.count(e.leaf);
    const std::size_t bucket = t.tree.rules().bucket;
    t.stand_at(e.leaf);
    t.now.point = e.point;
    t.code(descent_code(t), "put");
    if (count > bucket) {
        t.what("{} goes into this leaf, which now overflows.", t.name(e.point));
        t.why("It has {}, and a leaf may hold {}. It must be cut.", count_text(count, "point"), bucket);
        t.tag(e.leaf, "too full", Role::leaving);
        return;
    }
    t.what("{} goes into this {}leaf.", t.name(e.point), count == 1 ? "empty " : "");
    t.why("It now has {}, and a leaf may hold {}, so nothing is cut.", count_text(count, "point"), bucket);
}

void tell(const TakenFromLeaf& e, const Teller& t) {
    const std::size_t count = t.tree.count(t.tree.at(e.slot));
    t.now.here = e.slot;
    t.code(pseudocode_of(Routine::remove, t.tree), "take");
    t.what("Take {} out of its leaf.", t.name(e.point));
    if (count > 0) {
        t.why("The leaf still holds {}. Only leaves hold points, so it needs no replacement.",
              count_text(count, "point"));
    } else {
        t.why("The {} is now empty. Only leaves hold points, so it needs no replacement.",
              t.tree.size() == 0 ? "tree" : "leaf");
    }
}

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
    std::visit([&](const auto& e) { tell(e, t); }, event);
}

}  // namespace treeplane
