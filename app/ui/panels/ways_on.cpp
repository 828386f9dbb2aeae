// The buttons beside a lesson's sentence.
#include "app/session/guide.hpp"
#include "app/ui/panels/panels.hpp"

namespace treeplane {

Rect draw_ways_on(const Ui& ui, Rect rect) {
    const std::vector<Way> ways = ways_on(ui.session, ui.documents);
    // A frame in a lecturer's notes has no room for an exercise, and no way back from another lesson.
    const bool at_end = ui.session.workspace().playhead() == ui.session.workspace().end();
    if (ways.empty() || (ui.window.traits.embedded && at_end && !ui.session.on_detour())) return rect;
    double width = 104;
    for (const Way& way : ways) width = std::max(width, text_width(way.words, Font::regular, 14.5) + 28);
    Vec corner{rect.max.x + 6 - width, rect.min.y + (ways.size() == 1 ? 4 : -2)};
    for (const Way& way : ways) {
        ui.go_to(corner);
        if (ui.button(way.words.c_str(), &way == ways.data(), width)) way.action();
        ui.tip(way.by_enter ? way.tip + " (Enter)" : way.tip);
        corner.y += ImGui::GetFrameHeight() / ui.scale + 4;
    }
    rect.max.x -= width + 6;
    return rect;
}

}  // namespace treeplane
