#include "core/structures/whole_tree.hpp"

#include <fmt/format.h>

#include "core/geometry/number.hpp"
#include "core/structures/build.hpp"
#include "core/tuned/insert_all.hpp"

namespace treeplane {

Box automatic_world(const Box& points, Origin origin) {
    double reach = 0;
    bool centred = origin == Origin::centre;
    for (Axis axis = 0; axis < points.dims(); ++axis) {
        reach = std::max({reach, -points.low[axis], points.high[axis]});
        centred = centred || points.low[axis] < 0;
    }
    double edge = 1;
    while (edge < reach) edge *= 2;
    while (reach > 0 && edge / 2 >= reach) edge /= 2;
    return {Point::filled(points.dims(), centred ? -edge : 0), Point::filled(points.dims(), edge)};
}

Box root_cell_for(const Setup& setup, std::size_t dims, const std::optional<Box>& bounds) {
    if (dims == 0) return {};
    if (const std::string why = setup.structure->refuses_dims(dims); !why.empty()) throw Refusal(why);
    if (!setup.structure->has_world()) return Box::everything(dims);
    if (!setup.world) {
        const Point origin = Point::filled(dims, 0);
        return automatic_world(bounds.value_or(Box{origin, origin}), setup.rules.origin);
    }
    if (setup.world->dims() != dims) {
        throw Refusal(
            fmt::format("The world has {}, but the points have {}. Give another `world`, or `world auto`.",
                        count_text(setup.world->dims(), "dimension"), dims));
    }
    return *setup.world;
}

void refuse_text(std::string_view need) {
    throw Refusal(fmt::format("{}, but text has only an order.", need));
}

void require_takes_text(const Setup& setup) {
    const std::string_view need = setup.structure->needs_numbers(setup.rules);
    if (!need.empty()) refuse_text(need);
}

void require_rules_fit(const Structure& structure, const Rules& rules) {
    if (const std::string why = structure.refuses_rules(rules); !why.empty()) throw Refusal(why);
}

void require_room(const Structure& structure, std::size_t points) {
    const Traits& traits = structure.traits();
    if (points <= traits.most_points) return;
    if (traits.most_points == max_points) throw TooManyPoints();
    throw Refusal(fmt::format("That passes the limit of {} points in {}. A k-d tree holds {}.",
                              count_text(traits.most_points), with_article(traits.title),
                              count_text(max_points)));
}

Tree bare_tree(const Setup& setup, PointStore points) {
    require_room(*setup.structure, points.size());
    require_rules_fit(*setup.structure, setup.rules);
    if (!points.words().empty()) require_takes_text(setup);
    const std::optional<Box> bounds = points.bounds();
    const Box cell = root_cell_for(setup, points.dims(), bounds);
    if (!bounds || cell.contains(*bounds)) return {setup, std::move(points), cell};
    const std::vector<PointId> all = points.all();
    const PointId outside =
        *std::find_if(all.begin(), all.end(), [&](PointId point) { return !cell.contains(points[point]); });
    throw Refusal(fmt::format("{} would lie outside the world, which runs from {} to {}.",
                              label(points, outside), place_text(cell.low), place_text(cell.high)));
}

Tree filled(Tree bare) {
    Editor edit(bare);
    const std::vector<PointId> all = bare.points().all();
    const PointId built_below = bare.is_static() ? no_point : bare.setup().built_below;
    const auto built = std::lower_bound(all.begin(), all.end(), built_below) - all.begin();
    build_whole(edit, std::span(all).first(built));
    insert_all(bare, std::span(all).subspan(built));
    return bare;
}

bool outgrows(const Tree& tree, const Box& bounds) {
    return tree.size() > 0 && !tree.setup().world && !tree.root_cell().contains(bounds);
}

std::optional<Tree> with_room_for(const Tree& tree, std::size_t dims, const std::optional<Box>& bounds) {
    // An automatic world does not shrink under a tree that has been cut.
    if (tree.size() > 1 && bounds && !outgrows(tree, *bounds)) return std::nullopt;
    const Box cell = root_cell_for(tree.setup(), dims, bounds);
    if (cell == tree.root_cell()) return std::nullopt;
    return filled({tree.setup(), tree.dims() == 0 ? PointStore(dims) : tree.points(), cell});
}

}  // namespace treeplane
