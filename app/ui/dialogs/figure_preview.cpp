#include "app/ui/dialogs/figure_preview.hpp"

#include <fmt/format.h>

#include "core/geometry/number.hpp"

namespace treeplane {

void FigurePreview::make(const Ui& ui, const ExportRequest& request, Format format) {
    problem_.clear();
    page_ = {};
    const std::size_t count_before = std::exchange(count_, 0);
    ui.session.patiently("Drawing the preview", [&] {
        try {
            Deck deck = deck_for(ui.session.workspace(), request, format);
            if (deck.size() != count_before) number_ = 0;
            page_ = deck.at(number_);
            count_ = deck.size();
        } catch (const BadExport& error) {
            problem_ = error.what();
        }
    });
    canvases_.resize(page_.panels.size());
    for (std::size_t i = 0; i < canvases_.size(); ++i)
        canvases_[i].set(ui, std::move(page_.panels[i].scene), false);
}

void FigurePreview::draw_page(const Ui& ui, const Rect& room) {
    const double shrink = std::min(room.width() / page_.size.x, room.height() / page_.size.y);
    const Rect paper = Rect::around(room.centre(), page_.size * (shrink / 2));
    ui.fill(paper.grown(1), ui.theme.edge());
    ui.fill(paper, page_.ground);
    for (std::size_t i = 0; i < canvases_.size(); ++i)
        canvases_[i].show(ui, paper.min + page_.panels[i].origin * shrink, shrink);
}

void FigurePreview::draw_leafing(const Ui& ui) {
    const std::size_t before = number_;
    if (ui.button("Earlier")) number_ = (number_ + count_ - 1) % count_;
    ImGui::SameLine();
    if (ui.button("Later")) number_ = (number_ + 1) % count_;
    ImGui::SameLine(0, ui.px(12));
    ui.text(fmt::format("Page {} of {}", count_text(before + 1), count_text(count_)), ui.theme.soft_ink);
    if (number_ != before) forget();
}

void FigurePreview::draw(const Ui& ui, const ExportRequest& request, Format format, Vec room) {
    if (!std::exchange(made_, true)) make(ui, request, format);
    ImGuiHost::begin_open_child("preview", vec(ui.at(room)));
    const Vec corner = ui.cursor();
    const Rect above_buttons{corner, corner + room - Vec{0, 42}};
    if (refuses()) ui.paragraph(problem_, ui.theme.leaving, UiFont::regular);
    if (count_ > 0) draw_page(ui, above_buttons.grown(-2));
    if (count_ > 1) {
        ui.go_to({corner.x + 2, above_buttons.max.y + 6});
        draw_leafing(ui);
    }
    ImGui::EndChild();
}

}  // namespace treeplane
