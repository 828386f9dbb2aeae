// What makes one kind of tree differ from another. docs/architecture.md tells how to add a kind.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/limits.hpp"
#include "core/tree/pseudocode.hpp"
#include "core/tree/query.hpp"
#include "core/tree/tree.hpp"

namespace treeplane {

class Editor;
class Observer;

/// Where a search ended.
struct Landing {
    Slot slot;                 ///< Empty, or holding a leaf, or holding the node with the point.
    PointId point = no_point;  ///< The point that was sought, if it is there.
    std::size_t depth = 0;
};

/// A point that `delete=max` leaves, or would have left, where no search looks.
struct Stranding {
    PointId replacement;
    PointId lost;
    Axis axis;
};

/// What a delete did, beside removing its point.
struct Removal {
    std::vector<PointId> moved;  ///< The replacements, or the points inserted again.
    std::vector<Stranding> strandings;
    /// If the first that moved is a replacement, and the rest went in again: how many hung below the point.
    std::size_t descendants = 0;
    std::string warning = {};
};

/// Points that a build has yet to make into the subtree of one slot.
struct BuildTask {
    Slot slot;
    std::span<BuildPoint> points;
    std::size_t depth = 0;
};

/// How a structure's parts are spoken of, and written.
struct Nouns {
    std::string_view solid_title = {};  ///< In three dimensions, if it has another title there.
    std::string_view low = "left";      ///< The children of a node with one cut, and
    std::string_view high = "right";
    std::string_view part = "subtree";  ///< what each is.
    /// A divider is written as `x=5`. If not, it is a grey node, with white and black leaves.
    bool names_cuts = true;
    bool reinserts = false;  ///< The points that a delete moves are inserted again, and are no replacements.
    std::string_view example = "C[B D], or (7,3)[(2,2) (8,1)]";  ///< Of its notation.
    std::string_view build_plan =
        "Each cell is cut at the median of its points, a level at a time, so that the parts come out even.";
    std::string_view whole = "tree";
    std::string_view node = "node";  ///< What a search enters.
    std::string_view cell = "cell";  ///< The part of space that a node stands for.
    std::string_view insert_plan =
        "Start at the root, and look for the place where a search for it would end.";
    std::string_view search_plan = "Start at the root. Each node rules out all but one of its children.";
    std::string_view delete_plan = "First find it, starting at the root.";
    /// Why a search can give up, if that is not because it has come to the only place for the point.
    std::string_view absence = {};
    std::string_view query_start = " at the root";  ///< After a query's name, in the stack of calls.
    std::string_view world_role = "It is the cell of the root.";  ///< If it has a world.
    std::string_view sized = "subtrees";                          ///< What a count takes by their sizes.
    std::string_view prunes = "prunes";  ///< What a query does with those that it need not enter.
    std::string_view visited_title = "Nodes visited";  ///< Of the lists in an answer.
    std::string_view pruned_title = "Pruned";

    std::string cells() const { return std::string(cell) + (cell.ends_with('x') ? "es" : "s"); }
};

/// What a structure does in place of a rule that it ignores.
struct FixedRule {
    std::string_view option;
    std::string_view instead;  ///< A sentence.
};

/// Where a structure stands in the menus.
enum class Family : std::uint8_t {
    first,    ///< What every course teaches.
    variant,  ///< Another form of one of those.
    next,     ///< What some courses go on to.
};

struct Traits {
    std::string_view name;     ///< In scripts.
    std::string_view title;    ///< For people.
    std::string_view summary;  ///< One line.
    std::string_view options;  ///< The rules that bear on it, with a space after each.
    // How `Tree` is to store it. Nothing else reads these three.
    bool points_in_nodes = true;  ///< Or else in leaves.
    bool cuts_every_axis = false;
    bool cuts_in_the_middle = false;  ///< It needs a world, and its empty cells are leaves.

    /// Its courses build it from all the points, and do not insert them one by one.
    bool starts_built = false;
    Nouns nouns = {};
    std::span<const FixedRule> fixed = {};
    Family family = Family::variant;
    std::size_t least_dims = 1;
    std::size_t most_dims = max_dims;
    /// The rules that most structures obey, written as `options` is.
    std::string_view common_options = "order inside equal anchor metric distances y ";
    bool tiled = false;          ///< It divides a world into an array of cells: see `Tree::is_tiled`.
    bool keeps_entries = false;  ///< For `Tree`: see `has_entries`.
    std::size_t most_points = max_points;
    /// It is built again after each insert and delete, by halving its points: see `Tree::is_behind`.
    bool is_static = false;
    bool cuts_x_only = false;
};

/// "a k-d tree", "an R-tree"; with `capital`, to begin a sentence.
std::string with_article(std::string_view title, bool capital = false);

/// The form of a written tree that has nothing but brackets above its leaves.
struct Brackets {
    std::size_t children = 0;  ///< Of the root.
    std::size_t depth = 0;
    bool has_gaps = false;  ///< Some child is written as empty.
};

/// The algorithms of one structure. It has no state: all of that is in the Tree.
class Structure {
public:
    virtual ~Structure() = default;

    const Traits& traits() const { return traits_; }
    const Nouns& nouns() const { return traits_.nouns; }
    bool has_leaves() const { return !traits_.points_in_nodes; }
    bool has_world() const { return traits_.cuts_in_the_middle || traits_.tiled; }
    std::size_t cuts_per_node(std::size_t dims) const { return traits_.cuts_every_axis ? dims : 1; }
    bool obeys(std::string_view option) const;
    /// Why it cannot hold points of so many dimensions: a sentence. Empty if it can.
    std::string refuses_dims(std::size_t dims) const;
    /// Whether queries measure to its lines, and not to its cells.
    bool prunes_by_line(const Rules& rules) const { return obeys_prune_ && rules.prune == Prune::line; }
    bool rebalances(const Rules& rules) const {
        return rules.balance == Balance::scapegoat && obeys("balance");
    }

    /// The child in whose cell a place belongs.
    Branch branch_for(const Tree& tree, NodeId node, Coordinates place) const {
        const auto bit = [&](Cut cut) {
            if (place[cut.axis] == cut.value)
                return branch_on(obeys_midline_ ? midline_side(tree.rules(), cut.axis)
                                                : side_for_tie(tree, node, place));
            return branch_on(place[cut.axis] > cut.value ? Side::high : Side::low);
        };
        Branch branch = bit(tree.cut(node));
        for (std::size_t which = 1; which < tree.cuts_per_node(); ++which)
            branch |= bit(tree.cut(node, which)) << which;
        return branch;
    }
    /// The side for a place that lies on a node's cut, unless it obeys `midline`.
    virtual Side side_for_tie(const Tree& /*tree*/, NodeId /*node*/, Coordinates /*place*/) const {
        return Side::high;
    }
    /// Whether a point on a cut can be stored on that side of it.
    virtual bool holds_ties(const Rules& /*rules*/, Side side) const { return side == Side::high; }
    /// The same for a cut across one axis, which matters under `midline`.
    bool holds_ties_on(const Rules& rules, Axis axis, Side side) const {
        return obeys_midline_ ? midline_side(rules, axis) == side : holds_ties(rules, side);
    }
    /// Whether a range that is measured to a line, and only touches it, enters that side.
    virtual bool enters_on_touch(const Rules& rules, Side side) const { return holds_ties(rules, side); }
    /// Where both sides can hold a tie: the one that its courses write with ≤ or ≥.
    virtual Side closed_side() const { return Side::high; }
    /// The axis that a new node in this slot cuts. By default, the one after its parent's.
    virtual Axis axis_for(const Tree& tree, Slot slot) const { return next_axis(tree, slot); }

    /// Where a place is, or would go. By default, the one path that the cuts choose.
    virtual Landing find(const Tree& tree, Coordinates place, Observer& observer) const;
    /// The slot that a new point at this place would be put in. By default, where its search ends.
    virtual Slot slot_for(const Tree& tree, Coordinates place) const;
    /// The smallest part of the tree whose cell holds a place. By default, where its search ends.
    virtual Slot slot_around(const Tree& tree, Coordinates place) const;
    /// Whether a search that has come to a slot's parent goes on into that slot. By default, as the cuts say.
    virtual bool leads_into(const Tree& tree, Slot slot, Coordinates place) const;
    /// Searches from `start` on, and adds the point. False if another has its place. By default, `find` and
    /// `insert`.
    virtual bool add(Editor& edit, PointId point, const Landing& start) const;
    /// Adds a point where its search ended. A Refusal comes before any change.
    virtual void insert(Editor& edit, PointId point, const Landing& landing) const = 0;
    /// Removes the point that a search found.
    virtual Removal remove(Editor& edit, const Landing& landing) const = 0;
    /// One step of a build: makes a node of a task's points, and adds the tasks that it leaves to `rest`.
    virtual void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) const = 0;
    /// Builds a tree that has no nodes yet. By default from the top down, by `divide`.
    virtual void build_all(Editor& edit, std::span<const PointId> points) const;
    /// A static tree's points as a new tree. It cannot be cancelled.
    Tree built_again(const Tree& tree) const;
    /// Gives nodes that were written down by hand what the notation leaves out.
    virtual void furnish(Tree& /*tree*/) const {}
    /// By default, a walk over the cells that the query reaches.
    virtual std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) const;
    /// How many points lie in a box. By default, a range search that takes a whole cell by its size.
    virtual std::size_t count(const Tree& tree, const Box& box, Observer& observer) const;
    /// The point of a non-empty tree that is farthest to one side.
    virtual PointId extreme(const Tree& tree, Axis axis, Side side, Observer& observer) const;

    /// Whether a query tries children from the most promising on, so that two can tie for their turn.
    virtual bool ranks_children(Routine /*routine*/, const Rules& /*rules*/) const { return false; }

    /// "R3", "cell [1, 2]". If empty, a node goes by what it holds, and a slot by its way from its parent.
    virtual std::string node_name(const Tree& /*tree*/, NodeId /*node*/) const { return ""; }
    virtual std::string slot_name(const Tree& tree, Slot slot) const;
    /// What follows the number of its points, when a tree is summed up. By default, "and height 3".
    virtual std::string shape_text(const Tree& tree) const;

    /// Why it cannot hold text under these rules: a clause that says what it would need. Empty if it can.
    virtual std::string_view needs_numbers(const Rules& rules) const;

    /// Why it has no `circle`, or no `nearest`: a sentence. Empty for all that it has.
    virtual std::string_view lacks(Routine /*routine*/) const { return ""; }

    /// Why these rules do not go together: a sentence. Empty if they do.
    virtual std::string refuses_rules(const Rules& /*rules*/) const { return ""; }
    /// Whether a structure of groups is written like that. By default nothing, and its cuts decide.
    virtual std::optional<bool> is_written_as(const Brackets& /*brackets*/) const { return std::nullopt; }

    /// What is wrong with a node, apart from misplaced points. By default, any shape will do.
    virtual std::optional<std::string> flaw(const Tree& /*tree*/, NodeId /*node*/) const { return {}; }

    /// As it reads under the tree's rules, for `k` neighbours. By default there is none: never another's.
    virtual Pseudocode pseudocode(Routine /*routine*/, const Tree& /*tree*/, std::size_t /*k*/) const {
        return {};
    }

protected:
    explicit Structure(const Traits& traits)
        : traits_(traits), obeys_prune_(obeys("prune")), obeys_midline_(obeys("midline")) {}

private:
    Traits traits_;
    bool obeys_prune_;  // Every query asks, and `obeys` is slow beside a quick query.
    bool obeys_midline_;
};

}  // namespace treeplane
