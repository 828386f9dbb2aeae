#include "app/ui/style.hpp"

#include "app/ui/ui.hpp"

namespace treeplane {

void apply_style(const Theme& theme, double scale) {
    ImGuiStyle& style = ImGui::GetStyle();
    const auto px = [scale](double units) { return static_cast<float>(std::round(units * scale)); };
    style.WindowPadding = {px(12), px(10)};
    style.FramePadding = {px(9), px(6)};
    style.ItemSpacing = {px(5), px(8)};
    style.ItemInnerSpacing = {px(6), px(4)};
    style.CellPadding = {px(2), px(2)};
    style.FrameRounding = style.PopupRounding = style.WindowRounding = px(7);
    style.ScrollbarSize = px(10);
    style.ScrollbarRounding = px(5);
    style.FrameBorderSize = style.PopupBorderSize = style.WindowBorderSize =
        std::max(1.0F, std::floor(static_cast<float>(scale)));
    style.ChildBorderSize = 0;

    const auto paint = [&](Colour colour, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = im(colour);
    };
    paint(theme.ink, {ImGuiCol_Text, ImGuiCol_NavHighlight});  // Blue would look like "chosen".
    paint(theme.soft_ink, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabActive});
    paint(theme.pane, {ImGuiCol_WindowBg, ImGuiCol_PopupBg, ImGuiCol_FrameBg, ImGuiCol_Button});
    paint({}, {ImGuiCol_MenuBarBg, ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_BorderShadow});
    paint(theme.border(), {ImGuiCol_Separator});
    paint(theme.tint(theme.soft_ink, 0.3), {ImGuiCol_Border, ImGuiCol_ScrollbarGrab});
    paint(theme.edge(), {ImGuiCol_ScrollbarGrabHovered});
    paint(theme.tint(theme.query, 0.08), {ImGuiCol_ButtonHovered, ImGuiCol_FrameBgHovered});
    paint(theme.tint(theme.query, 0.12), {ImGuiCol_Header, ImGuiCol_HeaderHovered});
    paint(theme.tint(theme.query, 0.24),
          {ImGuiCol_ButtonActive, ImGuiCol_FrameBgActive, ImGuiCol_HeaderActive});
    paint(theme.query.faded(0.3), {ImGuiCol_TextSelectedBg});
    paint(theme.query, {ImGuiCol_CheckMark, ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive});
    paint(theme.black.faded(0.35), {ImGuiCol_ModalWindowDimBg});
}

}  // namespace treeplane
