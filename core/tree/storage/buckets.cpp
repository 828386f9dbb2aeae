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

PointId Buckets::find(Run run, Coordinates place) const {
    if (const auto backlog = backlogs_.find(run.first); backlog != backlogs_.end() && run.count > 0) {
        const auto change = backlog->second.changes.find(Point(place));
        if (change != backlog->second.changes.end()) return change->second;
        run.count = backlog->second.sorted;
    }
    const std::uint32_t position = rank(run, place);
    const bool there = position < run.count && same_place(place_at(run.first + position), place);
    return there ? points_[run.first + position] : no_point;
}

Buckets::Run Buckets::insert(Run run, PointId point, Coordinates place) {
    if (postpone(run, run.count + 1, place, point)) return {run.first, run.count + 1};
    return insert_at(run, rank(run, place), point, place);
}

Buckets::Run Buckets::erase(Run run, Coordinates place) {
    if (postpone(run, run.count - 1, place, no_point)) return {run.first, run.count - 1};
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

bool Buckets::postpone(Run run, std::uint32_t count, Coordinates place, PointId point) {
    if (run.count <= longest_kept_sorted) return false;
    Backlog& backlog = backlogs_.try_emplace(run.first, Backlog{run.count, {}}).first->second;
    if (room_for(count) == room_for(run.count) && backlog.changes.size() < run.count / 16) {
        backlog.changes[Point(place)] = point;
        return true;
    }
    settle(run.first);
    return false;
}

void Buckets::settle(std::uint32_t first) const {
    const auto backlog = backlogs_.find(first);
    if (backlog == backlogs_.end()) return;
    const std::size_t sorted = backlog->second.sorted;
    const std::vector<PointId> old_points(&points_[first], &points_[first] + sorted);
    const std::vector<double> old_places(&places_[first * dims_], &places_[first * dims_] + sorted * dims_);
    const auto old = [&](std::size_t i) { return Coordinates(old_places).subspan(i * dims_, dims_); };
    std::size_t from = 0;
    std::uint32_t to = first;
    for (const auto& [place, point] : backlog->second.changes) {
        for (; from < sorted && before(old(from), place); ++from) write(to++, old_points[from], old(from));
        if (from < sorted && same_place(old(from), place)) ++from;
        if (point != no_point) write(to++, point, place);
    }
    for (; from < sorted; ++from) write(to++, old_points[from], old(from));
    backlogs_.erase(backlog);
}

void Buckets::settle_all() {
    while (!backlogs_.empty()) settle(backlogs_.begin()->first);
}

void Buckets::reseat(const Reseating& moves) {
    settle_all();
    moves(places_, dims_);
}

void Buckets::leave_room() {
    settle_all();
    make_room(points_.size());
}

void Buckets::release(Run run) {
    if (run.count > longest_kept_sorted) backlogs_.erase(run.first);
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
        if (before(place_at(run.first + middle), place)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void Buckets::write(std::uint32_t at, PointId point, Coordinates place) const {
    points_[at] = point;
    for (Axis axis = 0; axis < dims_; ++axis) places_[at * dims_ + axis] = place[axis];
}

void Buckets::shift(std::uint32_t from, std::uint32_t to, std::uint32_t count) {
    if (count == 0) return;
    std::memmove(&points_[to], &points_[from], count * sizeof(PointId));
    std::memmove(&places_[to * dims_], &places_[from * dims_], count * dims_ * sizeof(double));
}

}  // namespace treeplane
