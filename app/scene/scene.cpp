#include "app/scene/scene.hpp"

namespace treeplane {

std::vector<Vec> arrow_curve(Vec from, Vec to, double bend, double scale) {
    constexpr int pieces = 14;
    const Vec control = mix(from, to, 0.5) + (to - from).unit().turned() * bend;
    const Vec neck = to - (to - control).unit() * std::min(13 * scale, (to - from).length());
    std::vector<Vec> curve{from};
    for (int i = 1; i <= pieces; ++i) {
        const double t = static_cast<double>(i) / pieces;
        curve.push_back(mix(mix(from, control, t), mix(control, neck, t), t));
    }
    curve.push_back(to);
    return curve;
}

std::vector<Vec> Scene::add_arrow(Key key, Vec from, Vec to, double bend, Colour colour, double scale,
                                  Layer shaft) {
    std::vector<Vec> curve = arrow_curve(from, to, bend, scale);
    const std::size_t pieces = curve.size() - 2;
    for (std::size_t i = 1; i <= pieces; ++i)
        add(shaft, key[i], Line{curve[i - 1], curve[i], colour, 2.4 * scale});
    const Vec neck = curve[pieces];
    const Vec wing = (to - neck).turned() * 0.45;
    const std::array corners{to, neck + wing, neck - wing, to};
    add(Layer::arrows, key, Area{corners, colour});
    // Areas have hard edges, so an outline smooths the head.
    for (std::size_t i = 0; i < 3; ++i)
        add(Layer::arrows, key[pieces + 1 + i], Line{corners[i], corners[i + 1], colour, 1.2});
    return curve;
}

void Scene::finish() {
    // Items are large and the ranks few, so each is moved once, straight to its place.
    constexpr std::size_t shapes = std::variant_size_v<decltype(Item::shape)>;
    const auto rank = [](const Item& item) {
        return static_cast<std::size_t>(item.layer) * shapes + item.shape.index();
    };
    std::array<std::size_t, (static_cast<std::size_t>(Layer::flying) + 1) * shapes + 1> first{};
    for (const Item& item : items) ++first[rank(item) + 1];
    for (std::size_t i = 1; i < first.size(); ++i) first[i] += first[i - 1];
    std::vector<Item*> order(items.size());
    for (Item& item : items) order[first[rank(item)]++] = &item;
    std::vector<Item> sorted;
    sorted.reserve(items.size());
    for (Item* item : order) sorted.push_back(std::move(*item));
    items = std::move(sorted);
}

const Target* Scene::target_at(Vec place) const {
    if (!window.contains(place)) return nullptr;
    const Target* best = nullptr;
    double least = 0;
    for (const Target& target : targets) {
        const bool round = target.kind == Target::Kind::point || target.kind == Target::Kind::handle;
        const double distance = target.area.distance_to(place);
        if (target.kind == Target::Kind::map && distance == 0) return &target;
        if (distance > (round ? 10 : 4)) continue;
        const double rank = distance + (target.kind == Target::Kind::line ? 100 : 0) -
                            (target.kind == Target::Kind::handle ? 1 : 0);
        if (best == nullptr || rank < least) std::tie(best, least) = std::pair(&target, rank);
    }
    return best;
}

}  // namespace treeplane
