// What the files that turn events into questions share. Each `ask` sees the events of one family, in order.
#pragma once

#include "core/explain/teller.hpp"
#include "core/practice/question.hpp"

namespace treeplane::practice {

class Examiner {
public:
    Examiner(Workspace& workspace, std::size_t entry) : workspace_(workspace), entry_(entry) {}

    const std::vector<Step>& steps() const { return workspace_.entries()[entry_].sides.front().trace.steps; }
    /// The event of a step, if it is of that kind. The kind's family may be named before it.
    template <class First, class Kind = First>
    const Kind* event_at(std::size_t index) const {
        return index < steps().size() ? fact_of<Kind>(steps()[index].event) : nullptr;
    }

    /// The tree at a step. There is only one, so an earlier result shows this step too.
    const Tree& tree_at(std::size_t index) {
        workspace_.seek({entry_, index});
        return workspace_.tree();
    }
    const Frame& frame_at(std::size_t index) {
        tree_at(index);
        return workspace_.frame();
    }
    /// Those of the present step.
    const Tree& tree() { return tree_at(step); }
    const Frame& frame() { return frame_at(step); }
    /// The present step's sentence and reason.
    std::string told() { return frame().now.what + " " + frame().now.why; }

    /// To be put at the step `shown`. Without an answer of its own, it has the present step's words.
    void add(std::size_t shown, Question question) {
        if (question.answer.empty()) question.answer = told();
        question.shown = {entry_, shown};
        questions.push_back(std::move(question));
    }
    /// A question on the present step, to be put at the step before it.
    void add_yes_no(std::string text, std::string hint, bool yes, Moment marked, std::string facts = "") {
        add(step - 1, {.text = std::move(text),
                       .hint = std::move(hint),
                       .right = {{.yes = yes}},
                       .marked = std::move(marked),
                       .facts = std::move(facts)});
    }

    std::size_t step = 0;
    std::vector<Question> questions;

    event::Purpose purpose = event::Purpose::search;
    /// The step at which the present descent, or the delete of the present node, began.
    std::size_t began = 0;
    std::size_t swung = 0;  ///< The latest step at which a subtree changed sides.
    std::size_t replacements = 0;
    std::unordered_set<NodeId> branched;  ///< The nodes of which a query has tested a child.
    std::size_t ties = 0;                 ///< How many open ties the earlier steps have settled.

private:
    Workspace& workspace_;
    std::size_t entry_;
};

void ask(const event::OfSearch& event, Examiner& x);
void ask(const event::OfLeaves& event, Examiner& x);
void ask(const event::OfReinsertion& event, Examiner& x);
void ask(const event::OfBuild& event, Examiner& x);
void ask(const event::OfScapegoat& event, Examiner& x);
void ask(const event::OfDelete& event, Examiner& x);
void ask(const event::OfExtreme& event, Examiner& x);
void ask(const event::OfQuery& event, Examiner& x);
void ask(const event::OfReplacement& event, Examiner& x);
void ask(const event::OfBestFirst& event, Examiner& x);
void ask(const event::OfGrid& event, Examiner& x);
void ask(const event::OfGridQuery& event, Examiner& x);
void ask(const event::OfEntrySearch& event, Examiner& x);
void ask(const event::OfEntryInsert& event, Examiner& x);
void ask(const event::OfSplit& event, Examiner& x);
void ask(const event::OfCondensing& event, Examiner& x);
void ask(const event::OfPacking& event, Examiner& x);
void ask(const event::OfRangeBuild& event, Examiner& x);
void ask(const event::OfRangeSearch& event, Examiner& x);
void ask_axis(const event::AxisChosen& event, Examiner& x);

void ask_region(const event::Found& event, Examiner& x);

/// "These 5 points are sorted by x. Which becomes the node?"
std::string median_question(const Tree& tree, std::size_t count, Axis axis);

/// "Compare its x with 5."
std::string comparison_hint(const Tree& tree, NodeId node);

/// Why a slot is not where a place belongs, which is in the slot `right`.
std::string why_not_there(const Tree& tree, const NamedPoint& point, Slot right, Slot chosen);

/// Why a node is not as extreme as the best one: "(8, 7) has y = 7, and another point has less."
std::string why_not_extreme(const Tree& tree, NodeId chosen, NodeId best, Axis axis, Side side);

/// The child of `top` under which a node hangs, or `no_node` if it is not below `top`.
NodeId child_toward(const Tree& tree, NodeId top, NodeId node);

/// The best node first, and then those under `top` that tie with it.
std::vector<Reply> tied_replies(const Tree& tree, NodeId top, NodeId best, Axis axis);

}  // namespace treeplane::practice
