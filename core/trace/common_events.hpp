// The events that several structures report.
#pragma once

#include <memory>
#include <variant>
#include <vector>

#include "core/tree/change.hpp"
#include "core/tree/query.hpp"
#include "core/tree/rules.hpp"

namespace treeplane::event {

// ---- The way down to a place, and what happens there.

enum class Purpose : std::uint8_t { search, insert, remove, splice };

struct Sought {
    Purpose purpose;
    std::shared_ptr<const NamedPoint> target;
};
struct Compared {
    Slot taken;
};
struct Found {
    NodeId node;
    PointId point;
};
struct Missed {
    Slot slot;
    PointId stranded;  ///< The point, if it is in the tree all the same.
};
struct Attached {
    NodeId node;
};
struct PutInLeaf {
    NodeId leaf;
    PointId point;
};
struct TakenFromLeaf {
    Slot slot;
    PointId point;
};
using OfSearch = std::variant<Sought, Compared, Found, Missed, Attached, PutInLeaf, TakenFromLeaf>;

// ---- Building.

struct BuildBegan {
    Slot slot;
    std::vector<PointId> points;
    std::size_t unlisted = 0;  ///< Points that the trace only counts: see Trace::max_listed.
};
struct Sorted {
    Slot slot;
    Axis axis;
    std::vector<PointId> points;
};
struct MedianChosen {
    std::size_t median;  ///< Positions in the sorted points.
    std::size_t chosen;
};
struct Divided {
    NodeId node;
    std::size_t count;
};
struct LevelBuilt {
    std::size_t depth;
    std::size_t nodes;
    std::size_t piles_left;
};
struct AxisChosen {
    Slot slot;
    std::vector<PointId> points;
    AxisRule rule;
    Axis axis;
};
using OfBuild = std::variant<BuildBegan, Sorted, MedianChosen, Divided, LevelBuilt, AxisChosen>;

// ---- Leaves that split, collapse and vanish.

struct WorldGrew {
    std::shared_ptr<const NamedPoint> cause;
    bool holds_the_old = true;  ///< If not, it has only changed: the old one had room to spare.
};
struct CellSplit {
    Slot slot;
    std::vector<PointId> points;
};
struct MovedDown {
    NodeId leaf;
    PointId point;
};
struct CollapseTested {
    NodeId node;
    bool collapses;
};
struct Collapsed {
    NodeId leaf;
};
struct SiblingPromoted {
    NodeId sibling;
    Axis axis;  ///< Of the line that went.
    double value;
};
using OfLeaves = std::variant<WorldGrew, CellSplit, MovedDown, CollapseTested, Collapsed, SiblingPromoted>;

// ---- Circle, box, count, nearest, and min and max by cells.

struct QueryBegan {
    std::shared_ptr<const Query> query;
    NodeId root;
    Overlap overlap;
};
struct Examined {
    NodeId node;
    PointId point;
    Verdict verdict;
};
enum class Bound : std::uint8_t { none, line, cell };
struct ChildTested {
    Slot slot;
    NodeId child;
    Bound bound;
    Contact contact;
    bool entered;
    Overlap overlap;
};
struct Reported {
    NodeId node;
    std::vector<PointId> points;
    std::size_t unlisted = 0;
};
struct Backtracked {
    NodeId from;
    NodeId to;
};
using OfQuery = std::variant<QueryBegan, Examined, ChildTested, Reported, Backtracked>;

// ---- Nearest, best first.

/// A point of a node; or without one, the node's cell.
struct Queued {
    NodeId node = no_node;
    PointId point = no_point;

    bool operator==(const Queued&) const = default;
};
struct QueueBegan {
    std::shared_ptr<const Query> query;
    NodeId root;
};
struct Dequeued {
    Queued entry;
};
struct Opened {
    NodeId node;
    std::vector<Queued> added;
};
using OfBestFirst = std::variant<QueueBegan, Dequeued, Opened>;

}  // namespace treeplane::event
