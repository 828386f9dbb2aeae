// Checks a student's own result against every result that their course's rules allow.
#pragma once

#include "core/workspace/workspace.hpp"

namespace treeplane::practice {

/// Homework is done by hand, and each tied choice is tried on a copy.
inline constexpr std::size_t most_homework_points = 200;

/// As typed. Every function here throws a Refusal that names the part that cannot be used, and why.
struct Homework {
    std::string given;      ///< A tree in the notation of `given`; or points to insert; or a `build`.
    std::string operation;  ///< One or several: changes of the tree, and searches.
    /// Of the last operation: a tree in the notation of `show`; the points found; a count; or for `search`,
    /// yes or no.
    std::string result;
    std::string visits = {};  ///< Of a search, in order. Either this or its result may be left out.
    std::string world = {};   ///< The corners of a region tree's world, in place of the setup's.
    /// By a box in a range tree, in any order: each subtree as its points in braces, or as its top node.
    std::string selected = {};

    bool operator==(const Homework&) const = default;
};

enum class Fault : std::uint8_t {
    none,
    other_rule,  ///< It would be right under other rules.
    points,      ///< Points are missing, left over, or there twice.
    invalid,     ///< A point is misplaced, or the shape is one that the structure never has.
    other_tree,  ///< It is a valid tree of the right points, and not the one that the algorithm gives.
    order,       ///< The visits of a search are not the right ones.
    selection,   ///< The subtrees that it selects are not.
};

/// One of the two trees that are shown side by side.
struct MarkedTree {
    std::shared_ptr<const Tree> tree;
    std::vector<Slot> differing = {};
    Marks marks = {};
    Moment now = {};

    Frame frame() const { return {tree.get(), marks, now}; }
};

struct Marking {
    bool right = false;
    std::string verdict;
    std::string reason;
    /// The homework as a script, with the choices among ties that come nearest to the student's.
    std::vector<Command> commands;
    Playhead step;  ///< In that script: the first step that the student's result lacks, or else the end.
    Fault fault = Fault::none;
    std::vector<Setting> other_rules = {};  ///< Those under which it would be right.
    MarkedTree yours = {};
    MarkedTree expected = {};
};

/// What to enter as the given tree, for this one.
std::string as_given(const Tree& tree);

/// The commands from a blank start to the end of the operation, under the structure, rules and world of
/// `setup`.
std::vector<Command> commands_of(const Homework& homework, const Setup& setup);

/// Whether the command changes the tree or searches it, so that homework can ask for it.
bool is_operation(const Command& command);
bool is_search(const Command& command);
/// Whether its answer is a yes or a no: a `search`, unless that is a partial match.
bool seeks_one_point(const Command& command);
/// Whether its homework can name the subtrees that it selects.
bool selects_subtrees(const Command& command, const Structure& structure);
/// The last operation, if the operations can be read.
std::optional<Command> last_operation(const Homework& homework);

Marking mark_homework(const Homework& homework, const Setup& setup);

}  // namespace treeplane::practice
