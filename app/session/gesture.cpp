#include "app/session/gesture.hpp"

#include <fmt/format.h>

#include "core/geometry/number.hpp"
#include "core/geometry/ruler.hpp"

namespace treeplane {
namespace {

/// Makes points of the tree's dimensions, which are at most three.
struct Lift {
    std::size_t dims;
    Facing facing;
    double level;
    Lexicon words;

    NamedPoint at_level(Vec place, double height) const {
        return {facing.spacing.place_at(words, facing.lifted(place, dims, height)), ""};
    }
    NamedPoint operator()(Vec place) const { return at_level(place, level); }
};

Lift lift_for(const Tree& tree, const Camera& camera) {
    return {dims_shown(tree),
            {camera.facing.across, camera.facing.up, std::nullopt, camera.facing.spacing},
            camera.level,
            tree.points().words()};
}

/// To a tenth of the grid's power of ten, so that a sum of round numbers is round.
double tidy(double value, double grid) {
    return GridStep{1, GridStep::at_least(grid).exponent - 1}.nearest(value);
}

Drag rim_drag(const NamedPoint& centre, const Lift& lift, Metric metric, double grid) {
    // Text has no distances, and the command will say so.
    if (!lift.words.empty()) return [=](Vec /*place*/) { return command::Circle{centre, 0}; };
    return [=](Vec place) {
        return command::Circle{centre, tidy(Ruler::approximate({metric, centre.at, lift(place).at}), grid)};
    };
}

Drag corner_drag(Vec fixed, const Lift& lift) {
    // In three dimensions, the box reaches from 0 to the level of the pointer.
    const NamedPoint first = lift.at_level(fixed, 0);
    return [=](Vec place) { return command::BoxSearch{{first, lift(place)}}; };
}

Drag nearest_drag(std::size_t k, const Lift& lift) {
    return [=](Vec place) { return command::Nearest{lift(place), static_cast<std::int64_t>(k)}; };
}

Drag handle_drag(const Aim& start, int handle, const Query& query, const Lift& lift, Metric metric) {
    if (const auto* nearest = std::get_if<NearestQuery>(&query)) return nearest_drag(nearest->k, lift);
    if (const auto* circle = std::get_if<CircleQuery>(&query)) {
        if (handle != 0) return rim_drag({circle->centre, ""}, lift, metric, start.grid);
        return [lift, radius = circle->radius](Vec place) { return command::Circle{lift(place), radius}; };
    }
    const auto* box = std::get_if<BoxQuery>(&query);
    if (box == nullptr) return {};
    const Vec low = flat(box->box.low);
    const Vec high = flat(box->box.high);
    const std::array opposite_corners{high, Vec{low.x, high.y}, low, Vec{high.x, low.y}};
    if (handle != 0) return corner_drag(opposite_corners.at(handle - 1), lift);
    return [=](Vec place) {
        const auto moved = [&](Vec corner) {
            const Vec to = corner + (place - start.place);
            return lift({tidy(to.x, start.grid / 1000), tidy(to.y, start.grid / 1000)});
        };
        return command::BoxSearch{{moved(low), moved(high)}};
    };
}

}  // namespace

std::optional<Point> lifted(Vec place, const Tree& tree, const Camera& camera) {
    return dims_shown(tree) > 3 ? std::nullopt : std::optional(lift_for(tree, camera)(place).at);
}

Drag begin_drag(const Aim& start, const Session& session, const Frame& frame) {
    if (dims_shown(*frame.tree) > 3) return {};
    const Lift lift = lift_for(*frame.tree, session.view.camera);
    const Metric metric = frame.tree->rules().metric;
    if (session.tool == Tool::move && start.point) {
        return [lift, from = *start.point](Vec place) { return command::Move{from, lift(place)}; };
    }
    if (start.handle && frame.marks.query)
        return handle_drag(start, *start.handle, *frame.marks.query, lift, metric);
    switch (session.tool) {
        case Tool::circle: return rim_drag(lift(start.place), lift, metric, start.grid);
        case Tool::box: return corner_drag(start.place, lift);
        case Tool::nearest: return nearest_drag(session.neighbours, lift);
        default: return {};
    }
}

bool click(const Aim& aim, Tool tool, Session& session) {
    if (tool == Tool::remove) {
        if (aim.point) session.run(command::Delete{*aim.point}, GivenBy::pointer);
        return aim.point.has_value();
    }
    if (tool != Tool::search && tool != Tool::nearest && (tool != Tool::insert || aim.point)) return false;

    const Tree& tree = session.latest_tree();
    const std::optional<Point> place = aim.point && (tool == Tool::search || tree.dims() > 2)
                                           ? aim.point->at
                                           : lifted(aim.place, tree, session.view.camera);
    if (!place) {
        session.notice = {
            fmt::format("A click gives three coordinates at most, and these points have {}.", tree.dims()),
            "Press / and type the command, as in: insert (1,2,3,4)"};
    } else if (tool == Tool::insert) {
        session.run(command::Insert{{*place, ""}}, GivenBy::pointer);
    } else if (tool == Tool::search) {
        session.run(command::Search{{*place, ""}}, GivenBy::pointer);
    } else {
        session.run(command::Nearest{{*place, ""}, session.neighbours}, GivenBy::pointer);
    }
    return true;
}

}  // namespace treeplane
