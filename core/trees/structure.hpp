// What makes one kind of tree differ from another. docs/architecture.md tells how to add a kind.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/trees/tree.hpp"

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
};

/// Points that a build has yet to make into the subtree of one slot.
struct Pile {
    Slot slot;
    std::span<Piled> points;
    std::size_t depth = 0;
};

struct Traits {
    std::string_view name;        ///< In scripts.
    std::string_view title;       ///< For people.
    std::string_view summary;     ///< One line.
    std::string_view options;     ///< The rules that bear on it, with a space after each.
    bool points_in_nodes = true;  ///< Or else in leaves.
    bool cuts_every_axis = false;
    bool cuts_in_the_middle = false;  ///< A region tree: it needs a world, and its empty cells are leaves.
};

/// The algorithms of one structure. It has no state: all of that is in the Tree.
class Structure {
public:
    virtual ~Structure() = default;

    const Traits& traits() const { return traits_; }
    bool obeys(std::string_view option) const;
    /// Whether queries measure to its lines, and not to its cells.
    bool prunes_by_line(const Rules& rules) const { return obeys_prune_ && rules.prune == Prune::line; }

    /// The child in whose cell a place belongs.
    Branch branch_for(const Tree& tree, NodeId node, Coordinates place) const {
        const auto bit = [&](Cut cut) {
            if (place[cut.axis] == cut.value) return branch_on(side_for_tie(tree, node, place));
            return branch_on(place[cut.axis] > cut.value ? Side::high : Side::low);
        };
        Branch branch = bit(tree.cut(node));
        for (std::size_t which = 1; which < tree.cuts_per_node(); ++which)
            branch |= bit(tree.cut(node, which)) << which;
        return branch;
    }
    /// The side for a place that lies on a node's cut. By default, the high one.
    virtual Side side_for_tie(const Tree& tree, NodeId node, Coordinates place) const;
    /// Whether a point on a cut can be stored on that side of it.
    virtual bool holds_ties(const Rules& rules, Side side) const;

    /// Adds a point where its search ended. A Refusal comes before any change.
    virtual void insert(Editor& edit, PointId point, const Landing& landing) const = 0;
    /// Removes the point that a search found.
    virtual Removal remove(Editor& edit, const Landing& landing) const = 0;
    /// One step of a build: makes a node of a pile, and adds the piles that it leaves to `rest`.
    virtual void divide(Editor& edit, const Pile& pile, std::vector<Pile>& rest) const = 0;
    /// The point of a non-empty tree that is farthest to one side.
    virtual PointId extreme(const Tree& tree, Axis axis, Side side, Observer& observer) const;

    /// What is wrong with a node, apart from misplaced points.
    virtual std::optional<std::string> flaw(const Tree& tree, NodeId node) const = 0;

protected:
    explicit Structure(const Traits& traits) : traits_(traits), obeys_prune_(obeys("prune")) {}

private:
    Traits traits_;
    bool obeys_prune_;  // Every query asks, and `obeys` is slow beside a quick query.
};

const Structure& kd_tree();
const Structure& leaf_kd_tree();
const Structure& pr_quadtree();
const Structure& point_quadtree();
const Structure& bintree();

std::span<const Structure* const> structures();
/// Null if there is none.
const Structure* structure_named(std::string_view name);

}  // namespace treeplane
