// The commands that add or drop many points at once.
#include <fmt/format.h>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/script/notation.hpp"
#include "core/structures/build.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/execution.hpp"
#include "core/workspace/random_points.hpp"
#include "core/workspace/words.hpp"

namespace treeplane {
namespace {

/// A larger build is one step, and keeps no changes to play.
constexpr std::size_t max_points_built_in_steps = 20'000;

/// With a place for each point that is given by its name alone.
command::Given with_places(Execution& x, command::Given given) {
    std::optional<Point> first;
    const auto place = [&](NamedPoint& point) {
        if (point.at.dims() == 0) point = x.resolve(point);
        if (!first) first = point.at;
        require_usable(point.at, first->dims());
        require_same_kinds(x.tree(), point.at, *first);
    };
    for (command::Given::Node& node : given.nodes) {
        // `A@y` may also be the whole name of a stored point.
        const std::string whole = fmt::format("{}@{}", node.point.name, axis_names[node.axis.value_or(0)]);
        if (node.axis && node.point.at.dims() == 0 && x.tree().points().named(whole) != no_point) {
            node.point.name = whole;
            node.axis.reset();
        }
        if (node.kind == NodeKind::point) place(node.point);
        for (NamedPoint& point : node.points) place(point);
    }
    return given;
}

/// Beside a grid of another size, a list of leaves may be a grid or some tree: whichever its points allow.
Tree tree_meant(const command::Given& given, const Setup& setup) {
    const std::size_t cells = setup.rules.cells * setup.rules.cells;
    if (!setup.structure->traits().tiled || given.nodes.empty() || given.nodes[0].children == cells)
        return tree_from(given, setup);
    try {
        return tree_from(given, setup);
    } catch (const Refusal& as_grid) {
        Setup other = setup;
        other.structure = &structure_for(given, kd_tree());
        try {
            return tree_from(given, other);
        } catch (const Refusal&) {
            throw Refusal(as_grid);
        }
    }
}

/// Of what a reader may have meant otherwise.
void warn_of_axes(Execution& x, const command::Given& given) {
    const Tree& tree = x.tree();
    if (tree.size() == 0 || tree.has_leaves() || tree.cuts_per_node() > 1) return;
    if (const Axis first = next_axis(tree, {}); first != 0 && !given.nodes[0].axis) {
        x.outcome.warnings.push_back(
            fmt::format("The root cuts x, as no axis is written after it. For {0}, write `@{0}` there.",
                        axis_names[first]));
    }
    for (const command::Given::Node& node : given.nodes) {
        const std::string& name = node.point.name;
        if (name.size() < 3 || name.end()[-2] != '@' || name.back() < 'x' || name.back() > 'z') continue;
        x.outcome.warnings.push_back(
            fmt::format("`{}` is taken as a name. An axis comes after the place, as in A(4,5)@y.", name));
        break;
    }
}

std::size_t dims_for(const command::Random& random, const Tree& tree) {
    if (tree.dims() != 0 && random.dims != 0 && random.dims != tree.dims()) {
        throw Refusal(fmt::format("The points of this tree have {}, not {}. `clear` it first.",
                                  count_text(tree.dims(), "dimension"), random.dims));
    }
    if (const std::size_t known = std::max(tree.dims(), random.dims); known != 0) return known;
    const std::optional<Box>& world = tree.setup().world;
    return world ? world->dims() : 2;
}

Box world_for_random(const Tree& tree, std::size_t dims) {
    Box box{Point::filled(dims, 0), Point::filled(dims, 100)};
    const std::optional<Box>& world = tree.setup().world;
    for (Axis axis = 0; world && axis < std::min(dims, world->dims()); ++axis) {
        box.low[axis] = world->low[axis];
        box.high[axis] = world->high[axis];
    }
    return box;
}

}  // namespace

void run(Execution& x, const command::Given& given) {
    if (given.nodes.size() > max_points) throw TooManyPoints();
    const command::Given placed = with_places(x, given);
    Setup setup = x.tree().setup();
    setup.structure = &structure_for(given, *setup.structure);
    setup.built_below = 0;
    setup.axes.clear();
    x.adopt(tree_meant(placed, setup));
    if (x.tree().rules().cells != setup.rules.cells)
        x.outcome.warnings.push_back(
            fmt::format("From now on cells={}, as in the given grid.", x.tree().rules().cells));
    warn_of_axes(x, placed);
    x.conclude(Status::ok, fmt::format("This is the given {}.", x.tree().structure().traits().title),
               size_text(x.tree()));
}

void run(Execution& x, const command::Build& build) {
    std::vector<NamedPoint> points;
    points.reserve(build.points.size());
    for (const NamedPoint& given : build.points) {
        points.push_back(x.resolve(given));
        require_usable(points.back().at, points.front().at.dims());
    }
    if (auto worded = with_words_of(x.tree(), points.size(),
                                    [&](std::size_t i) -> Coordinates { return points[i].at; }))
        x.adopt(std::move(*worded));
    Batch batch(x.tree(), points.empty() ? x.tree().dims() : points[0].at.dims());
    for (NamedPoint& point : points) {
        point.at = x.tree().points().words().seated(point.at);
        if (batch.add(point.at, point.name) != no_point) continue;
        x.outcome.warnings.push_back(fmt::format("{} is a repeat, and was skipped.", place_text(point.at)));
    }
    const std::string growth = batch.growth();
    x.adopt(batch.ready_to_build());
    const bool in_steps = x.watching() && x.tree().size() <= max_points_built_in_steps;
    Editor edit(x.tree(), in_steps ? x.observer() : Observer());
    build_whole(edit, edit.tree.points().all());
    x.conclude(Status::ok,
               edit.tree.size() == 0 ? "There are no points to build a tree of."
                                     : fmt::format("The {} is built.{}", whole_word(edit.tree), growth),
               size_text(edit.tree));
}

void run(Execution& x, const command::Random& random) {
    if (x.tree().has_text())
        throw Refusal("Random points are numbers, but this tree holds text. `clear` it first.");
    if (random.count < 0)
        throw Refusal(fmt::format("The number of points cannot be {}. Give 0 or more.", random.count));
    const auto count = static_cast<std::size_t>(random.count);
    require_room(x.tree().structure(), count + x.tree().size());
    const std::size_t dims = dims_for(random, x.tree());
    root_cell_for(x.tree().setup(), dims, std::nullopt);  // Refuses now what it would refuse after the work.
    std::string growth;
    if (count > 0 || random.as_build) {
        Batch batch(x.tree(), count > 0 ? dims : x.tree().dims(), count);
        add_random_points(batch, count, random.shape, world_for_random(x.tree(), dims), random.seed);
        growth = batch.growth();
        x.add(batch, random.as_build);
    }
    x.conclude(Status::ok, fmt::format("Added {}.{}", count_text(count, "random point"), growth),
               size_text(x.tree()));
}

void run(Execution& x, const command::Clear& /*clear*/) {
    Setup setup = x.tree().setup();
    setup.built_below = 0;
    setup.axes.clear();
    x.adopt(bare_tree(setup, PointStore()));
    x.conclude(Status::ok, size_text(x.tree()), "The structure, the rules and the world stay.");
}

}  // namespace treeplane
