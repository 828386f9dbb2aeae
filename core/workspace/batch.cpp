#include "core/workspace/batch.hpp"

#include <bit>
#include <numeric>

#include "core/base/progress.hpp"
#include "core/explain/wording.hpp"
#include "core/queries/search.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_copied = 1000;

/// A copy of a large tree for each few points would make a long script quadratic.
bool is_slight(std::size_t count, const Tree& tree) {
    return tree.size() > most_copied && count <= tree.size() / 16 && !tree.has_text() &&
           !tree.setup().scrambled;
}

}  // namespace

Batch::Batch(const Tree& tree, std::size_t dims, std::size_t at_most)
    : tree_(tree),
      slight_(is_slight(at_most, tree)),
      points_(tree.dims() == 0 || slight_ ? PointStore(dims) : tree.points()) {
    places_.reserve(points_.size());
    Meter meter("Gathering the points", points_.size());
    for (const PointId point : points_.all()) {
        places_.add(static_cast<std::uint32_t>(hash_of_place(points_[point])), point);
        meter.advance();
    }
}

void Batch::expect(std::size_t count) {
    points_.make_room(count);
    places_.reserve(points_.size() + count);
}

PointId Batch::add(Coordinates place, std::string_view name) {
    const auto hash = static_cast<std::uint32_t>(hash_of_place(place));
    if (places_.find(hash, [&](PointId other) { return same_place(points_[other], place); }) !=
        HashIndex::none)
        return no_point;
    if (slight_ && point_at(tree_, place) != no_point) return no_point;
    require_room(tree_.structure(), size() + 1);
    const PointId point = points_.add(place, name);
    points_.set_stored(point, true);
    places_.add(hash, point);
    return point - first_added() + tree_.points().next_id();
}

void Batch::sort_added() {
    std::vector<PointId> order(added());
    std::iota(order.begin(), order.end(), first_added());
    Meter meter("Sorting the points", order.size() * static_cast<std::size_t>(std::bit_width(order.size())));
    std::sort(order.begin(), order.end(), [&](PointId a, PointId b) {
        meter.advance();
        return before(points_[a], points_[b]);
    });
    PointStore sorted = tree_.dims() == 0 || slight_ ? PointStore(points_.dims()) : tree_.points();
    sorted.make_room(order.size());
    for (const PointId point : order) sorted.set_stored(sorted.add(points_[point]), true);
    points_ = std::move(sorted);
    places_ = {};
}

std::optional<Box> Batch::bounds() const {
    std::optional<Box> all = tree_.points().bounds();
    const std::optional<Box> own = points_.bounds();
    if (!all || !own) return all ? all : own;
    all->grow_to(own->low);
    all->grow_to(own->high);
    return all;
}

std::string Batch::growth() const {
    const std::optional<Box> all = bounds();
    if (!all || !outgrows(tree_, *all)) return "";
    return growth_text(tree_.root_cell(), root_cell_for(tree_.setup(), points_.dims(), all));
}

Tree Batch::ready_to_build() const {
    PointStore all = slight_ ? tree_.points() : points_;
    for (PointId point = 0; slight_ && point < points_.next_id(); ++point)
        all.set_stored(all.add(points_[point], points_.name(point)), true);
    Setup setup = tree_.setup();
    setup.built_below = all.next_id();
    return bare_tree(setup, std::move(all));
}

Batch::Result Batch::finish(bool as_build, const OnRefusal& skip) {
    places_ = {};
    // A region tree comes out the same either way, and inserting can leave out a point that it refuses.
    if ((as_build && !tree_.has_world()) || tree_.is_static()) return {filled(ready_to_build())};
    try {
        return {inserted(skip)};
    } catch (const TooDeep&) {
        return {filled(ready_to_build()), true};
    }
}

bool Batch::fits_in_place(bool as_build) const {
    // A static tree is built when it is next looked at; but its roster takes a long list slowly.
    if (tree_.is_static()) return slight_ && added() <= most_copied && !tree_.setup().axes_as_given;
    return slight_ && (!as_build || tree_.has_world()) && growth().empty();
}

void Batch::insert_in_place(Editor& edit, const OnRefusal& skip) const {
    const std::vector<PointId> fresh = handed_to(edit.tree);
    if (!tree_.is_static()) return insert_all(edit, fresh, skip);
    for (const PointId point : fresh) tree_.structure().insert(edit, point, {});
}

std::vector<PointId> Batch::handed_to(Tree& tree) const {
    const PointId first = first_added();
    std::vector<PointId> fresh(added());
    tree.expect_points(fresh.size());
    Meter meter("Gathering the points", fresh.size());
    for (PointId i = 0; i < fresh.size(); ++i, meter.advance())
        fresh[i] = tree.new_point(points_[first + i], points_.name(first + i));
    return fresh;
}

Tree Batch::inserted(const OnRefusal& skip) const {
    std::optional<Tree> roomier = with_room_for(tree_, points_.dims(), bounds());
    Tree tree = roomier ? std::move(*roomier) : Tree(tree_);
    insert_all(tree, handed_to(tree), skip);
    return tree;
}

}  // namespace treeplane
