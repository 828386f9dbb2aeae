// The table of a student's progress.
#include <fmt/format.h>

#include "app/ui/practice/practice_panel.hpp"
#include "core/geometry/number.hpp"
#include "core/practice/standing.hpp"

namespace treeplane {
namespace {

constexpr double standing_width = 56;

void draw_standing(const Ui& ui, const practice::Topic& topic, practice::Difficulty difficulty) {
    Practice& practice = ui.session.practice;
    const practice::Standing standing = practice::standing_in(practice.logbook(), topic, difficulty);
    const std::string score =
        fmt::format("{}{}/{}", standing.mastered() ? "✓ " : "", standing.latest.right, standing.latest.total);
    const Colour ink = standing.mastered()      ? ui.theme.answer
                       : standing.exercises > 0 ? ui.theme.leaving
                                                : ui.theme.soft_ink;
    ImGui::PushID(static_cast<int>(difficulty));
    ImGui::PushStyleColor(ImGuiCol_Text, im(ink));
    const bool pressed = ImGui::Selectable(standing.exercises > 0 ? score.c_str() : "–", false, 0,
                                           {ui.px(standing_width - 6), 0});
    ImGui::PopStyleColor();
    ImGui::PopID();
    ui.tip(standing.exercises > 0 ? fmt::format("The latest of {}. Click for another.",
                                                count_text(standing.exercises, "exercise"))
                                  : "Not tried yet. Click to start.");
    if (!pressed) return;
    practice.choose(topic);
    practice.difficulty = difficulty;
    start_exercise(ui);
}

}  // namespace

void draw_standings(const Ui& ui) {
    const std::size_t levels = practice::difficulty_names.size();
    const float right = ImGui::GetContentRegionAvail().x;
    const auto to_column = [&](std::size_t level) {
        ImGui::SameLine(right - ui.px(standing_width * static_cast<double>(levels - level)));
    };
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(2)});
    ui.heading("Progress");
    for (std::size_t level = 0; level < levels; ++level) {
        to_column(level);
        ui.text(practice::difficulty_names.at(level), ui.theme.soft_ink, UiFont::small);
    }
    ui.host.push_font(UiFont::small);
    std::string_view structure;
    for (const practice::Topic& topic : practice::topics()) {
        const std::size_t colon = topic.title.find(':');
        if (std::exchange(structure, topic.title.substr(0, colon)) != topic.title.substr(0, colon))
            ui.text(structure, ui.theme.soft_ink, UiFont::small);
        ImGui::PushID(&topic);
        ui.text(topic.title.substr(colon + 1), ui.theme.ink, UiFont::small);
        for (std::size_t level = 0; level < levels; ++level) {
            to_column(level);
            draw_standing(ui, topic, static_cast<practice::Difficulty>(level));
        }
        ImGui::PopID();
    }
    ImGui::PopFont();
    ImGui::PopStyleVar();
}

}  // namespace treeplane
