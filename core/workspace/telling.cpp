#include "core/workspace/telling.hpp"

#include <algorithm>

#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

template <class Fact>
const Fact* fact_at(const Record& record, std::size_t step) {
    return step < record.trace.steps.size() ? fact_of<Fact>(record.trace.steps[step].event) : nullptr;
}

bool backs_up(const Record& record, std::size_t step) {
    return fact_at<event::Backtracked>(record, step) != nullptr;
}

/// A query changes nothing, so its tree is the same at every step.
bool tests_an_empty_cell(const Record& record, std::size_t step) {
    if (const auto* cell = fact_at<event::CellTested>(record, step)) return cell->leaf == no_node;
    const auto* test = fact_at<event::ChildTested>(record, step);
    return test != nullptr && record.tree->count(test->child) == 0;
}

/// "Back up, past 2 empty cells."
std::string passed_over(const Entry& entry, std::size_t side, std::size_t step) {
    const Record& record = entry.sides.at(side);
    bool backed_up = false;
    std::size_t empty = 0;
    for (; step > 0 && !is_told(entry, step - 1, Detail::brief); --step) {
        backed_up = backed_up || backs_up(record, step - 1);
        empty += tests_an_empty_cell(record, step - 1) ? 1 : 0;
    }
    if (empty == 0) return backed_up ? "Back up." : "";
    return (backed_up ? "Back up, past " : "Pass ") + count_text(empty, "empty cell") + ".";
}

}  // namespace

bool is_told(const Entry& entry, std::size_t step, Detail detail) {
    if (detail == Detail::result) return step + 1 == entry.steps();
    if (detail == Detail::every_step || step == 0) return true;
    return std::any_of(entry.sides.begin(), entry.sides.end(), [&](const Record& side) {
        const std::vector<Step>& steps = side.trace.steps;
        if (step + 1 >= steps.size()) return step + 1 == steps.size();
        if (backs_up(side, step) || tests_an_empty_cell(side, step)) return false;
        return detail == Detail::brief || is_key(steps[step].event);
    });
}

Moment as_told(Workspace& workspace, std::size_t side) {
    const Moment& now = workspace.frame(side).now;
    Moment told{.what = now.what, .why = now.why, .warnings = now.warnings};
    if (workspace.detail() != Detail::brief) return told;
    const std::string passed = passed_over(workspace.entry(), side, workspace.playhead().step);
    if (!passed.empty()) told.what.insert(0, passed + " ");
    return told;
}

}  // namespace treeplane
