#include "core/tree/storage/extents.hpp"

#include "core/tree/storage/point_store.hpp"

namespace treeplane {

Extents::Interval Extents::joined(std::size_t level, std::size_t first, std::size_t count, Axis axis) const {
    const std::vector<Interval>& intervals = levels_[level];
    const std::size_t end = std::min((first + count) * dims_, intervals.size());
    Interval all;
    for (std::size_t at = first * dims_ + axis; at < end; at += dims_) all.grow_to(intervals[at]);
    return all;
}

Box Extents::box() const {
    Box box = Box::everything(dims_);
    for (Axis axis = 0; axis < dims_; ++axis) {
        const Interval all = joined(levels_.size() - 1, 0, levels_.back().size() / dims_, axis);
        box.low[axis] = all.low;
        box.high[axis] = all.high;
    }
    return box;
}

void Extents::include(PointId id, Coordinates place) {
    std::size_t index = id;
    for (std::vector<Interval>& intervals : levels_) {
        index /= block;
        if (intervals.size() < (index + 1) * dims_) intervals.resize((index + 1) * dims_);
        for (Axis axis = 0; axis < dims_; ++axis)
            intervals[index * dims_ + axis].grow_to({place[axis], place[axis]});
    }
}

void Extents::reseat(const Reseating& moves) {
    for (std::vector<Interval>& intervals : levels_) {
        for (std::size_t at = moves.axis; at < intervals.size(); at += dims_) {
            moves(intervals[at].low);
            moves(intervals[at].high);
        }
    }
}

void Extents::remeasure(PointId id, const PointStore& points) {
    const auto first = static_cast<PointId>(id / block * block);
    const PointId end = std::min<PointId>(first + block, points.next_id());
    for (Axis axis = 0; axis < dims_; ++axis) {
        Interval span;
        for (PointId point = first; point < end; ++point) {
            if (points.stored(point)) span.grow_to({points[point][axis], points[point][axis]});
        }
        std::size_t index = id / block;
        for (std::size_t level = 0; level < levels_.size(); ++level, index /= block) {
            if (level > 0) span = joined(level - 1, index * block, block, axis);
            Interval& kept = levels_[level][index * dims_ + axis];
            if (kept.low == span.low && kept.high == span.high) break;
            kept = span;
        }
    }
}

}  // namespace treeplane
