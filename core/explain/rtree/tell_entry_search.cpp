// A search among boxes that may overlap, and the order in which a query tries them.
#include "core/explain/entry_words.hpp"

namespace treeplane {
namespace {

using namespace event;

/// The later entries of a slot's parent whose boxes hold the place too.
std::vector<Branch> later_holders(const Tree& tree, Slot slot, Coordinates place) {
    const EntryBoxes boxes = tree.entry_boxes(slot.parent);
    std::vector<Branch> holders;
    for (Branch later = slot.branch + 1; later < boxes.count; ++later) {
        if (boxes[later].contains(Bounds::of(place))) holders.push_back(later);
    }
    return holders;
}

struct BoxSearchTeller : Teller {
    void operator()(const BoxTested& e) const {
        const NamedPoint target = sought();

        const std::string child = name_of(e.child);
        stand_at(e.slot.parent);
        now.toward = e.slot;
        now.verdict = (e.holds ? "enter " : "skip ") + child;
        code(Routine::search, e.holds ? "enter" : "skip");
        if (!e.holds) {
            what("The box of {} does not hold {}: skip it.", child, label(target));
            now.why = outside_text(tree, tree.cell(e.slot), target.at);
            return;
        }
        what("The box of {} holds {}: enter it.", child, label(target));
        const std::vector<Branch> others = later_holders(tree, e.slot, target.at);
        for (const Branch other : others) {
            tag(tree.child(e.slot.parent, other), "holds it too", Role::query);
            now.boxes.push_back({tree.cell({e.slot.parent, other}), "", Role::query});
        }
        if (others.empty()) {
            why("It covers {}. Only a leaf can say if the point is there.", region_text(tree, e.slot));
        } else {
            why("So {} {}, as the boxes overlap there. If the point is not under {}, the search must come "
                "back.",
                others.size() == 1 ? "does that of" : "do those of",
                entries_text(tree, e.slot.parent, others), child);
        }
    }

    void operator()(const LeafMissed& e) const {
        stand_at(e.leaf);
        code(Routine::search, "leaf");
        what("{} is not in {}, which has {}.", label(sought()), name_of(e.leaf), list_text(tree, e.points));
        if (e.leaf == tree.root()) return why("The root is the only leaf.");
        tag(e.leaf, "not here", Role::leaving);
        now.verdict = "not here: back up";
        why("Its box only covers the place. Another box may have the point, so back up.");
    }

    void operator()(const Ranked& e) const {
        const auto* nearest = std::get_if<NearestQuery>(marks.query.get());
        const auto* extreme = std::get_if<ExtremeQuery>(marks.query.get());
        stand_at(e.node);
        line("rank");
        constexpr std::size_t most_tagged = 8;
        for (const Branch c : std::span(e.order).first(std::min(e.order.size(), most_tagged))) {
            const Box box = tree.cell({e.node, c});
            std::string key;
            if (nearest != nullptr) {
                const Length gap{tree.rules().metric, nearest->centre, box.nearest_to(nearest->centre)};
                key = "at " + distance_digits(tree, gap);
            } else if (extreme != nullptr) {
                key = coordinate_text(tree, extreme->axis, box.corner(extreme->side)[extreme->axis]);
            }
            tag(tree.child(e.node, c), key, c == e.order[0] ? Role::current : Role::plain);
        }
        what("Try the children of {} in this order: {}.", name_of(e.node),
             entries_text(tree, e.node, e.order));
        if (extreme != nullptr) {
            why("The box that reaches {} on {} comes first. Boxes are tight, so it has a point on that edge.",
                extreme->side == Side::low ? "lowest" : "highest", tree.axis_name(extreme->axis));
        } else {
            why("The nearest box comes first: a close point found early lets more be pruned later.");
        }
        const auto tie =
            std::find_if(e.equals.begin(), e.equals.end(), [](std::size_t count) { return count > 1; });
        if (tie == e.equals.end()) return;
        const std::span<const Branch> tied = std::span(e.order).subspan(tie - e.equals.begin(), *tie);
        now.why += fmt::format(" {} tie. {}", entries_text(tree, e.node, tied),
                               tie_choice_text(std::is_sorted(tied.begin(), tied.end())));
    }
};

}  // namespace

void mark(const event::OfEntrySearch& event, Marks& marks) {
    std::visit(Match{[&](const BoxTested& e) {
                         marks.entered.insert(e.slot.parent);
                         (e.holds ? marks.entered : marks.pruned).insert(e.child);
                     },
                     [&](const LeafMissed& e) { marks.examined.insert(e.points.begin(), e.points.end()); },
                     [](const Ranked&) {}},
               event);
}

void tell(const event::OfEntrySearch& event, const Teller& t) {
    std::visit(BoxSearchTeller{t}, event);
}

}  // namespace treeplane
