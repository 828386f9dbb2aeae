// Everything there is to show at one step. It says what things mean; how they look is the views' business.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "core/explain/range_lists.hpp"
#include "core/queries/query.hpp"
#include "core/trace/events.hpp"
#include "core/trace/trace.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

enum class Role : std::uint8_t { plain, current, answer, leaving, query };

/// How far a query in a grid has come.
struct GridMarks {
    std::map<Branch, Overlap> cells;  ///< Those tested. None is for one that was skipped.
    std::optional<CellBlock> scope;   ///< The block of a range; or the rings or strips so far.
    bool closed = false;              ///< It is settled that no cell outside that will be entered.
    std::optional<GridCell> centre;   ///< Of the rings.
    std::size_t ring = 0;

    /// Whether a cell was skipped, or will never be looked at.
    bool rules_out(const Tiling& tiling, Slot cell) const {
        if (const auto tested = cells.find(cell.branch); tested != cells.end())
            return tested->second == Overlap::none;
        return closed && (!scope || !scope->contains(tiling.cell(cell.branch)));
    }
};

/// A node that is being split, and the positions of the entries that have joined each group so far.
struct Splitting {
    NodeId node = no_node;
    std::array<std::vector<Branch>, 2> groups = {};
};

/// What has built up over the steps so far.
struct Marks {
    Routine topic = Routine::search;           ///< What the operation as a whole is.
    std::shared_ptr<const NamedPoint> target;  ///< The point to find, insert or delete.
    bool target_pending = false;               ///< It has been neither found nor placed.
    PointId sought = no_point;                 ///< A point being inserted again, in place of the target.
    std::shared_ptr<const Query> query;

    std::unordered_set<NodeId> entered;
    std::unordered_set<PointId> examined;
    std::unordered_set<NodeId> pruned;            ///< The tops of subtrees that are skipped.
    std::unordered_set<NodeId> reported;          ///< The tops of subtrees that are reported untested.
    std::unordered_map<NodeId, Overlap> overlap;  ///< Of the entered nodes, in a range search.

    std::vector<NodeId> candidates;  ///< By node, since a point can be in two nodes during a delete.
    std::vector<PointId> answers;
    NodeId leaving = no_node;
    bool leaving_is_copy = false;
    NodeId swung = no_node;  ///< The latest node whose subtree changed sides.
    PointId gone = no_point;
    std::vector<PointId> lost;

    std::vector<PointId> lifted;   ///< Points that were taken out of the tree, to go back in under a slot.
    std::size_t lifted_count = 0;  ///< It is right even if they are too many to list.
    Slot lifted_from;
    std::optional<event::Sorted> sorted;
    bool in_build = false;

    NodeId replacement = no_node;              ///< In a point quadtree, the candidate that was chosen.
    std::optional<event::StripsDrawn> strips;  ///< Of that replacement, until the delete is over.
    std::size_t counted = 0;                   ///< By a `count`, so far.

    bool best_first = false;
    std::vector<event::Queued> queue;       ///< In order of arrival.
    std::optional<event::Queued> dequeued;  ///< The latest to be taken.

    GridMarks grid = {};
    Splitting splitting;              ///< The latest.
    std::vector<Member> waiting;      ///< The entries of nodes that were cut out, until they are back in.
    std::optional<Member> returning;  ///< The latest of those to be inserted again.
    std::optional<TwoPaths> selection = {};  ///< In a search of a range tree.
    // Both are kept in order as the steps go by, since to sort them at each would take quadratic time.
    std::vector<PointId> ranked;             ///< The `answers` of a nearest search, nearest first.
    std::deque<event::Queued> ranked_queue;  ///< The `queue`, in the order in which it will be taken.
};

struct Tag {
    NodeId node;
    std::string text;
    Role role;
    std::optional<Slot> slot = {};  ///< Of a grid's empty cell, which has no node.
    Axis coordinate_on = no_axis;   ///< The text gives the node's coordinate on that axis: "x = 5".
    Axis extreme_on = no_axis;      ///< The text stands for that coordinate, and does not give it: "min x".
};

/// Something passes from one node to another.
struct Arrow {
    NodeId from;
    NodeId to;
    Role role;
    bool on_plane;  ///< Between the nodes' points as well.
};

/// A distance or a move, drawn on the plane.
struct Measure {
    Point from;
    Point to;
    std::string text;
    Role role;
    bool labelled_at_end = false;  ///< For one of several that meet, whose middles would not tell them apart.
};

/// A cut that is only being considered.
struct TrialCut {
    Box cell;
    Cut cut;
};

/// A box that is no node's, or not yet.
struct TrialBox {
    Box box;
    std::string text;
    Role role;
    std::vector<Box> parts = {};  ///< If there are any, the rest of the box is what the step measures.
    bool settled = false;         ///< It is more than a possibility.
};

/// A row of points beside the tree: a queue, a sorted list, points that wait.
struct Tray {
    struct Item {
        PointId point;  ///< Or `no_point`, for an item with a label.
        std::string note;
        Role role = Role::plain;
        std::string label = {};
        NodeId node = no_node;  ///< If the item is a cell.
    };
    std::string title;
    std::vector<Item> items;
    std::size_t empty_places = 0;
    Axis sorted_by = no_axis;
};

/// How many nodes a range search has found to be of each kind.
struct NodeKinds {
    std::size_t partly = 0;
    std::size_t wholly = 0;
    std::size_t in_vain = 0;  ///< Entered on the strength of a line, though the cell misses the range.
    std::size_t never = 0;
};

/// What belongs to this step alone.
struct Moment {
    std::string what;
    std::string why;
    std::vector<std::string> warnings;
    Listing code;
    std::vector<std::string> calls;  ///< Outermost first.

    std::optional<Slot> here;    ///< The current node, or empty slot.
    std::optional<Slot> toward;  ///< The child in question.
    bool swings = false;         ///< That child has just come over from the other side.
    PointId point = no_point;    ///< The point in question, where the node does not say.
    Role point_role = Role::current;
    std::vector<Tag> tags;
    std::optional<Arrow> arrow;
    std::vector<Measure> measures;
    std::vector<TrialCut> trial_cuts;
    std::vector<NodeId> opened;  ///< Nodes whose empty slots are on offer, and so must be shown.

    std::vector<PointId> loose;                       ///< Stored points that no node holds just now.
    std::vector<std::pair<Slot, std::size_t>> piles;  ///< In a build, how many of them wait in each slot.
    Tray tray;
    std::optional<double> reach;  ///< The radius of a circle or nearest search; infinite at first.
    bool bounding_square = false;
    std::optional<NodeKinds> kinds;
    std::optional<std::size_t> examined;  ///< How many points, so far.
    std::vector<Tag> visits;              ///< With an answer: each visited node's place in the order.

    std::vector<Box> strips;             ///< Between a node's old lines and its new ones.
    std::vector<NodeId> frontier;        ///< The nodes whose cells wait in a best-first queue.
    std::size_t queued = 0;              ///< All in that queue, of which the tray has the first few.
    std::optional<std::size_t> counted;  ///< During a `count`, which shows the size of each subtree.
    std::string verdict = {};            ///< What the step decides, in a few words.

    std::vector<std::pair<Axis, CellBlock>> bands = {};  ///< A grid's columns, or rows, that the step names.
    std::vector<TrialBox> boxes = {};
    ShownLists lists = {};

    /// The comparisons of numbers that the step rests on, as its words give them: "3 < 5", "2 ≤ 3 ≤ 5".
    std::vector<std::string> comparisons = {};
    Call call = {};  ///< The innermost of the `calls`, if there are any.
};

struct Frame {
    const Tree* tree = nullptr;  ///< As it is at this step.
    Marks marks;
    Moment now;
};

}  // namespace treeplane
