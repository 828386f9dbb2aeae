// Drawing a tree with the mouse, inside a dialog.
#pragma once

#include "app/scene/views.hpp"
#include "app/ui/canvas.hpp"
#include "core/practice/drawing.hpp"

namespace treeplane {

/// A scene in a frame of its own, inside a dialog.
void show_framed(const Ui& ui, Canvas& canvas, const Rect& rect);

class DrawingBoard {
public:
    /// Fills the width of the current ImGui window, and so much of its height, with the tools last. `given`
    /// may be null.
    void draw(const Ui& ui, practice::Drawing& drawing, const Tree* given, double height,
              std::span<const InputEvent> events);

    /// How to draw a tree of this kind.
    static std::string_view how_to(const Tree& tree);

    /// Where the tree is, and its scene.
    const Rect& rect() const { return rect_; }
    const Scene& scene() const { return tree_.scene(); }

private:
    std::optional<practice::Piece> piece_in_tree(const Tree& tree, Vec at) const;
    std::optional<practice::Piece> piece_on_plane(const practice::Drawing& drawing, Vec at) const;
    void take_mouse(const Ui& ui, practice::Drawing& drawing);
    void click(practice::Drawing& drawing, const std::optional<practice::Piece>& piece);
    void drop(practice::Drawing& drawing, Vec at);
    void draw_tools(const Ui& ui, practice::Drawing& drawing, std::span<const InputEvent> events);
    void draw_leaf_tools(const Ui& ui, practice::Drawing& drawing);
    void draw_dragged(const Ui& ui, const Tree& tree) const;

    struct Inputs {
        std::string tree;
        std::optional<practice::Piece> selected;
        std::optional<Slot> hovered;
        std::size_t first_waiting = 0;
        Vec size;
        const Theme* theme = nullptr;
        bool operator==(const Inputs&) const = default;
    };

    Canvas given_;
    Canvas plane_;
    Canvas tree_;
    Rect rect_;
    Rect plane_rect_;
    Camera camera_;
    Inputs drawn_;
    std::optional<practice::Piece> selected_;
    std::optional<practice::Piece> pressed_;
    std::optional<Slot> hovered_;
    bool dragging_ = false;
    std::size_t first_waiting_ = 0;  // The tray has room for only so many.
    TextField line_field_;
    std::string line_;
};

}  // namespace treeplane
