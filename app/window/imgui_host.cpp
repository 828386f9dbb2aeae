#include "app/window/imgui_host.hpp"

#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include "app/scene/typeface.hpp"

namespace treeplane {
namespace {

struct FontSpec {
    Font font;
    double em;
};
constexpr std::array<FontSpec, 5> font_specs{{{Font::regular, 14.5},
                                              {Font::bold, 14.5},
                                              {Font::regular, 13},
                                              {Font::mono, 13},
                                              {Font::mono_bold, 13}}};

// Latin with accents, Greek, Cyrillic, punctuation, arrows, and mathematical signs.
constexpr std::array<ImWchar, 15> glyph_ranges{0x0020, 0x017F, 0x0391, 0x03C9, 0x0400, 0x045F, 0x2010, 0x2026,
                                               0x2190, 0x2193, 0x2212, 0x2248, 0x2260, 0x2265, 0};

void set_mouse(ImGuiIO& io, Vec pointer, const std::array<bool, 3>& buttons, Vec wheel) {
    const ImVec2 position = pointer == pointer_away
                                ? ImVec2(-FLT_MAX, -FLT_MAX)
                                : ImVec2(static_cast<float>(pointer.x), static_cast<float>(pointer.y));
#if IMGUI_VERSION_NUM < 18700
    io.MousePos = position;
    std::copy(buttons.begin(), buttons.end(), io.MouseDown);
    io.MouseWheelH += static_cast<float>(wheel.x);
    io.MouseWheel += static_cast<float>(wheel.y);
#else
    io.AddMousePosEvent(position.x, position.y);
    for (int i = 0; i < 3; ++i) io.AddMouseButtonEvent(i, buttons[i]);
    io.AddMouseWheelEvent(static_cast<float>(wheel.x), static_cast<float>(wheel.y));
#endif
}

/// The frame around the control that the arrows have reached.
void show_mark(bool shown) {
#if IMGUI_VERSION_NUM >= 19140
    ImGui::GetCurrentContext()->NavCursorVisible = shown;
#else
    ImGui::GetCurrentContext()->NavDisableHighlight = !shown;
#endif
}

}  // namespace

ImGuiHost::ImGuiHost(Window& window) : window_(window) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigInputTextCursorBlink = false;  // An idle window draws nothing.
#if IMGUI_VERSION_NUM >= 18700
    io.ConfigInputTrickleEventQueue = false;  // InputQueue has done that.
#endif
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), false);
    ImGui_ImplOpenGL3_Init("#version 330 core");
}

ImGuiHost::~ImGuiHost() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void ImGuiHost::load_fonts(double scale, double density) {
    scale_ = scale;
    density_ = density;
    for (std::size_t i = 0; i < font_specs.size(); ++i) {
        sizes_[i] =
            static_cast<float>(std::round(font_specs[i].em * font_height(font_specs[i].font) * scale));
    }
    ImGuiIO& io = ImGui::GetIO();
#if IMGUI_VERSION_NUM >= 19200
    if (fonts_[0] != nullptr) return;  // From 1.92 on, a font serves every size.
    density = 1;
#else
    const bool had_fonts = fonts_[0] != nullptr;
    io.Fonts->Clear();
    io.Fonts->Flags |= ImFontAtlasFlags_NoPowerOfTwoHeight;
    io.FontGlobalScale = static_cast<float>(1 / density);
#endif
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = 2;
    config.RasterizerMultiply = 1.15F;
    for (std::size_t i = 0; i < font_specs.size(); ++i) {
        const std::string_view file = font_file(font_specs[i].font);
        fonts_[i] = io.Fonts->AddFontFromMemoryTTF(
            const_cast<char*>(file.data()), static_cast<int>(file.size()),
            sizes_[i] * static_cast<float>(density), &config, glyph_ranges.data());
    }
#if IMGUI_VERSION_NUM < 19200
    if (had_fonts) {
        ImGui_ImplOpenGL3_DestroyFontsTexture();
        ImGui_ImplOpenGL3_CreateFontsTexture();
    }
#endif
}

void ImGuiHost::push_font(UiFont font) const {
    const auto index = static_cast<std::size_t>(font);
#if IMGUI_VERSION_NUM >= 19200
    ImGui::PushFont(fonts_[index], sizes_[index]);
#else
    ImGui::PushFont(fonts_[index]);
#endif
}

bool ImGuiHost::control_is_marked() {
    const ImGuiIO& io = ImGui::GetIO();
    return io.NavVisible && !io.WantTextInput;
}

void ImGuiHost::mark_first_control() {
    ImGui::SetWindowFocus();
    ImGui::GetCurrentContext()->NavLayer = ImGuiNavLayer_Main;
    ImGui::NavInitWindow(ImGui::GetCurrentWindow(), true);
    show_mark(true);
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
    ImGui::PushItemFlag(ImGuiItemFlags_NoNav, true);
    const bool clicked =
        ImGui::InvisibleButton(id, {static_cast<float>(size.x), static_cast<float>(size.y)}, flags);
    ImGui::PopItemFlag();
    return clicked;
}

void ImGuiHost::feed(std::span<const InputEvent> events) {
    Vec wheel;
    for (const InputEvent& event : events) {
        if (const auto* move = std::get_if<MouseMove>(&event)) pointer_ = move->to;
        if (const auto* turn = std::get_if<MouseWheel>(&event)) wheel = wheel + turn->by;
        if (const auto* press = std::get_if<MouseButton>(&event); press != nullptr && press->button < 3)
            buttons_[press->button] = press->down;
        if (const auto* character = std::get_if<Character>(&event))
            ImGui_ImplGlfw_CharCallback(window_.handle(), character->code);
        if (const auto* key = std::get_if<KeyEvent>(&event)) {
            ImGui_ImplGlfw_KeyCallback(window_.handle(), key->key, key->scancode, key->action,
                                       key->modifiers);
        }
    }
    set_mouse(ImGui::GetIO(), pointer_, buttons_, wheel);
}

void ImGuiHost::begin_frame(std::span<const InputEvent> events, double scale, bool navigating) {
    ImGuiConfigFlags& flags = ImGui::GetIO().ConfigFlags;
    flags =
        navigating ? flags | ImGuiConfigFlags_NavEnableKeyboard : flags & ~ImGuiConfigFlags_NavEnableKeyboard;
    if (!navigating) show_mark(false);
    if (const double density = window_.pixels_per_unit(); scale != scale_ || density != density_)
        load_fonts(scale, density);
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    // After a long sleep, a key that has just gone down must not count as held for all that time.
    ImGui::GetIO().DeltaTime = std::clamp(ImGui::GetIO().DeltaTime, 1e-5F, 0.1F);
    feed(events);
    ImGui::NewFrame();
    push_font(UiFont::regular);
}

void ImGuiHost::end_frame() {
    ImGui::PopFont();
    ImGui::Render();
}

void ImGuiHost::draw() const {
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace treeplane
