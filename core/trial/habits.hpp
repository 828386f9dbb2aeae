// A model of a student's k-d tree: the textbook's algorithms, with the habits that make them wrong.
#pragma once

#include "core/trial/right_trees.hpp"

namespace treeplane::trial {

/// Which coordinates are looked at: both, the one that the node cuts, or always the same one.
enum class Looks : std::uint8_t { both, cut, x, y };

enum class Descent : std::uint8_t {
    pruning,     ///< As in the textbook.
    everywhere,  ///< Nothing is pruned.
    one_path,    ///< Only the query's own side of each line.
    one_child,   ///< The same, but the other side where that is empty.
    last_node,   ///< One path, of which only the last node is examined.
};

/// By default, none.
struct Habits {
    Looks tests = Looks::both;    ///< In asking whether a point is the one sought, in range, or near.
    Looks steers = Looks::cut;    ///< In choosing a child.
    std::optional<Side> ties_go;  ///< Whatever the rules say.
    Descent descent = Descent::pruning;
    unsigned open_edges = 0;  ///< A bit for each of low x, low y, high x and high y. For a circle, any.
    unsigned shy_sides = 0;   ///< A bit for each branch that a range does not enter on a touch.
    bool by_cell = false;     ///< A circle is measured to the cell.

    // For a delete. The names are those for ties=right.
    unsigned lifts = 0;               ///< A bit for each branch whose lone child moves up.
    bool keeps_axes = false;          ///< Nodes that have moved up cut the axes that they did before.
    bool takes_left_maximum = false;  ///< Of a lone left subtree, shared or not.
    bool tries_left_first = false;    ///< Even if there is a right subtree.
};

/// Every tree that an insert or a delete may give. The tree may be broken already.
std::vector<Candidate> changed_by_habit(const Candidate& before, const Line& change, const Habits& habits);

/// Whether a program with this tree and these habits may give a reply.
bool could_reply(const Tree& tree, const Line& question, const Reply& reply, const Habits& habits);

}  // namespace treeplane::trial
