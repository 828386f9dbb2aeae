// The tree diagram, and what the mouse does on it.
#pragma once

#include "app/ui/panes/pane.hpp"

namespace treeplane {

class TreePane : public Pane {
public:
    void take_input(const Ui& ui, const Rect& rect, std::size_t side);
    void draw(const Ui& ui, std::size_t side);

private:
    /// True if the mouse is on the gauge, or is dragging it.
    bool scroll(const Ui& ui, const PaneMouse& mouse, const Tree& tree);
    void refresh(const Ui& ui, std::size_t side);

    struct Inputs {
        Session::Stamp stamp;
        std::size_t fits = 0;
        Vec size;
        TreeCamera camera;
        Pointing pointing;
        const Theme* theme = nullptr;
        bool operator==(const Inputs&) const = default;
    };

    Inputs drawn_;
    bool scrolling_ = false;
};

}  // namespace treeplane
