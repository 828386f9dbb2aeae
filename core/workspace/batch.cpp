#include "core/workspace/batch.hpp"

#include <bit>
#include <numeric>

#include "core/explain/wording.hpp"
#include "core/trees/plant.hpp"
#include "core/trees/search.hpp"

namespace treeplane {

std::size_t Batch::ByPlace::operator()(PointId id) const noexcept {
    std::uint64_t hash = 0;
    for (const double value : (*points)[id]) {
        hash = (hash ^ std::bit_cast<std::uint64_t>(value + 0.0)) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32U;
    }
    return static_cast<std::size_t>(hash);
}

Batch::Batch(const Tree& tree, std::size_t dims)
    : tree_(tree),
      points_(tree.dims() == 0 ? PointStore(dims) : tree.points()),
      places_(tree.size(), ByPlace{&points_}, ByPlace{&points_}) {
    for (const PointId point : points_.all()) places_.insert(point);
}

PointId Batch::add(Coordinates place, std::string_view name) {
    const PointId point = points_.add(place, name);
    if (!places_.insert(point).second) {
        points_.remove_last();
        return no_point;
    }
    if (points_.size() == max_points) throw TooManyPoints();
    points_.set_stored(point, true);
    return point;
}

void Batch::sort_added() {
    const PointStore unsorted = points_;
    std::vector<PointId> order(added());
    const PointId first = tree_.points().next_id();
    std::iota(order.begin(), order.end(), first);
    std::sort(order.begin(), order.end(),
              [&](PointId a, PointId b) { return before(unsorted[a], unsorted[b]); });
    for (PointId i = 0; i < order.size(); ++i) points_.set_place(first + i, unsorted[order[i]]);
    places_.clear();
}

std::string Batch::growth() const {
    const std::optional<Box> bounds = bounds_of(points_);
    if (!bounds || !outgrows(tree_, *bounds)) return "";
    return growth_text(root_cell_for(tree_.setup(), points_.dims(), bounds));
}

Tree Batch::ready_to_build() const {
    Setup setup = tree_.setup();
    setup.built_below = points_.next_id();
    return bare_tree(setup, points_);
}

Batch::Result Batch::finish(bool as_build, const OnRefusal& skip) const {
    // A region tree comes out the same either way, and inserting can leave out a point that it refuses.
    if (as_build && !tree_.structure().traits().cuts_in_the_middle) return {planted(ready_to_build())};
    try {
        return {inserted(skip)};
    } catch (const TooDeep&) {
        return {planted(ready_to_build()), true};
    }
}

Tree Batch::inserted(const OnRefusal& skip) const {
    Tree tree = with_room_for(tree_, points_.dims(), bounds_of(points_)).value_or(tree_);
    Editor edit(tree);
    for (PointId point = tree.points().next_id(); point < points_.next_id(); ++point) {
        try {
            insert(edit, tree.new_point(points_[point], points_.name(point)));
        } catch (const TooDeep&) {
            throw;
        } catch (const Refusal& refusal) {
            if (!skip) throw;
            skip(point, refusal);
        }
    }
    return tree;
}

}  // namespace treeplane
