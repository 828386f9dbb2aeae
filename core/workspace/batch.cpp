#include "core/workspace/batch.hpp"

#include <bit>
#include <numeric>

#include "core/base/progress.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

std::uint32_t hash_of_place(Coordinates place) {
    std::uint64_t hash = 0;
    for (const double value : place) {
        hash = (hash ^ bits_of(value + 0.0)) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32U;
    }
    // A round number ends in zero bits, and only the top of a product depends on all the others.
    return static_cast<std::uint32_t>(hash * 0x9E3779B97F4A7C15U >> 32U);
}

}  // namespace

Batch::Batch(const Tree& tree, std::size_t dims)
    : tree_(tree), points_(tree.dims() == 0 ? PointStore(dims) : tree.points()) {
    places_.reserve(points_.size());
    Meter meter("Gathering the points", points_.size());
    for (const PointId point : points_.all()) {
        places_.add(hash_of_place(points_[point]), point);
        meter.advance();
    }
}

void Batch::expect(std::size_t count) {
    points_.make_room(count);
    places_.reserve(points_.size() + count);
}

PointId Batch::add(Coordinates place, std::string_view name) {
    const std::uint32_t hash = hash_of_place(place);
    if (places_.find(hash, [&](PointId other) { return same_place(points_[other], place); }) !=
        HashIndex::none)
        return no_point;
    require_room(tree_.structure(), points_.size() + 1);
    const PointId point = points_.add(place, name);
    points_.set_stored(point, true);
    places_.add(hash, point);
    return point;
}

void Batch::sort_added() {
    std::vector<PointId> order(added());
    std::iota(order.begin(), order.end(), tree_.points().next_id());
    Meter meter("Sorting the points", order.size() * static_cast<std::size_t>(std::bit_width(order.size())));
    std::sort(order.begin(), order.end(), [&](PointId a, PointId b) {
        meter.advance();
        return before(points_[a], points_[b]);
    });
    PointStore sorted = tree_.dims() == 0 ? PointStore(points_.dims()) : tree_.points();
    sorted.make_room(order.size());
    for (const PointId point : order) sorted.set_stored(sorted.add(points_[point]), true);
    points_ = std::move(sorted);
    places_ = {};
}

std::string Batch::growth() const {
    const std::optional<Box> bounds = bounds_of(points_);
    if (!bounds || !outgrows(tree_, *bounds)) return "";
    return growth_text(tree_.root_cell(), root_cell_for(tree_.setup(), points_.dims(), bounds));
}

Tree Batch::ready_to_build() const {
    Setup setup = tree_.setup();
    setup.built_below = points_.next_id();
    return bare_tree(setup, points_);
}

Batch::Result Batch::finish(bool as_build, const OnRefusal& skip) {
    places_ = {};
    // A region tree comes out the same either way, and inserting can leave out a point that it refuses.
    if ((as_build && !tree_.has_world()) || tree_.structure().traits().is_static)
        return {filled(ready_to_build())};
    try {
        return {inserted(skip)};
    } catch (const TooDeep&) {
        return {filled(ready_to_build()), true};
    }
}

Tree Batch::inserted(const OnRefusal& skip) const {
    std::optional<Tree> roomier = with_room_for(tree_, points_.dims(), bounds_of(points_));
    Tree tree = roomier ? std::move(*roomier) : Tree(tree_);
    std::vector<PointId> fresh(added());
    std::iota(fresh.begin(), fresh.end(), tree.points().next_id());
    tree.expect_points(fresh.size());
    Meter meter("Gathering the points", fresh.size());
    for (const PointId point : fresh) {
        tree.new_point(points_[point], points_.name(point));
        meter.advance();
    }
    insert_all(tree, fresh, skip);
    return tree;
}

}  // namespace treeplane
