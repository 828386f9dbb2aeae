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
    if (!name(id).empty()) names_.update(id, stored_);
    if (stored) {
        extents_.include(id, (*this)[id]);
    } else {
        extents_.remeasure(id, *this);
    }
}

void PointStore::set_place(PointId id, Coordinates place) {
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

std::string label(const PointStore& points, PointId id) {
    return points.name(id).empty() ? place_text(points[id]) : std::string(points.name(id));
}

}  // namespace treeplane
