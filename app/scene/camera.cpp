#include "app/scene/camera.hpp"

#include <fmt/format.h>

#include "app/scene/typeface.hpp"
#include "core/geometry/number.hpp"
#include "core/geometry/word.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/tree/structure.hpp"
#include "core/workspace/workspace.hpp"

namespace treeplane {
namespace {

/// Between what the camera shows and the axes, so that a point on the edge is whole.
double margin_in(const Rect& plot) {
    return std::clamp(std::min(plot.width(), plot.height()) / 10 - 22, 8.0, 20.0);
}

/// A view no smaller than doubles can tell apart, and no larger than the limit on coordinates.
Rect within_reason(const Rect& shown) {
    const Vec centre = Rect::around({}, {1e100, 1e100}).nearest_to(shown.centre());
    const double least = std::max(1e-12 * std::max(std::abs(centre.x), std::abs(centre.y)), 1e-290);
    const double side = shown.longer_side();
    if (side < least) return Rect::around(centre, {least / 2, least / 2});
    return Rect::around(centre, shown.size() * (std::min(1.0, 1e101 / side) / 2));
}

Rect with_round_edges(Rect bounds) {
    const bool whole = bounds.max == Vec{std::floor(bounds.max.x), std::floor(bounds.max.y)};
    if (Rect{{0, 0}, {10, 10}}.contains(bounds) && (whole || bounds.with(Vec{}).longer_side() > 2))
        return Camera().shown;
    if (bounds.longer_side() == 0 || bounds.with(Vec{}).longer_side() <= 1.7 * bounds.longer_side())
        bounds = bounds.with(Vec{});
    const GridStep step = GridStep::at_least(within_reason(bounds).longer_side() / 12);
    const auto down = [&](double value) { return step.times(std::floor(value / step.length())); };
    return {{down(bounds.min.x), down(bounds.min.y)}, {-down(-bounds.max.x), -down(-bounds.max.y)}};
}

/// A world is shown as it is. Otherwise the edges are round numbers.
Rect framed(const Box& bounds, bool is_world, const Facing& facing) {
    const Rect rect{facing.flat(bounds.low), facing.flat(bounds.high)};
    return is_world ? rect : with_round_edges(rect);
}

/// No side is so short that the room looks flat.
Box room_for(const Box& bounds, bool is_world) {
    const Rect floor = framed(bounds, is_world, {0, 1});
    const Rect wall = framed(bounds, is_world, {0, 2});
    Box room{{floor.min.x, floor.min.y, wall.min.y}, {floor.max.x, floor.max.y, wall.max.y}};
    const double least = std::max({room.extent(0), room.extent(1), room.extent(2)}) / 8;
    for (Axis axis = 0; axis < 3 && !is_world; ++axis)
        room.high[axis] = std::max(room.high[axis], room.low[axis] + least);
    return room;
}

Facing facing_for(const Tree& tree, const std::optional<Facing>& wanted) {
    const std::size_t dims = dims_shown(tree);
    const bool suits =
        wanted && dims > 2 && (wanted->orbit ? dims == 3 : std::max(wanted->across, wanted->up) < dims);
    if (suits) return *wanted;
    // Seen at an angle, an axis has no room for all its words.
    return dims == 3 && !tree.has_text() ? Facing{.orbit = Orbit{}} : Facing{};
}

}  // namespace

Vec flat(Coordinates place) {
    return Facing().flat(place);
}

GridStep GridStep::at_least(double length) {
    const int exponent = static_cast<int>(std::floor(std::log10(length)));
    for (const int digit : {1, 2, 5}) {
        if (GridStep{digit, exponent}.length() >= length) return {digit, exponent};
    }
    return {1, exponent + 1};
}

double GridStep::times(double count) const {
    // Both numbers are exact, so their product or quotient is the nearest double.
    constexpr std::array powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    if (std::abs(exponent) < std::ssize(powers) && std::abs(count) < 1e14)
        return (exponent < 0 ? count * digit / powers[-exponent] : count * digit * powers[exponent]) + 0.0;
    return read_number(fmt::format("{:.0f}e{}", count * digit, exponent)).value_or(0);
}

std::vector<Point> places_in_play(const Frame& frame) {
    const Query* query = frame.marks.query.get();
    if (frame.marks.target) return {frame.marks.target->at};
    if (const auto* nearest = std::get_if<NearestQuery>(query)) return {nearest->centre};
    if (const auto* circle = std::get_if<CircleQuery>(query)) return {circle->centre};
    // With many dimensions, a box often has far-off bounds that only mean "any".
    const auto* box = std::get_if<BoxQuery>(query);
    if (box == nullptr || box->box.dims() > 3) return {};
    if (box->box.is_bounded()) return {box->box.low, box->box.high};
    const std::optional<Box> bounds = frame.tree->points().bounds();
    if (!bounds) return {};
    return {box->box.nearest_to(bounds->low), box->box.nearest_to(bounds->high)};
}

std::optional<Box> world_of(const Tree& tree) {
    if (!tree.has_world()) return std::nullopt;
    if (tree.size() > 0 || tree.root() != no_node) return tree.root_cell();
    if (tree.setup().world) return tree.setup().world;
    const double edge = tree.rules().origin == Origin::centre ? 8 : 16;
    const Point corner = Point::filled(dims_shown(tree), edge);
    return automatic_world({corner, corner}, tree.rules().origin);
}

std::optional<Box> inserts_ahead(const Workspace& workspace) {
    using namespace command;
    constexpr std::size_t farthest = 1000;
    const std::deque<Entry>& entries = workspace.entries();
    const std::size_t first = workspace.playhead().entry;
    std::optional<Box> bounds;
    for (std::size_t i = first; i < std::min(entries.size(), first + farthest); ++i) {
        const Command& next = entries[i].command;
        if (const auto* insert = std::get_if<Insert>(&next)) {
            const Point& at = insert->point.at;
            if (has_words(at) || (bounds && bounds->dims() != at.dims())) break;
            if (!bounds) bounds = Box{at, at};
            bounds->grow_to(at);
        } else if (!is_one_of<Set, ChooseCourse, Say, Title, Start>(next) &&
                   (i > first || !is_one_of<Clear, ChooseTree>(next))) {
            break;
        }
    }
    return bounds;
}

Camera home_camera(const Frame& frame, const std::optional<Facing>& wanted, const std::optional<Box>& ahead) {
    const Tree& tree = *frame.tree;
    const std::size_t dims = dims_shown(tree);
    std::optional<Box> world = tree.has_world() ? world_of(tree) : tree.setup().world;
    // A world that follows the points is shown as it will be.
    if (world && !tree.setup().world && ahead && ahead->dims() == dims) {
        Box all = tree.points().bounds().value_or(*ahead);
        for (const Point& corner : {ahead->low, ahead->high}) all.grow_to(corner);
        const Box later = automatic_world(all, tree.rules().origin);
        for (const Point& corner : {later.low, later.high}) world->grow_to(corner);
    }

    std::vector<Point> places = places_in_play(frame);
    for (const std::optional<Box>& box : {world, tree.points().bounds(), ahead}) {
        if (box) places.insert(places.end(), {box->low, box->high});
    }
    std::erase_if(places, [dims](const Point& place) { return place.dims() != dims; });
    if (places.empty()) places = {Point::filled(dims, 0), Point::filled(dims, 10)};
    Facing facing = facing_for(tree, wanted);
    facing.spacing = spacing_in(tree, facing);
    Box bounds = facing.spacing.position(Box{places[0], places[0]});
    for (const Point& place : places) bounds.grow_to(facing.spacing.position(place));
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        const auto words = static_cast<double>(tree.points().words().count(axis));
        if (words > 0)
            std::tie(bounds.low[axis], bounds.high[axis]) =
                std::pair(0, (words + 1) * facing.spacing.gaps[axis]);
    }

    Rect shown = framed(bounds, bounds == world, {facing.across, facing.up});
    if (dims == 1) shown.min.y = shown.max.y = 0;
    if (facing.orbit) {
        facing.orbit->room = room_for(bounds, bounds == world);
        facing.orbit->y_down = tree.rules().y == YAxis::down;
        shown = facing.flat(facing.orbit->room);
        shown = shown.grown(shown.longer_side() * 0.07);  // For the numbers on the axes.
    }
    Camera camera{within_reason(shown), facing};
    const GridStep step = GridStep::at_least(camera.shown.longer_side() / 25);
    if (dims == 3)
        camera.level = step.nearest((bounds.low[facing.hidden()] + bounds.high[facing.hidden()]) / 2);
    return camera;
}

Camera tight_camera(const Frame& frame, const std::optional<Facing>& wanted,
                    const std::optional<Box>& ahead) {
    Camera camera = home_camera(frame, wanted, ahead);
    const std::optional<Box> bounds = frame.tree->points().bounds();
    // A few points say little of where the next will be, and a world that was given is there to be seen.
    if (!bounds || frame.tree->size() < 5 || frame.tree->setup().world || camera.facing.orbit) return camera;
    Rect shown{camera.facing.flat(bounds->low), camera.facing.flat(bounds->high)};
    for (const Point& place : places_in_play(frame)) shown = shown.with(camera.facing.flat(place));
    if (ahead) shown = shown.with(camera.facing.flat(*ahead));
    if (shown.longer_side() > 0) camera.shown = within_reason(shown);
    return camera;
}

Projection::Projection(const Camera& camera, Vec pane_size, YAxis y)
    : camera_(camera), y_sign_(y == YAxis::down && camera.facing.up == 1 && !camera.facing.orbit ? 1 : -1) {
    // The numbers on the y axis need more room when they are long.
    const GridStep step = GridStep::at_least(camera.shown.longer_side() / 10);
    double widest = camera.facing.spacing.widths[camera.facing.up];
    for (const double value : {camera.shown.min.y, camera.shown.min.y + step.length(), camera.shown.max.y}) {
        widest = std::max(widest, text_width(number_text(step.nearest(value)), Font::regular, 13));
    }
    const double left = 16 + 12 * std::ceil(std::max(widest, 20.0) / 12);
    plot_ = {{left, 14}, {std::max(pane_size.x - 14, left + 60), std::max(pane_size.y - 30, 74.0)}};
    if (camera.facing.orbit)
        plot_ = {{4, 4}, {std::max(pane_size.x - 4, 64.0), std::max(pane_size.y - 4, 64.0)}};
    scale_ = 1 / std::max(camera.shown.width() / framed().width(), camera.shown.height() / framed().height());
}

Rect Projection::framed() const {
    return plot_.grown(-margin_in(plot_));
}

Vec Projection::to_screen(Vec place) const {
    // Far beyond the pane, only the direction matters.
    return Rect::around({}, {1e15, 1e15})
        .nearest_to(plot_.centre() + stretched(place - camera_.shown.centre()));
}

Vec Projection::to_plane(Vec screen) const {
    const Vec offset = (screen - plot_.centre()) / scale_;
    return camera_.shown.centre() + Vec{offset.x, offset.y * y_sign_};
}

Rect Projection::to_screen(const Rect& cell) const {
    const Rect limit = plot_.grown(8);
    return Rect::between(limit.nearest_to(to_screen(cell.min)), limit.nearest_to(to_screen(cell.max)));
}

GridStep Projection::grid_step() const {
    if (scale_ >= 14 && scale_ <= 130) return {1, 0};
    GridStep step = GridStep::at_least(14 / scale_);
    if (step.digit == 2) step.digit = 5;
    return step;
}

GridStep Projection::snap_step() const {
    return scale_ >= 2.5 && scale_ < 14 ? GridStep{1, 0} : grid_step();
}

Vec Projection::place_at(Vec screen, bool snap) const {
    const GridStep step = snap ? snap_step() : GridStep{1, GridStep::at_least(1 / scale_).exponent};
    const std::optional<Orbit>& orbit = camera_.facing.orbit;
    const Vec place = orbit ? orbit->on_level(to_plane(screen), camera_.level) : to_plane(screen);
    return {step.nearest(place.x), step.nearest(place.y)};
}

Camera Projection::showing(const Rect& shown) const {
    return {within_reason(shown), camera_.facing, camera_.level};
}

Camera Projection::panned(Vec by) const {
    return showing(Rect::around(to_plane(plot_.centre() - by), camera_.shown.size() / 2));
}

Camera Projection::zoomed(double factor, Vec fixed_on_screen) const {
    const Vec fixed = to_plane(fixed_on_screen);
    const Rect shown{mix(fixed, camera_.shown.min, 1 / factor), mix(fixed, camera_.shown.max, 1 / factor)};
    return showing(shown);
}

}  // namespace treeplane
