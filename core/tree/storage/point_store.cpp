#include "core/tree/storage/point_store.hpp"

#include "core/geometry/number.hpp"

namespace treeplane {

std::vector<PointId> PointStore::all() const {
    std::vector<PointId> ids;
    ids.reserve(size_);
    for (PointId id = 0; id < next_id(); ++id) {
        if (stored_[id]) ids.push_back(id);
    }
    return ids;
}

std::optional<Box> PointStore::bounds() const {
    if (size_ == 0) return std::nullopt;
    return extents_.box();
}

PointId PointStore::add(Coordinates place, std::string_view name) {
    const PointId id = next_id();
    coordinates_.insert(coordinates_.end(), place.begin(), place.end());
    stored_.push_back(false);
    if (!name.empty()) names_.add(id, name);
    return id;
}

void PointStore::set_stored(PointId id, bool stored) {
    if (stored_[id] == stored) return;
    stored_[id] = stored;
    size_ = stored ? size_ + 1 : size_ - 1;
    fingerprint_ ^= hash_of_place((*this)[id]);
    if (!name(id).empty()) names_.update(id, stored_);
    if (stored) {
        extents_.include(id, (*this)[id]);
    } else {
        extents_.remeasure(id, *this);
    }
}

void PointStore::set_place(PointId id, Coordinates place) {
    if (stored_[id]) fingerprint_ ^= hash_of_place((*this)[id]) ^ hash_of_place(place);
    std::copy(place.begin(), place.end(), coordinates_.data() + id * dims_);
    if (stored_[id]) extents_.remeasure(id, *this);
}

Reseating PointStore::reseat(Reseating moves) {
    moves(coordinates_, dims_);
    extents_.reseat(moves);
    return moves;
}

void PointStore::leave_room() {
    coordinates_.leave_room();
    names_.leave_room();
}

std::uint64_t hash_of_place(Coordinates place) {
    constexpr std::uint64_t odd = 0x9E3779B97F4A7C15U;
    std::uint64_t hash = odd;
    for (const double value : place) {
        // A round number ends in zero bits, and only the top of a product depends on all the others.
        hash ^= bits_of(value + 0.0);
        hash = (hash ^ hash >> 32U) * odd;
        hash = (hash ^ hash >> 32U) * odd;
    }
    return hash ^ hash >> 32U;
}

std::string label(const PointStore& points, PointId id) {
    return points.name(id).empty() ? place_text(points[id]) : std::string(points.name(id));
}

}  // namespace treeplane
