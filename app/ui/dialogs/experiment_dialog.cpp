#include "app/ui/dialogs/experiment_dialog.hpp"

#include <fmt/format.h>

#include "app/scene/plot/plot.hpp"
#include "app/session/documents.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

void describe_data_point(const Ui& ui, const DataPoint& point) {
    using experiment::amount_text;
    const experiment::Sample& sample = point.sample;
    ImGui::BeginTooltip();
    ui.text(data_point_title(point.plot, point.series, sample), ui.theme.ink, UiFont::bold);
    ui.text(fmt::format("Mean {}, standard deviation {}, in {}", amount_text(sample.mean),
                        amount_text(sample.spread), count_text(sample.trials, "trial")),
            ui.theme.ink, UiFont::small);
    ui.text(fmt::format("Click to open a trial that gave {}.", amount_text(sample.typical.value)),
            ui.theme.soft_ink, UiFont::small);
    ImGui::EndTooltip();
}

/// For those who cannot click one.
std::optional<Script> list_data_points(const Ui& ui, const experiment::Report& report, const Scene& plot) {
    ImGui::SameLine(ImGui::GetWindowWidth() - ui.px(23 + 130 + Ui::dialog_button_width));
    if (!ui.drop_down("data", "Data points", {.upward = true, .least_width = 130})) return std::nullopt;
    std::optional<Script> chosen;
    for (const Target& target : plot.targets) {
        const DataPoint point = data_point(report, target);
        if (ui.row(&target)) chosen = script_of(point.plot, point.series, point.sample);
        ui.text(data_point_title(point.plot, point.series, point.sample), ui.theme.ink);
        ImGui::SameLine(0, ui.px(12));
        ui.text("mean " + experiment::amount_text(point.sample.mean), ui.theme.soft_ink);
    }
    ImGui::EndPopup();
    return chosen;
}

}  // namespace

void experiments_menu(const Ui& ui) {
    for (const experiment::Kind& kind : experiment::kinds()) {
        if (ImGui::MenuItem(fmt::format("{}…", kind.title).c_str()))
            ui.documents.question = question::Experiment{std::string(kind.name)};
    }
    ImGui::Separator();
    if (ImGui::MenuItem("Back to my own work", nullptr, false, ui.session.in_lesson()))
        ui.documents.leave_lesson();
}

void ExperimentDialog::start(const Ui& ui, const experiment::Kind& kind) {
    kind_ = &kind;
    conditions_.dims = std::clamp(conditions_.dims, kind.least_dims, kind.most_dims);
    laboratory_.start(ui.session.jobs, kind, conditions_);
}

void ExperimentDialog::close() {
    laboratory_.cancel();
    if (laboratory_.report() == nullptr) kind_ = nullptr;
}

void ExperimentDialog::draw_controls(const Ui& ui, const experiment::Kind& kind) {
    ui.label("Seed");
    ImGui::SetNextItemWidth(ui.px(90));
    ImGui::InputScalar("##seed", ImGuiDataType_U64, &conditions_.seed, nullptr, nullptr, nullptr,
                       ImGuiInputTextFlags_AutoSelectAll);
    if (ImGui::IsItemDeactivatedAfterEdit()) start(ui, kind);
    ImGui::SameLine();
    if (ui.button("Next seed")) {
        ++conditions_.seed;
        start(ui, kind);
    }
    ImGui::SetItemDefaultFocus();
    ImGui::SameLine(0, ui.px(20));
    ui.text("Dimensions", ui.theme.soft_ink);
    for (std::size_t dims = kind.least_dims; dims <= kind.most_dims; ++dims) {
        ImGui::SameLine();
        if (!ui.button(std::to_string(dims).c_str(), dims == conditions_.dims) || dims == conditions_.dims)
            continue;
        conditions_.dims = dims;
        start(ui, kind);
    }
    if (laboratory_.report() != nullptr) return;
    ImGui::SameLine(0, ui.px(20));
    if (!running()) {
        if (ui.button("Run", true, Ui::dialog_button_width)) start(ui, kind);
        return;
    }
    if (ui.button("Cancel##run", false, Ui::dialog_button_width)) laboratory_.cancel();
    ImGui::SameLine();
    ImGui::PushStyleColor(ImGuiCol_PlotHistogram, im(ui.theme.tint(ui.theme.query, 0.45)));
    ImGui::ProgressBar(static_cast<float>(laboratory_.progress()));
    ImGui::PopStyleColor();
}

std::optional<Script> ExperimentDialog::draw_plot(const Ui& ui, const experiment::Report& report,
                                                  const Rect& rect) {
    if (std::exchange(drawn_in_, &ui.theme) != &ui.theme || canvas_.scene().size != rect.size())
        canvas_.set(ui, plot_scene(report, ui.theme, rect.size()), false);
    canvas_.show(ui, rect.min);
    const bool clicked = ImGuiHost::mouse_area("plot", vec(ui.at(rect.size())));
    const Target* target =
        ImGui::IsItemHovered() ? canvas_.scene().target_at(ui.mouse() - rect.min) : nullptr;
    if (target == nullptr) return std::nullopt;
    const Rect ring = target->area.grown(target->kind == Target::Kind::point ? 9 : 2);
    ImGui::GetWindowDrawList()->AddRect(ui.at(rect.min + ring.min), ui.at(rect.min + ring.max),
                                        packed(ui.theme.current), ui.px(9), 0, ui.px(2.5));
    const DataPoint point = data_point(report, *target);
    describe_data_point(ui, point);
    if (!clicked) return std::nullopt;
    return script_of(point.plot, point.series, point.sample);
}

std::optional<Script> ExperimentDialog::draw(const Ui& ui, const experiment::Kind& kind) {
    if (kind_ != &kind) start(ui, kind);
    if (laboratory_.collect(ui.session.jobs)) drawn_in_ = nullptr;
    draw_controls(ui, kind);

    const Vec corner = ui.cursor();
    const Vec size{ui.width_left(), std::clamp(ImGui::GetIO().DisplaySize.y / ui.scale - 160, 300.0, 700.0)};
    std::optional<Script> chosen;
    std::string status = running() ? "Measuring…" : "The experiment was cancelled.";
    if (!laboratory_.failure().empty()) status = "The experiment failed: " + laboratory_.failure();
    if (const experiment::Report* report = laboratory_.report()) {
        chosen = draw_plot(ui, *report, {corner, corner + size});
        status = "Click a data point to open its tree. Your own work waits.";
    } else {
        ImGui::Dummy(ui.at(size));
    }
    ImGui::AlignTextToFramePadding();
    ui.text(status, ui.theme.soft_ink);
    if (!chosen && laboratory_.report() != nullptr)
        return list_data_points(ui, *laboratory_.report(), canvas_.scene());
    return chosen;
}

}  // namespace treeplane
