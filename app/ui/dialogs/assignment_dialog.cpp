#include "app/ui/dialogs/assignment_dialog.hpp"

#include <fmt/format.h>

#include "app/session/typing.hpp"

namespace treeplane {

AssignmentDialog::AssignmentDialog(const question::Assignment& asked)
    : clauses_(asked.clauses), wanted_(clauses_.size(), true) {
    // A question that gives points means those points alone.
    const std::vector<Command> commands = chosen();
    replace_ = std::any_of(commands.begin(), commands.end(), brings_points);
}

std::vector<Command> AssignmentDialog::chosen() const {
    std::vector<Command> commands;
    for (std::size_t i = 0; i < clauses_.size(); ++i) {
        if (wanted_[i])
            commands.insert(commands.end(), clauses_[i].commands.begin(), clauses_[i].commands.end());
    }
    return commands;
}

void AssignmentDialog::draw_clause(const Ui& ui, std::size_t index) {
    const Clause& clause = clauses_[index];
    ImGui::TableNextColumn();
    ImGui::PushID(static_cast<int>(index));
    if (bool wanted = wanted_[index]; !clause.commands.empty() && ImGui::Checkbox("##wanted", &wanted))
        wanted_[index] = wanted;
    ImGui::PopID();
    ImGui::TableNextColumn();
    ui.paragraph(excerpt(clause.text, 300), clause.commands.empty() ? ui.theme.soft_ink : ui.theme.ink,
                 UiFont::regular);
    ImGui::TableNextColumn();
    if (!clause.commands.empty())
        ui.paragraph(commands_text(clause.commands), wanted_[index] ? ui.theme.query : ui.theme.soft_ink,
                     UiFont::mono_bold);
    if (clause.commands.empty() && !clause.introduces) ui.text("Not understood", ui.theme.leaving);
    for (const std::string& words : clause.unknown)
        ui.paragraph(fmt::format("Not understood: “{}”", words), ui.theme.leaving, UiFont::regular);
    for (const std::string& guess : clause.guesses) ui.paragraph(guess, ui.theme.leaving);
}

bool AssignmentDialog::draw(const Ui& ui, bool entered) {
    ui.paragraph(
        "The ticked commands will run. What is not understood is left out: set such rules yourself, under "
        "Rules.",
        ui.theme.soft_ink, UiFont::regular);
    const float room = ImGui::GetIO().DisplaySize.y - ui.px(200);
    ImGuiHost::begin_open_child("clauses", {0, std::max(ui.px(40), std::min(height_, room))});
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {ui.px(6), ui.px(5)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(1), ui.px(1)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(3)});
    ImGui::PushStyleColor(ImGuiCol_TableBorderLight, ImGui::GetStyleColorVec4(ImGuiCol_Border));
    if (ImGui::BeginTable("table", 3, ImGuiTableFlags_BordersInnerH)) {
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, ui.px(20));
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
        for (std::size_t i = 0; i < clauses_.size(); ++i) draw_clause(ui, i);
        ImGui::EndTable();
    }
    height_ = ImGui::GetCursorPosY();
    ImGui::PopStyleColor();
    ImGui::PopStyleVar(3);
    ImGui::EndChild();

    const std::vector<Command> commands = chosen();
    if (ui.session.latest_tree().dims() != 0 && !replaces_sample(ui.session, commands))
        replace_ = ui.one_of("Present points", {"Keep", "Replace"}, replace_ ? 1 : 0) == 1;
    ImGui::NewLine();
    return (ui.dialog_buttons({"Run"}, !commands.empty()) == 0 || entered) && !commands.empty();
}

}  // namespace treeplane
