#include "app/session/authoring.hpp"
#include "app/session/guide.hpp"
#include "app/session/neighbours.hpp"
#include "app/ui/dialogs/experiment_dialog.hpp"
#include "app/ui/panels/key_names.hpp"
#include "app/ui/panels/panels.hpp"
#include "app/ui/practice/practice_panel.hpp"
#include "core/base/file.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/z_order.hpp"

namespace treeplane {
namespace {

/// A line whose words are the user's, and so must not be read as an ImGui label.
bool plain_item(const Ui& ui, const std::string& words, const std::string& note) {
    ImGui::PushID((words + note).c_str());
    const bool chosen = ui.row(nullptr);
    ImGui::PopID();
    ui.text(excerpt(words, 50), ui.theme.ink);
    ImGui::SameLine();
    ui.text(excerpt(note, 50), ui.theme.soft_ink);
    return chosen;
}

bool shortcut_item(const Ui& ui, const char* words, const char* keys, bool enabled = true) {
    return ImGui::MenuItem(words, with_local_keys(keys, ui.window.traits).c_str(), false, enabled);
}

void platform_items(const Ui& ui, std::string_view menu) {
    for (const Window::MenuLine& line : ui.window.menu_lines) {
        if (line.menu == menu && ImGui::MenuItem(line.words.c_str())) line.action();
    }
}

std::string age_text(double seconds) {
    const auto minutes = static_cast<std::size_t>(std::clamp(seconds / 60, 0.0, 1e9));
    constexpr std::size_t hour = 60;
    if (minutes >= 48 * hour) return count_text(minutes / (24 * hour), "day") + " ago";
    return (minutes >= 2 * hour ? count_text(minutes / hour, "hour") : count_text(minutes, "minute")) +
           " ago";
}

void file_menu(const Ui& ui) {
    Documents& documents = ui.documents;
    const std::vector<std::string> recent = ui.session.settings.recent;  // Opening one changes the list.
    if (shortcut_item(ui, "New", "Ctrl+N")) documents.start_new();
    if (shortcut_item(ui, "Open…", "Ctrl+O")) documents.choose_and_open();
    if (!ui.window.traits.in_browser && ImGui::BeginMenu("Open recent", !recent.empty())) {
        for (const std::string& name : recent) {
            const std::filesystem::path file = path_from(name);
            if (plain_item(ui, path_text(file.filename()), path_text(file.parent_path())))
                documents.open(file);
        }
        ImGui::EndMenu();
    }
    if (ImGui::BeginMenu("Recover unsaved work")) {
        const std::vector<Leftover> left = ui.session.system->leftovers();
        if (left.empty()) ImGui::MenuItem("There is none", nullptr, false, false);
        for (const Leftover& work : left) {
            if (plain_item(ui, work.name, age_text(work.age))) documents.recover(work);
        }
        ImGui::EndMenu();
    }
    ImGui::Separator();
    if (shortcut_item(ui, "Save", "Ctrl+S")) documents.save();
    if (shortcut_item(ui, "Save as…", "Ctrl+Shift+S")) documents.save_as();
    ImGui::Separator();
    if (shortcut_item(ui, "Import points…", "Ctrl+I")) documents.choose_and_import();
    if (shortcut_item(ui, "Export a figure…", "Ctrl+E")) documents.question = question::Figure{};
    platform_items(ui, "File");
    if (ui.window.traits.in_browser) return;
    ImGui::Separator();
    if (shortcut_item(ui, "Quit", "Ctrl+Q")) documents.quit();
}

void edit_menu(const Ui& ui) {
    Session& session = ui.session;
    if (shortcut_item(ui, "Undo", "Ctrl+Z", session.workspace().can_undo())) session.undo();
    if (shortcut_item(ui, "Redo", "Ctrl+Shift+Z", session.workspace().can_redo())) session.redo();
    ImGui::Separator();
    if (shortcut_item(ui, "Copy the tree as text", "Ctrl+C")) copy_tree(session);
    if (shortcut_item(ui, "Paste a homework question, points or commands", "Ctrl+V"))
        ui.window.request_paste();
    ImGui::Separator();
    if (ImGui::MenuItem("Add 10 random points"))
        session.run(command::Random{10, session.workspace().entries().size()});
    if (ImGui::MenuItem("Build a balanced tree")) session.run(command::Build{});
    if (ImGui::MenuItem("One more neighbour", "K", false, shows_nearest(session)))
        ask_for_another_neighbour(session);
    if (ImGui::MenuItem("Check the tree")) session.run(command::Check{});
    if (ImGui::MenuItem("Clear all points")) session.run(command::Clear{});
}

void nudge_menu(const Ui& ui, const char* title, Nudge& nudge, std::array<const char*, 3> keys) {
    if (!ImGui::BeginMenu(title)) return;
    if (ImGui::MenuItem("Zoom in", keys[0])) nudge.closer = 1;
    if (ImGui::MenuItem("Zoom out", keys[1])) nudge.closer = -1;
    for (const auto& [words, arrow, towards] : {std::tuple{"Pan left", "←", Vec{-1, 0}},
                                                {"Pan right", "→", {1, 0}},
                                                {"Pan up", "↑", {0, -1}},
                                                {"Pan down", "↓", {0, 1}}}) {
        if (shortcut_item(ui, words, (std::string(keys[2]) + arrow).c_str())) nudge.towards = towards;
    }
    ImGui::EndMenu();
}

void view_menu(const Ui& ui) {
    Session& session = ui.session;
    Settings& settings = session.settings;
    if (ImGui::MenuItem("Fit", "F")) session.fit();
    ImGui::MenuItem("Snap to the grid", "G", &settings.snap);
    ImGui::MenuItem("Fold large trees", nullptr, &settings.folds);
    ImGui::MenuItem("Motion", nullptr, &settings.motion);
    ImGui::MenuItem("Side panel", nullptr, &settings.side_panel);
    const Tree& tree = session.workspace().tree();
    const bool has_curve = tree.structure().obeys("z-order");
    if (const bool on = shows_z_order(tree); ImGui::MenuItem("Z-order curve", nullptr, on, has_curve))
        session.run(command::Set{{{"z-order", on ? "off" : "on"}}});
    if (!has_curve) ui.tip("It runs through the leaves of a PR quadtree");
    ImGui::Separator();
    nudge_menu(ui, "The plane", session.view.plane_nudge, {"+", "−", "Ctrl+"});
    nudge_menu(ui, "The tree", session.view.tree_nudge, {"]", "[", "Ctrl+Shift+"});
    ImGui::Separator();
    if (ImGui::MenuItem("Light theme", "T", settings.theme == "light")) settings.theme = "light";
    if (ImGui::MenuItem("Dark theme", "T", settings.theme == "dark")) settings.theme = "dark";
    ImGui::Separator();
    if (shortcut_item(ui, "Larger", "Ctrl+plus")) session.change_zoom(1);
    if (shortcut_item(ui, "Smaller", "Ctrl+minus")) session.change_zoom(-1);
    if (shortcut_item(ui, "Usual size", "Ctrl+0")) session.change_zoom(0);
}

/// A submenu for each section, with a tick on each lesson that is done.
void lesson_sections(const Ui& ui) {
    const std::span<const Lesson> all = lessons();
    for (auto first = all.begin(), last = first; first != all.end(); first = last) {
        last = std::find_if(first, all.end(),
                            [&](const Lesson& lesson) { return lesson.section != first->section; });
        if (!ImGui::BeginMenu(first->section.c_str())) continue;
        for (auto lesson = first; lesson != last; ++lesson) {
            if (ImGui::MenuItem(lesson->title.c_str(), nullptr, is_done(*lesson, ui.session.settings)))
                ui.documents.open_lesson(*lesson);
        }
        ImGui::EndMenu();
    }
}

void lessons_menu(const Ui& ui) {
    Session& session = ui.session;
    if (const Lesson* next = lesson_to_do(session.settings)) {
        if (ImGui::MenuItem(((next == lessons().data() ? "Start here: " : "Next: ") + next->title).c_str()))
            ui.documents.open_lesson(*next);
        ImGui::Separator();
    }
    lesson_sections(ui);
    if (shortcut_item(ui, "All lessons…", "Ctrl+L")) ui.documents.question = question::Lesson{};
    ImGui::Separator();
    if (ImGui::MenuItem("Present", "F5")) session.present();
    if (ImGui::MenuItem("Present from this step", "Shift+F5")) session.present_from_here();
    if (ImGui::MenuItem("Export as slides…")) ui.documents.question = question::Figure{.slides = true};
    if (shortcut_item(ui, "Add a remark…", "Ctrl+R"))
        add_remark(session, ui.documents, session.workspace().playhead().entry);
    if (ImGui::MenuItem("Give this work a title…")) give_title(session, ui.documents);
    ImGui::Separator();
    if (ImGui::MenuItem("Back to the lesson", "R", false, session.on_detour())) session.end_detour();
    if (session.can_keep_detour() && ImGui::MenuItem("Keep the detour in the lesson")) session.keep_detour();
    if (ImGui::MenuItem("Back to my own work", nullptr, false, ui.session.in_lesson()))
        ui.documents.leave_lesson();
}

void help_menu(const Ui& ui) {
    if (ImGui::MenuItem("Keys and commands", "?")) ui.session.show_tab(SideTab::keys);
    if (ImGui::MenuItem("The rules of each course")) ui.session.show_tab(SideTab::rules);
    if (ImGui::MenuItem("Work a homework question"))
        ui.session.notice =
            Notice::news(with_local_keys("Copy the whole question, and press Ctrl+V here.", ui.window.traits),
                         "You see what was made of it before anything runs. To have your own answer marked: "
                         "Practice > Check my homework.");
    if (ImGui::MenuItem("Find the bug in my own program"))
        ui.session.notice = Notice::news("In a terminal, run: treeplane try --help",
                                         "The installed Treeplane tests your k-d tree, in any language, and "
                                         "shows the step where it goes wrong.");
    platform_items(ui, "Help");
    ImGui::Separator();
    ImGui::MenuItem("Treeplane " TREEPLANE_VERSION, nullptr, false, false);
}

/// The oldest of the tasks in the background: how far it has come, and the way to stop it.
void task_progress(const Ui& ui, Task& task, float top) {
    Progress& progress = task.worker->progress;
    ImGui::SetCursorPosY(top + ui.px(4));
    const Vec corner = vec(ImGui::GetCursorScreenPos());
    const Rect bar{corner, corner + Vec{ui.px(210), ImGui::GetFrameHeight()}};
    ImGui::Dummy(im(bar.size()));
    ui.tip(progress.activity.load());
    const double share = progress.share;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(im(bar.min), im(bar.max), packed(ui.theme.pane), ui.px(6));
    list.AddRectFilled(im(bar.min), im(Vec{std::lerp(bar.min.x + ui.px(12), bar.max.x, share), bar.max.y}),
                       packed(ui.theme.tint(ui.theme.query, 0.3)), ui.px(6));
    const std::string words =
        fitted(progress.cancelled ? "Cancelling…" : task.what, Font::regular, 14.5, 192);
    list.AddText(im(bar.min + Vec{ui.px(9), ui.px(2)}), packed(ui.theme.ink), words.c_str());
    ImGui::SameLine(0, ui.px(5));
    ImGui::SetCursorPosY(top + ui.px(4));
    if (ui.button("Cancel")) progress.cancelled = true;
}

/// Under the letter that opens the menu which is drawn next.
void underline_letter(const Ui& ui, const char* name, char key) {
    const char* letter = name + lower_case(name).find(key);
    const Vec from = vec(ImGui::GetCursorScreenPos()) +
                     Vec{ui.px(8) + ImGui::CalcTextSize(name, letter).x, ImGui::GetFrameHeight() - ui.px(7)};
    ImGui::GetWindowDrawList()->AddRectFilled(
        im(from), im(from + Vec{ImGui::CalcTextSize(letter, letter + 1).x, ui.px(1)}), packed(ui.theme.ink));
}

}  // namespace

void draw_menu_bar(const Ui& ui, char letter) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(16), ui.px(9)});
    ImGui::PushStyleVar(ImGuiStyleVar_ChildBorderSize, ImGui::GetStyle().PopupBorderSize);  // Of submenus.
    if (ImGui::BeginMenuBar()) {
        for (const auto& [name, key, fill] : {std::tuple{"File", 'f', &file_menu},
                                              {"Edit", 'e', edit_menu},
                                              {"View", 'v', view_menu},
                                              {"Lessons", 'l', lessons_menu},
                                              {"Practice", 'p', practice_menu},
                                              {"Experiments", 'x', experiments_menu},
                                              {"Help", 'h', help_menu}}) {
            if (ui.focus.wants_hints()) underline_letter(ui, name, key);
            if (letter == key) ImGui::OpenPopup(name);
            if (!ImGui::BeginMenu(name)) continue;
            if (letter == key) ImGuiHost::mark_first_control();
            fill(ui);
            ImGui::EndMenu();
        }
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(9), ui.px(2)});
        const float top = ImGui::GetCursorPosY();
        ImGui::SetCursorPosY(top + ui.px(4));
        if (ui.button("Present")) ui.session.resume_presenting();
        ui.tip("Full screen, for a projector. F5 begins at the start.");
        if (ui.session.on_detour()) {
            ImGui::SetCursorPosY(top + ui.px(4));
            if (ui.button("Back to the lesson", true)) ui.session.end_detour();
            ui.tip("Drops your own commands, and goes on where you left it (R)");
        }
        if (ui.session.jobs.has_tasks()) task_progress(ui, ui.session.jobs.tasks().front(), top);
        ImGui::PopStyleVar();
        const std::string title =
            drawable(fitted(ui.session.work().title() + (ui.session.work().modified() ? "  (not saved)" : ""),
                            Font::regular, 14.5, ui.width_left() - 40));
        const ImVec2 at{ImGui::GetWindowWidth() - ImGui::CalcTextSize(title.c_str()).x - ui.px(14), ui.px(6)};
        ImGui::GetWindowDrawList()->AddText(at, packed(ui.theme.soft_ink), title.c_str());
        ImGui::EndMenuBar();
    }
    ImGui::PopStyleVar(2);
}

}  // namespace treeplane
