#include "core/tree/storage/buckets.hpp"

#include <bit>
#include <cstring>

namespace treeplane {
namespace {

std::uint32_t room_for(std::uint32_t count) {
    return count == 0 ? 0 : std::bit_ceil(count);
}

std::size_t log_of_room(std::uint32_t count) {
    return static_cast<std::size_t>(std::countr_zero(room_for(count)));
}

}  // namespace

Buckets::Run Buckets::make(std::span<BuildPoint> points, const PointStore& store) {
    const Run run = allocate(static_cast<std::uint32_t>(points.size()));
    std::sort(points.begin(), points.end(), [&](const BuildPoint& a, const BuildPoint& b) {
        return a.lead[0] != b.lead[0] ? a.lead[0] < b.lead[0] : before(a.place(store), b.place(store));
    });
    for (std::uint32_t i = 0; i < run.count; ++i) put(run.first + i, points[i].point, points[i].place(store));
    return run;
}

Buckets::Run Buckets::insert(Run run, PointId point, Coordinates place) {
    return insert_at(run, rank(run, place), point, place);
}

Buckets::Run Buckets::erase(Run run, Coordinates place) {
    return erase_at(run, rank(run, place));
}

Buckets::Run Buckets::insert_at(Run run, std::uint32_t position, PointId point, Coordinates place) {
    const Run grown = resized(run, run.count + 1);
    shift(grown.first + position, grown.first + position + 1, run.count - position);
    put(grown.first + position, point, place);
    return grown;
}

Buckets::Run Buckets::erase_at(Run run, std::uint32_t position) {
    shift(run.first + position + 1, run.first + position, run.count - position - 1);
    return resized(run, run.count - 1);
}

void Buckets::release(Run run) {
    if (run.count > 0) spare_[log_of_room(run.count)].push_back(run.first);
}

void Buckets::make_room(std::size_t points) {
    points_.make_room(points);
    places_.make_room(points * dims_);
}

Buckets::Run Buckets::allocate(std::uint32_t count) {
    if (count == 0) return {};
    if (spare_.size() <= log_of_room(count)) spare_.resize(log_of_room(count) + 1);
    if (std::vector<std::uint32_t>& spare = spare_[log_of_room(count)]; !spare.empty()) {
        const Run run{spare.back(), count};
        spare.pop_back();
        return run;
    }
    const Run run{static_cast<std::uint32_t>(points_.size()), count};
    points_.resize(points_.size() + room_for(count));
    places_.resize(points_.size() * dims_);
    return run;
}

Buckets::Run Buckets::resized(Run run, std::uint32_t count) {
    if (room_for(count) == room_for(run.count)) return {run.first, count};
    const Run moved = allocate(count);
    shift(run.first, moved.first, std::min(run.count, count));
    release(run);
    return moved;
}

std::uint32_t Buckets::rank(Run run, Coordinates place) const {
    std::uint32_t low = 0;
    for (std::uint32_t high = run.count; low < high;) {
        const std::uint32_t middle = (low + high) / 2;
        if (before(places({run.first + middle, 1}), place)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void Buckets::put(std::uint32_t at, PointId point, Coordinates place) {
    points_[at] = point;
    for (Axis axis = 0; axis < dims_; ++axis) places_[at * dims_ + axis] = place[axis];
}

void Buckets::shift(std::uint32_t from, std::uint32_t to, std::uint32_t count) {
    if (count == 0) return;
    std::memmove(&points_[to], &points_[from], count * sizeof(PointId));
    std::memmove(&places_[to * dims_], &places_[from * dims_], count * dims_ * sizeof(double));
}

}  // namespace treeplane
