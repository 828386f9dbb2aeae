// Building a range tree, and building it again after an insert or a delete.
#include "core/explain/tell_range.hpp"
#include "core/queries/search.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane {
namespace {

using namespace event;

/// Of a longer row, the tray gets the stretch around the point in question.
constexpr std::size_t longest_row_shown = 64;

struct RangeBuildTeller : Teller {
    std::string_view x() const { return tree.axis_name(0); }
    std::string_view y() const { return tree.axis_name(1); }

    void show_row(std::span<const PointId> row, PointId marked, Role role) const {
        now.tray = {fmt::format("Sorted by {}", x()), {}};
        now.tray.sorted_by = 0;
        if (marks.in_build && range_tree::has_lists(tree)) now.lists.rows = 2;
        for (const PointId point : row)
            now.tray.items.push_back({point, "", point == marked ? role : Role::plain});
    }

    void operator()(const RowSorted& e) const {
        now.here = Slot{};
        line("sort");
        show_row(e.points, no_point, Role::plain);
        what("Sort the {} by {}.", count_text(e.points.size(), "point"), x());
        why("It is the only sort: each half of a sorted row is sorted too.");
        if (range_tree::has_lists(tree))
            now.why += fmt::format(" Where {} is equal, {} settles the order.", x(), y());
    }

    void operator()(const Halved& e) const {
        if (!marks.sorted) return;
        const std::size_t median = range_tree::median_of(tree, e.count);
        const PointId through = tree[e.node].point;
        stand_at(e.node);
        line("halve");
        show_row(std::span(marks.sorted->points).subspan(e.first, e.count), through, Role::answer);
        now.point = through;
        now.point_role = Role::answer;
        if (tree.has_leaves()) {
            what("Part these {} after {}, at {}.", count_text(e.count, "point"), name(through),
                 short_node_text(tree, e.node));
            why("That leaves {} on the left and {} on the right.{}", count_text(median + 1),
                count_text(e.count - median - 1), e.count % 2 == 1 ? " The left half gets the odd one." : "");
        } else {
            what("{} is the median of these {}, and becomes the node.", name(through),
                 count_text(e.count, "point"));
            why("It has index {}, counting from 0. That leaves {} on the left and {} on the right.",
                count_text(median), count_text(median), count_text(e.count - median - 1));
        }
    }

    void operator()(const Merged& e) const {
        const std::span<const PointId> list = range_tree::list_of(tree, e.node);
        const std::size_t right = tree.count(tree.right(e.node));
        stand_at(e.node);
        line("merge");
        now.tray = {};
        now.lists = with_children(tree, e.node);
        now.lists.merging = true;
        for (const ShownList& child : std::span(now.lists.lists).subspan(1)) {
            const std::span<const PointId> part = range_tree::list_of(tree, child.node);
            for (std::size_t i = 0; list.size() <= most_entries_bridged && i < part.size(); ++i) {
                const auto place = std::find(list.begin(), list.end(), part[i]) - list.begin();
                now.lists.bridges.push_back({static_cast<std::size_t>(place), child.node, i});
            }
        }
        if (tree.has_leaves()) {
            what("Merge the two lists below {} into one of {}, by {}.", name_of(e.node),
                 count_text(list.size()), y());
        } else {
            what("Merge {} with the {} below it, by {}.", name_of(e.node), right == 0 ? "list" : "two lists",
                 y());
            const auto own = std::find(list.begin(), list.end(), tree[e.node].point) - list.begin();
            now.lists.lists[0].pointed_at = {static_cast<std::size_t>(own)};
        }
        if (list.size() == 2) {
            why("A lone point is its own list, so one comparison puts the two in order.");
        } else {
            why("Both are in order already, so take the lower of their two fronts, again and again. No sort "
                "is needed.");
        }
    }

    void operator()(const BridgesLaid& e) const {
        stand_at(e.node);
        line("bridges");
        now.tray = {};
        now.lists = lists_at_rest(tree, e.node);
        what("Each of the {} entries gets a bridge into both lists below.", count_text(tree.count(e.node)));
        why("It leads to the first entry there that is not before it: that list's front, when the merge took "
            "the entry.");
    }

    // These three look at no node, which would have the tree built.

    void operator()(const ChangeAsked& e) const {
        line("start");
        what("{} {}.", e.joins ? "Insert" : "Delete", full_label(*e.target));
        why("This tree is static: one point {} can move every median, so it is built again.",
            e.joins ? "more" : "fewer");
    }

    void operator()(const RowChanged& e) const {
        const std::span<const PointId> all = tree.roster();
        const std::size_t rank = tree.rank_of(tree.points()[e.point]);
        const std::size_t first = all.size() <= longest_row_shown ? 0 : rank - std::min<std::size_t>(rank, 3);
        const std::span<const PointId> part =
            all.subspan(first, std::min(all.size() - first, first == 0 ? longest_row_shown : 7));
        std::vector<PointId> row(part.begin(), part.end());
        if (e.joins) row.insert(row.begin() + static_cast<std::ptrdiff_t>(rank - first), e.point);
        line("row");
        show_row(row, e.point, e.joins ? Role::answer : Role::leaving);
        if (part.size() < all.size()) now.tray.title = fmt::format("Its neighbours by {}", x());
        if (!e.joins) now.point = e.point;
        what("{} {} the sorted row, {} number {} of {}.", name(e.point), e.joins ? "joins" : "leaves",
             e.joins ? "as" : "where it is", count_text(rank + 1),
             count_text(all.size() + (e.joins ? 1 : 0)));
        why("The row is in the order of {}{}. It alone decides the tree.", x(),
            range_tree::has_lists(tree) ? fmt::format(", and then of {}", y()) : "");
    }

    void operator()(const Rebuilt& e) const {
        line("rebuild");
        if (tree.size() == 0) {
            what("The tree is empty.");
            why("No point is left to build it of.");
            return;
        }
        if (e.joins && !tree.is_behind()) {
            stand_at(node_of(tree, e.point));
            tag(node_of(tree, e.point), "new", Role::answer);
        }
        what("The tree is built again, {} {}.", e.joins ? "with" : "without", name(e.point));
        const PointId median = tree.roster()[range_tree::median_of(tree, tree.size())];
        why("It has {} and height {}, and its median is {}. `build` shows each step.",
            count_text(tree.size(), "point"), tree.height(), name(median));
    }
};

}  // namespace

std::string list_name(const Tree& tree, NodeId node) {
    const bool lone = tree[node].kind == NodeKind::leaf;
    return "the list of " +
           (lone ? label(tree.points(), tree.points_of(node)[0]) : short_node_text(tree, node));
}

ShownList shown_list(const Tree& tree, NodeId node, bool below) {
    return {node, "L" + list_name(tree, node).substr(std::string_view("the l").size()), below};
}

ShownLists with_children(const Tree& tree, NodeId node) {
    ShownLists shown{2, {shown_list(tree, node)}};
    for (const NodeId child : {tree.left(node), tree.right(node)}) {
        if (child != no_node) shown.lists.push_back(shown_list(tree, child, true));
    }
    return shown;
}

void add_bridges(const Tree& tree, Slot child, ShownLists& shown) {
    const std::size_t size = tree.count(child.parent);
    for (std::size_t entry = 0; size <= most_entries_bridged && entry < size; ++entry)
        shown.bridges.push_back({entry, tree.at(child), range_tree::across_bridge(tree, child, entry)});
}

ShownLists lists_at_rest(const Tree& tree, NodeId node) {
    if (!range_tree::cascades(tree)) return {1, {shown_list(tree, node)}};
    ShownLists shown = with_children(tree, node);
    if (shown.lists.size() < 3 || tree.bridges(node).empty()) return shown;
    // Two bridges from every entry of a longer list would be a tangle, so one entry stands for all.
    const std::size_t size = tree.count(node);
    const bool all = 2 * size <= most_entries_bridged;
    if (!all) shown.lists[0].pointed_at = {size / 2};
    for (const Branch side : {0U, 1U}) {
        const std::size_t to = range_tree::across_bridge(tree, {node, side}, size / 2);
        if (all) add_bridges(tree, {node, side}, shown);
        if (!all) shown.bridges.push_back({size / 2, tree.child(node, side), to, true});
        if (!all) shown.lists[1 + side].pointed_at = {to};
    }
    return shown;
}

void mark(const event::OfRangeBuild& event, Marks& marks) {
    if (const auto* e = std::get_if<RowSorted>(&event)) {
        marks.lifted = e->points;
        marks.sorted = Sorted{{}, 0, e->points};
    }
    if (const auto* e = std::get_if<ChangeAsked>(&event)) {
        marks.topic = e->joins ? Routine::insert : Routine::remove;
        marks.target = e->target;
        marks.target_pending = e->joins;
    }
    if (const auto* e = std::get_if<Rebuilt>(&event)) {
        marks.target_pending = false;
        if (!e->joins) marks.gone = e->point;
    }
}

void tell(const event::OfRangeBuild& event, const Teller& t) {
    std::visit(RangeBuildTeller{t}, event);
}

}  // namespace treeplane
