#include "app/ui/ui.hpp"

#include "app/ui/backdrop.hpp"
#include "app/ui/panels/key_names.hpp"

namespace treeplane {
namespace {

void add_triangle(Vec centre, Vec pointing, Colour colour) {
    const Vec base = centre - pointing * 0.8;
    ImGui::GetWindowDrawList()->AddTriangleFilled(im(centre + pointing), im(base + pointing.turned()),
                                                  im(base - pointing.turned()), packed(colour));
}

Rect last_item() {
    return {vec(ImGui::GetItemRectMin()), vec(ImGui::GetItemRectMax())};
}

}  // namespace

void Ui::fill(const Rect& rect, Colour colour, double radius) const {
    ImGui::GetWindowDrawList()->AddRectFilled(at(rect.min), at(rect.max), packed(colour), px(radius));
}

void Ui::badge(const Rect& rect, const char* words, Colour ground, Colour ink, double radius) const {
    fill(rect, ground, radius);
    host.push_font(UiFont::small);
    ImGui::GetWindowDrawList()->AddText(at(rect.centre() - vec(ImGui::CalcTextSize(words)) / (2 * scale)),
                                        packed(ink), words);
    ImGui::PopFont();
}

void Ui::card(const Rect& rect) const {
    backdrop.add_card({vec(at(rect.min)), vec(at(rect.max))});
}

void Ui::text(std::string_view words, Colour colour, UiFont font) const {
    host.push_font(font);
    ImGui::PushStyleColor(ImGuiCol_Text, im(colour));
    const std::string shown = drawable(words);
    ImGui::TextUnformatted(shown.data(), shown.data() + shown.size());
    ImGui::PopStyleColor();
    ImGui::PopFont();
}

void Ui::paragraph(std::string_view words, Colour colour, UiFont font) const {
    ImGui::PushTextWrapPos(0);
    text(words, colour, font);
    ImGui::PopTextWrapPos();
}

void Ui::heading(std::string_view words) const {
    text(words, theme.soft_ink, UiFont::bold);
}

void Ui::label(std::string_view words, double column) const {
    ImGui::AlignTextToFramePadding();
    text(words, theme.soft_ink);
    ImGui::SameLine(px(column));
}

void Ui::rule() const {
    ImGui::Dummy({0, px(1)});
    ImGui::Separator();
    ImGui::Dummy({0, px(1)});
}

void Ui::tip(std::string_view words) const {
    if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsItemActive()) return;
    // For a marked control it goes in the corner, where it hides none of those that the keys reach next.
    const bool aside = ImGuiHost::control_is_marked() && ImGui::IsItemFocused() && focus.by_keys();
    if (aside)
        ImGui::SetNextWindowPos({ImGui::GetIO().DisplaySize.x - px(8), px(2)}, ImGuiCond_Always, {1, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, at({12, aside ? 4.0 : 10.0}));
    ImGui::BeginTooltip();
    ImGui::PopStyleVar();
    text(with_local_keys(std::string(words), window.traits), theme.ink, UiFont::small);
    ImGui::EndTooltip();
}

bool Ui::button(const char* label, bool lit, double width) const {
    if (lit) {
        ImGui::PushStyleColor(ImGuiCol_Button, im(theme.tint(theme.query, 0.16)));
        ImGui::PushStyleColor(ImGuiCol_ButtonHovered, im(theme.tint(theme.query, 0.2)));
        ImGui::PushStyleColor(ImGuiCol_Border, im(theme.query));
        ImGui::PushStyleColor(ImGuiCol_Text, im(theme.query));
    }
    const bool pressed = ImGui::Button(label, {px(width), 0});
    ImGui::PopStyleColor(lit ? 4 : 0);
    return pressed;
}

bool Ui::button_if(bool enabled, const char* label, bool lit, double width) const {
    ImGui::BeginDisabled(!enabled);
    const bool pressed = button(label, lit, width);
    ImGui::EndDisabled();
    return pressed;
}

bool Ui::button(Icon icon, const char* hint) const {
    ImGui::PushID(static_cast<int>(icon));
    const bool pressed = button("##icon", false, 36);
    ImGui::PopID();
    const Vec centre = last_item().centre();
    const Vec heading{icon == Icon::first || icon == Icon::back ? -scale : scale, 0};
    const bool to_the_end = icon == Icon::first || icon == Icon::last;
    add_triangle(centre - heading * (to_the_end ? 1.5 : 0), heading * 5.5, theme.ink);
    if (to_the_end) {
        const Rect bar = Rect::around(centre + heading * 5.5, Vec{1, 5.5} * scale);
        ImGui::GetWindowDrawList()->AddRectFilled(im(bar.min), im(bar.max), packed(theme.ink));
    }
    tip(hint);
    return pressed;
}

bool Ui::drop_down(const char* id, const std::string& label, DropDown style) const {
    const auto [lit, upward, least_width] = style;
    const double width = std::max(least_width, text_width(label, Font::regular, 14.5) + 36);
    // The spaces make room for the arrow.
    if (button((label + "    ###" + id).c_str(), lit, least_width > 0 ? width : 0)) ImGui::OpenPopup(id);
    const Rect box = last_item();
    add_triangle({box.max.x - 13 * scale, box.centre().y}, {0, 3.4 * scale}, lit ? theme.query : theme.ink);
    if (!ImGui::IsPopupOpen(id)) return false;
    if (upward) {
        ImGui::SetNextWindowSizeConstraints({0, 0}, {FLT_MAX, static_cast<float>(box.min.y) - px(8)});
        ImGui::SetNextWindowPos(im(Vec{box.max.x, box.min.y - 4 * scale}), ImGuiCond_Always, {1, 1});
    } else {
        ImGui::SetNextWindowPos(im(Vec{box.min.x, box.max.y + 4 * scale}), ImGuiCond_Appearing);
    }
    return ImGui::BeginPopup(id, ImGuiWindowFlags_NoMove);
}

bool Ui::choice(const std::string& label, std::string_view note, bool chosen, double note_column) const {
    const bool pressed = ImGui::Selectable(label.c_str(), chosen);
    if (chosen) ImGui::SetItemDefaultFocus();
    if (!note.empty()) {
        ImGui::SameLine(px(note_column));
        text(note, theme.soft_ink);
    }
    return pressed;
}

bool Ui::row(const void* id, bool chosen, double height, int flags, bool tab_stop) const {
    const float left = ImGui::GetCursorPosX();
    ImGui::PushID(id);
    const bool pressed = ImGuiHost::list_row(chosen, flags, px(height), tab_stop);
    ImGui::PopID();
    ImGui::SameLine(left, 0);
    return pressed;
}

int Ui::one_of(const char* label, std::initializer_list<const char*> choices, int chosen) const {
    ImGui::PushID(label);
    ImGui::AlignTextToFramePadding();
    text(label, theme.soft_ink);
    int result = chosen;
    int index = 0;
    for (const char* const words : choices) {
        ImGui::SameLine(index == 0 ? px(label_width) : 0);
        if (button(words, index == chosen)) result = index;
        ++index;
    }
    ImGui::PopID();
    return result;
}

int Ui::dialog_buttons(std::initializer_list<const char*> labels, bool enabled) const {
    const float each = px(dialog_button_width) + ImGui::GetStyle().ItemSpacing.x;
    int pressed = -1;
    int index = 0;
    ImGui::BeginDisabled(!enabled);
    for (const char* const label : labels) {
        ImGui::SameLine(
            index == 0 ? ImGui::GetWindowWidth() - px(13) - each * static_cast<float>(labels.size() + 1) : 0);
        if (button(label, index == 0, dialog_button_width)) pressed = index;
        if (index == 0) ImGui::SetItemDefaultFocus();
        ++index;
    }
    ImGui::EndDisabled();
    return pressed;
}

std::string plain_label(std::string_view words) {
    std::string label = drawable(excerpt(words, 24));
    for (std::size_t at = label.find("##"); at != std::string::npos; at = label.find("##"))
        label.insert(at + 1, " ");
    return label;
}

void resize_buffer(std::string& text, ImGuiInputTextCallbackData& data) {
    text.resize(data.BufTextLen);
    data.Buf = text.data();
}

bool TextField::draw(const char* id, const char* hint, std::string& text, const Browse& browse) {
    // A dialog spends its first frame being measured, and cannot take the keyboard then.
    if (frames_to_focus_ == 3) ImGui::SetKeyboardFocusHere();
    struct Parts {
        std::string& text;
        const Browse& browse;
    } parts{text, browse};
    const auto on_event = [](ImGuiInputTextCallbackData* data) {
        const Parts& of = *static_cast<Parts*>(data->UserData);
        if (data->EventFlag == ImGuiInputTextFlags_CallbackResize) {
            resize_buffer(of.text, *data);
        } else {
            const std::string next = drawable(of.browse(data->EventKey == ImGuiKey_UpArrow ? -1 : 1));
            data->DeleteChars(0, data->BufTextLen);
            data->InsertChars(0, next.c_str());
            data->SelectAll();
        }
        return 0;
    };
    const ImGuiInputTextFlags flags = ImGuiInputTextFlags_EnterReturnsTrue |
                                      ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_CallbackResize |
                                      (browse ? ImGuiInputTextFlags_CallbackHistory : 0);
    const InField in_field(text);
    const bool entered =
        ImGui::InputTextWithHint(id, hint, text.data(), text.capacity() + 1, flags, on_event, &parts);
    frames_to_focus_ = std::max(0, frames_to_focus_ - 1);
    last_frame_ = ImGui::GetFrameCount();
    return entered;
}

}  // namespace treeplane
