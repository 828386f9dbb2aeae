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

void tell(const BoxTested& e, const Teller& t) {
    const NamedPoint sought = t.sought();
    const Box box = t.tree.cell(e.slot);
    const std::string child = t.name_of(e.child);
    t.stand_at(e.slot.parent);
    t.now.toward = e.slot;
    t.now.verdict = (e.holds ? "enter " : "skip ") + child;
    t.code(pseudocode_of(Routine::search, t.tree), e.holds ? "enter" : "skip");
    if (!e.holds) {
        Axis axis = 0;
        while (box.low[axis] <= sought.at[axis] && sought.at[axis] <= box.high[axis]) ++axis;
        const bool below = sought.at[axis] < box.low[axis];
        t.what("The box of {} does not hold {}: skip it.", child, label(sought));
        t.why("On {}, {} {} {}, where the box {}.", t.tree.axis_name(axis), number_text(sought.at[axis]),
              below ? "<" : ">", number_text((below ? box.low : box.high)[axis]), below ? "starts" : "ends");
        return;
    }
    t.what("The box of {} holds {}: enter it.", child, label(sought));
    const std::vector<Branch> others = later_holders(t.tree, e.slot, sought.at);
    for (const Branch other : others) {
        t.tag(t.tree.child(e.slot.parent, other), "holds it too", Role::query);
        t.now.boxes.push_back({t.tree.cell({e.slot.parent, other}), "", Role::query});
    }
    if (others.empty()) {
        t.why("It covers {}. Only a leaf can say if the point is there.", region_text(t.tree, e.slot));
    } else {
        t.why(
            "So {} {}, as the boxes overlap there. If the point is not under {}, the search must come back.",
            others.size() == 1 ? "does that of" : "do those of", entries_text(t.tree, e.slot.parent, others),
            child);
    }
}

void tell(const LeafMissed& e, const Teller& t) {
    t.stand_at(e.leaf);
    t.code(pseudocode_of(Routine::search, t.tree), "leaf");
    t.what("{} is not in {}, which has {}.", label(t.sought()), t.name_of(e.leaf),
           list_text(t.tree, e.points));
    if (e.leaf == t.tree.root()) {
        t.why("The root is the only leaf.");
        return;
    }
    t.tag(e.leaf, "not here", Role::leaving);
    t.now.verdict = "not here: back up";
    t.why("Its box only covers the place. Another box may have the point, so back up.");
}

void tell(const Ranked& e, const Teller& t) {
    const auto* nearest = std::get_if<NearestQuery>(t.marks.query.get());
    const auto* extreme = std::get_if<ExtremeQuery>(t.marks.query.get());
    t.stand_at(e.node);
    t.code(t.topic_code(), "rank");
    constexpr std::size_t most_tagged = 8;
    for (const Branch c : std::span(e.order).first(std::min(e.order.size(), most_tagged))) {
        const Box box = t.tree.cell({e.node, c});
        std::string key;
        if (nearest != nullptr) {
            const Length gap{t.tree.rules().metric, nearest->centre, box.nearest_to(nearest->centre)};
            key = "at " + figure_of(gap, squares_distances(t.tree)).digits;
        } else if (extreme != nullptr) {
            key = coordinate_text(t.tree, extreme->axis, box.corner(extreme->side)[extreme->axis]);
        }
        t.tag(t.tree.child(e.node, c), key, c == e.order[0] ? Role::current : Role::plain);
    }
    t.what("Try the children of {} in this order: {}.", t.name_of(e.node),
           entries_text(t.tree, e.node, e.order));
    if (extreme != nullptr) {
        t.why("The box that reaches {} on {} comes first. Boxes are tight, so it has a point on that edge.",
              extreme->side == Side::low ? "lowest" : "highest", t.tree.axis_name(extreme->axis));
    } else {
        t.why("The nearest box comes first: a close point found early lets more be pruned later.");
    }
    const auto tie =
        std::find_if(e.equals.begin(), e.equals.end(), [](std::size_t count) { return count > 1; });
    if (tie == e.equals.end()) return;
    const std::span<const Branch> tied = std::span(e.order).subspan(tie - e.equals.begin(), *tie);
    t.now.why += fmt::format(" {} tie. {}", entries_text(t.tree, e.node, tied),
                             tie_choice_text(std::is_sorted(tied.begin(), tied.end())));
}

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
    std::visit([&](const auto& e) { tell(e, t); }, event);
}

}  // namespace treeplane
