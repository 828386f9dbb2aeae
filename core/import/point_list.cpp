#include "core/import/point_list.hpp"

#include <cmath>

#include "core/base/limits.hpp"
#include "core/geometry/word.hpp"

namespace treeplane {

std::string_view PointList::name(std::size_t i) const {
    const std::size_t start = i == 0 ? 0 : entries_[i - 1].name_end;
    return std::string_view(names_).substr(start, entries_[i].name_end - start);
}

void PointList::add(std::size_t line, Coordinates place, std::string_view name) {
    if (!std::all_of(place.begin(), place.end(),
                     [](double v) { return std::abs(v) <= max_magnitude || is_word(v); })) {
        warnings.skip(line,
                      place_text(place) +
                          " is past the limit: a coordinate must be finite, and at most 1e100 in size.");
        return;
    }
    coordinates_.insert(coordinates_.end(), place.begin(), place.end());
    names_ += name;
    entries_.push_back({static_cast<std::uint32_t>(line), static_cast<std::uint32_t>(names_.size())});
}

}  // namespace treeplane
