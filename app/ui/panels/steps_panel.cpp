// The pseudocode and the stack of calls; and, while comparing, the two trees' figures.
#include <fmt/format.h>

#include "app/ui/panels/panels.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr double line_height = 18;
constexpr double heading_room = 26;  // With the rule below its part.
constexpr double least_history_height = 76;
constexpr std::size_t most_call_lines = 4;

std::string fitted_line(const Ui& ui, std::string_view line) {
    return fitted(line, Font::mono, 13, ui.width_left() + 6);
}

/// A listing that is longer than `lines` shows the stretch around its current line.
void draw_listing(const Ui& ui, const Listing& code, std::size_t lines) {
    const std::size_t current = code.current < code.lines.size() ? code.current : 0;
    const std::size_t first =
        std::min(current + 3 > lines ? current + 3 - lines : 0, code.lines.size() - lines);
    for (std::size_t i = first; i < first + lines; ++i) {
        const bool more_beyond =
            (i == first && first > 0) || (i + 1 == first + lines && i + 1 < code.lines.size());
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
        ui.text(more_beyond && i != code.current ? "  …" : fitted_line(ui, code.lines[i]), ui.theme.ink,
                i == code.current ? UiFont::mono_bold : UiFont::mono);
    }
}

/// The outermost call, and the innermost few. It keeps its height, so that what is below it holds still.
void draw_calls(const Ui& ui, const std::vector<std::string>& calls, std::size_t lines) {
    const std::size_t hidden = calls.size() - std::min(calls.size(), lines);
    for (std::size_t row = 0; row + hidden < calls.size(); ++row) {
        const std::size_t i = row == 0 && lines > 1 ? 0 : row + hidden;
        const bool innermost = i + 1 == calls.size();
        const std::string indent =
            row == (lines > 1 ? 1 : 0) && hidden > 0 ? "… " : std::string(2 * row, ' ');
        ui.text(fitted_line(ui, indent + calls[i]), innermost ? ui.theme.ink : ui.theme.soft_ink,
                innermost ? UiFont::mono_bold : UiFont::mono);
    }
    for (std::size_t row = calls.size(); row < lines; ++row) ui.text(" ", ui.theme.ink, UiFont::mono);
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

/// Each tree's figures, under its name. Pressing the name chooses whose pseudocode is shown.
void draw_comparison(const Ui& ui, std::size_t& explained) {
    Workspace& workspace = ui.session.workspace();
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {ui.px(7), 0});
    for (const std::size_t side : {0, 1}) {
        const Frame& frame = workspace.frame(side);
        const Tree& tree = *frame.tree;
        const double width = ui.width_left() - 20;
        const std::string name = fitted(heading_of(workspace.entry(), side), Font::regular, 14.5, width);
        if (ui.button(fmt::format("{}##{}", name, side).c_str(), side == explained)) explained = side;
        ui.tip("Show its pseudocode");
        ui.text(
            fmt::format("height {}  ·  {}{}", tree.height(), count_text(tree.node_count(tree.root()), "node"),
                        frame.now.examined ? "  ·  examined " + count_text(*frame.now.examined) : ""),
            ui.theme.ink, UiFont::small);
        ImGui::Dummy({0, ui.px(2)});
    }
    ImGui::PopStyleVar();
    ui.rule();
}

/// The history always keeps a few lines. The calls give way first, and then the listing.
void draw_algorithm(const Ui& ui, const Moment& now) {
    const double room = ImGui::GetContentRegionAvail().y / ui.scale - least_history_height - heading_room;
    const auto lines_in = [](double height) {
        return static_cast<std::size_t>(std::max(height / line_height, 0.0));
    };
    const std::size_t listed = std::min(now.code.lines.size(), std::max<std::size_t>(lines_in(room), 5));
    if (listed > 0) {
        ui.heading("Algorithm");
        ImGui::Dummy({0, ui.px(2)});
        draw_listing(ui, now.code, listed);
        ui.rule();
    }
    const std::size_t call_lines =
        std::min(most_call_lines, lines_in(room - heading_room - line_height * static_cast<double>(listed)));
    if (now.calls.empty() || call_lines == 0) return;
    ui.heading("Calls");
    draw_calls(ui, now.calls, call_lines);
    ui.rule();
}

}  // namespace

void draw_steps_panel(const Ui& ui, std::size_t& side) {
    Workspace& workspace = ui.session.workspace();
    const bool comparing = workspace.entry().sides.size() > 1;
    side = comparing ? side : 0;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(1)});
    if (comparing) draw_comparison(ui, side);
    if (const Moment& only = workspace.frame().now; only.code.lines.empty() && !only.warnings.empty()) {
        draw_warnings(ui, only.warnings);
    } else {
        // At a closing step the algorithm has run, and its listing makes way for the answer.
        const bool closing =
            std::holds_alternative<event::Concluded>(workspace.entry().sides[side].trace.steps.back().event);
        if (!closing || ui.session.practice.answers.of(side) == nullptr)
            draw_algorithm(ui, workspace.frame(side).now);
        draw_answer_panel(ui, side, std::max(ImGui::GetContentRegionAvail().y - ui.px(110), ui.px(54)));
    }
    ImGui::PopStyleVar();
}

}  // namespace treeplane
