#include "app/ui/panes/dimensions.hpp"

#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

/// A world fixes the dimensions before any point does. The plane needs none.
command::World world_in(std::size_t dims, const Tree& tree) {
    if (dims == 2) return {};
    return {{{Point::filled(dims, 0), ""}, {Point::filled(dims, tree.has_world() ? 16 : 10), ""}}};
}

}  // namespace

void offer_dimensions(const Ui& ui, const Rect& pane) {
    const Traits& traits = ui.session.workspace().tree().structure().traits();
    if (traits.least_dims == traits.most_dims) return;
    constexpr std::array names{"1D", "2D", "3D"};
    constexpr std::array notes{"Points on a number line", "Points in the plane", "Points in space"};
    constexpr double button_width = 52;
    const Tree& tree = ui.session.workspace().tree();
    const char* words =
        ui.focus.by_keys() ? "Press / and type a point, such as (4,7), in" : "Click to insert a point, in";
    ui.go_to(pane.centre() - Vec{text_width(words, Font::regular, 14.5) / 2, 30});
    ui.text(words, ui.theme.soft_ink);
    std::size_t chosen = 0;
    for (std::size_t dims = 1; dims <= names.size(); ++dims) {
        ui.go_to(pane.centre() +
                 Vec{(static_cast<double>(dims) - 2) * (button_width + 6) - button_width / 2, 0});
        const std::string why_not = tree.structure().refuses_dims(dims);
        if (ui.button_if(why_not.empty(), names.at(dims - 1), dims == dims_shown(tree), button_width))
            chosen = dims;
        ui.tip(why_not.empty() ? notes.at(dims - 1) : why_not);
    }
    if (chosen != 0 && chosen != dims_shown(tree)) ui.session.run(world_in(chosen, tree));
}

}  // namespace treeplane
