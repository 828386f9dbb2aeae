// What the flat view and the orbit both do with more points than can be dots.
#include "app/scene/named.hpp"
#include "app/scene/plane/culling.hpp"
#include "app/scene/plane/plane.hpp"
#include "core/queries/search.hpp"

namespace treeplane {

void Plane::find_dots(std::span<const PointId> points) {
    for (const PointId point : points) {
        const NodeId node = in_view(at(point)) ? node_of(tree, point) : no_node;
        if (node != no_node) add_dot(point, tree.slot_of(node));
    }
}

DensityMap Plane::density_of_all(const std::function<void(DensityMap&)>& add) const {
    DensityMap map = density();
    // A walk of the tree misses the points that a step has lifted out, so that map is not one to keep.
    if (memory != nullptr && tree.count(tree.root()) >= tree.size()) {
        memory->fill(map, add);
    } else {
        add(map);
    }
    return map;
}

void draw_as_density(Plane& plane, const DensityMap& density) {
    plane.dense = true;
    plane.labels.back_all();
    // It steps back while an operation marks cells and points on it.
    const bool behind = !plane.marks.entered.empty();
    plane.scene.add(Layer::grid, density.key(), density.shading(plane.theme.ink.faded(behind ? 0.55 : 0.85)));

    std::vector<PointId> in_play;
    if (plane.marks.examined.size() <= most_dots / 4)
        in_play.assign(plane.marks.examined.begin(), plane.marks.examined.end());
    const NodeId here = current_node(plane.frame);
    if (here != no_node && plane.tree.points_of(here).size() <= most_dots / 4) {
        for (const PointId point : plane.tree.points_of(here)) in_play.push_back(point);
    }
    std::sort(in_play.begin(), in_play.end());
    in_play.erase(std::unique(in_play.begin(), in_play.end()), in_play.end());
    plane.find_dots(in_play);
}

std::size_t shade_if_crowded(Plane& plane, const Culling& culling) {
    // Going down the tree costs about so many times as much for each point as a pass over all of them does.
    constexpr std::size_t cost_of_descent = 16;
    const std::size_t most_by_descent = std::max(most_dots, plane.tree.size() / cost_of_descent);
    const std::size_t in_view = culling.count_in_view(most_by_descent);
    if (in_view <= most_dots) return in_view;
    const auto by_descent = [&](DensityMap& density) { culling.add_in_view(density); };
    draw_as_density(plane,
                    in_view > most_by_descent ? plane.density_of_all() : plane.density_of_all(by_descent));
    return in_view;
}

bool draw_crowd(Plane& plane, Key key, std::span<const PointId> points, Colour colour) {
    if (points.size() <= most_dots / 2) return false;
    DensityMap density = plane.density();
    for (const PointId point : points) density.add(point);
    if (density.count() <= most_dots / 2) return false;
    plane.scene.add(Layer::marks, key[density.key().hash()], density.shading(colour));
    return true;
}

void add_loose_dots(Plane& plane) {
    const std::vector<PointId>& loose = plane.now.loose;
    // A shading of the whole tree has them already, as they are stored.
    if (plane.dense && loose.size() > most_dots / 2) return;
    if (draw_crowd(plane, Key("loose"), loose, plane.theme.soft_ink)) return;
    for (const PointId point : loose) plane.add_dot(point, {}, false, true);
}

}  // namespace treeplane
