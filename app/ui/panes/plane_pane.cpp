#include "app/ui/panes/plane_pane.hpp"

#include "app/scene/arrangement.hpp"
#include "app/ui/panes/facing_bar.hpp"
#include "app/ui/practice/practice_question.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

/// When all moves at once, the eye needs longer.
constexpr double slowness_of_the_camera = 1.9;

}  // namespace

std::optional<Spot> PlanePane::spot_at(const Tree& tree, Vec at, bool cells) const {
    const Target* target = scene().target_at(at);
    if (target != nullptr && target->kind == Target::Kind::point) return Spot{target->slot, target->point};
    if (!cells || tree.size() == 0 || !scene().window.contains(at)) return std::nullopt;
    if (target != nullptr && target->kind == Target::Kind::line) {
        const Node& node = tree[tree.at(target->slot)];
        return Spot{target->slot, node.kind == NodeKind::point ? node.point : no_point};
    }
    const std::optional<Point> place = lifted(projection().place_at(at, false), tree, drawn_.camera);
    if (!place || !tree.root_cell().contains(*place)) return std::nullopt;
    return Spot{slot_around(tree, *place)};
}

Aim PlanePane::aim_at(const Ui& ui, const Tree& tree, Vec at) const {
    const Projection view = projection();
    const bool snap = ui.session.settings.snap;
    Aim aim{view.place_at(at, snap), snap ? view.snap_step().length() : 1 / view.scale()};
    if (const std::optional<Spot> spot = spot_at(tree, at, false)) aim.point = point_of(tree, *spot);
    const Target* target = scene().target_at(at);
    if (target != nullptr && target->kind == Target::Kind::handle) aim.handle = target->handle;
    return aim;
}

void PlanePane::move_camera(const Ui& ui, const PaneMouse& mouse) {
    const bool pans = mouse.moved != Vec{} && !drag_;
    if (!pans && mouse.zoom == 1) return;
    Camera camera = drawn_.camera;
    canvas_.stop();
    if (pans && camera.facing.orbit && (mouse.dragging || mouse.dropped)) {
        camera.facing.orbit = camera.facing.orbit->turned(mouse.moved);
        // To turn the space is not to look away from the story.
        ui.session.view.camera.facing = camera.facing;
        if (mouse.zoom == 1) return;
    } else if (pans) {
        camera = projection().panned(mouse.moved);
    }
    // Two fingers do both at once.
    if (mouse.zoom != 1) camera = Projection(camera, rect().size(), y_).zoomed(mouse.zoom, mouse.at);
    ui.session.view.yield_to(camera);
}

void PlanePane::take_nudge(const Ui& ui) {
    const Viewpoint& view = ui.session.view;
    if (!view.plane_nudge.asked()) return;
    const Tree& tree = *ui.session.practice.frame(0).tree;
    std::optional<Vec> about = selection_at(ui, tree);
    // Among very many points, the scene has no dot for it.
    if (!about && view.selected && view.selected->place && view.selected->place->dims() == 2)
        about = projection().to_screen(Vec{(*view.selected->place)[0], (*view.selected->place)[1]});
    move_camera(ui, as_mouse(view.plane_nudge, about));
}

void PlanePane::hover(const Ui& ui, const Tree& tree, Vec at) {
    Session& session = ui.session;
    const Aim aim = aim_at(ui, tree, at);
    const bool picks =
        session.tool == Tool::remove || session.tool == Tool::search || session.tool == Tool::move;
    const Target* target = scene().target_at(at);
    if (const std::optional<Spot> spot = spot_at(tree, at, picks)) {
        session.view.hovered = Pick::of(tree, *spot);
        if (target != nullptr) show_tooltip(ui, tree, *spot);
    } else if (session.tool == Tool::insert && !aim.handle) {
        session.view.preview = lifted(aim.place, tree, session.view.camera);
    }
    if (aim.handle || (aim.point && session.tool == Tool::move)) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
}

/// Returns what is left for the plane.
Rect PlanePane::lay_bars(const Ui& ui, Rect rect, std::size_t side) {
    const Entry& entry = ui.session.workspace().entry();
    const std::string heading = side < entry.sides.size() ? heading_of(entry, side) : "";
    const bool has_facings = dims_shown(entry.tree()) > 2;
    if (has_facings || !heading.empty()) ui.card(rect);
    if (!heading.empty()) {
        ui.go_to(rect.min + Vec{14, 7});
        ui.text(fitted(heading, Font::bold, 14.5, rect.width() - 28), ui.theme.ink, UiFont::bold);
        rect.min.y += heading_height;
    }
    if (has_facings) {
        draw_facing_bar(ui, entry.tree(), rect.min);
        rect.min.y += facing_bar_height;
    }
    return rect;
}

void PlanePane::take_input(const Ui& ui, const Rect& rect, std::size_t side) {
    Session& session = ui.session;
    const PaneMouse mouse = lay(ui, lay_bars(ui, rect, side), Side::low,
                                session.view.yielded && session.workspace().entry().steps() > 1);
    if (side >= session.workspace().entry().sides.size()) return;
    // The targets of the scene refer to the tree as it was drawn, so they must be brought up to date first.
    if (drawn_.stamp != session.stamp() || drawn_.fits != session.view.fits) refresh(ui, side);
    if (side == 0) take_nudge(ui);
    const Target* under = mouse.over && !drag_ ? scene().target_at(mouse.at) : nullptr;
    if (under != nullptr && under->kind == Target::Kind::map) {
        move_camera(ui, mouse);
        if (mouse.clicked) session.fit();
        if (!session.presenter.on) ui.tip("The whole, and the part in view. Click to see it all.");
        return;
    }
    if (session.practice.takes_clicks()) {
        drag_ = {};
        move_camera(ui, mouse);
        const Projection plane = projection();
        if (side == 0) point_for_practice(ui, scene(), mouse, &plane);
        return;
    }
    const Frame& frame = session.workspace().frame(side);
    const Tree& tree = *frame.tree;
    const bool over_plot = mouse.over && scene().window.contains(mouse.at);
    const Aim aim = aim_at(ui, tree, mouse.at);

    // A point is dragged about at its own height.
    if (mouse.pressed && aim.point && session.tool == Tool::move && tree.dims() == 3)
        session.view.camera.level = aim.point->at[drawn_.camera.facing.hidden()];
    if (mouse.pressed) drag_ = over_plot ? begin_drag(aim, session, frame) : Drag();
    move_camera(ui, mouse);
    const bool follows = session.nearest_follows && over_plot && dims_shown(tree) <= 3;
    if (std::exchange(following_, follows) && !follows && !drag_) session.end_trial();

    if (drag_ && mouse.dragging) {
        session.try_out(drag_(aim.place));
    } else if (drag_ && mouse.dropped) {
        session.keep(drag_(aim.place));
    } else if (over_plot && mouse.right_clicked) {
        click(aim, Tool::remove, session);
    } else if (over_plot && mouse.clicked) {
        const std::optional<Spot> spot = spot_at(tree, mouse.at, true);
        const std::optional<Pick> pick = spot ? std::optional(Pick::of(tree, *spot)) : std::nullopt;
        if (!click(aim, session.tool, session)) session.view.selected = pick;
    } else if (const std::optional<Point> place =
                   follows ? lifted(aim.place, tree, session.view.camera) : std::nullopt) {
        session.try_out(command::Nearest{{*place, ""}, session.neighbours});
    } else if (over_plot && mouse.moved == Vec{} && !mouse.resting) {
        hover(ui, tree, mouse.at);
    }
    if (mouse.dropped || mouse.clicked) drag_ = {};
}

void PlanePane::refresh(const Ui& ui, std::size_t side) {
    Session& session = ui.session;
    session.follow();
    const Frame& frame = session.practice.frame(side);
    y_ = frame.tree->rules().y;
    Viewpoint& view = session.view;
    view.visible = Projection(view.camera, rect().size(), y_).visible();
    // The answer to a question may be any point, but in a region tree it is within the current cell.
    const bool follows = view.close_ups && (!session.practice.takes_clicks() ||
                                            (frame.tree->has_world() && !frame.marks.query));
    const Outlook outlook{session.stamp(), view.fits, rect().size(), view.camera, follows};
    const Camera camera = std::exchange(outlook_, outlook) == outlook ? drawn_.camera
                          : follows ? view.camera_on(side, frame, rect().size())
                                    : view.camera;

    const Inputs inputs{session.stamp(),
                        view.fits,
                        rect().size(),
                        camera,
                        session.practice.hides_regions() ? Pointing{} : pointing_for(session, *frame.tree),
                        &ui.theme};
    if (inputs == drawn_) return;
    const bool animate = (inputs.stamp != drawn_.stamp || inputs.fits != drawn_.fits) && !session.trial();
    if (session.trial()) canvas_.stop();
    canvas_.set(ui,
                plane_scene(frame, ui.theme, inputs.size, camera, inputs.pointing,
                            ui.scale * ui.pixels_per_unit, &density_),
                animate, camera.shown == drawn_.camera.shown ? 1 : slowness_of_the_camera);
    drawn_ = inputs;
}

void PlanePane::draw(const Ui& ui, std::size_t side) {
    refresh(ui, side);
    show(ui);
}

}  // namespace treeplane
