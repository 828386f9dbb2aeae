#include "app/ui/panes/modes.hpp"

namespace treeplane {
namespace {

/// In the order of Tool. Inserting is the usual, and its preview says so.
constexpr std::array tool_words{"",
                                "Delete tool: click a point",
                                "Search tool: click a place",
                                "Move tool: drag a point",
                                "Circle tool: drag from the centre",
                                "Box tool: drag from a corner",
                                "Nearest tool: click a place"};

constexpr std::array tool_commands{"",
                                   "delete (4,7)",
                                   "search (4,7)",
                                   "move (4,7) to (5,2)",
                                   "circle (5,5) 3",
                                   "box (2,2) (8,8)",
                                   "nearest (5,5)"};

/// Returns where the next badge ends.
Vec draw_badge(const Ui& ui, Vec right_end, const char* words, Colour colour) {
    const Vec text = vec(ImGui::CalcTextSize(words)) / ui.scale;
    const Rect badge{right_end - Vec{text.x + 20, 9.5}, right_end + Vec{0, 9.5}};
    ui.badge(badge, words, colour, ui.theme.pane, 9);
    return {badge.min.x - 6, right_end.y};
}

}  // namespace

void draw_modes(const Ui& ui, Vec right_end) {
    const Session& session = ui.session;
    ui.host.push_font(UiFont::small);
    if (session.on_detour())
        right_end = draw_badge(ui, right_end, "Detour: R goes back to the lesson", ui.theme.leaving);
    if (session.practice.predicts && !session.practice.in_exercise())
        right_end = draw_badge(ui, right_end, "Predicting: you answer each step", ui.theme.answer);
    if (session.tool != Tool::insert && !session.practice.takes_clicks()) {
        const auto tool = static_cast<std::size_t>(session.tool);
        std::string words = tool_words.at(tool);
        if (ui.focus.by_keys()) words += std::string(", or press / and type ") + tool_commands.at(tool);
        right_end = draw_badge(ui, right_end, words.c_str(), ui.theme.query);
    }
    if (ui.focus.wants_hints() && ImGuiHost::open_popups() == 0 && !session.presenter.on &&
        !ui.window.traits.embedded)
        draw_badge(ui, right_end,
                   ui.focus.on_controls() ? "Esc goes back to the steps" : "F6 goes to the buttons",
                   ui.theme.soft_ink);
    ImGui::PopFont();
}

}  // namespace treeplane
