// The buttons and the timeline that move the playhead.
#include <fmt/format.h>

#include "app/ui/panels/panels.hpp"
#include "core/geometry/number.hpp"
#include "core/workspace/telling.hpp"

namespace treeplane {
namespace {

constexpr double detail_width = 116;

void draw_buttons(const Ui& ui) {
    Session& session = ui.session;
    if (ui.button(Icon::first, "To the start of this operation (Home)")) session.skip_to_start();
    ImGui::SameLine();
    if (ui.button(Icon::back, "A step back (Left); with Shift, a key step"))
        session.step(&Workspace::step_back);
    ImGui::SameLine();
    if (ui.button(session.playback.playing() ? "Pause###play" : "Play###play", true, 66))
        session.toggle_playing();
    ui.tip("Play or pause (Space)");
    ImGui::SameLine();
    if (ui.button(Icon::forward, "A step forward (Right); with Shift, a key step"))
        session.step(&Workspace::step_forward);
    ImGui::SameLine();
    if (ui.button(Icon::last, "To the end of this operation (End)")) session.skip_to_end();
}

/// It has no steps, and a full bar would say that the lesson was over.
bool is_at_a_remark(const Workspace& workspace) {
    return std::holds_alternative<command::Say>(workspace.entry().command);
}

/// A dot for each step, and a larger one for each key step, as far as there is room.
void draw_timeline(const Ui& ui, const Rect& rect) {
    Workspace& workspace = ui.session.workspace();
    const double left = rect.min.x + 10;
    const double length = rect.width() - 20;
    const std::size_t last = workspace.entry().steps() - 1;
    ui.go_to(rect.min);
    ImGuiHost::mouse_area("timeline", vec(ui.at(rect.size())));
    if ((ImGui::IsItemActive() || ImGui::IsItemDeactivated()) && ImGui::IsMousePosValid()) {
        const double share = std::clamp((ui.mouse().x - left) / length, 0.0, 1.0);
        ui.session.seek({workspace.playhead().entry,
                         static_cast<std::size_t>(std::lround(share * static_cast<double>(last)))});
    }

    const std::size_t now = workspace.playhead().step;
    const double spacing = length / static_cast<double>(std::max<std::size_t>(last, 1));
    const auto at = [&](std::size_t step) {
        return Vec{last == 0 ? left + length : left + spacing * static_cast<double>(step), rect.centre().y};
    };
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto bar = [&](double right, Colour colour) {
        ui.fill({{left, rect.centre().y - 2.5}, {right, rect.centre().y + 2.5}}, colour, 2);
    };
    const auto dot = [&](Vec centre, double radius, Colour colour) {
        list.AddCircleFilled(im(centre * ui.scale), static_cast<float>(radius * ui.scale), packed(colour),
                             20);
    };
    bar(left + length, ui.theme.border());
    if (is_at_a_remark(workspace)) return;
    bar(at(now).x, ui.theme.query);
    double taken_to = -infinity;
    // Which steps are key ones would tell a student the answer to an open question.
    const std::size_t dotted = ui.session.practice.question() != nullptr ? now : last;
    for (std::size_t step = 0; step <= dotted; ++step) {
        if (at(step).x < taken_to) continue;
        const bool key = workspace.is_key_step(step);
        if ((!key && spacing < 11) || !is_told(workspace.entry(), step, workspace.detail())) continue;
        const double radius = key ? 6 : 3.8;
        dot(at(step), radius, step <= now ? ui.theme.query : ui.theme.edge());
        dot(at(step), radius - 1.6, ui.theme.pane);
        taken_to = at(step).x + 10;
    }
    dot(at(now), 8.5, ui.theme.query);
}

/// Only a long operation is worth shortening, and the choice stays in sight for as long as it has any effect.
bool offers_detail(const Workspace& workspace) {
    const std::size_t steps = workspace.entry().steps();
    const bool is_search = workspace.entry().outcome().cost.has_value();
    return steps > (workspace.detail() != Detail::every_step ? 1U : is_search ? 16U : 40U);
}

void draw_detail(const Ui& ui) {
    constexpr std::array names{"Every step", "Brief", "Key steps", "Result"};
    constexpr std::array notes{"All that the algorithm does", "Backing up and empty cells join the next step",
                               "Only the turning points"};
    const auto present = static_cast<std::size_t>(ui.session.workspace().detail());
    if (ui.drop_down("detail", names.at(present),
                     {.lit = present != 0, .upward = true, .least_width = detail_width - 5})) {
        for (std::size_t i = 0; i < notes.size(); ++i) {
            if (ui.choice(names[i], notes[i], i == present, 100)) ui.session.detail = static_cast<Detail>(i);
        }
        if (ui.session.detail && !ui.session.work().title().empty() &&
            ui.choice("As the lesson has it", "", false))
            ui.session.detail.reset();
        ImGui::EndPopup();
    }
    ImGui::SameLine();
}

void draw_options(const Ui& ui) {
    Settings& settings = ui.session.settings;
    if (ui.drop_down("speed", number_text(settings.speed) + "×", {.upward = true})) {
        for (const double speed : {0.5, 1.0, 2.0, 4.0, 8.0}) {
            if (ui.choice(number_text(speed) + "× speed", "", speed == settings.speed))
                settings.speed = speed;
        }
        ImGui::EndPopup();
    }
    ImGui::SameLine();
    constexpr std::array names{"Auto-play", "By hand", "At once"};
    constexpr std::array notes{"A new operation plays", "It waits at its first step", "It completes at once"};
    if (!ui.drop_down("opening", names[static_cast<std::size_t>(settings.opening)], {.upward = true})) return;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (ui.choice(names[i], notes[i], i == static_cast<std::size_t>(settings.opening), 100))
            settings.opening = static_cast<Opening>(i);
    }
    ImGui::EndPopup();
}

}  // namespace

void draw_transport(const Ui& ui, const Rect& rect) {
    const Workspace& workspace = ui.session.workspace();
    const bool with_detail = offers_detail(workspace) && rect.width() > 700 && !ui.session.trial();
    const double options_width = 172 + (with_detail ? detail_width : 0);
    ui.go_to(rect.min);
    draw_buttons(ui);

    const std::string last = count_text(workspace.entry().steps());
    const double count_width =
        text_width(fmt::format("step {0} of {0}", std::string(std::max<std::size_t>(last.size(), 2), '0')),
                   Font::regular, 14.5) +
        16;
    const double left = ImGui::GetItemRectMax().x / ui.scale + 8;
    const double right = std::max(left + 40, rect.max.x - options_width - count_width);
    draw_timeline(ui, {{left, rect.min.y}, {right, rect.max.y}});

    ui.go_to({right + 6, rect.min.y + 6});
    ui.text(ui.session.trial() ? "live"
            : is_at_a_remark(workspace)
                ? ""
                : fmt::format("step {} of {}", count_text(workspace.playhead().step + 1), last),
            ui.theme.soft_ink);
    ui.go_to({right + count_width, rect.min.y});
    if (with_detail) draw_detail(ui);
    draw_options(ui);
}

}  // namespace treeplane
