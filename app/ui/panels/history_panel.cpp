// The list of commands. A click replays one, or redoes as far as one that was undone;
// a right click offers what makes a lesson of them.
#include "app/session/authoring.hpp"
#include "app/session/guide.hpp"
#include "app/ui/panels/panels.hpp"

namespace treeplane {
namespace {

void draw_header(const Ui& ui) {
    Session& session = ui.session;
    ui.heading("History");
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(7), 0});
    ui.host.push_font(UiFont::small);
    ImGui::SameLine(ImGui::GetWindowWidth() - ui.px(184));
    if (ui.button("Remark", false, 63))
        add_remark(session, ui.documents, session.workspace().playhead().entry);
    ui.tip("Add a remark after this command (Ctrl+R). For more, right-click a command, or press Shift+F10.");
    ImGui::SameLine();
    if (ui.button_if(session.workspace().can_undo(), "Undo", false, 48)) session.undo();
    ImGui::SameLine();
    if (ui.button_if(session.workspace().can_redo(), "Redo", false, 48)) session.redo();
    ImGui::PopFont();
    ImGui::PopStyleVar();
}

/// The edit waits until the list has been drawn.
std::function<void()> entry_menu(const Ui& ui, const Entry& entry, std::size_t number) {
    if (ui.focus.by_keys()) ImGui::SetNextWindowPos(ImGui::GetCursorScreenPos(), ImGuiCond_Appearing, {1, 1});
    if (!ImGui::BeginPopup("entry")) return {};
    if (ui.focus.asks_for_more()) ImGuiHost::mark_first_control();
    Session& session = ui.session;
    Documents& documents = ui.documents;
    std::function<void()> edit;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(8)});
    if (ImGui::MenuItem("Add a remark before this…"))
        edit = [&, number] { add_remark(session, documents, number - 1); };
    if (ImGui::MenuItem("Add a remark after this…"))
        edit = [&, number] { add_remark(session, documents, number); };
    if (ImGui::MenuItem("Change this remark…", nullptr, false,
                        std::holds_alternative<command::Say>(entry.command)))
        edit = [&, number] { edit_remark(session, documents, number); };
    if (ImGui::MenuItem("Remove this", nullptr, false, is_removable(entry)))
        edit = [&, number] { remove_entry(session, number); };
    if (!is_removable(entry)) ui.tip("It changes the tree, so only Undo takes it back");
    if (ImGui::MenuItem("Start the lesson here")) edit = [&, number] { start_lesson_at(session, number); };
    ImGui::PopStyleVar();
    ImGui::EndPopup();
    return edit;
}

bool draw_row(const Ui& ui, const Entry& entry, bool current, bool undone, bool tab_stop) {
    const char* indent =
        entry.in_setup && !std::holds_alternative<command::BeginSetup>(entry.command) ? "  " : "";
    const std::string text =
        fitted(indent + command_excerpt(entry.command, 200), Font::mono, 13, ui.width_left() * 0.96);
    const bool clicked = ui.row(nullptr, current, 17, 0, tab_stop);
    if (!undone) ImGui::OpenPopupOnItemClick("entry");
    const bool meant =
        ImGuiHost::control_is_marked() && ImGui::IsWindowFocused() ? ImGui::IsItemFocused() : current;
    if (!undone && meant && ui.focus.asks_for_more()) ImGui::OpenPopup("entry");
    ui.text(text, current ? ui.theme.ink : ui.theme.soft_ink, current ? UiFont::mono_bold : UiFont::mono);
    if (undone) {
        const float y = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
        ImGui::GetWindowDrawList()->AddRectFilled(
            {ImGui::GetItemRectMin().x, y}, {ImGui::GetItemRectMax().x, y + 1}, packed(ui.theme.soft_ink));
    }
    return clicked;
}

bool draw_remark_row(const Ui& ui, const std::string& words, bool current) {
    const double width = ui.width_left() * 0.96;
    const bool clicked = ui.row(nullptr, current, 17, 0, current);
    ui.text(fitted(words, Font::regular, 13, width), current ? ui.theme.ink : ui.theme.soft_ink,
            UiFont::small);
    return clicked;
}

/// In place of the script of a lesson that the student only follows: its remarks and operations.
void draw_outline(const Ui& ui, Playhead& last_shown) {
    const Workspace& workspace = ui.session.workspace();
    const bool moved = std::exchange(last_shown, workspace.playhead()) != workspace.playhead();
    ui.heading("This lesson");
    ImGuiHost::begin_open_child("outline", {});
    std::size_t clicked = 0;
    for (std::size_t number = 1; number <= workspace.commands(); ++number) {
        const Entry& entry = workspace.entries()[number];
        if (entry.silent()) continue;
        const bool current = number == workspace.playhead().entry;
        const auto* remark = std::get_if<command::Say>(&entry.command);
        ImGui::PushID(static_cast<int>(number));
        if (remark == nullptr ? draw_row(ui, entry, current, false, current)
                              : draw_remark_row(ui, remark->text, current))
            clicked = number;
        ImGui::PopID();
        if (current && moved) ImGui::SetScrollHereY();
    }
    ImGui::EndChild();
    if (clicked != 0) ui.session.seek({clicked, 0});
}

}  // namespace

void draw_history_panel(const Ui& ui, HistoryView& last_shown) {
    Session& session = ui.session;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(1)});
    if (session.work().borrowed() && lesson_on_show(session) != nullptr) {
        draw_outline(ui, last_shown.first);
        ImGui::PopStyleVar();
        return;
    }
    draw_header(ui);
    ImGui::Dummy({0, ui.px(2)});
    const Workspace& workspace = session.workspace();
    const std::size_t done = workspace.commands();
    const float row_height = ui.px(17) + ui.px(1);
    const float rows = std::max(2.0F, std::floor(ImGui::GetContentRegionAvail().y / row_height));
    ImGuiHost::begin_open_child("history", {0, rows * row_height});

    // The list keeps the current entry in view, unless the user has scrolled since the last step.
    const float current_y = row_height * (static_cast<float>(std::min(workspace.playhead().entry, done)) - 1);
    const bool in_view = current_y >= ImGui::GetScrollY() &&
                         current_y + row_height <= ImGui::GetScrollY() + rows * row_height + 1;
    const HistoryView now{workspace.playhead(), rows};
    if ((in_view || current_y < 0) && !workspace.on_trial()) last_shown = now;
    if (last_shown != now) ImGui::SetScrollY(std::max(0.0F, current_y - (rows - 2) * row_height));

    // Tab enters the list at the current entry, or as near to it as is in view, and the next Tab leaves it.
    const float top = ImGui::GetScrollY();
    const long tab_stop =
        ImGui::IsWindowFocused()
            ? -1
            : std::lround(std::clamp(current_y, top, top + (rows - 1) * row_height) / row_height);

    std::optional<std::size_t> clicked;
    std::function<void()> edit;
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(done + workspace.undone().size()), row_height);
    while (clipper.Step()) {
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            const std::size_t number = static_cast<std::size_t>(row) + 1;
            const Entry& entry = number <= done
                                     ? workspace.entries()[number]
                                     : workspace.undone()[workspace.undone().size() - (number - done)];
            ImGui::PushID(row);
            if (draw_row(ui, entry, number <= done && number == workspace.playhead().entry, number > done,
                         row == tab_stop))
                clicked = number;
            if (std::function<void()> chosen = entry_menu(ui, entry, number)) edit = std::move(chosen);
            ImGui::PopID();
        }
    }
    ImGui::EndChild();
    ImGui::PopStyleVar();
    if (edit) edit();
    if (!clicked) return;
    if (*clicked > done) session.redo(*clicked - done);
    if (*clicked <= session.workspace().commands()) session.replay(*clicked);
}

}  // namespace treeplane
