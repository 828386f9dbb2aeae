#include "app/ui/dialogs/assignment_dialog.hpp"

#include <fmt/format.h>

#include "app/session/typing.hpp"
#include "core/explain/wording.hpp"
#include "core/import/cell.hpp"

namespace treeplane {

namespace {

void draw_reading(const Ui& ui, const Clause& clause, bool wanted) {
    if (!clause.commands.empty()) {
        ui.paragraph(commands_text(clause.commands), wanted ? ui.theme.query : ui.theme.soft_ink,
                     UiFont::mono_bold);
    } else if (!clause.introduces && may_matter(clause.text)) {
        ui.text("Not understood, and it may matter", ui.theme.leaving);
    } else {
        ui.text("No command", ui.theme.soft_ink, UiFont::small);
    }
    for (const std::string& words : clause.unknown) {
        if (may_matter(words) || has_digit(words)) {
            ui.paragraph(fmt::format("Not understood: “{}”", words), ui.theme.leaving, UiFont::regular);
        } else {
            ui.paragraph(fmt::format("Passed over: “{}”", words), ui.theme.soft_ink);
        }
    }
    for (const std::string& guess : clause.guesses) ui.paragraph(guess, ui.theme.leaving);
}

}  // namespace

AssignmentDialog::AssignmentDialog(const question::Assignment& asked) {
    for (const Clause& clause : asked.clauses) rows_.push_back({clause});
    // A question that gives points means those points alone; but one point is one more.
    const std::vector<Command> commands = chosen();
    const auto inserts = [](const Command& command) {
        return std::holds_alternative<command::Insert>(command);
    };
    replace_ = std::any_of(commands.begin(), commands.end(), brings_points) &&
               (commands.size() > 1 || !inserts(commands[0]));
}

std::vector<Command> AssignmentDialog::chosen() const {
    std::vector<Command> first;
    std::vector<Command> rest;
    for (const Row& row : rows_) {
        if (!row.wanted) continue;
        // A rule that is typed beside its sentence holds from the start, as one that was understood does.
        for (const Command& command : row.clause.commands)
            (is_setting(command) && (row.typed || rest.empty()) ? first : rest).push_back(command);
    }
    first.insert(first.end(), rest.begin(), rest.end());
    return first;
}

void AssignmentDialog::draw_field(const Ui& ui, Row& row) {
    ImGui::SetNextItemWidth(-1);
    const bool entered = field_.draw("##commands", "set ties=left; delete A", typed_);
    if (entered || ImGui::IsItemDeactivated()) {
        try {
            std::string lines = typed_;
            std::replace(lines.begin(), lines.end(), ';', '\n');
            std::vector<Command> commands;
            for (const ScriptLine& line : parse_script(lines)) commands.push_back(line.command);
            row = {{row.clause.text, commands, {}, {}, true}, true, true};
            edited_.reset();
        } catch (const SyntaxError& error) {
            problem_ = capitalised(error.what()) + ".";
            if (entered) field_.focus();
        }
    }
    if (!problem_.empty()) ui.paragraph(problem_, ui.theme.leaving);
}

void AssignmentDialog::draw_row(const Ui& ui, Row& row) {
    const Clause& clause = row.clause;
    const auto index = static_cast<std::size_t>(&row - rows_.data());
    ImGui::PushID(&row);
    ImGui::TableNextColumn();
    if (!clause.commands.empty()) ImGui::Checkbox("##wanted", &row.wanted);
    ImGui::TableNextColumn();
    ui.paragraph(excerpt(clause.text, 300), clause.commands.empty() ? ui.theme.soft_ink : ui.theme.ink,
                 UiFont::regular);
    ImGui::TableNextColumn();
    if (edited_ == index) {
        draw_field(ui, row);
    } else {
        draw_reading(ui, clause, row.wanted);
    }
    ImGui::TableNextColumn();
    if (edited_ != index && ui.button("Edit", false, 42)) {
        edited_ = index;
        typed_ = problem_ = "";
        for (const Command& command : clause.commands)
            typed_ += (typed_.empty() ? "" : "; ") + command_text(command);
        field_.focus();
    }
    ImGui::PopID();
}

bool AssignmentDialog::draw(const Ui& ui, bool entered) {
    entered = entered && !edited_;
    ui.paragraph(
        "The ticked commands will run. Edit a line to correct it, or to add a rule or a step that was "
        "missed.",
        ui.theme.soft_ink, UiFont::regular);
    const float room = ImGui::GetIO().DisplaySize.y - ui.px(200);
    ImGuiHost::begin_open_child("clauses", {0, std::max(ui.px(40), std::min(height_, room))});
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {ui.px(6), ui.px(5)});
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(1), ui.px(1)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(3)});
    ImGui::PushStyleColor(ImGuiCol_TableBorderLight, ImGui::GetStyleColorVec4(ImGuiCol_Border));
    if (ImGui::BeginTable("table", 4, ImGuiTableFlags_BordersInnerH)) {
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, ui.px(20));
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthStretch);
        ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed, ui.px(44));
        for (Row& row : rows_) draw_row(ui, row);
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
    const bool ready = !commands.empty() && (!edited_ || problem_.empty());
    const bool pressed = ui.dialog_buttons({"Run"}, ready) == 0;

    return (pressed || entered) && ready;
}

}  // namespace treeplane
