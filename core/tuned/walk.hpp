// The queries of core/queries and of the k-d tree, as one traversal that is tuned for when nobody watches. It
// can report steps all the same, so that a test holds it to theirs.
//
// A collector (core/queries/collectors.hpp) keeps the answer and says how far the query still reaches:
//
//   Verdict offer(PointId, place)      considers a point
//   Contact contact(const Box&)        with a cell
//   Contact contact(Cut, Side)         with one side of a line, if it can measure to lines
//   Overlap overlap(const Box&)        how much of a cell is in it, if it is a range
//   Branch  branch(NodeId, position)   the order of a node's children
//   Plan    plan                       the rules, as they bear on this query
#pragma once

#include "core/base/progress.hpp"
#include "core/queries/collectors.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {

template <class Collector>
concept MeasuresToLines = requires(Collector collector) { collector.contact(Cut{}, Side::low); };

/// A circle or a box: its reach is fixed from the start, and it keeps its points in `found`.
template <class Collector>
concept Range = requires(Collector collector) { collector.overlap(Box{}); };

template <class Collector>
Overlap overlap_of(const Collector& collector, const Box& cell) {
    if constexpr (Range<Collector>) return collector.overlap(cell);
    return Overlap::part;
}

/// Whether a walk needs no cells, and shows no steps: it only measures to the lines of a binary tree.
template <class Collector>
bool walks_plainly(const Tree& tree, const Observer& observer) {
    const bool reports_cells = Range<Collector> && tree.rules().inside == Inside::report;
    return tree.structure().prunes_by_line(tree.rules()) && !reports_cells && !observer.watching();
}

/// With `plain`, the compiler knows that the walk is such a one, and leaves out all that it does not need.
template <class Collector, bool plain>
class Walk {
public:
    Walk(const Tree& tree, Collector& collector, const Observer& observer)
        : tree_(tree), collector_(collector), observer_(observer), meter_("Searching", tree.size()) {
        if (!plain) cell_ = tree.root_cell();
    }

    /// `cell_` is the cell of the node, unless the walk is plain.
    void enter(NodeId node) {
        if constexpr (Range<Collector> && !plain) {
            if (may_report_ && reported_whole(node)) return;
        }
        observer_.entered();
        tree_.prefetch_children(node);
        const auto call = watching() ? arrive(node) : Observer::Scope(nullptr);
        if (tree_.childless(node)) {
            examine(node);
            return;
        }
        const bool has_point = tree_[node].kind == NodeKind::point;
        if (has_point && !collector_.plan.examines_after) examine(node);
        const Branch first = collector_.branch(node, 0);
        try_child({node, first}, 0);
        if (has_point && collector_.plan.examines_after) examine(node);
        for (Branch position = 1; position < fanout(); ++position)
            try_child({node, fanout() == 2 ? first ^ 1U : collector_.branch(node, position)}, position);
    }

private:
    bool watching() const { return !plain && observer_.watching(); }
    bool by_line() const { return plain || tree_.structure().prunes_by_line(tree_.rules()); }
    Branch fanout() const { return plain ? 2 : tree_.fanout(); }

    void try_child(Slot slot, Branch position) {
        const NodeId child = tree_.cut_child(slot.parent, slot.branch);
        if (child == no_node) return;
        if (!plain) narrow(slot);
        if (plain ? measure(slot, position).entered : worth_entering(slot, position)) enter(child);
        if (!plain) widen(slot);
    }

    TREEPLANE_OWN_FRAME bool worth_entering(Slot slot, Branch position) {
        const auto [bound, contact, entered] = measure(slot, position);
        if (watching()) {
            back_to(slot.parent);
            observer_.step(event::ChildTested{slot, tree_.at(slot), bound, contact, entered,
                                              overlap_of(collector_, cell_)});
        }
        return entered;
    }

    struct Measured {
        event::Bound bound;
        Contact contact;
        bool entered;
    };

    Measured measure(Slot slot, Branch position) const {
        if constexpr (MeasuresToLines<Collector>) {
            // No line lies between a nearest query and its own side, so there is nothing to measure.
            if (by_line() && !Range<Collector> && position == 0)
                return {event::Bound::none, Contact::crosses, true};
            if (by_line()) {
                const Side side = side_of(slot.branch);
                const Contact contact = collector_.contact(tree_.cut(slot.parent), side);
                if (contact != Contact::touches)
                    return {event::Bound::line, contact, contact == Contact::crosses};
                // A range that only touches the line can find only ties, so it needs only the side that has
                // them.
                return {event::Bound::line, contact,
                        Range<Collector> ? tree_.structure().enters_on_touch(tree_.rules(), side)
                                         : collector_.plan.enters_on_touch};
            }
        }
        const Contact contact = collector_.contact(cell_);
        return {event::Bound::cell, contact,
                contact == Contact::touches ? collector_.plan.enters_on_touch : contact == Contact::crosses};
    }

    TREEPLANE_OWN_FRAME void examine(NodeId node) {
        const std::span<const PointId> points = tree_.points_of(node);
        observer_.examined(points);
        meter_.advance(points.size());
        const std::size_t dims = tree_.dims();
        const double* place = tree_.places_of(node).data();
        for (const PointId point : points) {
            const Verdict verdict = collector_.offer(point, {place, dims});
            if (watching()) {
                back_to(node);
                observer_.step(event::Examined{node, point, verdict});
            }
            place += dims;
        }
    }

    /// Under inside=report, a subtree wholly in the range is one step. It is walked all the same, unseen.
    TREEPLANE_OWN_FRAME bool reported_whole(NodeId node) {
        if (tree_.count(node) == 0 || collector_.overlap(cell_) != Overlap::whole) return false;
        const std::size_t known = collector_.found.size();
        const Observer watcher = std::exchange(observer_, observer_.muted());
        may_report_ = false;
        enter(node);
        may_report_ = true;
        observer_ = watcher;
        observer_.reported(collector_.found.size() - known);
        last_ = node;
        const auto call = open_call(node);
        const std::span<const PointId> added = std::span(collector_.found).subspan(known);
        observer_.step(event::Reported{node, {added.begin(), added.end()}});
        return true;
    }

    TREEPLANE_OWN_FRAME Observer::Scope arrive(NodeId node) {
        // An empty leaf is entered and left within one step, so there is no way back from it to show.
        if (tree_.count(node) > 0) last_ = node;
        return open_call(node);
    }

    Observer::Scope open_call(NodeId node) {
        const bool has_point = tree_[node].kind == NodeKind::point;
        return observer_.call({collector_.plan.routine, node, has_point ? tree_[node].point : no_point});
    }

    void back_to(NodeId node) {
        if (last_ != node) observer_.step(event::Backtracked{last_, node});
        last_ = node;
    }

    /// The bounds that a child's cell replaces wait on `outer_`, which keeps them off the call stack.
    TREEPLANE_OWN_FRAME void narrow(Slot slot) {
        for (std::size_t which = 0; which < tree_.cuts_per_node(); ++which)
            outer_.push_back(bound_moved(slot, which));
        tree_.narrow(cell_, slot);
    }

    TREEPLANE_OWN_FRAME void widen(Slot slot) {
        for (std::size_t which = tree_.cuts_per_node(); which-- > 0; outer_.pop_back()) {
            bound_moved(slot, which) = outer_.back();
        }
    }

    double& bound_moved(Slot slot, std::size_t which) {
        return (side_of(slot.branch, which) == Side::low ? cell_.high
                                                         : cell_.low)[tree_[slot.parent].axis + which];
    }

    const Tree& tree_;
    Collector& collector_;
    Observer observer_;
    Meter meter_;
    Box cell_;
    std::vector<double> outer_;
    bool may_report_ = tree_.rules().inside == Inside::report;
    NodeId last_ = no_node;  // Where the latest step happened.
};

/// Offers the collector every point that the query may reach, in a tree that is not empty.
template <class Collector>
void walk(const Tree& tree, Collector& collector, const Observer& observer) {
    if constexpr (MeasuresToLines<Collector>) {
        if (walks_plainly<Collector>(tree, observer)) {
            Walk<Collector, true>(tree, collector, observer).enter(tree.root());
            return;
        }
    }
    Walk<Collector, false>(tree, collector, observer).enter(tree.root());
}

}  // namespace treeplane
