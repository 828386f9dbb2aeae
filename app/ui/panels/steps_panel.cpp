// The pseudocode and the stack of calls; and, while comparing, the two trees' figures.
#include "app/ui/panels/panels.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr std::size_t usual_lines = 11;
constexpr std::size_t call_lines = 4;

void blank_lines(const Ui& ui, std::size_t used, std::size_t wanted) {
    for (; used < wanted; ++used) ui.text(" ", ui.theme.ink, UiFont::mono);
}

std::string fitted_line(const Ui& ui, std::string_view line) {
    return fitted(line, Font::mono, 13, ImGui::GetContentRegionAvail().x / ui.scale + 6);
}

/// It keeps its height from step to step, so that what is below it holds still.
void draw_listing(const Ui& ui, const Listing& code, std::size_t lines) {
    for (std::size_t i = 0; i < code.lines.size(); ++i) {
        if (i == code.current) {
            const Vec corner = vec(ImGui::GetCursorScreenPos()) - Vec{8 * ui.scale, 0};
            const Vec size{ImGui::GetContentRegionAvail().x + 14 * ui.scale, 18 * ui.scale};
            ImDrawList& list = *ImGui::GetWindowDrawList();
            list.PushClipRect(im(corner), im(corner + size));
            list.AddRectFilled(im(corner), im(corner + size), packed(ui.theme.tint(ui.theme.current, 0.22)),
                               ui.px(4));
            list.AddRectFilled(im(corner), im(corner + Vec{3.5 * ui.scale, size.y}),
                               packed(ui.theme.current));
            list.PopClipRect();
        }
        ui.text(fitted_line(ui, code.lines[i]), ui.theme.ink,
                i == code.current ? UiFont::mono_bold : UiFont::mono);
    }
    if (code.lines.empty()) ui.text("This command is one step.", ui.theme.soft_ink, UiFont::mono);
    blank_lines(ui, std::max<std::size_t>(code.lines.size(), 1), lines);
}

/// The outermost call, and the innermost few.
void draw_calls(const Ui& ui, const std::vector<std::string>& calls, std::size_t lines) {
    const std::size_t hidden = calls.size() - std::min(calls.size(), lines);
    for (std::size_t row = 0; row + hidden < calls.size(); ++row) {
        const std::size_t i = row == 0 ? 0 : row + hidden;
        const bool innermost = i + 1 == calls.size();
        const std::string indent = row == 1 && hidden > 0 ? "… " : std::string(2 * row, ' ');
        ui.text(fitted_line(ui, indent + calls[i]), innermost ? ui.theme.ink : ui.theme.soft_ink,
                innermost ? UiFont::mono_bold : UiFont::mono);
    }
    blank_lines(ui, calls.size() - hidden, lines);
}

/// A command of one step has no pseudocode, but a `load` may have a warning for many a row.
void draw_warnings(const Ui& ui, const std::vector<std::string>& warnings) {
    ui.heading("Warnings");
    ImGui::BeginChild("warnings", {0, ImGui::GetContentRegionAvail().y * 0.6F});
    for (const std::string& warning : warnings) {
        ImGui::Dummy({0, ui.px(3)});
        ui.paragraph(warning, ui.theme.leaving);
    }
    ImGui::EndChild();
    ui.rule();
}

void draw_comparison(const Ui& ui) {
    Workspace& workspace = ui.session.workspace();
    const auto row = [&](const char* name, auto figure) {
        ui.text(name, ui.theme.soft_ink);
        for (const std::size_t side : {0, 1}) {
            const std::string text = figure(workspace.frame(side), side);
            ImGui::SameLine(ImGui::GetWindowWidth() - ui.px(side == 0 ? 100 : 16) -
                            ImGui::CalcTextSize(text.c_str()).x);
            ui.text(text, ui.theme.ink, UiFont::bold);
        }
    };
    row("", [](const Frame&, std::size_t side) { return std::string(side == 0 ? "Left" : "Right"); });
    row("Height", [](const Frame& frame, std::size_t) { return std::to_string(frame.tree->height()); });
    row("Nodes", [](const Frame& frame, std::size_t) {
        return count_text(frame.tree->node_count(frame.tree->root()));
    });
    row("Points examined", [](const Frame& frame, std::size_t) {
        return frame.now.examined ? count_text(*frame.now.examined) : "–";
    });
    ui.rule();
}

}  // namespace

void draw_steps_panel(const Ui& ui, std::size_t& side) {
    const bool comparing = ui.session.workspace().entry().sides.size() > 1;
    const bool roomy = !comparing && ImGui::GetContentRegionAvail().y > ui.px(420);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(1)});
    if (comparing) draw_comparison(ui);
    if (const Moment& only = ui.session.workspace().frame().now;
        only.code.lines.empty() && !only.warnings.empty()) {
        draw_warnings(ui, only.warnings);
        ImGui::PopStyleVar();
        return;
    }
    ui.heading("Algorithm");
    side = comparing ? side : 0;
    for (std::size_t one = 0; comparing && one < 2; ++one) {
        ImGui::SameLine(0, ui.px(one == 0 ? 14 : 4));
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(8), 0});
        if (ui.button(one == 0 ? "left" : "right", side == one)) side = one;
        ImGui::PopStyleVar();
    }
    ImGui::Dummy({0, ui.px(2)});
    const Moment& now = ui.session.workspace().frame(side).now;
    draw_listing(ui, now.code, roomy ? usual_lines : 8);
    ui.rule();
    ui.heading("Calls");
    draw_calls(ui, now.calls, comparing ? 2 : call_lines);
    ui.rule();
    ImGui::PopStyleVar();
}

}  // namespace treeplane
