// The list of a grid's cell, as chips: inside the cell, or opened out in a row of its own.
#pragma once

#include "app/scene/diagram/node_face.hpp"
#include "app/scene/labeller.hpp"
#include "app/scene/picture.hpp"

namespace treeplane {

class CellLists : Picture {
public:
    CellLists(const Picture& picture, Labeller& labels);

    /// The largest writing in which each of these lists fits a cell of that size; or else the smallest.
    void choose_style(std::span<const Slot> cells, Vec size);
    /// As much of the list as fits, or else its length. `badge` is kept free at the top left. Returns what it
    /// covers.
    Rect draw_in_cell(Slot cell, const Rect& rect, Vec badge, bool dimmed);
    /// The stretch of the list around the point in question, after the cell's name.
    void draw_opened(Slot cell, const Rect& row);
    bool gave_lengths() const { return gave_lengths_; }

private:
    struct Style {
        bool brief = false;  // A name stands without its coordinates.
        double scale = 1;
    };
    struct Chip {
        PointId point;  // None, for the number of those left out.
        NodeFace face;
        Vec at = {};  // Its centre; at first, from the list's corner.
    };
    struct Flow {
        std::vector<Chip> chips;
        Vec size;
    };

    /// The first so many points, and the number of the rest. Nothing if they do not fit.
    std::optional<Flow> flow(std::span<const PointId> list, std::size_t shown, Vec room, Style style) const;
    Rect draw_length(Slot cell, const Rect& rect, bool dimmed);
    void draw_chip(Key key, const Chip& chip, Slot cell, double scale, bool dimmed);

    Labeller& labels_;
    Style style_;
    bool lists_fit_ = false;  // If not even one point of each would, all give their lengths.
    bool gave_lengths_ = false;
    std::vector<bool> answers_;  // By point.
};

}  // namespace treeplane
