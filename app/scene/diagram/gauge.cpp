#include "app/scene/diagram/gauge.hpp"

namespace treeplane {

void draw_gauge(Scene& scene, const Tree& tree, const TreeLayout& layout, NodeId focus, const Theme& theme) {
    if (layout.placed.empty()) return;
    const auto shown = static_cast<double>(layout.placed.back().level + 1);
    const double levels = tree.height() + 1;
    if (2 * shown >= levels) return;

    const double x = scene.size.x - 7;
    const double top = 32;
    const double length = std::max(scene.window.max.y - 8 - top, 30.0);
    const double thumb = std::max(length * shown / levels, 22.0);
    const double above = static_cast<double>(tree.depth(tree.slot_of(focus))) / (levels - 1);
    scene.add(Layer::frame, Key("gauge"), Line{{x, top}, {x, top + length}, theme.border(), 2});
    scene.add(Layer::frame, Key("gauge", 1),
              Marker{{x, top + thumb / 2 + above * (length - thumb)}, {3, thumb / 2}, 3, theme.edge()});
    scene.targets.push_back(
        {Target::Kind::gauge, {{x - 2, top}, {x + 2, top + length}}, tree.slot_of(focus)});
}

std::size_t depth_on_gauge(const Target& gauge, const Tree& tree, double y) {
    const double share = std::clamp((y - gauge.area.min.y) / gauge.area.height(), 0.0, 1.0);
    return static_cast<std::size_t>(std::lround(share * std::max(tree.height(), 0)));
}

}  // namespace treeplane
