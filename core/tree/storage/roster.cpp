#include "core/tree/storage/roster.hpp"

#include <algorithm>

namespace treeplane {

std::span<const PointId> Roster::in_order(const PointStore& points) {
    if (order_.size() == points.size()) return order_;
    order_ = points.all();
    std::sort(order_.begin(), order_.end(),
              [&](PointId a, PointId b) { return before(points[a], points[b]); });
    return order_;
}

std::size_t Roster::rank(const PointStore& points, Coordinates place) {
    const std::span<const PointId> order = in_order(points);
    const auto earlier = [&](PointId point) { return before(points[point], place); };
    return static_cast<std::size_t>(std::partition_point(order.begin(), order.end(), earlier) -
                                    order.begin());
}

PointId Roster::at(const PointStore& points, Coordinates place) {
    const std::size_t index = rank(points, place);
    return index < order_.size() && same_place(points[order_[index]], place) ? order_[index] : no_point;
}

void Roster::note(const PointStore& points, PointId point, bool stored) {
    const auto index = static_cast<std::ptrdiff_t>(rank(points, points[point]));
    if (stored) {
        order_.insert(order_.begin() + index, point);
    } else {
        order_.erase(order_.begin() + index);
    }
    if (is_ahead() && unbuilt_.back() == point) {
        unbuilt_.pop_back();
    } else {
        unbuilt_.push_back(point);
    }
}

}  // namespace treeplane
