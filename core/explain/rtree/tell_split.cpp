// The quadratic split of a node with too many entries.
#include "core/base/lists.hpp"
#include "core/explain/entry_words.hpp"

namespace treeplane {
namespace {

using namespace event;

constexpr std::size_t most_pairs_shown = 15;
constexpr std::array<Role, 2> group_roles{Role::query, Role::answer};

std::string group_text(std::size_t group) {
    return group == 0 ? "group 1" : "group 2";
}

struct SplitTeller : Teller {
    const Splitting& split = marks.splitting;
    NodeId node = split.node;
    EntryBoxes boxes = tree.entry_boxes(node);

    void line(std::string_view name) const { code(Routine::split, name); }
    std::string entry_text(Branch e) const { return member_text(tree, tree.member({node, e})); }

    /// Around a group's entries, but for one that has only just joined.
    Box box_of(std::size_t group, std::optional<Branch> without = std::nullopt) const {
        const std::span<const Branch> entries = split.groups[group];
        return box_around(tree, node, entries.first(entries.size() - (entries.back() == without ? 1 : 0)));
    }
    std::optional<std::size_t> group_of(Branch e) const {
        for (const std::size_t group : {0, 1}) {
            if (contains(split.groups[group], e)) return group;
        }
        return std::nullopt;
    }

    void show_groups(std::optional<Branch> joining = std::nullopt) const {
        stand_at(node);
        now.tray = {"Entries, and their groups", {}};
        for (const std::size_t group : {0, 1}) {
            now.boxes.push_back({box_of(group, joining), group_text(group), group_roles[group], {}, true});
            for (const Branch e : split.groups[group]) {
                const Member entry = tree.member({node, e});
                now.tray.items.push_back(
                    chip_for(tree, entry, std::to_string(group + 1), group_roles[group]));
                if (!entry.is_point() && boxes.count <= 9)
                    tag(entry.node, group_text(group), group_roles[group]);
            }
        }
        for (Branch e = 0; e < boxes.count; ++e) {
            if (!group_of(e)) now.tray.items.push_back(chip_for(tree, tree.member({node, e})));
        }
    }

    void point_out(Branch e) const {
        const Member entry = tree.member({node, e});
        now.point = entry.point;
        if (!entry.is_point()) now.toward = Slot{node, e};
    }

    BoxArea waste_of(std::uint32_t pair) const {
        return BoxArea::waste(boxes[first_of(pair)], boxes[second_of(pair)]);
    }

    /// The most wasteful first, and of equals the seeds.
    std::vector<std::uint32_t> worst_pairs(std::uint32_t seeds) const {
        std::vector<std::uint32_t> pairs;
        pairs.reserve(boxes.count * boxes.count / 2);
        for (Branch a = 0; a < boxes.count; ++a) {
            for (Branch b = a + 1; b < boxes.count; ++b) pairs.push_back(pair_of(a, b));
        }
        const auto shown = static_cast<std::ptrdiff_t>(std::min(pairs.size(), most_pairs_shown));
        std::partial_sort(pairs.begin(), pairs.begin() + shown, pairs.end(),
                          [&](std::uint32_t a, std::uint32_t b) {
                              if (a == seeds || b == seeds) return b != seeds;
                              const std::strong_ordering order = compare(waste_of(a), waste_of(b));
                              return order == 0 ? a < b : std::is_gt(order);
                          });
        pairs.erase(pairs.begin() + shown, pairs.end());
        return pairs;
    }

    void operator()(const SeedsPicked& e) const {
        const Branch first = first_of(e.pair);
        const Branch second = second_of(e.pair);
        const std::vector<std::uint32_t> pairs = worst_pairs(e.pair);
        show_groups();
        line("seeds");
        now.tray = {"Waste of each pair", {}};
        for (const std::uint32_t pair : pairs) {
            now.tray.items.push_back({no_point, figure_of(waste_of(pair)).digits,
                                      pair == e.pair ? Role::current : Role::plain,
                                      entry_text(first_of(pair)) + " & " + entry_text(second_of(pair))});
        }
        now.queued = boxes.count * (boxes.count - 1) / 2;
        const Box joint = joint_box(boxes[first], boxes[second]);
        now.boxes.push_back({joint,
                             "waste " + figure_of(waste_of(e.pair)).digits,
                             Role::current,
                             {boxes[first].box(), boxes[second].box()}});
        what("Split {}. The seeds are {} and {}: their joint box wastes {}.", name_of(node),
             entry_text(first), entry_text(second), area_text(waste_of(e.pair)));
        const std::string rival = entry_text(first_of(pairs[1])) + " and " + entry_text(second_of(pairs[1]));
        if (const std::string flat = flatness_text(tree, tree.bounds(node), "split"); !flat.empty()) {
            why("Every pair ties.{} {}", flat, tie_choice_text(e.pair == e.tied[0]));
        } else if (e.tied.size() > 1) {
            why("No pair wastes more, but {} tie with them. {}", rival, tie_choice_text(e.pair == e.tied[0]));
        } else {
            why("Waste is that box's {}, less their own. No pair wastes more: {}, that of {}.",
                area_word(tree), inequality_text(waste_of(e.pair), waste_of(pairs[1])), rival);
        }
    }

    /// What each group would gain by an entry, on the plane.
    void show_growths(Branch e, const std::array<Box, 2>& groups) const {
        for (const std::size_t group : {0, 1}) {
            now.boxes.push_back({joint_box(Bounds::of(groups[group]), boxes[e]),
                                 gain_text(BoxArea::growth(Bounds::of(groups[group]), boxes[e])),
                                 group_roles[group],
                                 {groups[group]}});
        }
    }

    void operator()(const NextPicked& e) const {
        const std::array<Box, 2> groups{box_of(0), box_of(1)};
        const auto growth = [&](std::size_t group, Branch one) {
            return BoxArea::growth(Bounds::of(groups[group]), boxes[one]);
        };
        const auto difference = [&](Branch one) {
            return BoxArea::difference(Bounds::of(groups[0]), Bounds::of(groups[1]), boxes[one]);
        };
        show_groups();
        show_growths(e.entry, groups);
        point_out(e.entry);
        line("next");
        now.tray = {"Growth of group 1, or of group 2", {}};
        Branch rival = e.entry;
        for (Branch one = 0; one < boxes.count; ++one) {
            if (group_of(one)) continue;
            now.tray.items.push_back(chip_for(tree, tree.member({node, one}),
                                              gain_text(growth(0, one)) + " or " + gain_text(growth(1, one)),
                                              one == e.entry ? Role::current : Role::plain));
            if (one != e.entry &&
                (rival == e.entry || std::is_gt(compare(difference(one), difference(rival)))))
                rival = one;
        }
        what("{} is next: it would grow group 1 by {}, or group 2 by {}.", entry_text(e.entry),
             area_text(growth(0, e.entry)), area_text(growth(1, e.entry)));
        if (e.tied.size() > 1) {
            why("The entry for which those differ most goes first. {} tie, at {}. {}",
                entries_text(tree, node, e.tied), area_text(difference(e.entry)),
                tie_choice_text(e.entry == e.tied[0]));
        } else {
            why("The entry for which those differ most goes first: {}, the difference for {}.",
                inequality_text(difference(e.entry), difference(rival)), entry_text(rival));
        }
    }

    void operator()(const Assigned& e) const {
        const std::array<Box, 2> groups{box_of(0, e.entry), box_of(1, e.entry)};
        const Bounds own = Bounds::of(groups[e.group]);
        const Bounds other = Bounds::of(groups[1 - e.group]);
        show_groups(e.entry);
        show_growths(e.entry, groups);
        point_out(e.entry);
        line("assign");
        now.verdict = "to " + group_text(e.group);
        what("{} joins {}.", entry_text(e.entry), group_text(e.group));
        if (e.by == Decider::growth) {
            why("That group grows less by it: {}.", inequality_text(BoxArea::growth(own, boxes[e.entry]),
                                                                    BoxArea::growth(other, boxes[e.entry])));
        } else if (e.by == Decider::area) {
            why("The two growths tie, so the group of less {} wins: {}.", area_word(tree),
                inequality_text(BoxArea::of(own), BoxArea::of(other)));
        } else if (!e.tied) {
            why("The groups tie in growth and in {}, so the one with fewer entries wins: {} < {}.",
                area_word(tree), split.groups[e.group].size() - 1, split.groups[1 - e.group].size());
        } else {
            why("The groups tie in growth, in {} and in entries. {}", area_word(tree),
                tie_choice_text(e.group == 0));
        }
    }

    void operator()(const RestAssigned& e) const {
        show_groups();
        if (e.entries.size() == 1) point_out(e.entries[0]);
        line("rest");
        now.verdict = "to " + group_text(e.group);
        what("{} must join {}, whatever the growth.", entries_text(tree, node, e.entries),
             group_text(e.group));
        why("That group had {}, and needs all that is left to reach fill={}.",
            entry_count_text(split.groups[e.group].size() - e.entries.size()), tree.rules().fill);
    }

    void operator()(const NodeSplit& e) const {
        const NodeId parent = tree[e.node].parent;
        stand_at(parent);
        line(e.under_new_root ? "root" : "split");
        tag(e.node, group_text(0), group_roles[0]);
        tag(e.sibling, group_text(1), group_roles[1]);
        if (e.under_new_root) {
            what("The groups become {} and {}, under a new root.", name_of(e.node), name_of(e.sibling));
            why("The tree grows only at the top, so all its leaves stay at one depth.");
            return;
        }
        what("{} keeps group 1. Group 2 becomes {}, last in {}.", name_of(e.node), name_of(e.sibling),
             name_of(parent));
        now.why = fullness_text(parent, *this);
    }
};

}  // namespace

void mark(const event::OfSplit& event, Marks& marks) {
    auto& groups = marks.splitting.groups;
    std::visit(Match{[&](const SeedsPicked& e) {
                         marks.splitting = {e.node, {{{first_of(e.pair)}, {second_of(e.pair)}}}};
                     },
                     [&](const Assigned& e) { groups[e.group].push_back(e.entry); },
                     [&](const RestAssigned& e) { append(groups[e.group], e.entries); },
                     [&](const NodeSplit& e) { marks.entered.insert(e.sibling); }, [](const NextPicked&) {}},
               event);
}

void tell(const event::OfSplit& event, const Teller& t) {
    std::visit(SplitTeller{t}, event);
}

}  // namespace treeplane
