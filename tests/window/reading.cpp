#include "tests/window/reading.hpp"

#include <imgui.h>
#include <imgui_internal.h>
#include <utf8.h>

#include <map>

#include "app/render/renderer.hpp"
#include "app/ui/ui.hpp"

namespace treeplane::test {
namespace {

struct KnownGlyph {
    ImFontGlyph glyph;
    float space = 0;  // The width of one, which draws nothing.
};
/// By their corner in the texture.
using KnownGlyphs = std::map<std::pair<float, float>, KnownGlyph>;

KnownGlyphs known_glyphs() {
    KnownGlyphs known;
    for (ImFont* const loaded : ImGui::GetIO().Fonts->Fonts) {
#if IMGUI_VERSION_NUM >= 19200
        ImFontBaked* const font = loaded->LastBaked;
#else
        ImFont* const font = loaded;
#endif
        if (font == nullptr) continue;
        const float space = font->GetCharAdvance(' ');
        for (const ImFontGlyph& glyph : font->Glyphs) {
            if (glyph.Visible != 0) known[{glyph.U0, glyph.V0}] = {glyph, space};
        }
    }
    return known;
}

/// Joins glyphs into words as long as each starts where the last one left the pen, or a few spaces on.
class Reader {
public:
    explicit Reader(std::vector<Words>& into) : words_(into) {}

    void take_glyph(const KnownGlyph& known, Vec corner) {
        const Vec pen = corner - Vec{known.glyph.X0, known.glyph.Y0};
        const double spaces = open_ ? (pen.x - pen_.x) / known.space : -1;
        const bool goes_on = spaces > -0.05 && spaces < 2.05 && std::abs(pen.y - pen_.y) < 0.5 &&
                             std::abs(spaces - std::round(spaces)) < 0.05;
        if (!goes_on) words_.push_back({"", {corner, corner}, {}});
        Words& words = words_.back();
        if (goes_on) words.text.append(std::lround(spaces), ' ');
        utf8::append(static_cast<char32_t>(known.glyph.Codepoint), words.text);
        words.area = words.area.with(corner).with(pen + Vec{known.glyph.X1, known.glyph.Y1});
        pen_ = pen + Vec{known.glyph.AdvanceX, 0};
        open_ = true;
    }

    void take_other(Vec vertex) {
        if (!std::exchange(open_, false)) return;
        Words& words = words_.back();
        if (vertex.x > words.area.max.x && std::abs(vertex.y - words.area.centre().y) < 20)
            words.beside = Vec{vertex.x + 8, words.area.centre().y};
    }

private:
    std::vector<Words>& words_;
    Vec pen_;
    bool open_ = false;
};

void read_panel(const ImDrawList& list, const KnownGlyphs& known, std::vector<Words>& into) {
    Reader reader(into);
    for (const ImDrawCmd& command : list.CmdBuffer) {
        const Rect clip{{command.ClipRect.x, command.ClipRect.y}, {command.ClipRect.z, command.ClipRect.w}};
        const auto vertex = [&](unsigned index) -> const ImDrawVert& {
            return list.VtxBuffer.Data[command.VtxOffset + list.IdxBuffer.Data[command.IdxOffset + index]];
        };
        for (unsigned i = 0; i < command.ElemCount; i += 3) {
            const auto found = known.find({vertex(i).uv.x, vertex(i).uv.y});
            if (found == known.end()) {
                reader.take_other(vec(vertex(i).pos));
                continue;
            }
            if (clip.contains((vec(vertex(i).pos) + vec(vertex(i + 2).pos)) / 2))
                reader.take_glyph(found->second, vec(vertex(i).pos));
            i += 3;  // A glyph is two triangles.
        }
    }
}

void read_scenes(const ImDrawList& list, std::vector<Words>& into) {
    for (const ImDrawCmd& command : list.CmdBuffer) {
        if (command.UserCallback == nullptr || command.UserCallbackData == nullptr) continue;
        const auto& placed = *static_cast<const PlacedScene*>(command.UserCallbackData);
        for (const Item& item : placed.scene->items) {
            const auto* const text = std::get_if<Text>(&item.shape);
            if (text == nullptr || text->colour.a == 0) continue;
            const Rect area = placed.placement.pixels_of(text->bounds());
            const bool cut_off =
                is_clipped(item.layer) && !placed.scene->window.contains(text->bounds().centre());
            if (!cut_off && placed.placement.limit.contains(area.centre()))
                into.push_back({text->text, area, {}});
        }
    }
}

/// The menu or dialog that a list draws, if it is one's.
std::optional<Rect> popup_of(const ImDrawList& list) {
    for (const ImGuiWindow* const window : ImGui::GetCurrentContext()->Windows) {
        if (window->DrawList == &list && (window->Flags & ImGuiWindowFlags_Popup) != 0)
            return Rect{vec(window->Pos), vec(window->Pos) + vec(window->Size)};
    }
    return std::nullopt;
}

}  // namespace

std::vector<Words> words_on_screen() {
    const KnownGlyphs known = known_glyphs();
    const ImDrawData& data = *ImGui::GetDrawData();
    std::vector<Words> all;
    std::vector<Words> of_panels;
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImDrawList& list = *data.CmdLists[i];
        if (const std::optional<Rect> popup = popup_of(list)) {
            const auto covered = [&](const Words& words) { return popup->contains(words.area.centre()); };
            std::erase_if(all, covered);
            std::erase_if(of_panels, covered);
        }
        read_scenes(list, all);
        read_panel(list, known, of_panels);
    }
    all.insert(all.end(), of_panels.begin(), of_panels.end());
    return all;
}

}  // namespace treeplane::test
