#include <numbers>

#include "app/scene/named.hpp"
#include "app/scene/plane/plane.hpp"
#include "app/scene/plane/space.hpp"
#include "app/scene/signs.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/geometry/ruler.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

void add_handle(Plane& plane, int handle, Vec at) {
    if (!plane.pointing.handles) return;
    plane.scene.targets.push_back({Target::Kind::handle, {at, at}, {}, no_point, handle});
    if (handle == 0) return;
    plane.scene.add(Layer::arrows, Key("handle", handle),
                    Marker{at, {4.5, 4.5}, 1.5, plane.theme.pane, plane.theme.query, 1.8});
    plane.labels.keep_clear(Rect::around(at, {6, 6}));
}

void draw_cross(Plane& plane, Key key, Vec at, Colour colour) {
    plane.scene.add(Layer::arrows, key[0], Line{at - Vec{6, 6}, at + Vec{6, 6}, colour, 2.8});
    plane.scene.add(Layer::arrows, key[1], Line{at - Vec{6, -6}, at + Vec{6, -6}, colour, 2.8});
    plane.labels.add_subject({at, at}, 7);
}

void avoid_rim(Plane& plane, Vec centre, double radius) {
    constexpr int pieces = 24;
    // A label across a small circle would hide much of it. But many answers need the room.
    const bool kept_whole = radius < 50 && plane.marks.answers.size() <= 3;
    const auto on_rim = [&](int piece) {
        const double angle = 2 * std::numbers::pi * piece / pieces;
        const Point heading{std::cos(angle), std::sin(angle)};
        return centre +
               flat(heading) * (radius / Ruler::approximate({plane.tree.rules().metric, {0, 0}, heading}));
    };
    for (int piece = 0; piece < pieces; ++piece) {
        if (kept_whole) {
            plane.labels.keep_off(on_rim(piece), on_rim(piece + 1));
        } else {
            plane.labels.avoid(on_rim(piece), on_rim(piece + 1));
        }
    }
}

/// Drawing is in single precision, where the rim of a ball a billion pixels wide would land anywhere. This is
/// a ball of at most a million, with the same rim near the plot.
std::pair<Vec, double> brought_near(Vec centre, double radius, Metric metric, Vec plot) {
    constexpr double largest = 1e6;
    if (radius <= largest) return {centre, radius};
    const Vec away = centre - plot;
    const auto each_axis = [&](auto shorten) {
        return Vec{std::copysign(shorten(std::abs(away.x)), away.x),
                   std::copysign(shorten(std::abs(away.y)), away.y)};
    };
    if (metric == Metric::manhattan) {
        const Vec nearer = each_axis([](double gap) { return std::min(gap, largest / 2); });
        const double saved = std::abs(away.x - nearer.x) + std::abs(away.y - nearer.y);
        return {plot + nearer, std::clamp(radius - saved, 0.0, 2 * largest)};
    }
    const auto shorten = [&](double gap) { return std::max(0.0, gap - (radius - largest)); };
    return {plot + (metric == Metric::chebyshev ? each_axis(shorten) : away.unit() * shorten(away.length())),
            largest};
}

void draw_ball(Plane& plane, const Point& centre, double reach, bool resizable) {
    const Vec at = plane.at(centre);
    if (const std::optional<Orbit>& orbit = plane.facing().orbit) {
        Space(plane, *orbit).draw_ball(centre, reach);
        draw_cross(plane, Key("centre"), at, plane.theme.query);
        return;
    }
    const Rect& plot = plane.projection.plot();
    // An unbounded ball is drawn just large enough to cover the plot, so that it is seen to shrink.
    const double radius =
        std::min(reach * plane.projection.scale(), 1.5 * (plot.size().length() + plot.distance_to(at)));
    const Metric metric = plane.tree.rules().metric;
    const auto [drawn_at, drawn] = brought_near(at, radius, metric, plot.centre());
    const Colour colour = plane.theme.query;
    const Colour fill = colour.faded(std::isfinite(reach) ? 0.13 : 0.06);
    plane.scene.add(Layer::lines, Key("ball"), ball_shape(metric, drawn_at, drawn).styled(fill, colour, 2.2));
    if (plane.now.bounding_square) {
        const auto [middle, half] = brought_near(at, radius, Metric::chebyshev, plot.centre());
        plane.scene.add(Layer::lines, Key("bounding"), Marker{middle, {half, half}, 0, {}, colour, 1.6, 6});
    }
    avoid_rim(plane, at, radius);
    draw_cross(plane, Key("centre"), at, colour);
    add_handle(plane, 0, at);
    if (resizable) add_handle(plane, 1, at + Vec{plot.contains(at + Vec{radius, 0}) ? radius : -radius, 0});
}

void draw_box(Plane& plane, const BoxQuery& query) {
    const Box& box = query.box;
    if (const std::optional<Orbit>& orbit = plane.facing().orbit) {
        Space(plane, *orbit).draw_solid(Key("box"), box, plane.theme.query.faded(0.13), plane.theme.query);
        return;
    }
    const Rect area = plane.rect_of(box);
    // Where every cut is upright, the box's own sides must be told from them.
    const double width = plane.tree.structure().traits().cuts_x_only ? 4.5 : 2.2;
    const Colour colour = plane.theme.query;
    plane.scene.add(Layer::lines, Key("box"), Marker::box(area, 0, colour.faded(0.13), colour, width));
    plane.labels.avoid_outline(area);
    // A drag gives a plain box of numbers.
    if (query.counts || !box.is_bounded() || plane.tree.has_text()) return;
    const std::array<Vec, 4> corners =
        Rect{plane.facing().flat(box.low), plane.facing().flat(box.high)}.corners();
    for (int i = 0; i < 4; ++i) add_handle(plane, i + 1, plane.projection.to_screen(corners[i]));
    if (plane.pointing.handles)
        plane.scene.add(Layer::marks, Key("handle", 0),
                        Marker::disc(area.centre(), 3.5, plane.theme.pane, colour, 1.6));
    add_handle(plane, 0, area.centre());
}

/// The path whose length is the distance: straight, around a corner, or along the longer axis alone.
std::vector<Vec> path_of(const Plane& plane, const Measure& measure) {
    const Vec from = plane.at(measure.from);
    const Vec to = plane.at(measure.to);
    if (!plane.now.reach || plane.tree.dims() > 2 || plane.tree.rules().metric == Metric::euclidean)
        return {from, to};
    const bool wide = std::abs(to.x - from.x) >= std::abs(to.y - from.y);
    return {from, wide ? Vec{to.x, from.y} : Vec{from.x, to.y}, to};
}

void draw_measure(Plane& plane, const Measure& measure) {
    const Key key("measure", measure.role);
    const Colour colour = plane.theme.of(measure.role);
    const std::vector<Vec> path = path_of(plane, measure);
    if (measure.role == Role::query) {
        const Vec heading = (path[1] - path[0]).unit();
        plane.scene.add(Layer::marks, key, dashes_sign(plane.theme.soft_ink, path[0], 6));
        if ((path[1] - path[0]).length() > 30)
            plane.scene.add_arrow(key[0], path[0] + heading * 9, path[1] - heading * 9, 0, colour);
    }
    for (std::size_t i = 1; i < path.size() && measure.role != Role::query; ++i) {
        Vec from = path[i - 1];
        Vec to = path[i];
        const bool counts = i == 1 || plane.tree.rules().metric == Metric::manhattan;
        if (!plane.projection.plot().grown(8).clip(from, to)) continue;
        plane.scene.add(Layer::marks, key[i],
                        Line{from, to, colour, counts ? (measure.role == Role::current ? 3.6 : 2.2) : 1.5,
                             counts ? 0.0 : 4.0});
    }
    for (std::size_t i = 1; i < path.size(); ++i) plane.labels.keep_off(path[i - 1], path[i]);
}

/// On the rim, where the circle's own size can be set against the distances that are measured.
void label_radius(Plane& plane, const CircleQuery& circle) {
    const double radius = circle.radius * plane.projection.scale();
    const bool round = plane.tree.rules().metric == Metric::euclidean;
    if (radius < 24 || (plane.facing().orbit && !round)) return;
    const Label label{.key = Key("radius label"),
                      .text = "radius " + plane.digits.number(0, circle.radius),
                      .colour = plane.theme.query,
                      .size = 14,
                      .needed = false,
                      .lines_covered = 5};
    for (const Vec heading : {Vec{0, -1}, Vec{0, 1}, Vec{-1, 0}, Vec{1, 0}}) {
        const Vec on_rim = plane.at(circle.centre) + heading * radius;
        const Vec aside = heading.turned() * std::min(radius / 2, 60.0);
        if (plane.labels.along(label, on_rim - aside, on_rim + aside, heading.x > 0)) return;
    }
}

/// Where a measure runs along an axis, its text may compare coordinates on that axis.
std::string text_of(const Plane& plane, const Measure& measure) {
    if (const std::optional<double> length = read_number(measure.text); length && *length > 0) {
        // Three digits, unless it is set against a length that they would not tell it from.
        const int decimals = 2 - static_cast<int>(std::floor(std::log10(*length)));
        const double reach = plane.now.reach.value_or(0);
        const double rival = squares_distances(plane.tree) ? reach * reach : reach;
        const bool close = std::abs(rival - *length) < 0.02 * *length &&
                           plane.now.measures.size() + (plane.now.kinds ? 1 : 0) > 1;
        return close || measure.text.size() <= 5 ? measure.text : rounded_text(*length, decimals);
    }
    Axis axis = 0;
    while (axis + 1 < measure.from.dims() && measure.from[axis] == measure.to[axis]) ++axis;
    return plane.digits.phrase(axis, measure.text);
}

void label_measure(Plane& plane, const Measure& measure) {
    std::vector<Vec> path = path_of(plane, measure);
    if (!plane.projection.plot().clip(path[0], path[1])) return;
    const Label label{Key("measure label", measure.role), text_of(plane, measure),
                      plane.theme.ink_of(measure.role), 15, Font::bold};
    if (measure.labelled_at_end) {
        plane.labels.near_point(label, path[1], 3);
    } else {
        plane.labels.along(label, path[0], path[1], true, 13);
    }
}

/// A divider has no point to stand for it, so while it is current its centre or its line is named.
std::function<void()> draw_divider(Plane& plane) {
    const Tree& tree = plane.tree;
    const NodeId here = current_node(plane.frame);
    if (here == no_node || tree[here].kind != NodeKind::divider) return [] {};
    Label label{Key("centre label", here), "", plane.theme.current_ink, 14, Font::bold};
    if (tree.cuts_per_node() > 1) {
        const Vec at = plane.at(centre_of(tree, here));
        if (!plane.in_view(at)) return [] {};
        plane.scene.add(Layer::marks, Key("cell centre"), centre_sign(plane.theme, at));
        plane.labels.add_subject({at, at}, 6.5);
        label.text = plane.digits.place("centre", centre_of(tree, here));
        return [&plane, label, at] { plane.labels.near_point(label, at, 9); };
    }
    // In space no one place stands for a sheet, and the tree names it.
    auto ends =
        plane.facing().orbit ? std::nullopt : plane.ends(tree.cut(here), plane.cell(tree.slot_of(here)));
    if (!ends || !plane.projection.plot().clip(ends->first, ends->second)) return [] {};
    label.text = plane.digits.phrase(tree[here].axis, short_node_text(tree, here));
    return [&plane, label, line = *ends] { plane.labels.along(label, line.first, line.second, true); };
}

}  // namespace

std::function<void()> draw_query(Plane& plane) {
    const Frame& frame = plane.frame;
    // An empty tree takes a query of any dimensions, which an orbit could not draw.
    const Query* query = plane.tree.dims() == 0 && plane.facing().orbit ? nullptr : frame.marks.query.get();
    const auto* circle = std::get_if<CircleQuery>(query);
    const auto* nearest = std::get_if<NearestQuery>(query);
    const Point* centre = circle != nullptr    ? &circle->centre
                          : nearest != nullptr ? &nearest->centre
                                               : nullptr;
    if (centre != nullptr) draw_ball(plane, *centre, frame.now.reach.value_or(infinity), circle != nullptr);
    if (const auto* box = std::get_if<BoxQuery>(query)) draw_box(plane, *box);
    for (const Measure& measure : frame.now.measures) draw_measure(plane, measure);

    return [&plane, &frame, centre, circle, label_divider = draw_divider(plane)] {
        for (auto measure = frame.now.measures.rbegin(); measure != frame.now.measures.rend(); ++measure)
            label_measure(plane, *measure);
        if (centre != nullptr && plane.in_view(plane.at(*centre))) {
            plane.labels.near_point(
                {Key("query label"), plane.digits.place("query", *centre), plane.theme.query},
                plane.at(*centre), 10);
        }
        label_divider();
        if (circle != nullptr) label_radius(plane, *circle);
    };
}

}  // namespace treeplane
