// The tree view of a frame: a line of words above the diagram, and the footer below it.
#include "app/scene/diagram/diagram.hpp"
#include "app/scene/diagram/gauge.hpp"
#include "app/scene/diagram/parts.hpp"
#include "core/explain/wording.hpp"
#include "core/queries/z_order.hpp"

namespace treeplane {
namespace {

/// Returns its top.
double draw_footer(const Picture& picture) {
    const double legend = draw_legend(picture, picture.scene.size.y);
    // The tray and the lists take turns in one place.
    const double tray = picture.now.tray.title.empty() ? legend : draw_tray(picture, legend - 2);
    const double lists = draw_lists(picture, legend - 2).value_or(tray);
    const double top = std::max(std::min(tray, lists), 60.0);
    return shows_z_order(picture.tree) && picture.tree.size() > 0 && top > 240 ? draw_bits(picture, top)
                                                                               : top;
}

/// The heading; or without one, how to read the diagram.
std::optional<Text> top_left_words(const Picture& picture, std::string_view heading) {
    const Tree& tree = picture.tree;
    const Theme& theme = picture.theme;
    const Vec size = picture.scene.size;
    if (!heading.empty()) {
        if (is_low(size)) return std::nullopt;  // It is below its plane, which has the heading.
        return Text{{14, 16}, fitted(heading, Font::bold, 14, size.x - 28), theme.ink, 14, Font::bold};
    }
    if (size.x < narrowest_with_levels) return std::nullopt;
    if (picture.portrayal.parts == Parts::cells)
        return Text{{14, 15}, "cell [column, row]", theme.soft_ink, 13};
    if (tree.fanout() != 4) return std::nullopt;
    Text order{{14, 15}, "Children:", theme.soft_ink, 12};
    for (Branch position = 0; position < 4; ++position)
        order.text += " " + branch_name(tree, tree.in_child_order(position));
    return order;
}

/// Returns where the diagram begins below it.
double draw_header(const Picture& picture, std::string_view heading) {
    const Vec size = picture.scene.size;
    const std::optional<Text> title = top_left_words(picture, heading);
    if (title) picture.scene.add(Layer::frame, Key("heading"), *title);
    Text errand{{},
                errand_of(picture),
                picture.theme.query,
                size.x < narrowest_with_levels ? 13.0 : 15.5,
                Font::bold};
    errand.at = {size.x - 14 - errand.width(), 15};
    const bool has_band = title || !is_low(size) || size.x > 600;
    if (has_band && !errand.text.empty() && errand.at.x > (title ? title->bounds().max.x + 12 : 14))
        picture.scene.add(Layer::frame, {}, errand);
    if (title) return heading.empty() ? 30 : 36;
    return is_low(size) ? 14 : 30;
}

void draw_nodes(const Picture& picture, const Rect& area, const TreeCamera& camera) {
    const Tree& tree = picture.tree;
    const Focus focus = focus_of(picture);
    TreeLayout layout = lay_out(tree, picture.digits, area, focus, camera.folds);
    if (picture.pointing.scrolls)
        draw_gauge(picture.scene, tree, layout, focus.nodes.empty() ? tree.root() : focus.nodes[0],
                   picture.theme);
    Diagram(picture, std::move(layout), camera).draw();
}

}  // namespace

Scene tree_scene(const Frame& frame, const Theme& theme, Vec size, const TreeCamera& camera,
                 const Pointing& pointing, std::string_view heading) {
    Scene scene = Scene::of_size(size);
    const Rounding digits(frame);
    const Picture picture{scene, frame, theme, pointing, digits};
    const double footer = draw_footer(picture);
    scene.window = {{2, 2}, {size.x - 2, footer}};
    const double top = draw_header(picture, heading);
    const double bottom = footer - (shows_z_order(picture.tree) ? 28 : is_low(size) ? 8 : 18);
    const auto area_from = [&](double left) {
        return Rect{{left, top}, {std::max(size.x - 12, left + 40), std::max(bottom, top + 40)}};
    };
    if (picture.portrayal.parts == Parts::cells) {
        draw_cell_array(picture, area_from(8), camera);
    } else {
        draw_nodes(picture, area_from(left_of_nodes(picture)), camera);
    }
    scene.finish();
    return scene;
}

}  // namespace treeplane
