#include "app/ui/panes/tree_pane.hpp"

#include "app/scene/diagram/gauge.hpp"
#include "app/session/tree_walk.hpp"
#include "app/ui/panes/dimensions.hpp"
#include "app/ui/practice/practice_question.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {

bool TreePane::scroll(const Ui& ui, const PaneMouse& mouse, const Tree& tree) {
    const auto gauge = std::find_if(scene().targets.begin(), scene().targets.end(),
                                    [](const Target& target) { return target.kind == Target::Kind::gauge; });
    if (gauge == scene().targets.end()) return scrolling_ = false;
    const bool over = mouse.over && gauge->area.grown(4).contains(mouse.at);
    const bool held = mouse.pressed ? over : scrolling_;
    scrolling_ = held && ImGui::IsMouseDown(ImGuiMouseButton_Left);
    if (!over && !held) return false;
    const std::size_t depth = depth_on_gauge(*gauge, tree, mouse.at.y);
    if (held) select_at_depth(ui.session.view, tree, gauge->slot, depth);
    ImGui::SetTooltip("Depth %s of %s", count_text(depth).c_str(), count_text(tree.height()).c_str());
    return true;
}

void TreePane::take_input(const Ui& ui, const Rect& rect, std::size_t side) {
    Session& session = ui.session;
    const bool is_new = session.workspace().tree().dims() == 0 && session.at_end();
    if (is_new && side == 0 && !session.presenter.on && !session.practice.takes_clicks())
        offer_dimensions(ui, rect);
    PaneMouse mouse = lay(ui, rect, Side::high);
    if (side >= session.workspace().entry().sides.size()) return;
    if (drawn_.stamp != session.stamp()) refresh(ui, side);

    if (session.view.tree_nudge.asked())
        mouse = as_mouse(session.view.tree_nudge, selection_at(ui, *session.practice.frame(side).tree));
    if (scroll(ui, mouse, *session.workspace().frame(side).tree)) return;
    if (mouse.moved != Vec{} || mouse.zoom != 1) {
        TreeCamera& camera = session.view.tree_cameras.at(side);
        const double zoom = std::clamp(camera.zoom * mouse.zoom, 0.25, 200.0);
        camera.pan = mouse.at + (camera.pan - mouse.at) * (zoom / camera.zoom) + mouse.moved;
        camera.zoom = zoom;
        canvas_.stop();
        return;
    }
    if (session.practice.takes_clicks()) {
        if (side == 0) point_for_practice(ui, scene(), mouse, nullptr);
        return;
    }
    const Target* target = mouse.over ? scene().target_at(mouse.at) : nullptr;
    if (target == nullptr) {
        if (mouse.clicked) session.view.selected.reset();
        return;
    }
    const Tree& tree = *session.workspace().frame(side).tree;
    const Spot spot{target->slot, target->point};
    const Pick pick = Pick::of(tree, spot);
    const Aim aim{.point = point_of(tree, spot)};
    if (aim.point && mouse.right_clicked) {
        click(aim, Tool::remove, session);
    } else if (aim.point && mouse.clicked && (session.tool == Tool::remove || session.tool == Tool::search)) {
        click(aim, session.tool, session);
    } else if (mouse.clicked) {
        session.view.selected = pick;
    } else if (!mouse.resting) {
        session.view.hovered = pick;
        show_tooltip(ui, tree, spot);
    }
}

void TreePane::refresh(const Ui& ui, std::size_t side) {
    Session& session = ui.session;
    session.follow();
    const Frame& frame = session.practice.frame(side);
    Inputs inputs{session.stamp(),
                  session.view.fits,
                  rect().size(),
                  session.view.tree_cameras.at(side),
                  pointing_for(session, *frame.tree),
                  &ui.theme};
    session.view.tree_pane = inputs.size;
    inputs.camera.folds = session.settings.folds;
    inputs.pointing.preview.reset();  // Only its landing shows here.
    // The tree unfolds around whichever moved last: the selection, or the step.
    inputs.pointing.selection_leads =
        inputs.stamp == drawn_.stamp &&
        (inputs.pointing.selected != drawn_.pointing.selected || drawn_.pointing.selection_leads);
    if (inputs == drawn_) return;

    // A selection unfolds the tree around it.
    const bool animate = inputs.stamp != drawn_.stamp || inputs.fits != drawn_.fits ||
                         inputs.pointing.selected != drawn_.pointing.selected;
    const std::string heading = heading_of(session.workspace().entry(), side);
    canvas_.set(ui, tree_scene(frame, ui.theme, inputs.size, inputs.camera, inputs.pointing, heading),
                animate && !session.trial());
    if (session.trial() || scrolling_) canvas_.stop();
    drawn_ = inputs;
}

void TreePane::draw(const Ui& ui, std::size_t side) {
    refresh(ui, side);
    show(ui);
    // The details could give away the answer to a question.
    const Practice& practice = ui.session.practice;
    if (side > 0 || !ui.focus.selects() || practice.takes_clicks() || practice.hides_regions()) return;
    const std::optional<Spot>& spot = drawn_.pointing.selected;
    if (!spot) return;
    const Tree& tree = *ui.session.practice.frame(0).tree;
    // At the foot of the pane, unless the node is there.
    const double foot = rect().height() - 32;
    const bool in_the_way = selection_at(ui, tree).value_or(Vec{}).y > foot - 100;
    show_tooltip(ui, tree, *spot, rect().min + Vec{8, in_the_way ? 90 : foot});
}

}  // namespace treeplane
