#include "app/ui/dialogs/gallery.hpp"

#include <fmt/format.h>

#include "app/session/guide.hpp"

namespace treeplane {
namespace {

constexpr double least_card_width = 205;
/// Each view is laid out at this size, and then shrunk.
constexpr Vec view_size{250, 270};

/// A key step about halfway through the longest operation: where most is going on.
void seek_picture(Workspace& workspace) {
    std::size_t longest = 0;
    for (std::size_t i = 0; i < workspace.entries().size(); ++i) {
        if (workspace.entries()[i].steps() > workspace.entries()[longest].steps()) longest = i;
    }
    workspace.seek({longest, workspace.entries()[longest].steps() * 3 / 5});
    if (!workspace.is_key_step(workspace.playhead().step)) workspace.next_key_step();
}

/// At this size, only the shapes can be made out.
Scene without_text(Scene scene) {
    std::erase_if(scene.items, [](const Item& item) {
        return std::holds_alternative<Text>(item.shape) || item.layer == Layer::labels ||
               item.layer == Layer::frame;
    });
    return scene;
}

}  // namespace

void Gallery::begin(const Settings& settings) {
    const Lesson* next = lesson_to_do(settings);
    marked_ = next == nullptr ? 0 : static_cast<std::size_t>(next - lessons().data());
    frames_to_scroll_ = 2;
}

bool Gallery::draw_card(const Ui& ui, std::size_t index, double width) {
    const Lesson& lesson = lessons()[index];
    const double shrink = (width - 8) / (2 * view_size.x);
    const Vec corner = ui.cursor();
    const Rect card{corner, corner + Vec{width, view_size.y * shrink + 38}};
    const bool clicked = ImGui::InvisibleButton(lesson.name.c_str(), ui.at(card.size()));
    if (!ImGui::IsItemVisible()) return clicked;

    const bool lit = ImGui::IsItemHovered() || index == marked_;
    ui.fill(card, lit ? ui.theme.query : ui.theme.border(), 8);
    ui.fill(card.grown(lit ? -2 : -1), ui.theme.pane, 7);
    Vec line = corner + Vec{10, view_size.y * shrink - 1};
    ui.host.push_font(UiFont::small);
    for (const std::string& words : wrapped(lesson.title, Font::regular, 13.4, width - 20)) {
        ImGui::GetWindowDrawList()->AddText(ui.at(line), packed(lit ? ui.theme.query : ui.theme.ink),
                                            words.c_str());
        line.y += 16;
    }
    ImGui::PopFont();

    Thumbnail& thumbnail = thumbnails_[index];
    if (std::exchange(thumbnail.theme, &ui.theme) != &ui.theme) {
        Workspace workspace;
        workspace.run(lesson.script());
        seek_picture(workspace);
        const Frame& frame = workspace.frame(workspace.entry().sides.size() - 1);
        thumbnail.plane.set(ui, without_text(plane_scene(frame, ui.theme, view_size, home_camera(frame))),
                            false);
        thumbnail.tree.set(
            ui, without_text(tree_scene(frame, ui.theme, view_size + Vec{0, 20}, {.folds = false})), false);
    }
    thumbnail.plane.show(ui, corner + Vec{-6, 3}, shrink);
    thumbnail.tree.show(ui, corner + Vec{view_size.x * shrink - 6, 0}, shrink);
    if (is_done(lesson, ui.session.settings))
        ui.badge(Rect::around({card.max.x - 37, card.min.y + 16}, {31, 10}), "✓ Done", ui.theme.answer,
                 ui.theme.pane, 10);
    return clicked;
}

/// The card in the same column of the next or previous row, or the last of a shorter row.
std::size_t Gallery::a_row_on(bool down) const {
    const auto after = std::upper_bound(row_starts_.begin(), row_starts_.end(), marked_);
    if (after == row_starts_.begin()) return marked_;
    const std::size_t row = after - row_starts_.begin() - 1;
    const std::size_t rows = row_starts_.size();
    const std::size_t next = (row + (down ? 1 : rows - 1)) % rows;
    const std::size_t end = next + 1 < rows ? row_starts_[next + 1] : lessons().size();
    return std::min(row_starts_[next] + marked_ - row_starts_[row], end - 1);
}

const Lesson* Gallery::draw(const Ui& ui, std::span<const InputEvent> events) {
    const std::span<const Lesson> all = lessons();
    const std::size_t before = marked_;
    const Lesson* chosen = nullptr;
    for (const InputEvent& event : events) {
        const auto* key = std::get_if<KeyEvent>(&event);
        if (key == nullptr || key->action == KeyAction::release) continue;
        const bool tab = key->key == KeyName::tab;
        const bool back = key->key == KeyName::left || (tab && key->modifiers.shift);
        if (back || tab || key->key == KeyName::right)
            marked_ = (marked_ + (back ? all.size() - 1 : 1)) % all.size();
        if (key->key == KeyName::down || key->key == KeyName::up)
            marked_ = a_row_on(key->key == KeyName::down);
        if (is_press_of(KeyName::enter, event)) chosen = &all[marked_];
    }

    const auto done = std::count_if(
        all.begin(), all.end(), [&](const Lesson& lesson) { return is_done(lesson, ui.session.settings); });
    ImGui::SameLine(0, ui.px(14));
    ui.text(fmt::format("{} of {} done. Each needs only those before it.", done, all.size()),
            ui.theme.soft_ink);
    ImGui::BeginChild("cards", {0, ImGui::GetIO().DisplaySize.y - ui.px(136)});
    const double room = (ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize) / ui.scale;
    const double columns = std::max(1.0, std::floor(room / least_card_width));
    row_starts_.clear();
    for (std::size_t i = 0, column = 0; i < all.size(); ++i, ++column) {
        const bool new_section = i == 0 || all[i].section != all[i - 1].section;
        if (new_section) ui.heading(all[i].section);
        if (new_section || static_cast<double>(column) >= columns) column = 0;
        if (column == 0) row_starts_.push_back(i);
        if (column > 0) ImGui::SameLine(0, ui.px(8));
        if (draw_card(ui, i, std::floor(room / columns) - 9)) chosen = &all[i];
        if (i == marked_ && (marked_ != before || frames_to_scroll_ > 0)) ImGui::SetScrollHereY();
    }
    frames_to_scroll_ = std::max(0, frames_to_scroll_ - 1);
    ImGui::EndChild();
    ImGui::NewLine();
    return ui.dialog_buttons({"Open"}) == 0 ? &all[marked_] : chosen;
}

}  // namespace treeplane
