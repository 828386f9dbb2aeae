#include "core/practice/solution.hpp"

#include "core/explain/teller.hpp"
#include "core/practice/answer.hpp"
#include "core/queries/search.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane::practice {
namespace {

/// How much of a step a key needs.
enum class Telling : std::uint8_t { nothing, what, what_and_why };

Telling telling_of(const Event& step, const Frame& frame) {
    using namespace event;
    const bool deleting = frame.marks.topic == Routine::remove;
    // Within a delete, a key gives what a search for the replacement comes to.
    const Telling of_extreme = deleting ? Telling::nothing : Telling::what_and_why;
    const auto by_kind =
        Match{[](const Sought&) { return Telling::nothing; },
              [](const ExtremeSought&) { return Telling::nothing; },
              [](const QueryBegan&) { return Telling::nothing; },
              [](const QueueBegan&) { return Telling::nothing; },
              [](const PathsBegan&) { return Telling::nothing; },
              [](const ChangeAsked&) { return Telling::nothing; },
              [](const Probed&) { return Telling::nothing; },
              [](const Turned&) { return Telling::what; },
              [](const Forked&) { return Telling::what; },
              [](const Tested&) { return Telling::what; },
              [](const ListOpened&) { return Telling::what; },
              [](const Bridged&) { return Telling::what; },
              [](const Opened&) { return Telling::what; },
              [](const CandidateFound&) { return Telling::what; },
              [](const BuildBegan&) { return Telling::nothing; },
              [](const LevelBuilt&) { return Telling::nothing; },
              [](const Backtracked&) { return Telling::nothing; },
              [](const PromotionTried&) { return Telling::nothing; },
              [&](const ExtremeEntered&) { return of_extreme; },
              [&](const ExtremeReturned&) { return of_extreme; },
              [](const Compared&) { return Telling::what; },
              [](const Found&) { return Telling::what; },
              [](const Attached&) { return Telling::what; },
              [](const TakenFromLeaf&) { return Telling::what; },
              [](const Copied&) { return Telling::what; },
              [](const Recursed&) { return Telling::what; },
              [](const LeafRemoved&) { return Telling::what; },
              [](const CellSplit&) { return Telling::what; },
              [](const Collapsed&) { return Telling::what; },
              [](const Reinserting&) { return Telling::what; },
              [](const Filed&) { return Telling::what; },
              [](const Indexed&) { return Telling::what; },
              [](const RingBegan&) { return Telling::what; },
              [](const Sorted&) { return Telling::what; },
              [](const BoxTested&) { return Telling::what; },
              [](const LeafMissed&) { return Telling::what; },
              [](const GrowthWeighed&) { return Telling::what; },
              [](const SeedsPicked&) { return Telling::what; },
              [](const NextPicked&) { return Telling::what; },
              [](const NodeSplit&) { return Telling::what; },
              [](const Delisted&) { return Telling::what; },
              [](const FillTested&) { return Telling::what; },
              [](const CutOut&) { return Telling::what; },
              [](const Returning&) { return Telling::what; },
              [](const RootShrank&) { return Telling::what; },
              [](const SubtreeChosen& e) {
                  return e.by == Decider::growth ? Telling::what : Telling::what_and_why;
              },
              [](const CaseChosen& e) {
                  return e.which == DeleteCase::fall_back ? Telling::what_and_why : Telling::what;
              },
              [](const Divided& e) { return e.count == 1 ? Telling::what : Telling::what_and_why; },
              [](const auto&) { return Telling::what_and_why; }};
    return std::visit(Match{[](const Concluded&) { return Telling::nothing; },
                            [&](const auto& family) { return std::visit(by_kind, family); }},
                      step);
}

std::string step_text(const Event& step, const Frame& frame) {
    const Telling telling = telling_of(step, frame);
    if (telling == Telling::nothing) return "";
    std::string text = telling == Telling::what ? frame.now.what : frame.now.what + " " + frame.now.why;
    // On screen, a ring says whose child is meant.
    if (const auto* tested = std::get_if<event::ChildTested>(std::get_if<event::OfQuery>(&step))) {
        if (text.starts_with("The ")) text[0] = 't';
        return fmt::format("At {}: {}", short_node_text(*frame.tree, tested->slot.parent), text);
    }
    if (const auto* opened = std::get_if<event::ListOpened>(std::get_if<event::OfRangeSearch>(&step))) {
        const std::span<const PointId> list = range_tree::list_of(*frame.tree, opened->node);
        text += " It has " + list_text(*frame.tree, list, list.size()) + ".";
    }
    // And the sorted points are in the tray.
    if (const auto* sorted = std::get_if<event::Sorted>(std::get_if<event::OfBuild>(&step))) {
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
