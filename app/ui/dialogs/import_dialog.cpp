#include "app/ui/dialogs/import_dialog.hpp"

#include <fmt/format.h>

#include "core/geometry/number.hpp"
#include "core/import/input_file.hpp"

namespace treeplane {
namespace {

constexpr std::size_t rows_shown = 6;
constexpr std::size_t most_columns_shown = 60;

std::string use_text(int use) {
    return use >= 0 ? std::string(axis_names[use]) : use == -1 ? "name" : "unused";
}

}  // namespace

ImportDialog::ImportDialog(question::Import source, Session& session)
    : session_(&session),
      source_(std::move(source)),
      decimal_(source_.table->guess.decimal),
      replace_(source_.replace) {
    take_guess();
    abandoned_ = !reread();
}

void ImportDialog::take_guess() {
    const Selection& guess = source_.table->guess;
    uses_.assign(source_.table->columns.size(), unused);
    for (Axis axis = 0; axis < guess.coordinates.size(); ++axis)
        uses_[guess.coordinates[axis]] = static_cast<int>(axis);
    if (guess.name) uses_[*guess.name] = as_name;
}

bool ImportDialog::read_again(const CodePage* page) {
    std::shared_ptr<const Table> table;
    try {
        const bool read = session_->patiently("Reading " + source_.label, [&] {
            const InputFile file(source_.label, *source_.bytes, page != nullptr ? page->name : "");
            table = std::make_shared<Table>(file.table({{}, "", decimal_}));
        });
        if (!read) return false;
    } catch (const std::runtime_error& error) {
        remark_ = fmt::format("It cannot be read that way: {}.", error.what());
        return false;
    }
    // The choice of columns stays, unless they are now others.
    if (std::exchange(source_.table, table)->columns != table->columns) take_guess();
    source_.page = page;
    return reread();
}

void ImportDialog::draw_encodings(const Ui& ui) {
    ui.label("Encoding", Ui::label_width);
    if (!ui.drop_down("encoding", fmt::format("{}: {}", source_.page->name, source_.page->used_for),
                      {.upward = true}))
        return;
    const CodePage* chosen = nullptr;
    for (const CodePage& page : code_pages()) {
        if (ui.choice(std::string(page.name), page.used_for, &page == source_.page)) chosen = &page;
    }
    ImGui::EndPopup();
    if (chosen != nullptr) read_again(chosen);
}

/// A use passes to the chosen column, and the column that had it takes the chosen one's old use.
void ImportDialog::choose(std::size_t column, int use) {
    const std::vector<int> before = uses_;
    if (use != unused)
        std::replace(uses_.begin(), uses_.end(), use,
                     use >= 0 && uses_[column] >= 0 ? uses_[column] : unused);
    uses_[column] = use;
    if (!reread()) uses_ = before;
}

bool ImportDialog::reread() {
    const Table& table = *source_.table;
    const auto column_for = [&](int use) {
        const auto found = std::find(uses_.begin(), uses_.end(), use);
        return found == uses_.end() ? std::nullopt : std::optional<std::size_t>(found - uses_.begin());
    };
    Selection selection{{}, column_for(as_name), decimal_};
    while (const auto column = column_for(static_cast<int>(selection.coordinates.size())))
        selection.coordinates.push_back(*column);
    selection.takes_text = selection.coordinates != table.guess.coordinates;

    PointList points;
    std::string problem;
    const auto axes =
        static_cast<std::size_t>(std::count_if(uses_.begin(), uses_.end(), [](int use) { return use >= 0; }));
    if (axes == 0 && !table.doubt.empty()) {
        problem = "Choose the columns above: " + table.doubt + ".";
    } else if (axes == 0 || axes != selection.coordinates.size()) {
        problem = fmt::format("Choose the column for {}.", axis_names[selection.coordinates.size()]);
    } else {
        try {
            if (!session_->patiently("Reading " + source_.label,
                                     [&] { points = points_of(table, selection); }))
                return false;
        } catch (const ImportError& error) {
            problem = fmt::format("This cannot be read: {}.", error.what());
        }
    }
    points_ = std::move(points);
    problem_ = std::move(problem);
    remark_.clear();
    return true;
}

void ImportDialog::draw_column_head(const Ui& ui, std::size_t column) {
    ImGui::PushID(static_cast<int>(column));
    if (ui.drop_down("use", use_text(uses_[column]), {.lit = uses_[column] != unused})) {
        for (int use = unused; use < static_cast<int>(std::min(max_dims, uses_.size())); ++use) {
            if (ui.choice(use_text(use), "", use == uses_[column])) choose(column, use);
        }
        ImGui::EndPopup();
    }
    ImGui::PopID();
    const std::string& heading = source_.table->columns[column];
    ui.text(heading.empty() ? fmt::format("column {}", column + 1) : excerpt(heading, 18), ui.theme.ink,
            UiFont::bold);
}

void ImportDialog::draw_table(const Ui& ui) {
    const Rows& rows = source_.table->rows;
    const std::size_t columns = std::min(uses_.size(), most_columns_shown);
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {ui.px(5), ui.px(1)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.px(5), ui.px(4)});
    if (ImGui::BeginTable("rows", static_cast<int>(columns) + 1,
                          ImGuiTableFlags_ScrollX | ImGuiTableFlags_SizingFixedFit, {0, ui.px(188)})) {
        ImGui::TableNextColumn();
        ImGui::Dummy({0, ImGui::GetFrameHeight()});
        ui.text("line", ui.theme.soft_ink);
        for (std::size_t column = 0; column < columns; ++column) {
            ImGui::TableNextColumn();
            draw_column_head(ui, column);
        }
        for (std::size_t row = 0; row < std::min(rows.size(), rows_shown); ++row) {
            ImGui::TableNextColumn();
            ui.text(std::to_string(rows.line(row)), ui.theme.soft_ink, UiFont::mono);
            for (std::size_t column = 0; column < columns; ++column) {
                const int use = uses_[column];
                ImGui::TableNextColumn();
                ui.text(excerpt(rows.cell(row, column), 14),
                        use >= 0         ? ui.theme.axes[use]
                        : use == as_name ? ui.theme.ink
                                         : ui.theme.soft_ink,
                        use == unused ? UiFont::mono : UiFont::mono_bold);
            }
        }
        ImGui::EndTable();
    }
    ImGui::PopStyleVar(2);
}

void ImportDialog::draw_options(const Ui& ui) {
    const int mark = decimal_ ? 1 + static_cast<int>(*decimal_) : 0;
    if (const int chosen = ui.one_of("Decimals", {"As the file shows", "1.5", "1,5"}, mark); chosen != mark) {
        const std::optional<Decimal> before = decimal_;
        decimal_ = chosen == 0 ? std::nullopt : std::optional(static_cast<Decimal>(chosen - 1));
        // Whether `[1,5; 2,5]` is one row or two depends on it.
        const bool reshapes = source_.bytes && source_.table->separator == 0 && source_.page == nullptr;
        if (!(reshapes ? read_again(nullptr) : reread())) decimal_ = before;
    }
    if (source_.page != nullptr) draw_encodings(ui);
    as_build_ = ui.one_of("Tree", {"Insert in this order", "Build a balanced one"}, as_build_ ? 1 : 0) == 1;
    if (ui.session.latest_tree().dims() != 0)
        replace_ = ui.one_of("Present points", {"Keep", "Replace"}, replace_ ? 1 : 0) == 1;
}

void ImportDialog::draw_result(const Ui& ui) const {
    ImGui::BeginChild("result", {0, ui.px(96)});
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, ui.px(3)});
    if (!remark_.empty()) ui.paragraph(remark_, ui.theme.leaving, UiFont::regular);
    if (!problem_.empty()) ui.paragraph(problem_, ui.theme.leaving, UiFont::regular);
    if (points_.size() > 0) {
        const std::string name = excerpt(points_.name(0));
        ui.paragraph(fmt::format("{}, the first {}{}{}.", count_text(points_.size(), "point"), name,
                                 name.empty() ? "" : " ", place_text(points_[0])),
                     ui.theme.ink, UiFont::bold);
    }
    for (const std::string& warning : points_.warnings.sentences()) ui.paragraph(warning, ui.theme.leaving);
    for (const std::string& note : points_.notes) ui.paragraph(note, ui.theme.soft_ink);
    ImGui::PopStyleVar();
    ImGui::EndChild();
}

bool ImportDialog::draw(const Ui& ui, bool entered) {
    ui.text(fmt::format("{}: {}, {}", excerpt(source_.label, 60), source_.table->format,
                        count_text(source_.table->rows.size(), "row")),
            ui.theme.soft_ink);
    draw_table(ui);
    draw_options(ui);
    ImGui::Separator();
    draw_result(ui);
    ImGui::NewLine();
    return (ui.dialog_buttons({"Import"}, problem_.empty()) == 0 || entered) && problem_.empty();
}

}  // namespace treeplane
