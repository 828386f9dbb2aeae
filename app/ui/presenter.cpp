// The screen in presenter mode: plane, tree and sentence, and nothing else.
#include "app/ui/screen.hpp"

namespace treeplane {
namespace {

/// How far through all that is shown the playhead is.
double progress_of(const Workspace& workspace) {
    const double first = static_cast<double>(workspace.start().entry);
    const double within =
        static_cast<double>(workspace.playhead().step + 1) / static_cast<double>(workspace.entry().steps());
    return std::clamp((static_cast<double>(workspace.playhead().entry) - first + within) /
                          (static_cast<double>(workspace.entries().size()) - first),
                      0.0, 1.0);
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

}  // namespace

void Screen::draw_presentation(const Ui& ui, Vec room) {
    Session& session = ui.session;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (session.presenter.blank) {
        list.AddRectFilled({0, 0}, ImGui::GetIO().DisplaySize, packed(Colour::hex(0)));
        planes = {};
        trees = {};
        return;
    }

    const Rect bottom{{6, room.y - 138}, room - Vec{6, 6}};
    ui.card(bottom);
    draw_views(ui, {{6, 6}, {room.x - 6, bottom.min.y - 6}});
    draw_captions(ui, {bottom.min + Vec{16, 8}, bottom.max - Vec{16, 20}}, room.x / 2 + 16, 27);

    const double done = bottom.min.x + bottom.width() * progress_of(session.workspace());
    list.AddRectFilled(ui.at({bottom.min.x, room.y - 4}), ui.at({done, room.y}), packed(ui.theme.query));
    ui.go_to({bottom.min.x + 16, bottom.max.y - 20});
    if (command_bar.typing() == Typing::no) {
        ui.text(session.on_detour() ? "Your own commands. Step on past them, and the lesson goes on."
                                    : "Esc leaves  ·  B blanks  ·  L is a spotlight",
                ui.theme.soft_ink, UiFont::small);
    } else {
        ui.go_to({room.x - 420, 14});
        command_bar.draw(ui, 400);
    }
    if (session.presenter.spotlight && ImGui::IsMousePosValid()) {
        spotlight_.set(ui, spotlight_scene(room, ui.mouse()), false);
        spotlight_.show(ui, {});
    }
}

}  // namespace treeplane
