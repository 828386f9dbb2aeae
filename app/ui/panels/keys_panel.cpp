// The keys, the mouse and the commands, for reference.
#include <fmt/format.h>

#include "app/ui/panels/key_names.hpp"
#include "app/ui/panels/panels.hpp"

namespace treeplane {
namespace {

using Rows = std::initializer_list<std::pair<const char*, const char*>>;

void draw_section(const Ui& ui, const char* title, Rows rows) {
    ui.heading(title);
    for (const auto& [keys, action] : rows) {
        ui.row(action, false, 0, 0, false);  // Something for the arrows to stop at, which scrolls the list.
        ui.text(with_local_keys(keys, ui.window.traits), ui.theme.query, UiFont::small);
        ImGui::SameLine(ui.px(118));
        ui.paragraph(with_local_keys(action, ui.window.traits), ui.theme.ink);
    }
    ui.rule();
}

void draw_usages(const Ui& ui) {
    ui.heading("Commands");
    for (const Usage& usage : usages()) {
        ui.paragraph(fmt::format("{} {}", usage.keyword, usage.arguments), ui.theme.query, UiFont::mono);
        ui.paragraph(usage.summary, ui.theme.ink);
        ImGui::Dummy({0, ui.px(1)});
    }
}

}  // namespace

void draw_keys_panel(const Ui& ui, float scroll) {
    if (scroll != 0)
        ImGui::SetScrollY(std::max(0.0F, ImGui::GetScrollY() + scroll * ImGui::GetWindowHeight()));
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(3)});
    if (ui.window.input.touched()) {
        draw_section(ui, "Touch",
                     {{"Tap", "Use the tool"},
                      {"Long press", "Delete a point"},
                      {"Drag", "Pan; with any tool, by two fingers"},
                      {"Pinch", "Zoom"}});
    }
    draw_section(ui, "Stepping",
                 {{"→  PageDown", "A step forward"},
                  {"←  PageUp", "A step back"},
                  {"Shift + arrow", "To a key step"},
                  {"Home  End", "To an operation's ends"},
                  {"Space", "Play or pause"}});
    draw_section(ui, "The tree",
                 {{"↑  ↓", "Select the parent, a child"},
                  {"Shift + ↑  ↓", "100 levels at a time"},
                  {"Tab", "Select the next sibling"}});
    draw_section(ui, "Without a mouse",
                 {{"F10  Alt+letter", "Open a menu"},
                  {"F6", "To the buttons and this panel; then Tab, arrows and Enter"},
                  {"Shift + F10", "The menu of a command in the history"}});
    draw_section(ui, "Editing",
                 {{"Click", "Use the tool"},
                  {"Right click", "Delete a point"},
                  {"Delete", "Delete the selected point"},
                  {"I  D  S  M", "Insert, Delete, Search, Move"},
                  {"C  B  N", "Circle, Box, Nearest"},
                  {"K", "One more neighbour"},
                  {"/", "Type a command"},
                  {"Ctrl+Z", "Undo"},
                  {"Ctrl+Y", "Redo; Ctrl+Shift+Z too"},
                  {"Esc", "Cancel, deselect, put the tool down"}});
    draw_section(ui, "Teaching",
                 {{"Ctrl+L", "All lessons"},
                  {"Enter", "A lesson's next step"},
                  {"R", "Back to the lesson"},
                  {"Ctrl+R", "Add a remark"},
                  {"F5  Esc", "Present, and stop"},
                  {"Shift + F5", "Present from this step"},
                  {"B  L  P", "While presenting: blank, spotlight, pseudocode"}});
    draw_section(ui, "Practice",
                 {{"Y  N", "Yes; no, or none"},
                  {"H", "A hint"},
                  {"A", "The model answer"},
                  {"Tab  Enter", "Choose a node, and answer"},
                  {"Enter", "After a verdict: go on"}});
    draw_section(ui, "Files",
                 {{"Ctrl+N", "New"},
                  {"Ctrl+O  S", "Open, save"},
                  {"Ctrl+I  E", "Import points, export a figure"},
                  {"Ctrl+C", "Copy the tree as text"},
                  {"Ctrl+V", "Paste points, commands or a question"}});
    draw_section(ui, "Viewing",
                 {{"Wheel", "Zoom at the pointer"},
                  {"Drag", "Pan; with any tool, by the right button"},
                  {"+  −", "Zoom the plane"},
                  {"]  [", "Zoom the tree"},
                  {"Ctrl+arrow", "Pan the plane; with Shift, the tree"},
                  {"F", "Fit"},
                  {"G", "Snap to the grid, or not"},
                  {"T", "Light or dark"},
                  {"Ctrl + −  0", "Larger, smaller, usual"},
                  {"?  F1", "This list; then ↓ scrolls it"}});
    draw_usages(ui);
    ImGui::PopStyleVar();
}

}  // namespace treeplane
