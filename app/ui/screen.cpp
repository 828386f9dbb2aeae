#include "app/ui/screen.hpp"

#include <imgui_internal.h>

#include "app/scene/arrangement.hpp"
#include "app/scene/caption.hpp"
#include "app/ui/backdrop.hpp"
#include "app/ui/panels/panels.hpp"
#include "app/ui/panes/modes.hpp"
#include "app/ui/practice/practice_question.hpp"
#include "core/base/file.hpp"
#include "core/workspace/telling.hpp"

namespace treeplane {
namespace {

constexpr double gap = gap_between_panes;
/// What is left of the side panel while it makes way for a comparison.
constexpr double folded_side_width = 22;

/// A strip between two panes. While it is dragged, this is where the mouse is.
std::optional<Vec> splitter(const Ui& ui, const char* id, const Rect& strip) {
    ui.go_to(strip.min);
    ImGuiHost::mouse_area(id, vec(ui.at(strip.size())));
    const bool upright = strip.height() > strip.width();
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
        ImGui::SetMouseCursor(upright ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
        const Rect grip = Rect::around(strip.centre(), upright ? Vec{1.5, 24} : Vec{24, 1.5});
        ui.fill(grip, ui.theme.query, 1);
    }
    return ImGui::IsItemActive() && ImGui::IsMousePosValid() ? std::optional(ui.mouse()) : std::nullopt;
}

/// True if it is pressed, to bring the side panel back.
bool draw_folded_side(const Ui& ui, const Rect& strip) {
    ui.go_to(strip.min);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    const bool pressed = ImGui::Button("←###unfold", ui.at(strip.size()));
    ImGui::PopStyleVar();
    ui.tip("Show the pseudocode and the history");
    return pressed;
}

/// For the sentence and the transport.
Rect bottom_card(const Session& session, Vec room) {
    const bool comparing = session.comparing();
    return {{gap, room.y - gap - (comparing ? 128 : 118)}, room - Vec{gap, gap}};
}

}  // namespace

bool Screen::moving() const {
    return planes[0].moving() || planes[1].moving() || trees[0].moving() || trees[1].moving();
}

Typing Screen::typing(const Documents& documents) const {
    const Typing in_dialog = dialogs_.typing(documents);
    if (in_dialog != Typing::no) return in_dialog;
    return practice_.editing() ? Typing::yes : command_bar.typing();
}

bool Screen::scroll_keys_panel(const InputEvent& event) {
    const auto* key = std::get_if<KeyEvent>(&event);
    if (key == nullptr || key->action == KeyAction::release) return false;
    const bool scrolls = reading_keys_ && key->key >= KeyName::down && key->key <= KeyName::page_down &&
                         !key->modifiers.command();
    reading_keys_ = scrolls || key->key == KeyName::f1;
    const float panels = key->key >= KeyName::page_up ? 0.9F : 0.12F;
    if (scrolls) keys_scroll_ += key->key == KeyName::up || key->key == KeyName::page_up ? -panels : panels;
    return scrolls;
}

void Screen::take_keys(const Ui& ui, std::span<const InputEvent> events) {
    for (const InputEvent& event : events) {
        if (dialogs_.typing(ui.documents) != Typing::no || practice_.editing()) return;
        if (const auto* file = std::get_if<DroppedFile>(&event)) ui.documents.open(path_from(file->path));
        const bool escape = is_press_of(KeyName::escape, event);
        if (command_bar.typing() != Typing::no) {
            if (escape) command_bar.abandon();
            if (!command_bar.text().empty()) focus.leave_controls();
            if (!command_bar.passes_on(event) || scroll_keys_panel(event)) continue;
            take_shortcut(ui.session, ui.documents, command_bar, event);
            if (std::get<KeyEvent>(event).key >= KeyName::f5) ImGui::ClearActiveID();
            continue;
        }
        const auto* key = std::get_if<KeyEvent>(&event);
        const bool for_controls =
            focus.navigating() && (key == nullptr || (!key->modifiers.command() && key->key != KeyName::f1));
        if (!for_controls && !scroll_keys_panel(event) && !take_practice_key(ui, event, trees[0].scene()))
            take_shortcut(ui.session, ui.documents, command_bar, event);
        if (!escape) continue;
        for (PlanePane& plane : planes) plane.cancel_drag();
        ImGui::ClosePopupsOverWindow(nullptr, false);
    }
}

void Screen::draw(const Ui& ui, Vec size, std::span<const InputEvent> events) {
    practice_.begin_frame();
    take_keys(ui, events);
    const bool presenting = ui.session.presenter.on;
    const bool workbench = !presenting && !ui.window.traits.embedded;
    const bool shows_keys =
        workbench && ui.session.settings.side_panel && ui.session.side_tab == SideTab::keys;
    if (std::exchange(showed_keys_, shows_keys) != shows_keys || !shows_keys)
        reading_keys_ = shows_keys && focus.by_keys();

    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(im(size));
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("Treeplane", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     (workbench ? ImGuiWindowFlags_MenuBar : 0) | ImGuiWindowFlags_NoBringToFrontOnFocus |
                     ImGuiWindowFlags_NoScrollWithMouse | (focus.on_controls() ? 0 : ImGuiWindowFlags_NoNav));
    if (focus.just_arrived()) ImGuiHost::mark_first_control();
    ImGui::PopStyleVar(2);
    const Vec room{std::max(size.x / ui.scale, 480.0), std::max(size.y / ui.scale, 360.0)};
    ImGui::PushClipRect({0, 0}, im(size), false);
    if (workbench) {
        draw_workbench(ui, room);
    } else if (presenting) {
        draw_presentation(ui, room);
    } else {
        draw_embedded(ui, room);
    }
    ImGui::PopClipRect();
    ui.backdrop.draw(size, ui.px(10), ui.theme);
    dialogs_.draw(ui, events);
    ImGui::End();
}

Rect Screen::draw_bottom_card(const Ui& ui, Vec room, double top) {
    const Rect bottom = bottom_card(ui.session, room);
    ui.card(bottom);
    draw_transport(ui, {{bottom.min.x + 16, bottom.max.y - 40}, bottom.max - Vec{12, 10}});
    return {{gap, top}, {room.x - gap, std::max(bottom.min.y - gap, top + 100)}};
}

void Screen::draw_sentence(const Ui& ui, Vec room, const Rect& views) {
    const Rect bottom = bottom_card(ui.session, room);
    draw_captions(ui, {bottom.min + Vec{18, 10}, bottom.max - Vec{18, 44}}, views.centre().x + 18, 24);
}

/// For the screens that have no toolbar. It shows only while it has the keyboard.
void Screen::draw_floating_command_bar(const Ui& ui, Vec room) {
    if (command_bar.typing() == Typing::no) return;
    ui.go_to({room.x - 420, 14});
    command_bar.draw(ui, 400);
}

void Screen::draw_embedded(const Ui& ui, Vec room) {
    const Rect views = draw_bottom_card(ui, room, gap);
    draw_views(ui, views);
    draw_sentence(ui, room, views);
    draw_floating_command_bar(ui, room);
}

void Screen::draw_workbench(const Ui& ui, Vec room) {
    Session& session = ui.session;
    draw_menu_bar(ui, focus.menu_letter());
    Rect views = draw_bottom_card(ui, room, draw_toolbar(ui, {gap, 32}, room.x - 2 * gap, command_bar) + gap);

    Settings& settings = session.settings;
    const double side_width = std::clamp(settings.side_width, 200.0, std::max(200.0, views.width() * 0.4));
    const bool comparing = session.comparing();
    side_unfolded_ = comparing && (side_unfolded_ || session.side_tab != SideTab::steps);
    const bool folded = comparing && !side_unfolded_ &&
                        !has_room_to_compare({views.min, views.max - Vec{side_width + gap, 0}});
    const Rect side{{views.max.x - (folded ? folded_side_width : side_width), views.min.y}, views.max};
    if (settings.side_panel) views.max.x = side.min.x - gap;
    if (settings.side_panel && !folded) {
        if (const auto mouse = splitter(ui, "side", {{views.max.x, views.min.y}, {side.min.x, views.max.y}}))
            settings.side_width = side.max.x - mouse->x - gap / 2;
    }
    draw_views(ui, views);
    if (settings.side_panel && folded) side_unfolded_ = draw_folded_side(ui, side);
    if (settings.side_panel && !folded) draw_side_panel(ui, side);
    draw_sentence(ui, room, views);
}

void Screen::draw_views(const Ui& ui, const Rect& area) {
    Session& session = ui.session;
    const std::size_t sides = session.workspace().entry().sides.size();
    double& share = session.settings.plane_share;
    const std::vector<ViewPanes> panes = arrange_views(area, session.workspace().tree(), sides, share);
    if (const auto mouse = splitter(ui, "views", panes[0].gap)) {
        const auto axis = panes[0].axis;
        share = std::clamp(((*mouse).*axis - area.min.*axis) / (panes[0].tree.max.*axis - area.min.*axis),
                           0.25, 0.75);
    }

    session.view.hovered.reset();
    session.view.preview.reset();
    for (std::size_t side = 0; side < sides; ++side) {
        ImGui::PushID(&planes.at(side));
        planes.at(side).take_input(ui, panes[side].plane, side);
        ImGui::PopID();
        ImGui::PushID(&trees.at(side));
        trees.at(side).take_input(ui, panes[side].tree, side);
        ImGui::PopID();
    }
    session.view.plane_nudge = session.view.tree_nudge = {};
    // A slide has no ghost of a point, and a mouse that rests on it lights nothing.
    if (session.presenter.on) session.view.preview.reset();
    if (session.presenter.on && !session.presenter.pointing) session.view.hovered.reset();
    if (focus.selects()) session.view.hovered.reset();
    for (std::size_t side = 0; side < planes.size(); ++side) {
        if (side < std::min(sides, session.workspace().entry().sides.size())) {
            planes.at(side).draw(ui, side);
            trees.at(side).draw(ui, side);
        } else {
            planes.at(side) = {};
            trees.at(side) = {};
        }
    }
    draw_modes(ui, area.max + Vec{-12, gap / 2 + 1});
}

void Screen::draw_side_panel(const Ui& ui, const Rect& rect) {
    ui.card(rect);
    ui.go_to(rect.min + Vec{12, 9});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ui.px(3)});
    for (const auto& [tab, name] : {std::pair{SideTab::steps, "Steps"},
                                    {SideTab::rules, "Rules"},
                                    {SideTab::practice, "Practice"},
                                    {SideTab::keys, "Keys"}}) {
        const double share = tab == SideTab::practice ? 0.31 : 0.23;
        if (ui.button(name, ui.session.side_tab == tab, (rect.width() - 39) * share))
            ui.session.side_tab = tab;
        ImGui::SameLine();
    }
    ImGui::PopStyleVar();

    const SideTab tab = ui.session.side_tab;
    ui.go_to(rect.min + Vec{14, 41});
    ImGui::PushID(static_cast<int>(tab));
    ImGuiHost::begin_open_child("side panel", vec(ui.at(rect.size() - Vec{20, 47})));
    if (tab == SideTab::steps) draw_steps_panel(ui, explained_side_);
    if (tab == SideTab::steps) draw_history_panel(ui, history_shows_);
    if (tab == SideTab::rules) rules_.draw(ui);
    if (tab == SideTab::practice) practice_.draw_tab(ui);
    if (tab == SideTab::keys) draw_keys_panel(ui, std::exchange(keys_scroll_, 0));
    ImGui::EndChild();
    ImGui::PopID();
}

void Screen::draw_captions(const Ui& ui, const Rect& rect, double second_from, double type_size) {
    if (const std::optional<Notice> notice = ui.session.notice) {
        spoken = {notice->text, notice->detail};
        draw_notice(ui, rect, *notice);
        return;
    }
    if (draw_practice_caption(ui, rect, type_size, captions_[0], spoken)) return;
    const Rect room = draw_ways_on(ui, rect);
    Workspace& workspace = ui.session.workspace();
    // What both trees of a comparison say alike, such as a remark, is said once.
    const bool two =
        workspace.entry().sides.size() > 1 && (workspace.frame(0).now.what != workspace.frame(1).now.what ||
                                               workspace.frame(0).now.why != workspace.frame(1).now.why);
    const std::size_t sides = two ? 2 : 1;
    spoken = {workspace.frame(0).now.what, workspace.frame(0).now.why};
    if (two) {
        spoken.what += " " + workspace.frame(1).now.what;
        spoken.why += " " + workspace.frame(1).now.why;
    }
    for (std::size_t side = 0; side < sides; ++side) {
        Rect part = room;
        if (sides > 1) (side == 0 ? part.max.x : part.min.x) = second_from - (side == 0 ? 24 : 0);
        captions_.at(side).set(ui,
                               caption_scene(as_told(workspace, side), ui.theme, part.size(),
                                             sides > 1 ? type_size - 4 : type_size),
                               false);
        captions_.at(side).show(ui, part.min);
    }
}

void Screen::draw_notice(const Ui& ui, Rect rect, const Notice& notice) {
    rect.max.x -= 90;
    for (const Notice::Offer& offer : notice.offers)
        rect.max.x -= text_width(offer.words, Font::regular, 14.5) + 25;
    Theme theme = ui.theme;
    theme.ink = notice.trouble ? theme.leaving : theme.query;
    captions_[0].set(ui, caption_scene({.what = notice.text, .why = notice.detail}, theme, rect.size(), 21),
                     false);
    captions_[0].show(ui, rect.min);

    ui.go_to({rect.max.x + 12, rect.min.y + 8});
    for (const Notice::Offer& offer : notice.offers) {
        const bool is_default = &offer == notice.offers.data();
        if (ui.button(offer.words.c_str(), is_default)) ui.session.accept(offer);
        if (is_default) ui.tip("Enter");
        ImGui::SameLine();
    }
    if (ui.button("Dismiss")) ui.session.notice.reset();
}

}  // namespace treeplane
