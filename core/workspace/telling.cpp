#include "core/workspace/telling.hpp"

#include <algorithm>

#include "core/explain/narrator.hpp"

namespace treeplane {
namespace {

/// Backing up, and the test of a child that is not there.
bool is_dull(const Event& event) {
    const auto* const of_query = std::get_if<event::OfQuery>(&event);
    const auto* const tested = std::get_if<event::ChildTested>(of_query);
    return std::get_if<event::Backtracked>(of_query) != nullptr ||
           (tested != nullptr && tested->child == no_node);
}

}  // namespace

bool is_told(const Entry& entry, std::size_t step, Detail detail) {
    if (detail == Detail::result) return step + 1 == entry.steps();
    if (detail == Detail::every_step || step == 0) return true;
    return std::any_of(entry.sides.begin(), entry.sides.end(), [&](const Record& side) {
        const std::vector<Step>& steps = side.trace.steps;
        if (step + 1 >= steps.size()) return step + 1 == steps.size();
        return !is_dull(steps[step].event) && (detail == Detail::brief || is_key(steps[step].event));
    });
}

}  // namespace treeplane
