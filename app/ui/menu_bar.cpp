#include "app/lessons.hpp"
#include "app/ui/panels.hpp"

namespace treeplane {
namespace {

void file_menu(const Ui& ui) {
    if (ImGui::MenuItem("Quit", "Ctrl+Q")) ui.session.quitting = true;
}

void edit_menu(const Ui& ui) {
    Session& session = ui.session;
    if (ImGui::MenuItem("Undo", "Ctrl+Z", false, session.workspace().can_undo())) session.undo();
    if (ImGui::MenuItem("Redo", "Ctrl+Shift+Z", false, session.workspace().can_redo())) session.redo();
    ImGui::Separator();
    if (ImGui::MenuItem("Add 10 random points"))
        session.run(command::Random{10, session.workspace().entries().size()});
    if (ImGui::MenuItem("Build a balanced tree")) session.run(command::Build{});
    if (ImGui::MenuItem("Check the tree")) session.run(command::Check{});
    if (ImGui::MenuItem("Clear all points")) session.run(command::Clear{});
}

void view_menu(const Ui& ui) {
    Session& session = ui.session;
    Settings& settings = session.settings;
    if (ImGui::MenuItem("Fit", "F")) session.fit();
    ImGui::MenuItem("Snap to the grid", "G", &settings.snap);
    ImGui::MenuItem("Fold large trees", nullptr, &settings.folds);
    ImGui::MenuItem("Motion", nullptr, &settings.motion);
    ImGui::MenuItem("Side panel", nullptr, &settings.side_panel);
    ImGui::Separator();
    if (ImGui::MenuItem("Light theme", "T", settings.theme == "light")) settings.theme = "light";
    if (ImGui::MenuItem("Dark theme", "T", settings.theme == "dark")) settings.theme = "dark";
    ImGui::Separator();
    if (ImGui::MenuItem("Larger", "Ctrl+plus")) session.change_zoom(1);
    if (ImGui::MenuItem("Smaller", "Ctrl+minus")) session.change_zoom(-1);
    if (ImGui::MenuItem("Usual size", "Ctrl+0")) session.change_zoom(0);
}

void lessons_menu(const Ui& ui) {
    for (const Lesson& lesson : lessons()) {
        if (ImGui::MenuItem(lesson.title.c_str())) ui.session.open_lesson(lesson.script);
    }
    ImGui::Separator();
    if (ImGui::MenuItem("Back to my own work", nullptr, false, ui.session.in_lesson()))
        ui.session.leave_lesson();
}

void help_menu(const Ui& ui) {
    if (ImGui::MenuItem("Keys and commands", "?")) ui.session.show_tab(SideTab::keys);
    if (ImGui::MenuItem("The rules of each course")) ui.session.show_tab(SideTab::rules);
    ImGui::Separator();
    ImGui::MenuItem("Treeplane " TREEPLANE_VERSION, nullptr, false, false);
}

}  // namespace

void draw_menu_bar(const Ui& ui) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(16), ui.px(9)});
    if (ImGui::BeginMenuBar()) {
        for (const auto& [name, fill] : {std::pair{"File", &file_menu},
                                         {"Edit", edit_menu},
                                         {"View", view_menu},
                                         {"Lessons", lessons_menu},
                                         {"Help", help_menu}}) {
            if (!ImGui::BeginMenu(name)) continue;
            fill(ui);
            ImGui::EndMenu();
        }
        const std::string title =
            fitted(ui.session.title(), Font::regular, 14.5, ImGui::GetContentRegionAvail().x / ui.scale - 40);
        ImGui::SetCursorPosX(ImGui::GetWindowWidth() - ImGui::CalcTextSize(title.c_str()).x - ui.px(14));
        ui.text(title, ui.theme.soft_ink);
        ImGui::EndMenuBar();
    }
    ImGui::PopStyleVar();
}

}  // namespace treeplane
