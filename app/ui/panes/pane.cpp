#include "app/ui/panes/pane.hpp"

#include <fmt/format.h>

#include "app/ui/structure_list.hpp"
#include "core/base/decode.hpp"
#include "core/explain/grid_wording.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

/// A hand that moves less than this has clicked.
constexpr double drag_threshold = 6;

std::string description(const Tree& tree, NodeId node) {
    if (tree.is_tiled()) return count_text(tree.count(node), "point") + " in " + node_text(tree, node);
    if (tree[node].kind == NodeKind::leaf) return "A leaf with " + count_text(tree.count(node), "point");
    if (tree[node].kind == NodeKind::group)
        return fmt::format("A node of height {}, with {} under it", tree[node].height,
                           count_text(tree.count(node), "point"));
    const std::string cut = tree.cuts_per_node() > 1
                                ? "Cuts every axis at " + place_text(centre_of(tree, node))
                                : "Cuts at " + coordinate_text(tree, tree[node].axis, tree.cut(node).value);
    return fmt::format("{}; {} in its subtree", cut, count_text(tree.count(node), "point"));
}

/// Its mouse area comes before the pane's, but it is drawn after the scene.
void draw_pane_button(const Ui& ui, const Rect& button, const char* words, Colour ink) {
    const bool hovered = ImGui::IsWindowHovered() && button.contains(ui.mouse());
    ui.fill(button, hovered ? ui.theme.query : ui.theme.border(), 6);
    ui.badge(button.grown(-1), words, ui.theme.pane, ink, 5);
}

}  // namespace

PaneMouse Pane::lay(const Ui& ui, const Rect& rect, Side fit_corner, bool offers_to_follow) {
    rect_ = rect;
    fit_button_ = Rect::around({fit_corner == Side::low ? rect.min.x + 22 : rect.max.x - 22, rect.max.y - 16},
                               {16, 10});
    ui.card(rect);
    // The item that is made first gets the mouse.
    ui.go_to(fit_button_.min);
    if (ImGuiHost::mouse_area("fit", vec(ui.at(fit_button_.size())))) ui.session.fit();
    if (!ui.session.presenter.on) ui.tip("Fit everything in view (F)");
    follow_button_.reset();
    if (offers_to_follow) {
        follow_button_ = Rect::around({rect.centre().x, rect.min.y + 14}, {62, 11});
        ui.go_to(follow_button_->min);
        if (ImGuiHost::mouse_area("follow", vec(ui.at(follow_button_->size())))) {
            ui.session.fit();
            ui.session.view.close_ups = true;
        }
    }
    ui.go_to(rect.min);
    ImGuiHost::mouse_area("pane", vec(ui.at(rect.size())),
                          ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                              ImGuiButtonFlags_MouseButtonMiddle);

    PaneMouse mouse{ImGui::IsMousePosValid() ? ui.mouse() - rect.min : last_};
    mouse.over = ImGui::IsItemHovered() && !fit_button_.contains(ui.mouse()) &&
                 (!follow_button_ || !follow_button_->contains(ui.mouse()));
    if (ImGui::IsItemActivated()) {
        pressed_at_ = last_ = mouse.at;
        dragged_ = false;
        mouse.pressed = ImGui::IsMouseDown(ImGuiMouseButton_Left);
    }
    const bool held = ImGui::IsItemActive();
    const bool let_go = ImGui::IsItemDeactivated();
    dragged_ = dragged_ || ((held || let_go) && (mouse.at - pressed_at_).length() > drag_threshold);
    if (dragged_ && (held || let_go)) mouse.moved = mouse.at - std::exchange(last_, mouse.at);
    mouse.dragging = held && dragged_ && ImGui::IsMouseDown(ImGuiMouseButton_Left);
    const bool left_up = let_go && ImGui::IsMouseReleased(ImGuiMouseButton_Left);
    mouse.dropped = left_up && dragged_;
    mouse.clicked = left_up && !dragged_;
    mouse.right_clicked = let_go && !dragged_ && ImGui::IsMouseReleased(ImGuiMouseButton_Right);
    if (mouse.clicked || mouse.right_clicked) clicked_at_ = mouse.at;
    if (clicked_at_ != mouse.at) clicked_at_.reset();
    mouse.resting = clicked_at_.has_value();
    if (mouse.over) mouse.zoom = std::pow(1.25, ImGui::GetIO().MouseWheel);
    return mouse;
}

void Pane::show(const Ui& ui) {
    canvas_.show(ui, rect_.min);
    if (follow_button_) draw_pane_button(ui, *follow_button_, "Follow the steps", ui.theme.query);
    if (!ui.session.presenter.on) draw_pane_button(ui, fit_button_, "Fit", ui.theme.soft_ink);
}

std::optional<Vec> Pane::selection_at(const Ui& ui, const Tree& tree) const {
    const std::optional<Pick>& selected = ui.session.view.selected;
    const std::optional<Spot> spot = selected ? selected->in(tree) : std::nullopt;
    if (!spot) return std::nullopt;
    for (const Target& target : scene().targets) {
        if (target.point == spot->point && (spot->point != no_point || target.slot == spot->slot))
            return target.area.centre();
    }
    return std::nullopt;
}

PaneMouse Pane::as_mouse(const Nudge& nudge, std::optional<Vec> about) const {
    return {.at = about && scene().window.contains(*about) ? *about : scene().window.centre(),
            .moved = nudge.towards * -60,
            .zoom = std::pow(1.5, nudge.closer)};
}

Pointing pointing_for(const Session& session, const Tree& tree) {
    const Viewpoint& view = session.view;
    Pointing pointing{.scrolls = !session.practice.takes_clicks(),
                      .handles = tree.dims() <= 2 && !session.practice.takes_clicks()};
    if (view.hovered) pointing.hovered = view.hovered->in(tree);
    if (view.selected) pointing.selected = view.selected->in(tree);
    if (!view.preview || (tree.dims() != 0 && view.preview->dims() != tree.dims())) return pointing;
    pointing.preview = view.preview;
    const std::optional<Box>& world = tree.setup().world;
    const Box& bounds =
        world && tree.has_world() && world->dims() <= view.preview->dims() ? *world : tree.root_cell();
    // A click inserts into the tree as it is at the end, so only there can its landing be shown.
    if (!session.at_end() || !bounds.contains(*view.preview)) return pointing;
    if (search(tree, *view.preview).point == no_point)
        pointing.landing = tree.structure().slot_for(tree, *view.preview);
    return pointing;
}

std::optional<NamedPoint> point_of(const Tree& tree, const Spot& spot) {
    if (spot.point == no_point) return std::nullopt;
    return NamedPoint{Point(tree.points()[spot.point]), std::string(tree.points().name(spot.point))};
}

void show_tooltip(const Ui& ui, const Tree& tree, const Spot& spot, std::optional<Vec> corner) {
    if (ui.session.presenter.on || (!corner && ui.focus.by_keys())) return;
    const NodeId node = tree.at(spot.slot);
    const std::string place = tree.is_tiled() ? as_label(cell_name(tree, spot.slot))
                              : spot.slot.parent == no_node
                                  ? "The root"
                                  : fmt::format("{} of {}",
                                                capitalised(the_child_noun(tree, spot.slot)) +
                                                    (tree.has_entries() ? ", a child" : ""),
                                                excerpt(node_text(tree, spot.slot.parent), 60));
    if (corner) ImGui::SetNextWindowPos(ui.at(*corner), ImGuiCond_Always, {0, 1});
    ImGui::BeginTooltip();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui.px(3)});
    ui.text(spot.point != no_point ? excerpt(full_label(tree, spot.point), 160) : place, ui.theme.ink,
            UiFont::bold);
    ui.text("Region: " + region_text(tree, spot.slot), ui.theme.ink);
    ui.text(node == no_node ? "Empty" : description(tree, node), ui.theme.soft_ink, UiFont::small);
    ImGui::PopStyleVar();
    ImGui::EndTooltip();
}

}  // namespace treeplane
