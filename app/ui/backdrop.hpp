// The ground, and the rounded cards that the panes stand on.
#pragma once

#include <vector>

#include "app/scene/geometry.hpp"
#include "app/scene/theme.hpp"

namespace treeplane {

/// Cards cover most of the window, and a software driver clears far faster than it fills. So the window is
/// cleared to the colour of the cards, and only the ground between them is drawn.
class Backdrop {
public:
    /// In the window's units. Cards may overlap.
    void add_card(const Rect& rect) { cards_.push_back(rect); }
    /// Behind everything else of this frame. Forgets the cards.
    void draw(Vec size, double radius, const Theme& theme);

private:
    std::vector<Rect> cards_;
};

}  // namespace treeplane
