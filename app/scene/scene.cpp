#include "app/scene/scene.hpp"

namespace treeplane {

std::vector<Vec> Scene::add_arrow(Key key, Vec from, Vec to, double bend, Colour colour, double scale) {
    constexpr int pieces = 14;
    const Vec control = mix(from, to, 0.5) + (to - from).unit().turned() * bend;
    const Vec heading = (to - control).unit();
    const double head = std::min(13 * scale, (to - from).length());
    const Vec neck = to - heading * head;

    std::vector<Vec> curve{from};
    for (int i = 1; i <= pieces; ++i) {
        const double t = static_cast<double>(i) / pieces;
        curve.push_back(mix(mix(from, control, t), mix(control, neck, t), t));
        add(Layer::arrows, key[i], Line{curve[i - 1], curve[i], colour, 2.4 * scale});
    }
    const std::array corners{to, neck + heading.turned() * (head * 0.45),
                             neck - heading.turned() * (head * 0.45), to};
    add(Layer::arrows, key, Area{corners, colour});
    // Areas have hard edges, so an outline smooths the head.
    for (int i = 0; i < 3; ++i)
        add(Layer::arrows, key[pieces + 1 + i], Line{corners[i], corners[i + 1], colour, 1.2});
    curve.push_back(to);
    return curve;
}

void Scene::finish() {
    std::stable_sort(items.begin(), items.end(), [](const Item& a, const Item& b) {
        return std::pair(a.layer, a.shape.index()) < std::pair(b.layer, b.shape.index());
    });
}

const Target* Scene::target_at(Vec place) const {
    if (!window.contains(place)) return nullptr;
    const Target* best = nullptr;
    double least = 0;
    for (const Target& target : targets) {
        const bool round = target.kind == Target::Kind::point || target.kind == Target::Kind::handle;
        const double distance = target.area.distance_to(place);
        if (distance > (round ? 10 : 4)) continue;
        const double rank = distance + (target.kind == Target::Kind::line ? 100 : 0) -
                            (target.kind == Target::Kind::handle ? 1 : 0);
        if (best == nullptr || rank < least) std::tie(best, least) = std::pair(&target, rank);
    }
    return best;
}

}  // namespace treeplane
