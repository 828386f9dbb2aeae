// Cells and points wait in one queue, by their distance from the query. Nothing in a cell is nearer than the
// cell itself, so a point that comes to the front is the nearest of all that are left.
#include "core/queries/best_first.hpp"

#include "core/base/progress.hpp"

namespace treeplane {
namespace {

class BestFirst {
public:
    BestFirst(const Tree& searched, const NearestQuery& query, const Observer& watcher)
        : tree(searched), q(query.centre), order(searched, query.centre), observer(watcher) {}

    std::vector<PointId> nearest(std::size_t k) {
        std::vector<PointId> found;
        if (tree.root() != no_node) push({.node = tree.root()});
        while (found.size() < k && !queue.empty()) {
            const event::Queued least = pop();
            observer.step(event::Dequeued{least});
            if (least.point != no_point) {
                found.push_back(least.point);
            } else {
                open(least.node);
            }
        }
        return found;
    }

private:
    void open(NodeId u) {
        std::vector<event::Queued> added;
        for (const PointId p : tree.points_of(u)) {
            if (tree.rules().anchor == Anchor::include || !same_place(tree.points()[p], q))
                added.push_back({u, p});
        }
        for (Branch turn = 0; turn < tree.fanout(u); ++turn) {
            const NodeId c = tree.at(tree.nth_child(u, turn));
            if (tree.count(c) > 0) added.push_back({.node = c});
        }
        for (const event::Queued& entry : added) push(entry);

        observer.entered();
        observer.examined(tree.points_of(u));
        meter.advance(tree.points_of(u).size());
        observer.step(event::Opened{u, std::move(added)});
    }

    void push(const event::Queued& entry) {
        queue.push_back(order.keyed(entry, arrivals++));
        std::push_heap(queue.begin(), queue.end(), Later{order});
    }

    event::Queued pop() {
        std::pop_heap(queue.begin(), queue.end(), Later{order});
        const event::Queued least = queue.back().entry;
        queue.pop_back();
        return least;
    }

    struct Later {
        const QueueOrder& order;
        bool operator()(const QueueOrder::Keyed& a, const QueueOrder::Keyed& b) const {
            return order.comes_first(b, a);
        }
    };

    const Tree& tree;
    Point q;
    QueueOrder order;
    Observer observer;
    std::vector<QueueOrder::Keyed> queue;  // A heap.
    std::size_t arrivals = 0;
    Meter meter{"Searching", tree.size()};
};

}  // namespace

std::vector<PointId> nearest_best_first(const Tree& tree, const NearestQuery& query, Observer observer) {
    const auto call = observer.call({Routine::nearest});
    if (observer.watching()) observer.step(event::QueueBegan{std::make_shared<Query>(query), tree.root()});
    return BestFirst(tree, query, observer).nearest(query.k);
}

Length QueueOrder::length_to(const event::Queued& entry) const {
    if (entry.point != no_point) return ruler_.length_to(tree_.points()[entry.point]);
    return ruler_.length_to(tree_.cell(tree_.slot_of(entry.node)).nearest_to(ruler_.centre()));
}

QueueOrder::Keyed QueueOrder::keyed(const event::Queued& entry, std::size_t arrival) const {
    return {entry, ruler_.mark(ruler_.key(length_to(entry).to)), arrival};
}

bool QueueOrder::comes_first(const Keyed& a, const Keyed& b) const {
    if (a.distance.surely_above < b.distance.surely_below) return true;
    if (a.distance.surely_below > b.distance.surely_above) return false;
    const Point to_a = length_to(a.entry).to;
    const Point to_b = length_to(b.entry).to;
    if (const auto exactly = ruler_.compare(to_a, to_b); exactly != 0) return std::is_lt(exactly);

    // A cell that is exactly as far as a point could hold one that ties with it.
    const bool seeks_ties = tree_.rules().equal == Equal::enter;
    const bool is_point = a.entry.point != no_point;
    if (is_point != (b.entry.point != no_point)) return is_point != seeks_ties;
    return is_point && seeks_ties ? before(to_a, to_b) : a.arrival < b.arrival;
}

}  // namespace treeplane
