// What algorithms report. An event is a fact, and one step of the story: core/explain turns it into words and
// marks. It is reported after the changes that it tells of.
#pragma once

#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "core/geometry/tiling.hpp"
#include "core/trace/entry_events.hpp"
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

// ---- Find-min and find-max in a k-d tree.

struct ExtremeSought {
    Axis axis;
    Side side;
};
struct ExtremeEntered {
    NodeId node;
    PointId point;
    Axis axis;
    Side side;
    NodeId skipped;
    bool answers_itself;  ///< It has no child that could do better.
};
struct ExtremeReturned {
    NodeId node;
    Axis axis;
    Side side;
    NodeId from_left;  ///< The subtrees' answers, where both were asked.
    NodeId from_right;
    NodeId best;
};
using OfExtreme = std::variant<ExtremeSought, ExtremeEntered, ExtremeReturned>;

// ---- Delete in a k-d tree.

enum class DeleteCase : std::uint8_t {
    leaf,
    tie_side,   ///< It has a subtree on the side that takes ties.
    move,       ///< It has only the other subtree, which will move across.
    stay,       ///< It has only the other subtree, which is to stay.
    fall_back,  ///< That subtree cannot stay after all.
};
struct CaseChosen {
    NodeId node;
    DeleteCase which;
};
struct ReplacementChosen {
    NodeId node;
    NodeId replacement;
    Axis axis;
    Side subtree;
    Side extreme;
    NodeId found;  ///< By the search. It ties with the replacement, if it is another node.
};
struct ExtremeShared {
    NodeId node;
    NodeId replacement;
    NodeId twin;
    PointId lost;
};
struct Copied {
    NodeId node;
    NodeId from;
    PointId overwritten;
    bool swing_follows;
};
struct Swung {
    NodeId node;
};
struct Recursed {
    NodeId node;
};
struct LeafRemoved {
    Slot slot;
    PointId point;
};
struct SpliceProposed {
    NodeId node;
    NodeId child;
};
struct Spliced {
    NodeId top;
    PointId point;
};
using OfDelete = std::variant<CaseChosen, ReplacementChosen, ExtremeShared, Copied, Swung, Recursed,
                              LeafRemoved, SpliceProposed, Spliced>;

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

// ---- Scapegoat rebuilding.

struct DepthTested {
    NodeId node;
    std::size_t depth;
    bool too_deep;
};
struct AncestorWeighed {
    NodeId ancestor;
    NodeId added;
    std::size_t depth;  ///< Of the added node, below the ancestor.
    bool too_deep;
};
struct Shrank {
    std::size_t peak;
};
using OfScapegoat = std::variant<DepthTested, AncestorWeighed, Shrank>;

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

// ---- Delete in a point quadtree.

enum class Obstacle : std::uint8_t { none, wrong_quadrant, quadrant_taken };
struct PromotionTried {
    NodeId node;
    NodeId child;
    Obstacle obstacle = Obstacle::none;
    PointId witness = no_point;
    Branch branch = 0;  ///< Where the witness hangs now.
};
struct Detached {
    Slot slot;
    PointId point;
    std::vector<PointId> descendants;
    std::size_t unlisted = 0;
};
struct Reinserting {
    PointId point;
};
using OfReinsertion = std::variant<PromotionTried, Detached, Reinserting>;

// ---- The same by replacement.

struct OnlyChildRaised {
    NodeId child;
    PointId gone;
};
struct CandidateFound {
    NodeId node;
    Branch quadrant;
    NodeId candidate;  ///< None in an empty quadrant.
};
struct CandidateChosen {
    NodeId node;
    std::array<NodeId, 4> candidates;  ///< By branch.
    std::array<bool, 4> passes = {};
    Branch quadrant = 0;
};
struct StripsDrawn {
    Slot slot;
    PointId gone = no_point;
    PointId replacement = no_point;
    Branch quadrant = 0;
};
struct Stays {
    NodeId node;
    Branch quadrant;                ///< Of the deleted point, and of its replacement.
    std::array<Branch, 2> exposed;  ///< Its children that are tested next.
    bool on_the_way;                ///< The replacement hangs below it.
};
enum class LiftReason : std::uint8_t { in_strip, on_the_way, beside_replacement };
struct Lifted {
    Slot slot;
    PointId top;
    Branch quadrant;  ///< Of the deleted point.
    LiftReason reason;
    std::vector<PointId> points;  ///< In preorder. On the way, the replacement is among them.
    std::size_t unlisted = 0;
};
struct Succeeded {
    NodeId node;
    PointId gone;
    NodeId heir;  ///< What hangs where the replacement was.
};
using OfReplacement =
    std::variant<OnlyChildRaised, CandidateFound, CandidateChosen, StripsDrawn, Stays, Lifted, Succeeded>;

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

// ---- One point in a grid.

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

// ---- Queries in a grid. They begin, examine points and report whole cells as those in a tree do.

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
// ---- Building a range tree, and building it again.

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

// ---- Searching a range tree for the box [a, b] × [c, d], or for a min or max.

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

// ---- The end of a command. What there is to say is in its Outcome.

struct Concluded {};

}  // namespace treeplane::event

namespace treeplane {

using Event = std::variant<event::Concluded, event::OfSearch, event::OfExtreme, event::OfDelete,
                           event::OfBuild, event::OfScapegoat, event::OfLeaves, event::OfReinsertion,
                           event::OfQuery, event::OfReplacement, event::OfBestFirst, event::OfGrid,
                           event::OfGridQuery, event::OfEntrySearch, event::OfEntryInsert, event::OfSplit,
                           event::OfCondensing, event::OfPacking, event::OfRangeBuild, event::OfRangeSearch>;

}  // namespace treeplane
