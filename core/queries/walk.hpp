// The one traversal behind every query, on every structure.
//
// A collector (collectors.hpp) keeps the answer and says how far the query still reaches:
//
//   Verdict offer(PointId)             considers a point
//   Contact contact(const Box&)        with a cell
//   Contact contact(Cut, Side)         with one side of a line, if it can measure to lines
//   Overlap overlap(const Box&)        how much of a cell is in it, if it is a range
//   Branch  branch(NodeId, position)   the order of a node's children
//   Plan    plan                       the rules, as they bear on this query
#pragma once

#include "core/trace/observer.hpp"
#include "core/trees/structure.hpp"

namespace treeplane {

struct Plan {
    Routine routine = Routine::circle;
    bool enters_on_touch = true;  ///< Enter a child that the query only just reaches.
    bool examines_after = false;  ///< A node's own point waits for its first child.
};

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

template <class Collector>
class Walk {
public:
    Walk(const Tree& tree, Collector& collector, const Observer& observer)
        : tree_(tree),
          collector_(collector),
          observer_(observer),
          cell_(tree.root_cell()),
          by_line_(tree.rules().prune == Prune::line && tree.structure().obeys("prune")) {}

    /// `cell_` is the cell of the node.
    void enter(NodeId node) {
        if constexpr (Range<Collector>) {
            if (may_report_ && reported_whole(node)) return;
        }
        const auto call = arrive(node);
        if (!collector_.plan.examines_after) examine(node);
        for (Branch position = 0; position < tree_.fanout(); ++position) {
            if (!tree_.childless(node)) try_child({node, collector_.branch(node, position)}, position);
            if (collector_.plan.examines_after && position == 0) examine(node);
        }
    }

private:
    void try_child(Slot slot, Branch position) {
        if (tree_.at(slot) == no_node) return;
        narrow(slot);
        if (worth_entering(slot, position)) enter(tree_.at(slot));
        widen(slot);
    }

    TREEPLANE_OWN_FRAME bool worth_entering(Slot slot, Branch position) {
        event::ChildTested test = measure(slot, position);
        if (observer_.watching()) {
            back_to(slot.parent);
            test.overlap = overlap_of(collector_, cell_);
            observer_.step(test);
        }
        return test.entered;
    }

    event::ChildTested measure(Slot slot, Branch position) const {
        const auto verdict = [&](event::Bound bound, Contact contact, bool enters_on_touch) {
            const bool enters =
                contact == Contact::crosses || (contact == Contact::touches && enters_on_touch);
            return event::ChildTested{slot, tree_.at(slot), bound, contact, enters, Overlap::part};
        };
        if constexpr (MeasuresToLines<Collector>) {
            // No line lies between a nearest query and its own side, so there is nothing to measure.
            if (by_line_ && !Range<Collector> && position == 0)
                return verdict(event::Bound::none, Contact::crosses, true);
            if (by_line_) {
                // A range that only touches the line can find only ties, so it needs only the side that has
                // them.
                const Side side = side_of(slot.branch);
                return verdict(event::Bound::line, collector_.contact(tree_.cut(slot.parent), side),
                               Range<Collector> ? tree_.structure().holds_ties(tree_.rules(), side)
                                                : collector_.plan.enters_on_touch);
            }
        }
        return verdict(event::Bound::cell, collector_.contact(cell_), collector_.plan.enters_on_touch);
    }

    TREEPLANE_OWN_FRAME void examine(NodeId node) {
        for (const PointId point : tree_.points_of(node)) {
            back_to(node);
            observer_.examined(point);
            observer_.step(event::Examined{node, point, collector_.offer(point)});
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
        observer_.reported(tree_.count(node));
        last_ = node;
        const auto call = open_call(node);
        const std::span<const PointId> added = std::span(collector_.found).subspan(known);
        observer_.step(event::Reported{node, {added.begin(), added.end()}});
        return true;
    }

    TREEPLANE_OWN_FRAME Observer::Scope arrive(NodeId node) {
        observer_.entered();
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
    Box cell_;
    std::vector<double> outer_;
    bool by_line_;
    bool may_report_ = tree_.rules().inside == Inside::report;
    NodeId last_ = no_node;  // Where the latest step happened.
};

}  // namespace treeplane
