// The events of a range tree.
#pragma once

#include "core/trace/common_events.hpp"

namespace treeplane::event {

// ---- Building, and building again.

struct RowSorted {
    std::vector<PointId> points;
};
struct Halved {
    NodeId node;
    std::size_t first;  ///< Its points, in the sorted row.
    std::size_t count;
};
struct Merged {
    NodeId node;
};
struct BridgesLaid {
    NodeId node;
};
struct ChangeAsked {
    std::shared_ptr<const NamedPoint> target;
    bool joins;
};
/// It is reported before the point joins or leaves.
struct RowChanged {
    PointId point;
    bool joins;
};
struct Rebuilt {
    PointId point;
    bool joins;
};

using OfRangeBuild = std::variant<RowSorted, Halved, Merged, BridgesLaid, ChangeAsked, RowChanged, Rebuilt>;

// ---- Searching for the box [a, b] × [c, d], or for a min or max.

/// Which path, or part of one, a search is on.
enum class Leg : std::uint8_t { shared, to_a, to_b, edge };

/// Entries of a list that follow one another.
struct Run {
    std::size_t first = 0;
    std::size_t end = 0;

    std::size_t size() const { return end - first; }
};

struct PathsBegan {
    QueryBegan began;
};
struct Turned {
    Slot taken;
    Leg leg;
    NodeId next;
    NodeId passed;         ///< The other child.
    bool outward = false;  ///< The other child lies between the two paths.
};
struct Forked {
    NodeId node;
    std::array<NodeId, 2> children;
};
struct Tested {
    Examined examined;
};
struct ListOpened {
    NodeId node;
};
/// One comparison of a binary search.
struct Probed {
    NodeId node;
    Side bound;       ///< Low for c, and high for d.
    std::size_t low;  ///< The entries in question, before it.
    std::size_t high;
    std::size_t middle = 0;
    bool too_low = false;
};
struct Bridged {
    Slot child;
    Run above;
    Run below;
};
struct RunTaken {
    Reported reported;
    Run run;
    std::size_t spared;  ///< Where bridges led to it: the comparisons that a search would have taken.
};
struct EndRead {
    NodeId node;
    PointId point;
};

using OfRangeSearch =
    std::variant<PathsBegan, Turned, Forked, Tested, ListOpened, Probed, Bridged, RunTaken, EndRead>;

}  // namespace treeplane::event
