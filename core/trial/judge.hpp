// Holds a program's replies to the right ones. Every right reply is accepted.
#pragma once

#include "core/tree/tree.hpp"
#include "core/trial/protocol.hpp"

namespace treeplane::trial {

struct Fault {
    enum class Kind : std::uint8_t {
        wrong_reply,
        invalid_tree,
        other_tree,  ///< A valid k-d tree of the right points, but none that the rules give.
        unreadable,
        no_reply,
        crash,
        hang,
        flood
    };
    Kind kind = Kind::wrong_reply;
    std::string what;                       ///< A sentence or two.
    std::optional<std::size_t> line = {};   ///< The question, where it is known.
    std::optional<std::string> reply = {};  ///< Printable.
    std::optional<std::string> right = {};
    bool others_right = false;        ///< Ties allow other replies too.
    std::vector<Place> lost = {};     ///< Stored points that the reply lacks, or has where no search looks.
    std::optional<Place> about = {};  ///< The point that `what` speaks of first.

    bool is_grave() const { return kind != Kind::other_tree; }
    bool is_of_a_tree() const { return kind == Kind::invalid_tree || kind == Kind::other_tree; }
    /// The reply could be read, and is not right.
    bool is_of_a_reply() const { return kind == Kind::wrong_reply || is_of_a_tree(); }
};

/// The first grave fault of a run; or failing that, the first of any kind. The trial must be fair.
std::optional<Fault> judge(const Trial& trial, const Run& run, const Rules& rules);

/// What is wrong with a tree that is not the `right` one.
Fault fault_in_tree(const Preorder& shown, const Tree& right);

/// Whether a circle or a nearest search may answer with a point.
inline bool counts_for(const Line& question, Place point, const Rules& rules) {
    return question.op == Op::box || rules.anchor == Anchor::include || point != question.at;
}

}  // namespace treeplane::trial
