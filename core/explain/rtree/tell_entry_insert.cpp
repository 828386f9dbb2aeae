// The way down by least growth.
#include "core/explain/entry_words.hpp"

namespace treeplane {
namespace {

using namespace event;

struct GrowthTeller : Teller {
    Box added = arriving_box();

    void line(std::string_view name) const { code(Routine::insert, name); }
    Box arriving_box() const {
        return marks.returning ? tree.bounds(*marks.returning) : Bounds::of(marks.target->at).box();
    }
    std::string arriving() const {
        return marks.returning ? member_text(tree, *marks.returning) : label(*marks.target);
    }
    Bounds box_at(Slot slot) const { return tree.entry_boxes(slot.parent)[slot.branch]; }
    BoxArea growth_at(Slot slot) const { return BoxArea::growth(box_at(slot), Bounds::of(added)); }

    /// The growths of the first so many children, and on the plane that of one of them.
    void show(Slot slot, std::size_t weighed) const {
        stand_at(slot.parent);
        now.toward = slot;
        now.tray = {"Growth", {}};
        for (Branch c = 0; c < weighed; ++c) {
            const Role role = c == slot.branch ? Role::current : Role::plain;
            const std::string gain = gain_text(growth_at({slot.parent, c}));
            now.tray.items.push_back(chip_for(tree, tree.member({slot.parent, c}), gain, role));
            if (weighed <= 8 || c == slot.branch) tag(tree.child(slot.parent, c), gain, role);
        }
        now.boxes.push_back({joint_box(box_at(slot), Bounds::of(added)),
                             gain_text(growth_at(slot)),
                             Role::current,
                             {box_at(slot).box()}});
    }

    void operator()(const GrowthWeighed& e) const {
        show(e.slot, e.slot.branch + 1);
        line("weigh");
        const std::string child = name_of(tree.at(e.slot));
        const Box joint = joint_box(box_at(e.slot), Bounds::of(added));
        what("To take in {}, {} would grow by {}.", arriving(), child, area_text(growth_at(e.slot)));
        if (box_at(e.slot).contains(Bounds::of(added))) {
            why("Its box holds {} already.", arriving());
        } else if (Bounds::of(joint).is_flat()) {
            why("Its box would stretch, but stay flat, with no {}.", area_word(tree));
        } else {
            why("The {} of its box would go from {} to {}.", area_word(tree),
                area_text(BoxArea::of(box_at(e.slot))), area_text(BoxArea::of(Bounds::of(joint))));
        }
    }

    /// Of the other children: the one of least growth, and then of least area.
    Slot runner_up(Slot chosen) const {
        Slot best{chosen.parent, chosen.branch == 0 ? 1U : 0U};
        for (Slot other = best; other.branch < tree.entry_count(chosen.parent); ++other.branch) {
            std::strong_ordering order = compare(growth_at(other), growth_at(best));
            if (order == 0) order = compare(BoxArea::of(box_at(other)), BoxArea::of(box_at(best)));
            if (other != chosen && std::is_lt(order)) best = other;
        }
        return best;
    }

    void operator()(const SubtreeChosen& e) const {
        const NodeId node = e.slot.parent;
        const std::string child = name_of(tree.at(e.slot));
        show(e.slot, tree.entry_count(node));
        line("descend");
        now.verdict = "go to " + child;
        what("Go down to {}.", child);
        if (tree.entry_count(node) == 1) return why("It is the only child.");
        const Slot rival = runner_up(e.slot);
        if (e.tied.size() > 1) {
            why("{} tie in growth, and in {} too. {}{}", entries_text(tree, node, e.tied), area_word(tree),
                tie_choice_text(e.slot.branch == e.tied[0]),
                flatness_text(tree, joint_box(Bounds::of(tree.bounds(node)), Bounds::of(added)), "choice"));
        } else if (e.by == Decider::area) {
            why("It ties with {} in growth, so the box of less {} wins: {}.", name_of(tree.at(rival)),
                area_word(tree), inequality_text(BoxArea::of(box_at(e.slot)), BoxArea::of(box_at(rival))));
        } else {
            why("It grows least: {}, the growth of {}. Small boxes let later searches skip more.",
                inequality_text(growth_at(e.slot), growth_at(rival)), name_of(tree.at(rival)));
        }
    }

    void operator()(const Enlisted& e) const {
        stand_at(e.node);
        line("put");
        now.point = e.entry.point;
        if (!e.entry.is_point()) tag(e.entry.node, "back in", Role::answer);
        if (tree.count(tree.root()) == 1 && !marks.returning) {
            what("The tree is empty, so {} starts a leaf, which is the root.", arriving());
            why("It takes up to {} before it splits.", entry_count_text(tree.rules().capacity));
            return;
        }
        what("{} goes into {}, as its last entry.", arriving(), name_of(e.node));
        now.why = fullness_text(e.node, *this);
    }
};

}  // namespace

void mark(const event::OfEntryInsert& event, Marks& marks) {
    std::visit(Match{[&](const GrowthWeighed& e) { marks.entered.insert(e.slot.parent); },
                     [](const SubtreeChosen&) {},
                     [&](const Enlisted& e) {
                         marks.entered.insert(e.node);
                         marks.target_pending = false;
                         std::erase(marks.waiting, e.entry);
                     }},
               event);
}

void tell(const event::OfEntryInsert& event, const Teller& t) {
    std::visit(GrowthTeller{t}, event);
}

}  // namespace treeplane
