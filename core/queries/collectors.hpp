// What each query keeps, and how far it reaches. The textbook queries and the tuned walk share them.
#pragma once

#include <cmath>

#include "core/geometry/ruler.hpp"
#include "core/queries/bounded_queue.hpp"
#include "core/trace/observer.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {

/// The rules, as they bear on one query.
struct Plan {
    Routine routine = Routine::circle;
    bool enters_on_touch = true;  ///< Enter a child that the query only just reaches.
    bool examines_after = false;  ///< A node's own point waits for its first child.
};

/// The range of a circle or box search.
class Region {
public:
    virtual ~Region() = default;

    /// Adds the point to `found`, if it is inside.
    virtual Verdict offer(PointId point, Coordinates place) = 0;
    virtual Contact contact(const Box& cell) const = 0;
    /// With one side of a line.
    virtual Contact contact(Cut cut, Side side) const = 0;
    virtual Overlap overlap(const Box& cell) const = 0;
    /// Which child is tried at that position.
    virtual Branch branch(NodeId node, Branch position) const = 0;

    std::vector<PointId> result() { return std::move(found); }

    std::vector<PointId> found;
};

/// From how a bound compares with the reach of a query.
inline Contact contact_from(std::partial_ordering bound_to_reach) {
    if (std::is_lt(bound_to_reach)) return Contact::crosses;
    return bound_to_reach == 0 ? Contact::touches : Contact::misses;
}

/// All places within some distance of a centre: a disc, a diamond or a square, by the metric.
class Ball {
public:
    Contact contact(const Box& cell) const { return contact_from(compare(cell.nearest_to(ruler_.centre()))); }

    Contact contact(Cut cut, Side side) const {
        const double gap = cut.value - ruler_.centre()[cut.axis];
        if (side == Side::low ? gap > 0 : gap < 0) return Contact::crosses;
        return contact_from(Ruler::compare(ruler_.key(gap), reach_, [&] { return settle(cut); }));
    }

    /// With cells of a grid, whose edges need not be decimals.
    Contact contact_with(const Tiling& tiling, const CellBlock& block) const {
        const double key = ruler_.key(tiling.box_of(block).nearest_to(ruler_.centre()));
        return contact_from(Ruler::compare(
            key, reach_, [&] { return tiling.compare_gap(ruler_.centre(), block, radius()); }));
    }

protected:
    Ball(const Tree& tree, const Point& centre) : tree_(tree), ruler_(tree.rules().metric, centre) {}

    /// How the distance to a place compares with the radius.
    std::strong_ordering compare(Coordinates place) const {
        return Ruler::compare(ruler_.key(place), reach_, [&] { return settle(place); });
    }

    bool is_excluded_anchor(Coordinates place) const {
        return excludes_anchor_ && same_place(place, ruler_.centre());
    }

    /// The centre's own child, and then the rest in child order. No child of a group is the centre's own.
    Branch near_first(NodeId node, Branch position) const {
        if (tree_[node].kind == NodeKind::group) return position;
        const Branch own = tree_.structure().branch_for(tree_, node, ruler_.centre());
        if (position == 0) return own;
        return tree_.in_child_order(position <= tree_.position_of(own) ? position - 1 : position);
    }

    void reach_to(double length) {
        radius_ = length;
        reach_ = ruler_.mark(ruler_.key(length));
    }
    void reach_to(PointId point, Ruler::Mark distance) {
        on_rim_ = point;
        reach_ = distance;
    }

    const Tree& tree_;
    Ruler ruler_;
    Ruler::Mark reach_;  // Unbounded at first.

private:
    Length radius() const {
        return on_rim_ == no_point ? Length::of(tree_.rules().metric, radius_)
                                   : ruler_.length_to(tree_.points()[on_rim_]);
    }

    TREEPLANE_OWN_FRAME std::strong_ordering settle(Coordinates place) const {
        return ruler_.settle(place, radius());
    }

    TREEPLANE_OWN_FRAME std::strong_ordering settle(Cut cut) const {
        Point foot = ruler_.centre();
        foot[cut.axis] = cut.value;
        return settle(foot);
    }

    // The exact radius is the distance to a point, or else a number.
    PointId on_rim_ = no_point;
    double radius_ = 0;
    bool excludes_anchor_ = tree_.rules().anchor == Anchor::exclude;
};

class InCircle : public Ball, public Region {
public:
    InCircle(const Tree& tree, const CircleQuery& query) : Ball(tree, query.centre) {
        reach_to(query.radius);
    }

    Contact contact(const Box& cell) const final { return Ball::contact(cell); }
    Contact contact(Cut cut, Side side) const final { return Ball::contact(cut, side); }

    Verdict offer(PointId point, Coordinates place) final {
        if (is_excluded_anchor(place)) return {Verdict::anchor};
        if (std::is_gt(compare(place))) return {Verdict::rejected};
        found.push_back(point);
        return {Verdict::taken};
    }

    Overlap overlap(const Box& cell) const final {
        if (contact(cell) == Contact::misses) return Overlap::none;
        // A ball is convex, so it holds a cell if it holds the farthest corner.
        return std::is_lteq(compare(cell.farthest_from(ruler_.centre()))) ? Overlap::whole : Overlap::part;
    }

    Branch branch(NodeId node, Branch position) const final {
        return tree_.rules().order == Order::near_first ? near_first(node, position)
                                                        : tree_.nth_child(node, position).branch;
    }

    Plan plan{.routine = Routine::circle};
};

class InBox : public Region {
public:
    InBox(const Tree& tree, const BoxQuery& query) : tree_(tree), box_(query.box) {}

    Verdict offer(PointId point, Coordinates place) final {
        if (!box_.contains(place)) return {Verdict::rejected};
        found.push_back(point);
        return {Verdict::taken};
    }

    Contact contact(const Box& cell) const final {
        return box_.meets(cell) ? Contact::crosses : Contact::misses;
    }

    Contact contact(Cut cut, Side side) const final {
        return contact_from(side == Side::low ? box_.low[cut.axis] <=> cut.value
                                              : cut.value <=> box_.high[cut.axis]);
    }

    Overlap overlap(const Box& cell) const final {
        if (box_.contains(cell)) return Overlap::whole;
        return box_.meets(cell) ? Overlap::part : Overlap::none;
    }

    Branch branch(NodeId node, Branch position) const final { return tree_.nth_child(node, position).branch; }

    Plan plan{.routine = Routine::box};

private:
    const Tree& tree_;
    Box box_;
};

/// Whether one point ranks before another in a nearest search. `a_first` says which was found first.
TREEPLANE_OWN_FRAME inline bool ranks_before(const Tree& tree, const Ruler& ruler, PointId a, PointId b,
                                             bool a_first) {
    const std::strong_ordering order = ruler.compare(tree.points()[a], tree.points()[b]);
    if (order != 0) return std::is_lt(order);
    return tree.rules().equal == Equal::enter ? before(tree.points()[a], tree.points()[b]) : a_first;
}

/// The k nearest so far. Once there are k, the ball reaches as far as its worst point.
class NearestK : public Ball {
public:
    NearestK(const Tree& tree, const NearestQuery& query)
        : Ball(tree, query.centre),
          plan{.routine = Routine::nearest,
               .enters_on_touch = tree.rules().equal == Equal::enter,
               .examines_after = tree.rules().examine == Examine::after && tree.structure().obeys("examine")},
          queue_(query.k, Ranking{this}) {}
    NearestK(const NearestK&) = delete;
    NearestK& operator=(const NearestK&) = delete;

    Verdict offer(PointId point, Coordinates place) {
        const double key = ruler_.key(place);
        if (key > reach_.surely_above) return {Verdict::rejected};
        if (is_excluded_anchor(place)) return {Verdict::anchor};
        const Entry entry{ruler_.mark(key), point, arrivals_++};
        if (queue_.full() && !Ranking{this}(entry, queue_.worst())) return {Verdict::rejected};
        const PointId pushed_out = queue_.full() ? queue_.worst().point : no_point;
        queue_.add(entry);
        if (queue_.full()) reach_to(queue_.worst().point, queue_.worst().distance);
        return {Verdict::taken, pushed_out};
    }

    Branch branch(NodeId node, Branch position) const { return near_first(node, position); }

    std::vector<PointId> result() {
        const std::vector<Entry>& entries = queue_.sorted();
        std::vector<PointId> nearest;
        nearest.reserve(entries.size());
        for (const Entry& entry : entries) nearest.push_back(entry.point);
        return nearest;
    }

    Plan plan;

private:
    struct Entry {
        Ruler::Mark distance;
        PointId point;
        std::uint32_t arrival;
    };
    struct Ranking {
        const NearestK* search;
        bool operator()(const Entry& a, const Entry& b) const {
            if (a.distance.surely_above < b.distance.surely_below) return true;
            if (a.distance.surely_below > b.distance.surely_above) return false;
            return ranks_before(search->tree_, search->ruler_, a.point, b.point, a.arrival < b.arrival);
        }
    };

    std::uint32_t arrivals_ = 0;
    BoundedQueue<Entry, Ranking> queue_;
};

/// Min and max: the best point so far rules out every cell that lies no farther out.
class Outermost {
public:
    Outermost(const Tree& tree, const ExtremeQuery& query)
        : plan{.routine = extreme_routine(query.side), .enters_on_touch = false},
          tree_(tree),
          query_(query) {}

    Verdict offer(PointId point, Coordinates place) {
        if (!std::is_lt(compare(place[query_.axis]))) return {Verdict::rejected};
        return {Verdict::taken, std::exchange(best_, point)};
    }

    Contact contact(const Box& cell) const {
        return contact_from(compare(cell.corner(query_.side)[query_.axis]));
    }

    /// The children on the asked side of the node, and then the rest; each group in child order.
    TREEPLANE_OWN_FRAME Branch branch(NodeId node, Branch position) const {
        const std::size_t which = query_.axis - tree_[node].axis;
        if (which >= tree_.cuts_per_node() || tree_[node].kind == NodeKind::group)
            return tree_.nth_child(node, position).branch;
        std::array<Branch, 8> order{};
        for (Branch i = 0; i < tree_.fanout(); ++i) order[i] = tree_.in_child_order(i);
        std::stable_partition(order.begin(), order.begin() + tree_.fanout(),
                              [&](Branch branch) { return side_of(branch, which) == query_.side; });
        return order[position];
    }

    std::vector<PointId> result() const {
        return best_ == no_point ? std::vector<PointId>{} : std::vector{best_};
    }

    Plan plan;

private:
    /// Less means better.
    std::partial_ordering compare(double value) const {
        if (best_ == no_point) return std::partial_ordering::less;
        const double best = tree_.points()[best_][query_.axis];
        return query_.side == Side::low ? value <=> best : best <=> value;
    }

    const Tree& tree_;
    ExtremeQuery query_;
    PointId best_ = no_point;
};

}  // namespace treeplane
