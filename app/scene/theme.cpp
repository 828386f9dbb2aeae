#include "app/scene/theme.hpp"

namespace treeplane {
namespace {

constexpr auto hex = Colour::hex;

}  // namespace

Colour mix(Colour a, Colour b, double t) {
    // What is invisible has no colour of its own to mix in.
    if (a.a == 0) a = b.faded(0);
    if (b.a == 0) b = a.faded(0);
    const auto part = [t](float from, float to) { return from + (to - from) * static_cast<float>(t); };
    return {part(a.r, b.r), part(a.g, b.g), part(a.b, b.b), part(a.a, b.a)};
}

Colour Theme::of(Role role) const {
    switch (role) {
        case Role::current: return current;
        case Role::answer: return answer;
        case Role::leaving: return leaving;
        case Role::query: return query;
        case Role::plain: break;
    }
    return soft_ink;
}

const Theme& light_theme() {
    static constexpr Theme theme{.name = "light",
                                 .ground = hex(0xeef0f4),
                                 .pane = hex(0xffffff),
                                 .ink = hex(0x1b2230),
                                 .soft_ink = hex(0x515a6b),
                                 .current = hex(0xf0b400),
                                 .current_ink = hex(0x805e00),
                                 .answer = hex(0x007556),
                                 .leaving = hex(0xb3246b),
                                 .query = hex(0x2f4fd0),
                                 .black = hex(0x1b2230),
                                 .white = hex(0xffffff),
                                 .grey = hex(0xb4bbc8),
                                 .axes = {hex(0x00669f), hex(0xa14507), hex(0x7445b8), hex(0x50690e),
                                          hex(0x0a6b76), hex(0x855629), hex(0x94407f), hex(0x4d5a99)}};
    return theme;
}

const Theme& dark_theme() {
    static constexpr Theme theme{.name = "dark",
                                 .ground = hex(0x12151c),
                                 .pane = hex(0x1c212c),
                                 .ink = hex(0xeef1f7),
                                 .soft_ink = hex(0xa3adbf),
                                 .current = hex(0xf7d038),
                                 .current_ink = hex(0xf7d038),
                                 .answer = hex(0x35d0a0),
                                 .leaving = hex(0xf58cbe),
                                 .query = hex(0x8fa4ff),
                                 .black = hex(0x05060a),
                                 .white = hex(0xf4f6fa),
                                 .grey = hex(0x79839a),
                                 .axes = {hex(0x56b4e9), hex(0xf5a04a), hex(0xc3a2f7), hex(0xb2cf62),
                                          hex(0x5fd0dc), hex(0xd8b088), hex(0xe3a0d2), hex(0xa9b4ea)}};
    return theme;
}

const Theme& print_theme() {
    static constexpr Theme theme{.name = "print",
                                 .ground = hex(0xffffff),
                                 .pane = hex(0xffffff),
                                 .ink = hex(0x000000),
                                 .soft_ink = hex(0x484848),
                                 .current = hex(0x858585),
                                 .current_ink = hex(0x303030),
                                 .answer = hex(0x000000),
                                 .leaving = hex(0x181818),
                                 .query = hex(0x383838),
                                 .black = hex(0x000000),
                                 .white = hex(0xffffff),
                                 .grey = hex(0xb8b8b8),
                                 .axes = {hex(0x000000), hex(0x767676), hex(0x404040), hex(0x5c5c5c),
                                          hex(0x202020), hex(0x686868), hex(0x303030), hex(0x505050)}};
    return theme;
}

const Theme& theme_named(std::string_view name) {
    if (name == print_theme().name) return print_theme();
    return name == dark_theme().name ? dark_theme() : light_theme();
}

}  // namespace treeplane
