#include "app/ui/dialogs/form.hpp"

namespace treeplane {

double height_left_in_dialog(const Ui& ui) {
    const double used = ImGui::GetCursorPosY() / ui.scale;
    return std::clamp(std::floor(ImGui::GetIO().DisplaySize.y / ui.scale - used - 40), 240.0, 760.0);
}

bool choose_structure(const Ui& ui, const Structure*& chosen) {
    if (!ui.drop_down("structure", std::string(chosen->traits().title))) return false;
    const Structure* const before = chosen;
    for (const Structure* structure : structures()) {
        const Traits& traits = structure->traits();
        if (ui.choice(std::string(traits.title), traits.summary, structure == before, 170))
            chosen = structure;
    }
    ImGui::EndPopup();
    return chosen != before;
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
