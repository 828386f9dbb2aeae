// The plane, and what the mouse does on it.
#pragma once

#include "app/scene/plane/density_memory.hpp"
#include "app/ui/panes/pane.hpp"

namespace treeplane {

class PlanePane : public Pane {
public:
    /// Every pane takes its input before any is drawn, so that all show the result in the same frame.
    void take_input(const Ui& ui, const Rect& rect, std::size_t side);
    void draw(const Ui& ui, std::size_t side);
    void cancel_drag() { drag_ = {}; }

    /// From the pane's own positions to the plane's.
    Projection projection() const { return {drawn_.camera, rect().size(), y_}; }

private:
    static Rect lay_bars(const Ui& ui, Rect rect, std::size_t side);
    void refresh(const Ui& ui, std::size_t side);
    Aim aim_at(const Ui& ui, const Tree& tree, Vec at) const;
    std::optional<Spot> spot_at(const Tree& tree, Vec at, bool cells) const;
    void hover(const Ui& ui, const Tree& tree, Vec at);
    void move_camera(const Ui& ui, const PaneMouse& mouse);
    void take_nudge(const Ui& ui);

    struct Inputs {
        Session::Stamp stamp;
        std::size_t fits = 0;
        Vec size;
        Camera camera;
        Pointing pointing;
        const Theme* theme = nullptr;
        bool operator==(const Inputs&) const = default;
    };

    /// What the camera is chosen by.
    struct Outlook {
        Session::Stamp stamp;
        std::size_t fits = 0;
        Vec size;
        Camera whole;
        bool follows = false;
        bool operator==(const Outlook&) const = default;
    };

    Outlook outlook_;
    Inputs drawn_;
    YAxis y_ = YAxis::up;
    DensityMemory density_;
    Drag drag_;
    bool following_ = false;
};

}  // namespace treeplane
