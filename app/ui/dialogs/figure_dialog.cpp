#include "app/ui/dialogs/figure_dialog.hpp"

#include <fmt/format.h>

#include "core/base/file.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// It works on its own copy of the history, so that the window can go on.
Notice exported(const Script& script, const ExportRequest& request, const std::filesystem::path& file,
                Inputs inputs) {
    try {
        Workspace workspace;
        workspace.run(script);
        const auto [files, warning] = export_files(workspace, request, file, inputs);
        const std::string first = path_text(files.front().filename());
        const std::string names =
            files.size() == 1 ? first
                              : fmt::format("{}, from {} on", count_text(files.size(), "file"), first);
        if (!warning.empty()) return {"Exported " + names + ", but not all of its text is right.", warning};
        return Notice::news("Exported " + names + ".", path_text(file.parent_path()));
    } catch (const BadExport& error) {
        return {error.what(), "No figure was written."};
    } catch (const UnwritableFile& error) {
        return {error.what()};
    }
}

}  // namespace

void FigureDialog::begin(const question::Figure& asked) {
    preview_.forget();
    if (!asked.slides) return;
    chosen_.format = Format::pdf;
    chosen_.extent = whole_lesson;
}

void FigureDialog::draw_what(const Ui& ui) {
    Choices& c = chosen_;
    c.format = static_cast<Format>(
        ui.one_of("Format", {"SVG", "PNG", "TikZ", "PDF", "GIF"}, static_cast<int>(c.format)));
    const char* const whole = ui.session.work().is_lesson() ? "The whole lesson" : "The whole history";
    if (const int chosen = ui.one_of("What", {"This step", "This command", whole}, extent());
        chosen != extent())
        c.extent = static_cast<Extent>(chosen);
    ImGui::BeginDisabled(extent() == one_step);
    c.detail = ui.one_of("Steps", {"Every step", "As presented", "Key steps"}, c.detail);
    ImGui::EndDisabled();
    c.view = static_cast<View>(ui.one_of("Show", {"Both", "Plane", "Tree"}, static_cast<int>(c.view)));
    c.code = ui.one_of("Pseudocode", {"None", "Beside the views"}, c.code ? 1 : 0) == 1;
    c.sentence = ui.one_of("Sentence", {"With", "Without"}, c.sentence ? 0 : 1) == 0;
}

void FigureDialog::draw_how(const Ui& ui) {
    Choices& c = chosen_;
    // Slides have large type, and each of their commands is framed for itself.
    const bool slides = extent() == whole_lesson;
    ImGui::BeginDisabled(slides);
    const bool large_type =
        ui.one_of("Type", {"For a page", "For a projector"}, slides || c.large_type ? 1 : 0) == 1;
    const bool as_viewed =
        ui.one_of("Framing", {"Everything", "As in the window"}, !slides && c.as_viewed ? 1 : 0) == 1;
    ImGui::EndDisabled();
    if (!slides) {
        c.large_type = large_type;
        c.as_viewed = as_viewed;
    }
    c.theme = ui.one_of("Theme", {"Light", "Dark", "Print"}, c.theme);
    c.in_pixels = ui.one_of("Size", {"Usual", "In pixels"}, c.in_pixels ? 1 : 0) == 1;
    if (c.in_pixels) {
        ImGui::SameLine();
        ImGui::SetNextItemWidth(ui.px(150));
        ImGui::InputInt2("##pixels", c.pixels.data());
    }
    ImGui::BeginDisabled(c.format != Format::svg);
    c.outlines = ui.one_of("Text of an SVG", {"As text", "As outlines"}, c.outlines ? 1 : 0) == 1;
    ImGui::EndDisabled();
}

bool FigureDialog::draw(const Ui& ui, bool entered) {
    constexpr double choices_width = 520;
    const Choices before = chosen_;
    const float left = ImGui::GetCursorPosX();
    // Within a group, a row's buttons are placed from the group's edge.
    ImGui::BeginGroup();
    draw_what(ui);
    draw_how(ui);
    ImGui::EndGroup();
    if (chosen_ != before) preview_.forget();
    const double height = ImGui::GetItemRectSize().y / ui.scale;
    ImGui::SameLine(left + ui.px(choices_width));
    preview_.draw(ui, request_for(ui.session), chosen_.format, {std::max(ui.width_left(), 60.0), height});
    ui.text(" ", ui.theme.ink);
    return (ui.dialog_buttons({"Export…"}, !preview_.refuses()) == 0 || entered) && !preview_.refuses();
}

ExportRequest FigureDialog::request_for(const Session& session) const {
    constexpr std::array themes{"light", "dark", "print"};
    const Choices& c = chosen_;
    const Playhead at = session.workspace().playhead();
    ExportRequest request{
        at.entry,
        at.step,
        {.view = c.view, .theme = &theme_named(themes.at(c.theme)), .sentence = c.sentence}};
    if (extent() != one_step) request.step.reset();
    request.whole = extent() == whole_lesson;
    request.name = path_text(session.work().path.stem());
    if (c.detail == 1) request.detail.reset();
    if (c.detail == 2) request.detail = Detail::key_steps;
    request.style.code = c.code;
    request.style.large_type = c.large_type;
    request.style.outlines = c.outlines && c.format == Format::svg;
    if (c.in_pixels) request.style.size = {c.pixels[0], c.pixels[1]};
    if (c.as_viewed && !request.whole) {
        request.style.camera = session.view.camera;
        request.style.close_ups = session.view.close_ups;
        request.style.tree_cameras = session.view.tree_cameras;
        request.style.tree_pane = session.view.tree_pane;
    }
    for (TreeCamera& camera : request.style.tree_cameras) camera.folds = session.settings.folds;
    return request;
}

void FigureDialog::choose_file(Session& session, Documents& documents) const {
    const std::string ending(ending_of(chosen_.format));
    const std::filesystem::path& document = session.work().path;
    const auto start = [&session, request = request_for(session)](const std::filesystem::path& file) {
        const auto script = std::make_shared<Script>();
        const std::string what = "Exporting " + excerpt(path_text(file.filename()), 40);
        const bool copied = session.patiently(what, [&] {
            *script = session.workspace().script();
            if (!request.whole)
                script->resize(std::min(script->size(), request.entry), {0, command::Clear{}});
        });
        if (!copied) return;
        if (!session.in_browser())
            session.notice = Notice::news("Drawing " + path_text(file.filename()) + "…",
                                          "You can go on working meanwhile.");
        session.jobs.start(what, [script, request, file, inputs = session.inputs()] {
            return exported(*script, request, file, inputs);
        });
    };
    const bool slides = extent() == whole_lesson;
    const std::string unnamed = slides ? "slides" : "figure";
    const std::filesystem::path name =
        path_from((document.empty() ? unnamed : path_text(document.stem())) + ending);
    documents.question = question::File{
        slides ? "Export as slides" : "Export a figure", true, documents.folder() / name, {ending}, start};
}

}  // namespace treeplane
