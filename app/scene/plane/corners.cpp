// What stands in the plane's corners: a small map of the whole, and the step's verdict.
#include "app/scene/follow.hpp"
#include "app/scene/plane/plane.hpp"
#include "app/scene/verdict.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_dots_on_map = 160;
/// A view that is less magnified than this has little need of a map.
constexpr double least_zoom_for_map = 1.3;

struct Corner {
    Rect rect;
    bool hides_the_step = false;
};

/// The first corner that hides nothing of the step, or else the one that hides least.
Corner free_corner(const Plane& plane, Vec size, bool left_first) {
    const Rect room = plane.projection.plot().grown(-5);
    const std::vector<Vec> places = places_of_step(plane.frame, plane.facing());
    Rect best;
    double least = infinity;
    std::array corners{Vec{room.max.x, room.min.y}, room.min, Vec{room.min.x, room.max.y}, room.max};
    if (left_first) std::swap(corners[0], corners[1]);
    for (const Vec corner : corners) {
        const Vec inward{corner.x == room.min.x ? size.x : -size.x,
                         corner.y == room.min.y ? size.y : -size.y};
        const Rect rect = Rect::between(corner, corner + inward);
        double hidden = plane.labels.is_free(rect) ? 0 : 5000;
        for (const Vec place : places) {
            const double gap = rect.distance_to(plane.projection.to_screen(place));
            hidden += gap < 5 ? 1000 : gap < 24 ? 10 : 0;
        }
        for (const Dot& dot : plane.dots) {
            if (rect.grown(4).contains(dot.at))
                hidden += plane.marks.examined.contains(dot.point) ? 60 : plane.dots.size() <= 24 ? 5 : 0;
        }
        for (const PointId point : at_most(40, plane.marks.answers))
            hidden += rect.grown(10).contains(plane.at(point)) ? 200 : 0;
        if (hidden < least) std::tie(best, least) = std::pair(rect, hidden);
    }
    return {best, least >= 200};
}

void draw_map(Plane& plane) {
    const std::optional<Box> bounds = plane.tree.points().bounds();
    if (!bounds) return;
    const Projection& view = plane.projection;
    const auto drawn = [&](const Box& box) {
        return plane.facing().orbit ? plane.facing().flat(box)
                                    : Rect{plane.facing().flat(box.low), plane.facing().flat(box.high)};
    };
    const Rect all = drawn(plane.tree.has_world() ? plane.tree.root_cell() : *bounds);
    const Rect points = drawn(*bounds);
    const Vec seen_size = view.visible().size();
    const double zoom = std::max(all.width() / seen_size.x, all.height() / seen_size.y);
    if (zoom < (view.visible().contains(points) ? 2 * least_zoom_for_map : least_zoom_for_map)) return;

    const double side = std::min(view.plot().longer_side() / 5.5, 96.0);
    const double scale = side / all.longer_side();
    const Rect card = free_corner(plane, all.size() * scale + Vec{10, 10}, false).rect;
    const auto on_map = [&](Vec place) {
        return card.grown(-2).nearest_to(card.centre() +
                                         view.stretched((place - all.centre()) * scale) / view.scale());
    };
    const Theme& theme = plane.theme;
    Scene& scene = plane.scene;
    scene.add(Layer::frame, Key("map"), Marker::box(card, 4, theme.pane, theme.edge(), 1));
    const PointStore& store = plane.tree.points();
    for (std::size_t i = 0; i < store.next_id(); i += store.next_id() / most_dots_on_map + 1) {
        const auto point = static_cast<PointId>(i);
        if (store.stored(point))
            scene.add(Layer::frame, Key("map", point),
                      Marker::disc(on_map(plane.facing().flat(store[point])), 1, theme.edge()));
    }
    const Rect seen = Rect::between(on_map(view.visible().min), on_map(view.visible().max));
    const Vec half{std::max(seen.width() / 2, 2.5), std::max(seen.height() / 2, 2.5)};
    scene.add(Layer::frame, Key("map view"),
              Marker{seen.centre(), half, 0, theme.query.faded(0.18), theme.query, 1.5});
    scene.targets.push_back({Target::Kind::map, card});
    plane.labels.keep_clear(card.grown(2));
}

void draw_verdict(Plane& plane) {
    const Theme& theme = plane.theme;
    Text text{{}, verdict_of(plane.frame, plane.digits), theme.ink, 16, Font::bold};
    text.size *= std::min(1.0, (plane.projection.plot().width() * 0.72 - 20) / text.width());
    if (text.text.empty() || text.size < 11.5) return;
    const auto [card, hides_the_step] = free_corner(plane, text.bounds().size() + Vec{18, 7}, true);
    if (hides_the_step) return;
    text.at = {card.min.x + 9, card.centre().y};
    plane.scene.add(Layer::frame, {},
                    Marker::box(card, 7, theme.tint(theme.current, 0.22), theme.current, 1.5));
    plane.scene.add(Layer::frame, {}, text);
    plane.labels.keep_clear(card.grown(2));
}

}  // namespace

void draw_corners(Plane& plane) {
    draw_map(plane);
    if (plane.pointing.verdict) draw_verdict(plane);
}

}  // namespace treeplane
