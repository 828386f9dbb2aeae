// The k-d trees that a trial's changes may have made. A delete may take any of several points that tie, so
// there can be many, until a reply tells them apart.
#pragma once

#include <functional>

#include "core/script/command.hpp"
#include "core/tree/tree.hpp"
#include "core/trial/protocol.hpp"

namespace treeplane::trial {

Tree empty_tree(const Rules& rules);
Place place_of(const Tree& tree, NodeId node);
Preorder preorder_of(const Tree& tree);
/// In preorder. Inserted in that order, they make the same tree.
std::vector<Place> places_in(const Tree& tree);
/// Does an insert or a delete as the rules prefer.
void make_change(Tree& tree, const Line& change);

/// A tree that was shown, in the notation of a script. `show` gives no axes, so a node takes that of its twin
/// in the `right` tree, or else the one after its parent's.
command::Given given_for(const Preorder& shown, const Tree& right);

/// One tree, and how it came about.
struct Candidate {
    Tree tree;
    std::vector<std::vector<Place>> taken = {};  ///< The replacements of each delete so far.
};

/// What each choice among ties makes of a candidate. The one that the rules prefer comes first.
std::vector<Candidate> every_delete(const Candidate& before, Place place);

class Candidates {
public:
    explicit Candidates(const Rules& rules) : all_{{empty_tree(rules)}} {}

    /// As the rules say.
    void change(const Line& line);
    /// Puts in each one's place what `outcomes` makes of it.
    void replace_each(const std::function<std::vector<Candidate>(const Candidate&)>& outcomes);
    /// Drops the others. If none fits, it drops nothing, and returns false.
    bool keep(const std::function<bool(const Tree&)>& fits);
    bool keep(const Preorder& shown);

    /// There is always one.
    const std::vector<Candidate>& all() const { return all_; }
    /// The first of those that agree with a tree for longest.
    const Candidate& closest_to(const Preorder& shown) const;

    /// False once there have been too many to follow, or after `lose_track`.
    bool complete() const { return complete_; }
    void lose_track();

private:
    std::vector<Candidate> all_;
    bool complete_ = true;
};

}  // namespace treeplane::trial
