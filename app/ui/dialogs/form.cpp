#include "app/ui/dialogs/form.hpp"

namespace treeplane {

double height_left_in_dialog(const Ui& ui) {
    const double used = ImGui::GetCursorPosY() / ui.scale;
    return std::clamp(std::floor(ImGui::GetIO().DisplaySize.y / ui.scale - used - 40), 240.0, 760.0);
}

bool draw_titled_field(const Ui& ui, TextField& field, std::string_view title, std::string_view example,
                       std::string& text) {
    ui.text(title, ui.theme.ink);
    ImGui::PushID(&field);
    ImGui::SetNextItemWidth(-1);
    ui.host.push_font(UiFont::mono);
    const bool entered = field.draw("##field", std::string(example).c_str(), text);
    ImGui::PopFont();
    ImGui::PopID();
    return entered;
}

}  // namespace treeplane
