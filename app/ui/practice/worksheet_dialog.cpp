#include "app/ui/practice/worksheet_dialog.hpp"

#include <fmt/format.h>

#include "app/export/export.hpp"
#include "app/session/documents.hpp"
#include "app/ui/practice/practice_panel.hpp"
#include "core/base/file.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

Notice written(const Worksheet& sheet, const std::filesystem::path& file, Inputs inputs) {
    const std::vector<Page> pages = pages_of(sheet);
    export_slides({pages.size(), [&](std::size_t page) { return pages[page]; }}, file, inputs);
    return Notice::news(fmt::format("Exported {}.", path_text(file.filename())),
                        fmt::format("{} from seed {}. The same choices give the same ones again.",
                                    count_text(sheet.count * sheet.topics.size(), "exercise"), sheet.seed));
}

}  // namespace

void WorksheetDialog::open(const Practice& practice) {
    sheet_.topics = {practice.topic};
    sheet_.difficulty = practice.difficulty;
    sheet_.rules = practice.rules();
    seed_text_ = std::to_string(practice.seed);
}

Sequel WorksheetDialog::draw(const Ui& ui, bool entered) {
    ui.paragraph(
        fmt::format("Exercises with room to draw, and a worked key, under {}.", rules_text(sheet_.rules)),
        ui.theme.soft_ink);
    draw_topics_and_difficulty(ui, sheet_.topics, sheet_.difficulty);
    sheet_.count =
        1 + ui.one_of("Of each topic", {"1", "2", "3", "4", "5", "6"}, static_cast<int>(sheet_.count) - 1);
    sheet_.paper = static_cast<Paper>(ui.one_of("Paper", {"A4", "Letter"}, static_cast<int>(sheet_.paper)));
    sheet_.pages = static_cast<SheetPages>(
        ui.one_of("Pages", {"Exercises, then key", "Only the exercises", "Only the key"},
                  static_cast<int>(sheet_.pages)));
    ui.label("First seed", Ui::label_width);
    ImGui::SetNextItemWidth(ui.px(160));
    draw_seed_field(seed_field_, seed_text_, sheet_.seed);
    ImGui::NewLine();
    const bool pressed = ui.dialog_buttons({"Export…"}, !sheet_.topics.empty()) == 0;
    if ((!pressed && !entered) || sheet_.topics.empty()) return {};
    return [&documents = ui.documents, &session = ui.session, sheet = sheet_] {
        const auto start = [&session, sheet](const std::filesystem::path& file) {
            session.jobs.start("Exporting the worksheet", [sheet, file, inputs = session.inputs()] {
                return written(sheet, file, inputs);
            });
        };
        const std::string name =
            fmt::format("{}{}.pdf", sheet.topics.size() == 1 ? sheet.topics[0]->name : "worksheet",
                        sheet.pages == SheetPages::key ? "-key" : "");
        documents.question =
            question::File{"Export a worksheet", true, documents.folder() / path_from(name), {".pdf"}, start};
    };
}

}  // namespace treeplane
