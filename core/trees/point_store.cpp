#include "core/trees/point_store.hpp"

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

PointId PointStore::named(std::string_view name) const {
    for (PointId id = 0; id < names_.size(); ++id) {
        if (stored_[id] && names_[id] == name) return id;
    }
    return no_point;
}

PointId PointStore::add(Coordinates place, std::string_view name) {
    const PointId id = next_id();
    coordinates_.insert(coordinates_.end(), place.begin(), place.end());
    stored_.push_back(false);
    if (!name.empty()) {
        names_.resize(id);
        names_.emplace_back(name);
    }
    return id;
}

void PointStore::remove_last() {
    set_stored(next_id() - 1, false);
    stored_.pop_back();
    coordinates_.resize(stored_.size() * dims_);
    names_.resize(std::min(names_.size(), stored_.size()));
}

void PointStore::set_stored(PointId id, bool stored) {
    if (stored_[id] == stored) return;
    stored_[id] = stored;
    size_ = stored ? size_ + 1 : size_ - 1;
}

void PointStore::set_place(PointId id, Coordinates place) {
    std::copy(place.begin(), place.end(), coordinates_.data() + id * dims_);
}

std::string label(const PointStore& points, PointId id) {
    return points.name(id).empty() ? place_text(points[id]) : std::string(points.name(id));
}

}  // namespace treeplane
