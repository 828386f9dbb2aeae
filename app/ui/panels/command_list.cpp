// What hangs below the command bar: what the line would do, what could come next, or what is wrong with it.
#include <fmt/format.h>

#include "app/ui/panels/command_bar.hpp"
#include "core/base/decode.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_suggestions = 12;
constexpr double list_width = 620;

std::string effect_of(const Understood& understood) {
    switch (understood.kind) {
        case Understood::Kind::commands: return commands_text(understood.commands);
        case Understood::Kind::question: return "Show the commands in this question";
        case Understood::Kind::undo: return "Undo the last command";
        case Understood::Kind::redo: return "Redo what was undone";
        case Understood::Kind::help: return "List the commands and the keys";
        default: return "";
    }
}

}  // namespace

void CommandBar::draw_problem(const Ui& ui) const {
    if (problem_column_ > 0) {
        // The stretch of the line around the fault, with a caret beneath it.
        const std::size_t skipped = problem_column_ > 44 ? problem_column_ - 44 : 0;
        ui.text(excerpt(std::string_view(text_).substr(first_characters(text_, skipped).size()), 70),
                ui.theme.ink, UiFont::mono);
        ui.text(std::string(problem_column_ - 1 - skipped, ' ') + "^", ui.theme.leaving, UiFont::mono_bold);
    }
    ui.paragraph(problem_, ui.theme.leaving, UiFont::regular);
}

void CommandBar::draw_understood(const Ui& ui) const {
    ui.text("Enter", ui.theme.soft_ink);
    ImGui::SameLine();
    ui.paragraph(effect_of(understood_), ui.theme.query,
                 understood_.commands.empty() ? UiFont::bold : UiFont::mono_bold);
    if (replaces_sample(ui.session, understood_.commands))
        ui.paragraph("Your points start a new tree, in place of the sample.", ui.theme.soft_ink);
    for (const std::string& guess : understood_.guesses) ui.paragraph(guess, ui.theme.leaving);
}

void CommandBar::draw_suggestions(const Ui& ui) {
    const std::size_t first = cycled_ && *cycled_ >= most_suggestions ? *cycled_ + 1 - most_suggestions : 0;
    for (std::size_t i = first; i < std::min(suggestions_.size(), first + most_suggestions); ++i) {
        ImGui::PushID(static_cast<int>(i));
        ImGui::Selectable("##suggestion", cycled_ == i);
        ImGui::PopID();
        if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) &&
            ImGui::IsMouseReleased(ImGuiMouseButton_Left)) {
            text_ = suggestions_[i].line;
            cycled_.reset();
            open();
        }
        ImGui::SameLine(ui.px(12));
        ui.text(excerpt(suggestions_[i].shown, 31), ui.theme.ink, UiFont::mono);
        ImGui::SameLine(ui.px(268));
        ui.text(suggestions_[i].hint, ui.theme.soft_ink, UiFont::small);
    }
    const std::size_t more = suggestions_.size() - std::min(suggestions_.size(), most_suggestions);
    ui.text(
        (more > 0 ? fmt::format("{} more  ·  ", more) : "") + "Tab completes  ·  ↑ recalls  ·  Esc leaves",
        ui.theme.soft_ink, UiFont::small);
}

void CommandBar::draw_list(const Ui& ui, const Rect& field) {
    const Usage* const usage = usage_of(text_);
    const bool runs = !effect_of(understood_).empty();
    const bool explains = !runs && usage != nullptr && text_.find(' ') != std::string::npos && !cycled_;
    const bool lost = !runs && !explains && suggestions_.empty() && !understood_.problem.empty();
    list_hovered_ = false;
    if (problem_.empty() && suggestions_.empty() && !explains && !runs && !lost) return;

    ImGui::SetNextWindowPos(im(field.max + Vec{0, 4 * ui.scale}), ImGuiCond_Always, {1, 0});
    ImGui::SetNextWindowSize({std::min(std::max(ui.px(list_width), static_cast<float>(field.width())),
                                       static_cast<float>(field.max.x)),
                              0});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(10), ui.px(4)});
    ImGui::Begin("suggestions", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoNav);
    list_hovered_ =
        ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem) && ImGui::IsAnyMouseDown();
    if (!problem_.empty()) {
        draw_problem(ui);
    } else {
        if (runs) draw_understood(ui);
        if (lost) ui.paragraph("Not understood so far. Enter says why.", ui.theme.soft_ink);
        if (explains) {
            ui.text(fmt::format("{} {}", usage->keyword, usage->arguments), ui.theme.query,
                    UiFont::mono_bold);
            ui.paragraph(fmt::format("{}. For example: {}", usage->summary, usage->example),
                         ui.theme.soft_ink);
        }
        if (!suggestions_.empty()) draw_suggestions(ui);
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

}  // namespace treeplane
