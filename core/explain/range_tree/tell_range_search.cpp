// The searches of a range tree: two paths down the tree on x, and the lists of the subtrees between them.
#include <cmath>

#include "core/base/lists.hpp"
#include "core/explain/entry_words.hpp"
#include "core/explain/tell_range.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane {
namespace {

using namespace event;

/// More of the lists that have been searched would not fit side by side. Those with the longest runs stay.
constexpr std::size_t most_lists_recalled = 4;

struct RangeSearchTeller : Teller {
    const TwoPaths& selection;

    const Box& box() const { return std::get<BoxQuery>(*marks.query).box; }
    bool counts() const { return marks.topic == Routine::count; }
    std::string_view x() const { return tree.axis_name(0); }
    std::string_view y() const { return tree.axis_name(1); }
    PointId entry(NodeId node, std::size_t index) const { return range_tree::list_of(tree, node)[index]; }
    double y_of(PointId point) const { return tree.points()[point][1]; }

    /// "y ≥ 2" or "y > 6": what the first entry of the run has, or the first after it.
    std::string sought_text(Side bound) const {
        return fmt::format("{} {} {}", y(), bound == Side::low ? "≥" : ">",
                           edge_text(box().corner(bound)[1]));
    }

    std::string entry_text(NodeId node, std::size_t index) const {
        return index < tree.count(node) ? name(entry(node, index)) : "the end";
    }

    /// Long numbers are left to the sentence.
    void decide(const std::string& comparison, const std::string& outcome) const {
        now.verdict = comparison.size() <= 16 ? comparison + ": " + outcome : outcome;
    }

    ShownList& open_list(NodeId node) const {
        now.lists.bridges.clear();
        now.lists.lists = {shown_list(tree, node)};
        return now.lists.lists[0];
    }

    // ---- The paths.

    void operator()(const PathsBegan& e) const {
        tell(OfQuery{e.began}, *this);
        if (const auto* extreme = std::get_if<ExtremeQuery>(e.began.query.get())) {
            now.why = extreme->axis == 0
                          ? fmt::format("The tree is in the order of {}, so keep {}.", x(),
                                        side_word(extreme->side))
                          : fmt::format("The root's list has every point, in the order of {}.", y());
            return;
        }
        why("Two paths seek a = {} and b = {}, its ends on {}. {}", edge_text(box().low[0]),
            edge_text(box().high[0]), x(),
            range_tree::has_lists(tree)
                ? fmt::format("The lists of the subtrees between them settle {}.", y())
                : "All that hangs between them is in it.");
    }

    void operator()(const Turned& e) const {
        const Side side = side_of(e.taken.branch);
        stand_at(e.taken.parent);
        now.toward = e.taken;
        if (e.leg == Leg::edge) {
            line("edge");
            now.verdict = fmt::format("go {}", side_word(side));
            what("At {}: go {}.", name_of(e.taken.parent), side_word(side));
            why("No point has {} {} than the last one down that side.", side == Side::low ? "less" : "more",
                x());
            return;
        }
        const bool seeks_a = e.leg == Leg::shared ? side == Side::high : e.leg == Leg::to_a;
        const double bound = seeks_a ? box().low[0] : box().high[0];
        const double own = tree[e.taken.parent].line;
        const std::string comparison = inequality_text(bound, own);
        line(fmt::format("{}-{}",
                         e.leg == Leg::shared ? "shared"
                         : seeks_a            ? "a"
                                              : "b",
                         side == Side::low ? "low" : "high"));
        decide(comparison, fmt::format("go {}", side_word(side)));
        const bool selects = e.outward && e.passed != no_node;
        what("At {}: {}, so {} {}{}.", name_of(e.taken.parent), comparison,
             e.leg == Leg::shared ? "both paths go"
                                  : fmt::format("the path to {} = {} goes", x(), edge_text(bound)),
             side_word(side),
             selects ? fmt::format(", and selects the {} subtree", side_word(opposite(side))) : "");
        now.why = turn_reason(e, seeks_a, bound == own);
        mind_case(bound, own);
        if (selection.bridged && tree.at(selection.bridged->child) == e.taken.parent)
            open_list(e.taken.parent).pointed_at = ends_of(selection.bridged->below);
    }

    std::string turn_reason(const Turned& e, bool seeks_a, bool tie) const {
        const Slot passed{e.taken.parent, e.taken.branch ^ 1U};
        const std::string edge =
            fmt::format("The box {} at {} = {}", seeks_a ? "starts" : "ends", seeks_a ? "a" : "b",
                        edge_text(seeks_a ? box().low[0] : box().high[0]));
        const std::string ties = tie ? fmt::format(" A tie goes {}, where more of that {} may be.",
                                                   side_word(side_of(e.taken.branch)), x())
                                     : "";
        if (e.passed == no_node) return fmt::format("{}. Nothing hangs on the other side.{}", edge, ties);
        if (!e.outward) return fmt::format("{}, so it misses the {}.", edge, child_text(tree, passed));
        return fmt::format("{}. That subtree lies between the paths, so every {} in it fits.{}", edge, x(),
                           ties);
    }

    void operator()(const Forked& e) const {
        stand_at(e.node);
        line("fork");
        now.verdict = "the paths part";
        what("At {}: {} ≤ {} ≤ {}, so this is the split node.", name_of(e.node), edge_text(box().low[0]),
             number_text(tree[e.node].line), edge_text(box().high[0]));
        why("The path to the box's start goes left, and that to its end goes right.{}",
            tree.childless(e.node) ? " Both leave the tree at once."
                                   : " What hangs between them fits on " + std::string(x()) + ".");
    }

    void operator()(const Tested& e) const {
        tell(OfQuery{e.examined}, *this);
        now.why.insert(
            0, tree.has_leaves() ? "A path ends here, so test it. " : "It is on a path, so test it. ");
    }

    void operator()(const EndRead& e) const {
        const auto& query = std::get<ExtremeQuery>(*marks.query);
        const std::string value = coordinate_text(tree, query.axis, tree.points()[e.point][query.axis]);
        stand_at(e.node);
        now.point = e.point;
        line(query.axis == 0 ? "tree-end" : "list-end");
        if (query.axis == 0) {
            what("The way ends at {}, with {}.", name(e.point), value);
            why("Nothing hangs to its {}.", side_word(query.side));
            return;
        }
        open_list(e.node).pointed_at = {query.side == Side::low ? 0 : tree.size() - 1};
        what("The root's list {} with {}, at {}.", query.side == Side::low ? "starts" : "ends", name(e.point),
             value);
        why("It is sorted by {}, so no search is needed.", y());
    }

    // ---- The lists.

    /// A box needs only the start of a run.
    std::vector<std::size_t> ends_of(Run run) const {
        if (counts() && std::isfinite(box().high[1])) return {run.first, run.end};
        return {run.first};
    }

    void operator()(const ListOpened& e) const {
        const bool at_split = range_tree::cascades(tree);
        stand_at(e.node);
        line("open");
        open_list(e.node).open = Run{0, tree.count(e.node)};
        what("Open {}: {}, in the order of {}.", list_name(tree, e.node),
             entry_count_text(tree.count(e.node)), y());
        const std::string plan =
            std::isfinite(box().low[1])
                ? fmt::format("A binary search finds the first with {}.", sought_text(Side::low))
                : fmt::format("The box has no lower bound on {}, so the run starts at the first.", y());
        why("{} {}",
            at_split ? "It is the only list to be searched." : fmt::format("Every {} in it fits.", x()),
            plan);
    }

    void operator()(const Probed& e) const {
        const PointId point = entry(e.node, e.middle);
        const double bound = box().corner(e.bound)[1];
        const Run left = e.too_low ? Run{e.middle + 1, e.high} : Run{e.low, e.middle};
        const char* const end = e.bound == Side::low ? "starts" : "ends";
        stand_at(e.node);
        line(e.bound == Side::low ? "probe-low" : "probe-high");
        now.point = point;
        ShownList& list = open_list(e.node);
        list.open = left;
        list.pointed_at = {e.middle};
        const std::string comparison = inequality_text(y_of(point), bound);
        decide(comparison, e.too_low ? "look higher" : "look lower");
        const char* const place = e.bound == Side::low ? (e.too_low ? "after it" : "there or before")
                                                       : (e.too_low ? "there or after" : "before it");
        what("Try {}: {} on {}, so the run {} {}.", name(point), comparison, y(), end, place);
        if (left.size() > 0) {
            why("It was in the middle of the {} in question, and {} {} left.",
                entry_count_text(e.high - e.low), count_text(left.size()), left.size() == 1 ? "is" : "are");
        } else if (left.first < tree.count(e.node)) {
            why("That ends the search: the first entry with {} is {}.", sought_text(e.bound),
                entry_text(e.node, left.first));
        } else {
            why("That ends the search: no entry has {}.", sought_text(e.bound));
        }
        mind_case(y_of(point), bound);
    }

    void operator()(const Bridged& e) const {
        const NodeId child = tree.at(e.child);
        const bool aside = contains(selection.subtrees, child);
        stand_at(child);
        line(aside ? "bridge-aside" : "bridge");
        show_bridges(e);
        const bool both = ends_of(e.below).size() > 1;
        what("Follow the {} down to {}: {} to {}{}.", both ? "bridges" : "bridge", list_name(tree, child),
             both ? "they lead" : "it leads", entry_text(child, e.below.first),
             both ? " and to " + entry_text(child, e.below.end) : "");
        if (both) {
            why("The entries from the one up to the other are those whose {} fits. No comparison was needed.",
                y());
        } else if (e.below.first == tree.count(child)) {
            why("So no entry there has {}, and no comparison was needed to know it.", sought_text(Side::low));
        } else {
            why("That is this list's first entry with {}, and no comparison was needed.",
                sought_text(Side::low));
        }
    }

    void show_bridges(const Bridged& e) const {
        const NodeId child = tree.at(e.child);
        open_list(e.child.parent).pointed_at = ends_of(e.above);
        now.lists.lists.push_back(shown_list(tree, child, true));
        now.lists.lists[1].pointed_at = ends_of(e.below);
        add_bridges(tree, e.child, now.lists);
        for (std::size_t i = 0; i < ends_of(e.above).size(); ++i)
            now.lists.bridges.push_back({ends_of(e.above)[i], child, ends_of(e.below)[i], true});
    }

    void operator()(const RunTaken& e) const {
        const NodeId node = e.reported.node;
        const std::size_t size = e.run.size();
        stand_at(node);
        line("report");
        tag(node, counts() ? "+ " + count_text(size) : count_text(size) + " reported", Role::answer);
        if (counts()) {
            what("{} {}: that makes {}.",
                 range_tree::has_lists(tree) ? "The run has" : "The selected subtree has",
                 count_text(size, "point"), count_text(marks.counted));
        } else if (size == 0) {
            what("The run is empty, so this subtree reports nothing.");
        } else {
            what("Report {}{}.", range_tree::has_lists(tree) ? "the run: " : "the selected subtree: ",
                 e.reported.points.empty() ? count_text(size, "point")
                                           : list_text(tree, e.reported.points, 5));
        }
        if (!range_tree::has_lists(tree)) return why("All of it lies in the range, so no point is tested.");
        ShownList& list = open_list(node);
        list.taken = e.run;
        if (!counts() && e.run.end < tree.count(node)) list.pointed_at = {e.run.end};
        now.why = run_reason(e);
        if (e.spared > 0)
            now.why += fmt::format(" The bridges spared {} here.", count_text(e.spared, "comparison"));
    }

    std::string run_reason(const RunTaken& e) const {
        const NodeId node = e.reported.node;
        if (counts()) {
            return fmt::format("It goes from index {} up to {}, so a subtraction counts it.",
                               count_text(e.run.first), count_text(e.run.end));
        }
        if (e.run.first == tree.count(node)) return fmt::format("No entry has {}.", sought_text(Side::low));
        if (e.run.end == tree.count(node))
            return fmt::format("From its start on, every {} fits, up to the end of the list.", y());
        const PointId next = entry(node, e.run.end);
        return fmt::format("It stops at {}, which is past the box: {} > {} on {}.", name(next),
                           number_text(y_of(next)), number_text(box().high[1]), y());
    }
};

std::string tally_text(const Tree& tree, const TwoPaths& selection) {
    if (selection.comparisons == 0) return "";
    if (!range_tree::cascades(tree)) return count_text(selection.comparisons, "list comparison");
    return fmt::format("{} compared, {} spared", count_text(selection.comparisons),
                       count_text(selection.spared));
}

}  // namespace

std::string selection_cost_text(const Tree& tree, const Cost& cost) {
    const std::size_t selected = cost.selected ? cost.selected->size() : 0;
    std::string work = fmt::format("It tested {} of {}, and selected {}.", count_text(cost.visited.size()),
                                   count_text(tree.size(), "point"), count_text(selected, "subtree"));
    if (cost.comparisons == 0) return work;
    const std::string made = count_text(cost.comparisons, "comparison");
    if (!range_tree::cascades(tree))
        return fmt::format("{} Searching {} took {}.", work, selected == 1 ? "its list" : "their lists",
                           made);
    return fmt::format("{} The one list searched took {}, against {} without bridges: {} saved.", work, made,
                       count_text(cost.spared),
                       cost.spared > cost.comparisons ? count_text(cost.spared - cost.comparisons) : "none");
}

void tell_selection(const TwoPaths& selection, const Teller& t) {
    t.now.kinds.reset();
    if (selection.split != no_node) t.tag(selection.split, "split node", Role::query);
    const auto* extreme = std::get_if<ExtremeQuery>(t.marks.query.get());
    if (!range_tree::has_lists(t.tree) || t.tree.size() == 0 || (extreme != nullptr && extreme->axis == 0))
        return;

    ShownLists& shown = t.now.lists;
    shown.rows = extreme == nullptr && range_tree::cascades(t.tree) ? 2 : 1;
    if (extreme == nullptr) shown.tally = tally_text(t.tree, selection);
    std::vector<TwoPaths::Searched> searched = selection.searched;
    if (searched.size() > most_lists_recalled) {
        std::stable_sort(searched.begin(), searched.end(),
                         [](const auto& a, const auto& b) { return a.run.size() > b.run.size(); });
        searched.resize(most_lists_recalled);
    }
    for (const TwoPaths::Searched& one : searched) {
        shown.lists.push_back(shown_list(t.tree, one.node));
        shown.lists.back().taken = one.run;
    }
    if (searched.empty()) shown.lists = {shown_list(t.tree, t.tree.root())};
}

void mark(const event::OfRangeSearch& event, Marks& marks) {
    TwoPaths& selection = marks.selection ? *marks.selection : marks.selection.emplace();
    const auto enter = [&](NodeId node) {
        if (node != no_node) marks.entered.insert(node);
    };
    std::visit(Match{[&](const PathsBegan& e) {
                         mark(OfQuery{e.began}, marks);
                         marks.overlap.clear();
                     },
                     [&](const Turned& e) {
                         enter(e.next);
                         if (e.passed != no_node && e.outward) selection.subtrees.push_back(e.passed);
                         if (e.passed != no_node && !e.outward) marks.pruned.insert(e.passed);
                     },
                     [&](const Forked& e) {
                         selection.split = e.node;
                         for (const NodeId child : e.children) enter(child);
                     },
                     [&](const Tested& e) { mark(OfQuery{e.examined}, marks); },
                     [&](const EndRead& e) {
                         marks.examined.insert(e.point);
                         marks.answers = {e.point};
                     },
                     [](const ListOpened&) {}, [&](const Probed&) { ++selection.comparisons; },
                     [&](const Bridged& e) { selection.bridged = e; },
                     [&](const RunTaken& e) {
                         mark(OfQuery{e.reported}, marks);
                         selection.searched.push_back({e.reported.node, e.run});
                         selection.spared += e.spared;
                     }},
               event);
}

void tell(const event::OfRangeSearch& event, const Teller& t) {
    if (t.marks.selection) std::visit(RangeSearchTeller{t, *t.marks.selection}, event);
}

}  // namespace treeplane
