// The list of commands. A click replays one, or redoes as far as one that was undone.
#include "app/ui/panels.hpp"
#include "core/text/decode.hpp"

namespace treeplane {
namespace {

void draw_header(const Ui& ui) {
    Session& session = ui.session;
    ui.heading("History");
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(7), 0});
    ui.host.push_font(UiFont::small);
    ImGui::SameLine(ImGui::GetWindowWidth() - ui.px(116));
    ImGui::BeginDisabled(!session.workspace().can_undo());
    if (ui.button("Undo", false, 48)) session.undo();
    ImGui::EndDisabled();
    ImGui::SameLine();
    ImGui::BeginDisabled(!session.workspace().can_redo());
    if (ui.button("Redo", false, 48)) session.redo();
    ImGui::EndDisabled();
    ImGui::PopFont();
    ImGui::PopStyleVar();
}

bool draw_row(const Ui& ui, const Entry& entry, bool current, bool undone) {
    const float left = ImGui::GetCursorPosX();
    const std::string text = fitted(excerpt(command_text(entry.command), 200), Font::mono, 13,
                                    ImGui::GetContentRegionAvail().x / ui.scale);
    const bool clicked = ImGui::Selectable("##entry", current, 0, {0, ui.px(17)});
    ImGui::SameLine(left, 0);
    ui.text(text, current ? ui.theme.ink : ui.theme.soft_ink, current ? UiFont::mono_bold : UiFont::mono);
    if (undone) {
        const float y = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
        ImGui::GetWindowDrawList()->AddRectFilled(
            {ImGui::GetItemRectMin().x, y}, {ImGui::GetItemRectMax().x, y + 1}, packed(ui.theme.soft_ink));
    }
    return clicked;
}

}  // namespace

void draw_history_panel(const Ui& ui, Playhead& last_shown) {
    Session& session = ui.session;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(1)});
    draw_header(ui);
    ImGui::Dummy({0, ui.px(2)});
    const Workspace& workspace = session.workspace();
    const std::size_t done = workspace.entries().size() - (workspace.on_trial() ? 2 : 1);
    const float row_height = ui.px(17) + ui.px(1);
    const float rows = std::max(2.0F, std::floor(ImGui::GetContentRegionAvail().y / row_height));
    ImGui::BeginChild("history", {0, rows * row_height});

    // The list keeps the current entry in view, unless the user has scrolled since the last step.
    const float current_y = row_height * (static_cast<float>(std::min(workspace.playhead().entry, done)) - 1);
    const bool in_view = current_y >= ImGui::GetScrollY() &&
                         current_y + row_height <= ImGui::GetScrollY() + rows * row_height + 1;
    if (in_view || current_y < 0) last_shown = workspace.playhead();
    if (last_shown != workspace.playhead())
        ImGui::SetScrollY(std::max(0.0F, current_y - (rows - 2) * row_height));

    std::optional<std::size_t> clicked;
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(done + workspace.undone().size()), row_height);
    while (clipper.Step()) {
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            const std::size_t number = static_cast<std::size_t>(row) + 1;
            const Entry& entry = number <= done
                                     ? workspace.entries()[number]
                                     : workspace.undone()[workspace.undone().size() - (number - done)];
            ImGui::PushID(row);
            if (draw_row(ui, entry, number <= done && number == workspace.playhead().entry, number > done))
                clicked = number;
            ImGui::PopID();
        }
    }
    ImGui::EndChild();
    ImGui::PopStyleVar();
    if (!clicked) return;
    for (std::size_t number = done; number < *clicked; ++number) session.redo();
    session.replay(*clicked);
}

}  // namespace treeplane
