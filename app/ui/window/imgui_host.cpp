#include "app/ui/window/imgui_host.hpp"

#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include "app/render/gl.hpp"

namespace treeplane {
namespace {

/// The frame around the control that the arrows have reached.
void show_mark(bool shown) {
#if IMGUI_VERSION_NUM >= 19140
    ImGui::GetCurrentContext()->NavCursorVisible = shown;
#else
    ImGui::GetCurrentContext()->NavDisableHighlight = !shown;
#endif
}

#if IMGUI_VERSION_NUM < 18940
/// These versions let Tab stop only at text fields. So in the frame of a Tab, every control passes for one.
bool tab_seeks_a_control() {
    const ImGuiContext& context = *ImGui::GetCurrentContext();
    return ImGuiHost::navigating() && context.NavMoveSubmitted &&
           (context.NavMoveFlags & (ImGuiNavMoveFlags_Tabbing | ImGuiNavMoveFlags_FocusApi)) ==
               ImGuiNavMoveFlags_Tabbing;
}
#endif

void begin_tabbing() {
#if IMGUI_VERSION_NUM < 18940
    ImGuiContext& context = *ImGui::GetCurrentContext();
    ImGui::PushItemFlag(ImGuiItemFlags_Inputable, tab_seeks_a_control());
    if (!tab_seeks_a_control()) return;
    if (context.NavTabbingDir == 0) context.NavTabbingDir = 1;
    context.NavDisableMouseHover = true;
    show_mark(true);
#endif
}

void end_tabbing() {
#if IMGUI_VERSION_NUM < 18940
    ImGuiContext& context = *ImGui::GetCurrentContext();
    ImGui::PopItemFlag();
    // If the marked control has gone, Tab starts again from the first.
    if (tab_seeks_a_control() && context.NavMoveScoringItems && context.NavTabbingDir > 0)
        context.NavTabbingCounter = 1;
#endif
}

/// A menu has no window in the frame after it is asked for, and older versions crash on an Esc just then.
void drop_popups_without_window() {
    ImVector<ImGuiPopupData>& popups = ImGui::GetCurrentContext()->OpenPopupStack;
    while (!popups.empty() && popups.back().Window == nullptr) popups.pop_back();
}

template <class Reached>
bool takes_text(const Reached& item) {
    if constexpr (requires { item.InFlags; }) {
        return (item.InFlags & ImGuiItemFlags_Inputable) != 0;
    } else {
        return (item.ItemFlags & ImGuiItemFlags_Inputable) != 0;
    }
}

/// A text field that an arrow has reached takes typing at once, as it does after Tab.
void enter_reached_field() {
    ImGuiContext& context = *ImGui::GetCurrentContext();
    for (const ImGuiNavItemData* item : {&context.NavMoveResultLocal, &context.NavMoveResultOther}) {
        if (item->ID == 0 || item->ID != context.NavJustMovedToId || !takes_text(*item)) continue;
#if IMGUI_VERSION_NUM < 18940
        context.NavActivateInputId = item->ID;
#else
        context.NavActivateId = item->ID;
#endif
        context.NavActivateFlags |= ImGuiActivateFlags_PreferInput;
    }
}

}  // namespace

ImGuiHost::ImGuiHost(Window& window) : window_(window) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigInputTextCursorBlink = false;  // An idle window draws nothing.
    io.ConfigMacOSXBehaviors = window.traits.mac;
    io.BackendPlatformUserData = this;
    const auto get = [](auto /*context*/) {
        ImGuiHost& host = *static_cast<ImGuiHost*>(ImGui::GetIO().BackendPlatformUserData);
        return (host.pasted_ = InField::from_clipboard(host.window_.clipboard())).c_str();
    };
    const auto set = [](auto /*context*/, const char* text) {
        static_cast<ImGuiHost*>(ImGui::GetIO().BackendPlatformUserData)
            ->window_.set_clipboard(InField::to_clipboard(text));
    };
#if IMGUI_VERSION_NUM >= 19110
    ImGui::GetPlatformIO().Platform_GetClipboardTextFn = get;
    ImGui::GetPlatformIO().Platform_SetClipboardTextFn = set;
#else
    io.GetClipboardTextFn = get;
    io.SetClipboardTextFn = set;
#endif
    ImGuiInput::prepare();
    ImGui_ImplOpenGL3_Init(shader_version);
}

ImGuiHost::~ImGuiHost() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::GetIO().BackendPlatformUserData = nullptr;
    ImGui::DestroyContext();
}

void ImGuiHost::renew_graphics() {
    // To destroy only its objects would leave it the sizes of buffers that are gone.
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplOpenGL3_Init(shader_version);
}

bool ImGuiHost::animating() const {
    const float dimmed = ImGui::GetCurrentContext()->DimBgRatio;
    return (dimmed > 0 && dimmed < 1) || fonts_.incomplete();
}

Cursor ImGuiHost::cursor() {
    switch (ImGui::GetMouseCursor()) {
        case ImGuiMouseCursor_TextInput: return Cursor::text;
        case ImGuiMouseCursor_Hand: return Cursor::hand;
        case ImGuiMouseCursor_ResizeEW: return Cursor::sideways;
        case ImGuiMouseCursor_ResizeNS: return Cursor::upright;
        default: return Cursor::arrow;
    }
}

bool ImGuiHost::text_field_is_active() {
    return ImGui::GetInputTextState(ImGui::GetActiveID()) != nullptr && ImGui::IsAnyItemActive();
}

bool ImGuiHost::control_is_marked() {
    return ImGui::GetIO().NavVisible && !text_field_is_active();
}

bool ImGuiHost::navigating() {
    return (ImGui::GetIO().ConfigFlags & ImGuiConfigFlags_NavEnableKeyboard) != 0;
}

int ImGuiHost::open_popups() {
    return ImGui::GetCurrentContext()->OpenPopupStack.Size;
}

void ImGuiHost::mark_first_control() {
    ImGui::SetWindowFocus();
    ImGui::GetCurrentContext()->NavLayer = ImGuiNavLayer_Main;
    ImGui::NavInitWindow(ImGui::GetCurrentWindow(), true);
    show_mark(true);
}

void ImGuiHost::unscroll_field() {
    ImGuiInputTextState& field = ImGui::GetCurrentContext()->InputTextState;
#if IMGUI_VERSION_NUM >= 19110
    field.Scroll.x = 0;
#else
    field.ScrollX = 0;
#endif
    field.CursorFollow = true;
}

void ImGuiHost::begin_open_child(const char* id, Vec size) {
    const ImVec2 room(static_cast<float>(size.x), static_cast<float>(size.y));
#if IMGUI_VERSION_NUM >= 19090
    ImGui::BeginChild(id, room, ImGuiChildFlags_NavFlattened);
#else
    ImGui::BeginChild(id, room, 0, ImGuiWindowFlags_NavFlattened);
#endif
}

bool ImGuiHost::mouse_area(const char* id, Vec size, int flags) {
    ImGui::PushItemFlag(ImGuiItemFlags_NoNav | ImGuiItemFlags_NoTabStop, true);
    const bool clicked =
        ImGui::InvisibleButton(id, {static_cast<float>(size.x), static_cast<float>(size.y)}, flags);
    ImGui::PopItemFlag();
    return clicked;
}

bool ImGuiHost::list_row(bool chosen, int flags, float height, bool tab_stop) {
    // Tab can go on only from where it may stop.
    ImGui::PushItemFlag(ImGuiItemFlags_NoTabStop, !tab_stop && ImGui::GetFocusID() != ImGui::GetID("##row"));
    const bool pressed = ImGui::Selectable("##row", chosen, flags, {0, height});
    ImGui::PopItemFlag();
    return pressed;
}

void ImGuiHost::begin_frame(std::span<const InputEvent> events, double scale, bool navigating) {
    ImGuiConfigFlags& flags = ImGui::GetIO().ConfigFlags;
    flags =
        navigating ? flags | ImGuiConfigFlags_NavEnableKeyboard : flags & ~ImGuiConfigFlags_NavEnableKeyboard;
    if (!navigating) show_mark(false);
    const double exact = window_.pixels_per_unit();
    // At a fractional density the ratio wavers as the window is resized, which the fonts need not follow.
    if (fonts_.prepare(scale, std::round(exact * 20) / 20)) {
#if IMGUI_VERSION_NUM < 19200
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
#endif
    }
    // The backend multiplies the two and rounds down, so a hair is added.
    const Vec size =
        exact == std::round(exact) ? window_.size() : (window_.framebuffer() + Vec{0.01, 0.01}) / exact;
    ImGui::GetIO().DisplaySize = {static_cast<float>(size.x), static_cast<float>(size.y)};
    ImGui::GetIO().DisplayFramebufferScale = {static_cast<float>(exact), static_cast<float>(exact)};
    ImGui_ImplOpenGL3_NewFrame();
    input_.feed(events, window_.now());
    if (has_press_of(KeyName::escape, events)) drop_popups_without_window();
    ImGui::NewFrame();
    input_.scroll_by_finger();
    enter_reached_field();
    begin_tabbing();
    push_font(UiFont::regular);
}

void ImGuiHost::end_frame() {
    ImGui::PopFont();
    end_tabbing();
    ImGui::Render();
    fonts_.survey();
}

void ImGuiHost::draw() const {
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace treeplane
