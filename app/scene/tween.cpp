#include "app/scene/tween.hpp"

#include <unordered_map>

namespace treeplane {
namespace {

using Shape = decltype(Item::shape);

Area blend(const Area& a, Area b, double t) {
    for (std::size_t i = 0; i < b.corners.size(); ++i) b.corners[i] = mix(a.corners[i], b.corners[i], t);
    return {b.corners, mix(a.fill, b.fill, t), mix(a.hatch, b.hatch, t)};
}

Line blend(const Line& a, const Line& b, double t) {
    return {mix(a.from, b.from, t), mix(a.to, b.to, t), mix(a.colour, b.colour, t),
            std::lerp(a.width, b.width, t), b.dash};
}

Marker blend(const Marker& a, const Marker& b, double t) {
    return {mix(a.centre, b.centre, t),
            mix(a.half, b.half, t),
            std::lerp(a.radius, b.radius, t),
            mix(a.fill, b.fill, t),
            mix(a.stroke, b.stroke, t),
            std::lerp(a.width, b.width, t),
            b.dash,
            b.diamond};
}

Text blend(const Text& a, const Text& b, double t) {
    return {mix(a.at, b.at, t), b.text, mix(a.colour, b.colour, t), std::lerp(a.size, b.size, t), b.font};
}

Shading blend(const Shading& /*a*/, const Shading& b, double /*t*/) {
    return b;
}

Shape blend(const Shape& a, const Shape& b, double t) {
    return std::visit([&]<class Kind>(const Kind& end) -> Shape { return blend(std::get<Kind>(a), end, t); },
                      b);
}

Shape faded(Shape shape, double opacity) {
    const auto fade = [opacity](auto&... colours) { ((colours = colours.faded(opacity)), ...); };
    if (auto* area = std::get_if<Area>(&shape)) fade(area->fill, area->hatch);
    if (auto* line = std::get_if<Line>(&shape)) fade(line->colour);
    if (auto* marker = std::get_if<Marker>(&shape)) fade(marker->fill, marker->stroke);
    if (auto* text = std::get_if<Text>(&shape)) fade(text->colour);
    if (auto* shading = std::get_if<Shading>(&shape)) fade(shading->colour);
    return shape;
}

/// A scene's items by one of their keys.
class Index {
public:
    Index(const Scene& scene, Key Item::* which) : which_(which) {
        for (const Item& item : scene.items) {
            if ((item.*which).hash() != 0) items_.emplace((item.*which).hash(), &item);
        }
    }

    const Item* match(const Item& item) const {
        const auto found = items_.find((item.*which_).hash());
        return found != items_.end() && found->second->shape.index() == item.shape.index() ? found->second
                                                                                           : nullptr;
    }

private:
    Key Item::* which_;
    std::unordered_map<std::uint64_t, const Item*> items_;
};

}  // namespace

Scene tween(const Scene& from, const Scene& to, double progress) {
    if (progress >= 1) return to;
    const double t = progress * progress * (3 - 2 * progress);
    const Index old_keys(from, &Item::key);
    const Index old_twins(from, &Item::twin);
    const Index new_keys(to, &Item::key);
    const Index new_twins(to, &Item::twin);

    Scene scene{to.size,
                {mix(from.window.min, to.window.min, t), mix(from.window.max, to.window.max, t)},
                {},
                to.targets};
    for (const Item& item : from.items) {
        if (item.key.hash() == 0 || new_keys.match(item) != nullptr) continue;
        const Item* twin = new_twins.match(item);
        // What scrolls out of the tree does not go to the tray, just because the tray lists it too.
        if (twin == nullptr || (!is_clipped(twin->layer) && old_keys.match(*twin) != nullptr)) {
            scene.add(item.layer, item.key, faded(item.shape, 1 - t));
        } else if (old_keys.match(*twin) != nullptr) {
            scene.add(Layer::flying, item.key, blend(item.shape, twin->shape, t));
        }
    }
    for (const Item& item : to.items) {
        if (const Item* same = old_keys.match(item)) {
            scene.add(item.layer, item.key, blend(same->shape, item.shape, t), item.twin);
        } else if (const Item* twin = old_twins.match(item)) {
            scene.add(Layer::flying, item.key, blend(twin->shape, item.shape, t), item.twin);
        } else {
            // A shape with no key just appears.
            scene.add(item.layer, item.key, item.key.hash() == 0 ? item.shape : faded(item.shape, t),
                      item.twin);
        }
    }
    scene.finish();
    return scene;
}

}  // namespace treeplane
