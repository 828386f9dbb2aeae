#include "app/scene/verdict.hpp"

#include "core/base/lists.hpp"
#include "core/explain/wording.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_comparisons = 3;

std::string outcome_of(const Frame& frame) {
    const Moment& now = frame.now;
    const Marks& marks = frame.marks;
    if (now.arrow && now.arrow->role == Role::answer)
        return now.arrow->on_plane ? "the replacement" : "pass the answer up";
    if (now.arrow && marks.query) return "back up";
    if (now.toward && marks.query)
        return marks.pruned.contains(frame.tree->at(*now.toward)) ? "prune" : "enter";
    if (now.toward && !has_own_name(*frame.tree, *now.toward) &&
        (marks.target_pending || marks.sought != no_point))
        return "go " + branch_name(*frame.tree, now.toward->branch);
    if (!marks.query || now.point == no_point) return "";
    const bool taken = contains(marks.answers, now.point);
    if (now.counted) return taken ? "count it" : "not counted";
    if (marks.topic == Routine::circle || marks.topic == Routine::box)
        return taken ? "report" : "not reported";
    return taken ? "keep" : "not kept";
}

}  // namespace

std::string verdict_of(const Frame& frame, const Rounding& digits) {
    // A question has no calls, and must not be given away.
    if (frame.now.calls.empty()) return "";
    if (!frame.now.verdict.empty()) return frame.now.verdict;
    std::string outcome = outcome_of(frame);
    if (outcome.empty() || frame.now.arrow) return outcome;
    const std::vector<std::string>& comparisons = frame.now.comparisons;
    if (comparisons.empty() || comparisons.size() > most_comparisons) return outcome;
    std::string text;
    for (std::size_t i = 0; i < comparisons.size(); ++i)
        text += (i == 0 ? "" : ", ") + digits.phrase(i, comparisons[i]);
    return text + ": " + outcome;
}

}  // namespace treeplane
