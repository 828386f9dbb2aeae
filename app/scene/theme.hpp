// The colours. Each has one meaning, in both views and in the panels.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "core/explain/frame.hpp"

namespace treeplane {

struct Colour {
    float r = 0;
    float g = 0;
    float b = 0;
    float a = 0;

    static constexpr Colour hex(std::uint32_t rgb) {
        const auto part = [rgb](unsigned shift) { return static_cast<float>(rgb >> shift & 0xFFU) / 255; };
        return {part(16), part(8), part(0), 1};
    }
    constexpr Colour faded(double opacity) const { return {r, g, b, a * static_cast<float>(opacity)}; }
    bool operator==(const Colour&) const = default;
};

Colour mix(Colour a, Colour b, double t);

struct Theme {
    std::string_view name;
    Colour ground;
    Colour pane;
    Colour ink;
    Colour soft_ink;
    Colour current;
    Colour current_ink;  ///< `current` is too pale for text on a light pane.
    Colour answer;
    Colour leaving;
    Colour query;
    Colour black;  ///< The black, white and grey nodes of a region tree keep their names in every theme.
    Colour white;
    Colour grey;
    std::array<Colour, max_dims> axes;

    Colour of(Role role) const;
    Colour ink_of(Role role) const { return role == Role::current ? current_ink : of(role); }
    /// A little of a colour on the pane, opaque.
    Colour tint(Colour colour, double amount = 0.16) const { return mix(pane, colour, amount); }
    Colour border() const { return tint(soft_ink, 0.22); }
    /// Of the Z-order curve and its codes, which must not be taken for a cut or a query.
    Colour curve() const { return mix(query, leaving, 0.5); }
    Colour edge() const { return tint(soft_ink, 0.7); }
};

const Theme& light_theme();
const Theme& dark_theme();
/// Greys on white, for paper. The axes differ in darkness, and the roles in shape.
const Theme& print_theme();
/// The light theme, unless the name is that of another.
const Theme& theme_named(std::string_view name);

}  // namespace treeplane
