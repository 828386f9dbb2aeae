#include "core/queries/range.hpp"

#include "core/queries/tour.hpp"

namespace treeplane {
namespace {

class RangeSearch {
public:
    RangeSearch(const Tree& searched, Region& sought, Tour& guide, const Box* box)
        : tree(searched), region(sought), tour(guide), open_box(has_open_edges(searched) ? box : nullptr) {}

    void range(NodeId u) {
        if (u == no_node) return;
        if (reports_whole_cells && cell_is_inside(u)) return report_all_under(u);
        const auto visit = tour.enter(u);
        for (const PointId p : tree.points_of(u)) report_if_inside(u, p);
        for (Branch turn = 0; turn < tree.fanout(u) && !tree.childless(u); ++turn) {
            const Slot c{u, region.branch(u, turn)};
            if (tree.at(c) != no_node && reaches(c)) range(tree.at(c));
        }
    }

    /// The same, but every node knows the size of its subtree, so a cell that lies inside need not be walked.
    std::size_t count(NodeId u) {
        if (u == no_node) return 0;
        if (cell_is_inside(u)) return tour.counted(u);
        const auto visit = tour.enter(u);
        std::size_t n = 0;
        for (const PointId p : tree.points_of(u)) n += report_if_inside(u, p) ? 1 : 0;
        for (Branch turn = 0; turn < tree.fanout(u) && !tree.childless(u); ++turn) {
            const Slot c{u, region.branch(u, turn)};
            if (tree.at(c) != no_node && reaches(c)) n += count(tree.at(c));
        }
        return n;
    }

private:
    /// If the region does not reach a child, no point under it can be inside, and it is pruned.
    TREEPLANE_OWN_FRAME bool reaches(Slot c) {
        const Box& cell = tour.cell_of(c);
        const Structure& structure = tree.structure();
        const bool stops_short = open_box != nullptr && stops_short_at(tree, *open_box, c);
        if (!structure.prunes_by_line(tree.rules())) {
            Contact contact = region.contact(cell);
            if (stops_short && contact != Contact::misses) contact = Contact::touches;
            return tour.tested({c, tree.at(c), event::Bound::cell, contact,
                                contact != Contact::misses && !stops_short, region.overlap(cell)});
        }
        // A region that only touches the line can find only ties, so it needs only a side that has them.
        const Contact contact = region.contact(tree.cut(c.parent), side_of(c.branch));
        const bool enters = contact == Contact::touches
                                ? !stops_short && structure.enters_on_touch(tree.rules(), side_of(c.branch))
                                : contact == Contact::crosses;
        return tour.tested({c, tree.at(c), event::Bound::line, contact, enters, region.overlap(cell)});
    }

    TREEPLANE_OWN_FRAME bool report_if_inside(NodeId u, PointId p) {
        const Verdict verdict = region.offer(p, tree.points()[p]);
        tour.examined(u, p, verdict);
        return verdict.kind == Verdict::taken;
    }

    TREEPLANE_OWN_FRAME bool cell_is_inside(NodeId u) {
        return tree.count(u) > 0 && region.overlap(tour.cell_of(tree.slot_of(u))) == Overlap::whole;
    }

    /// It is one step. The subtree is walked all the same, unseen, so that its nodes count as visited.
    TREEPLANE_OWN_FRAME void report_all_under(NodeId u) {
        const std::size_t known = region.found.size();
        const Observer watcher = std::exchange(tour.observer, tour.observer.muted());
        reports_whole_cells = false;
        range(u);
        reports_whole_cells = true;
        tour.observer = watcher;
        tour.reported(u, std::span(region.found).subspan(known));
    }

    const Tree& tree;
    Region& region;
    Tour& tour;
    const Box* open_box;  // Null, unless the region is a box under edges=open.
    bool reports_whole_cells = tree.rules().inside == Inside::report;
};

std::vector<PointId> points_in(Region& region, Routine routine, const Tree& tree, const Query& query,
                               const Observer& observer) {
    Tour tour(tree, query, routine, observer,
              tree.root() == no_node ? Overlap::none : region.overlap(tree.root_cell()));
    const auto* box = std::get_if<BoxQuery>(&query);
    RangeSearch(tree, region, tour, box != nullptr ? &box->box : nullptr).range(tree.root());
    return region.result();
}

}  // namespace

std::vector<PointId> range_search(const Tree& tree, const CircleQuery& query, const Observer& observer) {
    InCircle circle(tree, query);
    return points_in(circle, Routine::circle, tree, query, observer);
}

std::vector<PointId> range_search(const Tree& tree, const BoxQuery& query, const Observer& observer) {
    InBox box(tree, query);
    return points_in(box, Routine::box, tree, query, observer);
}

std::size_t range_count(const Tree& tree, const Box& box, const Observer& observer) {
    const BoxQuery query{box, true};
    InBox region(tree, query);
    Tour tour(tree, query, Routine::count, observer,
              tree.root() == no_node ? Overlap::none : region.overlap(tree.root_cell()));
    return RangeSearch(tree, region, tour, &box).count(tree.root());
}

bool has_open_edges(const Tree& tree) {
    return tree.rules().edges == Edges::open && tree.structure().obeys("edges");
}

std::optional<Cut> stops_short_at(const Tree& tree, const Box& box, Slot slot) {
    for (std::size_t which = 0; which < tree.cuts_per_node(); ++which) {
        const Cut line = tree.cut(slot.parent, which);
        const Side side = side_of(slot.branch, which);
        if (box.corner(side)[line.axis] == line.value &&
            !tree.structure().holds_ties_on(tree.rules(), line.axis, side))
            return line;
    }
    return std::nullopt;
}

}  // namespace treeplane
