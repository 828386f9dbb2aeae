// The answer to an operation, whole, at its last step.
#include <fmt/format.h>

#include "app/scene/prose.hpp"
#include "app/ui/panels/panels.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// A longer list has a line for each item, and only those in view are worded.
constexpr std::size_t most_wrapped = 100;
/// Items of about so many characters run on in one paragraph.
constexpr std::size_t short_item = 16;

void draw_wrapped(const Ui& ui, std::string_view text) {
    const double width = ui.width_left() - 4;
    for (const std::string& line : wrapped(with_points_unbroken(text), Font::regular, 13.4, width))
        ui.text(line, ui.theme.ink, UiFont::small);
}

void draw_answer_list(const Ui& ui, const practice::Answer::List& list) {
    ImGui::Dummy({0, ui.px(2)});
    ui.text(list.size > 3 ? fmt::format("{} ({})", list.title, count_text(list.size)) : list.title,
            ui.theme.soft_ink, UiFont::small);
    const auto line = [&](std::size_t i) {
        return (list.numbered ? fmt::format("{}. ", i + 1) : "") + list.item(i);
    };
    if (list.size <= most_wrapped) {
        const std::string all = practice::items_text(list);
        const bool runs_on = list.size == 0 || all.size() <= short_item * list.size;
        for (std::size_t i = 0; i < (runs_on ? 1 : list.size); ++i) draw_wrapped(ui, runs_on ? all : line(i));
        return;
    }
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(list.size));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i)
            ui.text(line(i), ui.theme.ink, UiFont::small);
    }
}

}  // namespace

void copy_answer(Session& session, std::size_t side) {
    const practice::Answer* answer = session.practice.answers.of(side);
    std::string text;
    if (answer == nullptr ||
        !session.patiently("Copying the answer", [&] { text = practice::answer_text(*answer); }))
        return;
    ImGui::SetClipboardText(text.c_str());
    session.notice = Notice::news("The answer is on the clipboard.", excerpt(text, 200));
}

void draw_answer_panel(const Ui& ui, std::size_t side, float most_height) {
    const practice::Answer* answer = ui.session.practice.answers.of(side);
    if (answer == nullptr) return;
    ui.heading("Answer");
    ImGui::SameLine(ImGui::GetWindowWidth() - ui.px(62));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(8), 0});
    if (ui.button("Copy")) copy_answer(ui.session, side);
    ImGui::PopStyleVar();
    // It is as tall as it was in the last frame, so that the history has what it leaves.
    float& height = *ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID("answer height"), most_height);
    ImGuiHost::begin_open_child("answer", {0, std::min(height, most_height)});
    if (!answer->summary.empty()) draw_wrapped(ui, answer->summary);
    for (const practice::Answer::List& list : answer->lists) draw_answer_list(ui, list);
    height = ImGui::GetCursorPosY() + 1;
    ImGui::EndChild();
    ui.rule();
}

}  // namespace treeplane
