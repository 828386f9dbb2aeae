// The buttons beside a lesson's sentence.
#include <fmt/format.h>

#include "app/session/guide.hpp"
#include "app/ui/panels/panels.hpp"

namespace treeplane {
namespace {

/// The timeline is of one command, so this says how far the lesson has come. Each remark begins a part.
void draw_part(const Ui& ui, Vec middle) {
    const Workspace& workspace = ui.session.workspace();
    if (workspace.commands() > 1000) return;
    std::size_t part = 0;
    std::size_t parts = 0;
    for (std::size_t i = opening_of(workspace).entry; i <= workspace.commands(); ++i) {
        const Entry& entry = workspace.entries()[i];
        if (!entry.silent() && (parts == 0 || std::holds_alternative<command::Say>(entry.command))) ++parts;
        if (i == workspace.playhead().entry) part = parts;
    }
    const std::string words = fmt::format("part {} of {}", part, parts);
    ui.go_to(middle - Vec{text_width(words, Font::regular, 13) / 2, 0});
    if (part > 0) ui.text(words, ui.theme.soft_ink, UiFont::small);
}

}  // namespace

Rect draw_ways_on(const Ui& ui, Rect rect) {
    const std::vector<Way> ways = ways_on(ui.session, ui.documents);
    // A frame in a lecturer's notes has no room for an exercise, and no way back from another lesson.
    const bool at_end = ui.session.at_end();
    if (ways.empty() || (ui.window.traits.embedded && at_end && !ui.session.on_detour())) return rect;
    double width = 104;
    for (const Way& way : ways) width = std::max(width, text_width(way.words, Font::regular, 14.5) + 28);
    Vec corner{rect.max.x + 6 - width, rect.min.y + (ways.size() == 1 ? 4 : -2)};
    if (!at_end && !ui.session.on_detour()) draw_part(ui, corner + Vec{width / 2, 33});
    // Where the student is to click, no button draws the eye.
    const bool lit = awaited_command(ui.session.workspace()) == nullptr;
    for (const Way& way : ways) {
        ui.go_to(corner);
        if (ui.button(way.words.c_str(), lit && &way == ways.data(), width)) way.action();
        ui.tip(way.by_enter ? way.tip + " (Enter)" : way.tip);
        corner.y += ImGui::GetFrameHeight() / ui.scale + 4;
    }
    rect.max.x -= width + 6;
    return rect;
}

}  // namespace treeplane
