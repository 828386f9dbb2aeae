// The k nearest points, best first, on any structure whose nodes have cells or boxes.
#pragma once

#include "core/geometry/ruler.hpp"
#include "core/trace/observer.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

/// The nearest first.
std::vector<PointId> nearest_best_first(const Tree& tree, const NearestQuery& query, Observer observer);

/// The order of the queue. The steps are told by it too.
class QueueOrder {
public:
    struct Keyed {
        event::Queued entry;
        Ruler::Mark distance;
        std::size_t arrival;
    };

    QueueOrder(const Tree& tree, const Point& centre) : tree_(tree), ruler_(tree.rules().metric, centre) {}

    /// From the query to the point, or to the nearest place in the node's cell.
    Length length_to(const event::Queued& entry) const;
    Keyed keyed(const event::Queued& entry, std::size_t arrival) const;
    bool comes_first(const Keyed& a, const Keyed& b) const;

private:
    const Tree& tree_;
    Ruler ruler_;
};

}  // namespace treeplane
