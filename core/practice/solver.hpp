// Homework, done by the algorithm in every way that its ties allow; and what the markers of it share.
#pragma once

#include <functional>

#include "core/practice/homework.hpp"
#include "core/practice/sketch.hpp"

namespace treeplane::practice {

class Solver {
public:
    /// It starts with the choices that the rules make.
    Solver(const Homework& homework, const Setup& setup);

    /// Does the operations with each choice among ties, until `suits` is true of one. False if
    /// it never is. Refuses after so many runs.
    bool any_choice(const std::function<bool()>& suits, std::size_t most_runs = 2000);
    /// Does the operations again, as these commands have them.
    void run(const std::vector<Command>& chosen);

    /// As they last ran. Entry i of the workspace is command i - 1.
    const std::vector<Command>& commands() const { return commands_; }
    /// The entry of the first operation.
    std::size_t first() const { return first_; }
    /// The tree at the end, and the one before the operations. Each moves the playhead there.
    const Tree& result();
    const Tree& given();
    /// "step 3 of delete A: …". It moves the playhead there too.
    std::string step_words(Playhead step);

    Workspace workspace;

private:
    bool explore(const std::vector<Command>& chosen, std::size_t settled, const std::function<bool()>& suits,
                 std::size_t& runs_left);

    std::vector<Command> commands_;
    std::size_t first_;
};

/// The student's result. Throws Refusal.
Outline students_outline(Solver& solver, const Homework& homework);

/// Whether the student has what the solver's present choices give.
bool same_tree(Solver& solver, const Homework& homework);
bool same_search(Solver& solver, const Homework& homework);

Marking mark_tree(Solver& solver, const Homework& homework);
Marking mark_search(Solver& solver, const Homework& homework);
/// What `same_tree` and `mark_tree` do for a tree of entries.
bool same_entries(Solver& solver, const Homework& homework);
Marking mark_entries(Solver& solver, const Homework& homework);

struct MarkedSelection {
    std::vector<NodeId> yours;
    std::string mistake;  ///< Empty if they are the right ones.
    std::size_t step = 0;
};
/// Against the subtrees that the record's search selected. Throws Refusal.
MarkedSelection mark_selection(const Record& record, std::string_view text);

/// What is wrong with a tree in itself, whatever the algorithm would do.
struct Flaws {
    Fault fault = Fault::other_tree;
    std::vector<std::string> sentences = {};  ///< The worst first.
};
/// `yours` is from `tree_of`, and gets the marks that show them.
Flaws flaws_of(MarkedTree& yours, const Tree& expected);
/// Gives a wrong tree its fault and verdict, and its further flaws as the start of the reason.
void tell_flaws(Marking& marking, std::string_view if_valid);

}  // namespace treeplane::practice
