// The events of a grid.
#pragma once

#include <optional>

#include "core/geometry/tiling.hpp"
#include "core/trace/common_events.hpp"

namespace treeplane::event {

// ---- One point.

struct CellsMade {};
struct Indexed {
    Axis axis;  ///< On which the column or row has just been worked out.
    GridCell cell;
};
struct Filed {
    Slot cell;
    PointId point;
};
struct Unfiled {
    Slot cell;
    PointId point;
};
using OfGrid = std::variant<CellsMade, Indexed, Filed, Unfiled>;

// ---- Queries. They begin, examine points and report whole cells as those in a tree do.

struct Spanned {
    std::optional<CellBlock> block;  ///< The columns and rows that a range reaches.
};
struct RingBegan {
    GridCell centre;
    std::size_t ring;
    CellBlock square;  ///< This ring and all within it, as far as the world goes.
};
struct RingsEnded {
    bool any_entered;  ///< Of the last ring's cells. If so, the world has no more.
};
struct StripTested {
    CellBlock strip;
    bool entered;
};
struct CellTested {
    Slot slot;
    NodeId leaf;
    Contact contact;
    Overlap overlap;  ///< None, for a cell that is skipped.

    bool entered() const { return overlap != Overlap::none; }
};
using OfGridQuery = std::variant<Spanned, RingBegan, RingsEnded, StripTested, CellTested>;

}  // namespace treeplane::event
