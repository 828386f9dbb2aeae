#include "core/practice/solution.hpp"

#include "core/explain/teller.hpp"
#include "core/practice/answer.hpp"
#include "core/queries/search.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane::practice {
namespace {

/// How much of a step a key needs.
enum class Telling : std::uint8_t { nothing, what, what_and_why };

bool needs_no_reason(const Event& step) {
    using namespace event;
    if (const auto* e = fact_of<SubtreeChosen>(step)) return e->by == Decider::growth;
    if (const auto* e = fact_of<CaseChosen>(step)) return e->which != DeleteCase::fall_back;
    if (const auto* e = fact_of<Divided>(step)) return e->count == 1;
    return is_one_of<Compared, Found, Attached, TakenFromLeaf, Sorted, CellSplit, Collapsed, Opened>(step) ||
           is_one_of<Copied, Recursed, LeafRemoved, Reinserting, CandidateFound>(step) ||
           is_one_of<Indexed, Filed, RingBegan>(step) ||
           is_one_of<Turned, Forked, Tested, ListOpened, Bridged>(step) ||
           is_one_of<BoxTested, LeafMissed, GrowthWeighed, SeedsPicked, NextPicked, NodeSplit>(step) ||
           is_one_of<Delisted, FillTested, CutOut, Returning, RootShrank>(step);
}

Telling telling_of(const Event& step, const Frame& frame) {
    using namespace event;
    // Within a delete, a key gives what a search for the replacement comes to.
    if (frame.marks.topic == Routine::remove && is_one_of<ExtremeEntered, ExtremeReturned>(step))
        return Telling::nothing;
    if (std::holds_alternative<Concluded>(step) ||
        is_one_of<Sought, ExtremeSought, QueryBegan, QueueBegan, PathsBegan, ChangeAsked, BuildBegan>(step) ||
        is_one_of<Probed, LevelBuilt, Backtracked, PromotionTried>(step))
        return Telling::nothing;
    return needs_no_reason(step) ? Telling::what : Telling::what_and_why;
}

std::string step_text(const Event& step, const Frame& frame) {
    const Telling telling = telling_of(step, frame);
    if (telling == Telling::nothing) return "";
    std::string text = telling == Telling::what ? frame.now.what : frame.now.what + " " + frame.now.why;
    // On screen, a ring says whose child is meant.
    if (const auto* tested = fact_of<event::ChildTested>(step)) {
        if (text.starts_with("The ")) text[0] = 't';
        return fmt::format("At {}: {}", short_node_text(*frame.tree, tested->slot.parent), text);
    }
    if (const auto* opened = fact_of<event::ListOpened>(step)) {
        const std::span<const PointId> list = range_tree::list_of(*frame.tree, opened->node);
        text += " It has " + list_text(*frame.tree, list, list.size()) + ".";
    }
    // And the sorted points are in the tray.
    if (const auto* sorted = fact_of<event::Sorted>(step)) {
        text.back() = ':';
        text += " " + list_text(*frame.tree, sorted->points, sorted->points.size()) + ".";
    }
    return text;
}

Working region_working(const Tree& tree, const NamedPoint& point) {
    const Slot own = search(tree, point.at).slot;
    Working working{fmt::format("The region of {}", label(point))};
    for (Slot slot = own; slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        working.steps.insert(working.steps.begin(),
                             fmt::format("It is in the {} of {}.", child_text(tree, slot, point.at),
                                         node_text(tree, slot.parent)));
    }
    const Box cell = tree.cell(own);
    const bool bounded = std::isfinite(cell.extent(0)) && std::isfinite(cell.extent(1));
    working.results = {fmt::format("So its region is {}{}.", region_text(tree, own),
                                   bounded ? "" : ", and is unbounded: it goes on past the picture")};
    return working;
}

Working working_of(Workspace& workspace, std::size_t entry) {
    Working working;
    const Record& record = workspace.entries()[entry].sides.front();
    for (std::size_t step = 0; step < record.trace.steps.size(); ++step) {
        workspace.seek({entry, step});
        if (step == 0) working.heading = workspace.frame().now.what;
        if (std::string text = step_text(record.trace.steps[step].event, workspace.frame()); !text.empty())
            working.steps.push_back(std::move(text));
    }
    if (!record.outcome.cost) return working;
    const Answer answer = answer_of(record);
    if (!answer.summary.empty()) working.results.push_back(answer.summary);
    for (const Answer::List& list : answer.lists)
        working.results.push_back(list.title + ": " + items_text(list) + ".");
    return working;
}

}  // namespace

std::vector<Working> worked_solution(const Exercise& exercise, Workspace& workspace) {
    std::vector<Working> solution;
    for (std::size_t entry = exercise.setup.size() + 1; entry < workspace.entries().size(); ++entry) {
        const auto* search = std::get_if<command::Search>(&workspace.entries()[entry].command);
        solution.push_back(exercise.subject == Subject::regions && search != nullptr
                               ? region_working(workspace.tree(), search->point)
                               : working_of(workspace, entry));
    }
    if (solution.size() == 1) solution[0].heading.clear();
    return solution;
}

}  // namespace treeplane::practice
