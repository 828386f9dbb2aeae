// The screen in presenter mode: plane, tree and sentence, and on request the pseudocode.
#include "app/scene/slide.hpp"
#include "app/ui/screen.hpp"

namespace treeplane {
namespace {

/// How far through all that is shown the playhead is.
double progress_of(const Workspace& workspace) {
    const std::size_t first = workspace.start().entry;
    const Playhead at = workspace.playhead();
    // In a very long history, the commands are measure enough.
    const std::size_t entries = workspace.entries().size();
    if (entries > 1000) return static_cast<double>(at.entry) / static_cast<double>(entries - 1);
    std::size_t done = at.step;
    std::size_t all = 0;
    for (std::size_t entry = first; entry < entries; ++entry) {
        const std::size_t steps =
            workspace.entries()[entry].silent() ? 0 : workspace.entries()[entry].steps();
        all += steps;
        done += entry < at.entry ? steps : 0;
    }
    return all > 1 ? std::min(1.0, static_cast<double>(done) / static_cast<double>(all - 1)) : 1;
}

/// A ring so wide that it shades everything but its middle.
Scene spotlight_scene(Vec size, Vec pointer) {
    constexpr double radius = 62;
    const double width = 2 * size.length();
    Scene scene{size, {{}, size}, {}, {}};
    scene.add(Layer::frame, {},
              Marker::disc(pointer, radius + width / 2, {}, Colour::hex(0).faded(0.55), width));
    return scene;
}

void draw_pseudocode(const Ui& ui, const Rect& card, Canvas& canvas) {
    Session& session = ui.session;
    const std::size_t sides = session.workspace().entry().sides.size();
    const std::array frames{&session.practice.frame(0), &session.practice.frame(sides - 1)};
    ui.card(card);
    canvas.set(ui, listing_scene(std::span(frames).first(sides), ui.theme, card.size()), false);
    canvas.show(ui, card.min);
}

/// At the right of the foot, in the room that the last item has left.
void draw_title(const Ui& ui, Vec corner) {
    const double room = corner.x - ImGui::GetItemRectMax().x / ui.scale - 30;
    const std::string title = fitted(ui.session.work().title(), Font::regular, 13, room);
    ui.go_to(corner - Vec{text_width(title, Font::regular, 13), 0});
    ui.text(title, ui.theme.soft_ink, UiFont::small);
}

/// A tablet has no arrows and no Esc.
void draw_touch_buttons(const Ui& ui, Vec corner) {
    bool& code = ui.session.presenter.code;
    ui.go_to(corner - Vec{227, 36});
    if (ui.button("Code", code, 66)) code = !code;
    ImGui::SameLine();
    if (ui.button(Icon::back, "A step back")) ui.session.step(&Workspace::step_back);
    ImGui::SameLine();
    if (ui.button(Icon::forward, "A step forward")) ui.session.step(&Workspace::step_forward);
    ImGui::SameLine();
    if (ui.button("Leave", false, 66)) ui.session.stop_presenting();
}

}  // namespace

void Screen::draw_presentation(const Ui& ui, Vec room) {
    Session& session = ui.session;

    if (session.presenter.blank) {
        ui.fill({{}, room}, Colour::hex(0));
        planes = {};
        trees = {};
        return;
    }

    const Rect bottom{{6, room.y - 138}, room - Vec{6, 6}};
    ui.card(bottom);
    Rect views{{6, 6}, {room.x - 6, bottom.min.y - 6}};
    const Rect code{{views.max.x - listing_width(views.width()), views.min.y}, views.max};
    if (session.presenter.code) views.max.x = code.min.x - 8;
    if (vec(ImGui::GetIO().MouseDelta) != Vec{}) session.presenter.pointing = true;
    draw_views(ui, views);
    if (session.presenter.code) draw_pseudocode(ui, code, listing_);
    draw_captions(ui, {bottom.min + Vec{16, 8}, bottom.max - Vec{16, 20}}, room.x / 2 + 16, slide_type_size);

    const double done = bottom.min.x + bottom.width() * progress_of(session.workspace());
    ui.fill({{bottom.min.x, room.y - 4}, {done, room.y}}, ui.theme.query);
    ui.go_to({bottom.min.x + 16, bottom.max.y - 20});
    if (ui.window.input.touched()) {
        draw_touch_buttons(ui, bottom.max);
    } else if (command_bar.typing() == Typing::no) {
        ui.text(session.on_detour() ? "Your own commands. Step on past them, and the lesson goes on."
                                    : "Esc leaves  ·  B blanks  ·  L is a spotlight  ·  P is the pseudocode",
                ui.theme.soft_ink, UiFont::small);
        draw_title(ui, bottom.max - Vec{16, 20});
    }
    draw_floating_command_bar(ui, room);
    if (session.presenter.spotlight && ImGui::IsMousePosValid()) {
        spotlight_.set(ui, spotlight_scene(room, ui.mouse()), false);
        spotlight_.show(ui, {});
    }
}

}  // namespace treeplane
