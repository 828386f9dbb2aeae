#include "app/ui/dialogs/file_dialog.hpp"

#include <fmt/format.h>

#include "core/base/file.hpp"
#include "core/base/path.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

namespace fs = std::filesystem;

std::string size_text(std::uintmax_t bytes) {
    if (bytes < 1000) return count_text(static_cast<std::size_t>(bytes), "byte");
    return bytes < 1'000'000 ? fmt::format("{} kB", bytes / 1000)
                             : fmt::format("{:.1f} MB", static_cast<double>(bytes) / 1e6);
}

/// The end of a path is what tells it from others.
std::string tail_of(const fs::path& path, std::size_t most) {
    const std::string text = path_text(path);
    const std::size_t count = character_count(text);
    return count <= most ? text : "…" + text.substr(first_characters(text, count - most).size());
}

}  // namespace

FileDialog::FileDialog(const question::File& asked, const Ui& ui)
    : saving_(asked.saving),
      name_only_(ui.window.traits.in_browser),
      places_(ui.session.system->places()),
      home_(ui.session.system->home()),
      endings_(asked.endings) {
    enter(saving_ ? asked.start.parent_path() : asked.start);
    if (saving_) name_ = offered_name_ = path_text(asked.start.filename());
}

void FileDialog::enter(const fs::path& folder) {
    std::error_code error;
    const fs::path target = whole_path(folder);
    std::vector<Item> items;
    for (fs::directory_iterator item(target, error); !error && item != fs::directory_iterator();
         item.increment(error)) {
        std::error_code ignored;
        const std::string name = path_text(item->path().filename());
        const bool is_folder = item->is_directory(ignored);
        const bool wanted =
            std::count(endings_.begin(), endings_.end(), lower_case(path_text(item->path().extension()))) > 0;
        if (!all_files_ && (name.starts_with('.') || !(is_folder || wanted))) continue;
        items.push_back({name, is_folder, item->is_regular_file(ignored) ? item->file_size(ignored) : 0});
    }
    problem_ = error ? fmt::format("Cannot open {}: {}.", path_text(folder), error.message()) : "";
    if (error) return;
    std::sort(items.begin(), items.end(), [](const Item& a, const Item& b) {
        return std::pair(!a.folder, lower_case(a.name)) < std::pair(!b.folder, lower_case(b.name));
    });
    folder_ = target;
    items_ = std::move(items);
    to_replace_.clear();
}

void FileDialog::draw_places(const Ui& ui) {
    for (const Place& place : places_) {
        if (ui.row(&place, place.folder == folder_, 0, 0, &place == places_.data())) enter(place.folder);
        ui.text(place.name, ui.theme.ink);
    }
}

bool FileDialog::draw_items(const Ui& ui) {
    std::optional<Item> opened;
    const float row_height = ImGui::GetTextLineHeightWithSpacing();
    if (const std::optional<int> row = std::exchange(to_show_, std::nullopt))
        ImGui::SetScrollY(static_cast<float>(*row) * row_height - ImGui::GetWindowHeight() / 2);
    const int tab_stop =
        ImGui::IsWindowFocused() ? -1 : static_cast<int>(std::ceil(ImGui::GetScrollY() / row_height));
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(items_.size()));
    while (clipper.Step()) {
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            const Item& item = items_[row];
            if (ui.row(&item, item.name == name_, 0, ImGuiSelectableFlags_AllowDoubleClick,
                       row == tab_stop)) {
                if (!item.folder) name_ = item.name;
                if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) || ui.focus.by_keys()) opened = item;
            }

            ui.text(excerpt(item.name, 52) + (item.folder ? "/" : ""),
                    item.folder ? ui.theme.query : ui.theme.ink,
                    item.folder ? UiFont::bold : UiFont::regular);
            if (item.folder) continue;
            ImGui::SameLine(ImGui::GetWindowWidth() - ui.px(100));
            ui.text(size_text(item.bytes), ui.theme.soft_ink);
        }
    }
    if (items_.empty()) ui.text("No file of this kind is here.", ui.theme.soft_ink);
    if (opened && opened->folder) enter(folder_ / path_from(opened->name));
    return opened && !opened->folder;
}

/// Above the first is the folder that holds this one. While the field is drawn, its text is in drawable form.
std::string FileDialog::neighbour(int direction) {
    const auto lit = std::find_if(items_.begin(), items_.end(),
                                  [&](const Item& item) { return drawable(item.name) == name_; });
    const int from = lit == items_.end() ? -1 : static_cast<int>(lit - items_.begin());
    const int row = std::min(from + direction, static_cast<int>(items_.size()) - 1);
    to_show_ = row;
    return row < 0 ? ".." : items_[row].name;
}

/// What was typed may be a folder to go to, or a whole path.
std::optional<fs::path> FileDialog::resolve() {
    std::error_code ignored;
    if (name_.empty()) return std::nullopt;
    // As a browser would, for a download.
    if (name_only_) {
        std::replace(name_.begin(), name_.end(), '/', '_');
        name_.replace(0, name_.find_first_not_of('.'), name_[0] == '.' ? "_" : "");
    }
    fs::path file = whole_path(name_.starts_with("~/") ? home_ / path_from(name_.substr(2))
                                                       : path_within(folder_, path_from(name_)));
    if (fs::is_directory(file, ignored)) {
        enter(file);
        name_ = offered_name_;
        return std::nullopt;
    }
    if (saving_ && std::count(endings_.begin(), endings_.end(), lower_case(path_text(file.extension()))) == 0)
        file += endings_.front();
    if (!saving_ && !fs::exists(file, ignored)) {
        problem_ = fmt::format("There is no {}.", tail_of(file, 70));
    } else if (!fs::is_directory(file.parent_path(), ignored)) {
        problem_ = fmt::format("There is no folder {}.", tail_of(file.parent_path(), 70));
    } else if (saving_ && !name_only_ && fs::exists(file, ignored) &&
               std::exchange(to_replace_, file) != file) {
        problem_ = fmt::format("{} exists already. Replace it?", tail_of(file.filename(), 60));
    } else {
        return file;
    }
    return std::nullopt;
}

void FileDialog::make_folder() {
    std::error_code error;
    const fs::path folder = folder_ / path_from(name_).stem();
    if (!name_.empty()) fs::create_directory(folder, error);
    problem_ = name_.empty() ? "Type the folder's name first."
               : error       ? fmt::format("Cannot make that folder: {}.", error.message())
                             : "";
    if (problem_.empty()) enter(folder);
}

/// True if a file was double-clicked.
bool FileDialog::draw_folder(const Ui& ui) {
    if (ui.button("Up")) enter(folder_.parent_path());
    ImGui::SameLine(0, ui.px(10));
    ui.text(tail_of(folder_, 76), ui.theme.ink);

    const float height = std::clamp(ImGui::GetIO().DisplaySize.y - ui.px(260), ui.px(80), ui.px(300));
    ImGuiHost::begin_open_child("places", {ui.px(130), height});
    draw_places(ui);
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(12));
    ImGuiHost::begin_open_child("items", {0, height});
    const bool chosen = draw_items(ui);
    ImGui::EndChild();
    return chosen;
}

std::optional<fs::path> FileDialog::draw(const Ui& ui, TextField& name_field) {
    const fs::path before = folder_;
    bool chosen = !name_only_ && draw_folder(ui);
    if (folder_ != before && ui.focus.by_keys()) name_field.focus();
    TextField::Browse browse;
    if (!name_only_) browse = [this](int direction) { return neighbour(direction); };
    const std::string typed = name_;
    ImGui::SetNextItemWidth(-1);
    chosen =
        name_field.draw("##name", name_only_ ? "A name" : "A name, or a whole path. ↓ goes through the list.",
                        name_, browse) ||
        chosen;
    if (name_ != typed) {
        problem_.clear();
        to_replace_.clear();
    }
    ui.paragraph(problem_.empty() ? " " : problem_, ui.theme.leaving, UiFont::regular);
    ImGui::AlignTextToFramePadding();
    if (name_only_) ui.text("Your browser will download it.", ui.theme.soft_ink);
    if (!name_only_ && ImGui::Checkbox("All files", &all_files_)) enter(folder_);
    if (saving_ && !name_only_) {
        ImGui::SameLine(0, ui.px(12));
        if (ui.button("New folder")) make_folder();
        ui.tip("Makes a folder with the name that is typed");
    }
    chosen = ui.dialog_buttons({!saving_ ? "Open" : to_replace_.empty() ? "Save" : "Replace"}) == 0 || chosen;
    const std::optional<fs::path> file = chosen ? resolve() : std::nullopt;
    if (chosen && !file) name_field.focus();
    return file;
}

}  // namespace treeplane
