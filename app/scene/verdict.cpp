#include "app/scene/verdict.hpp"

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_comparisons = 3;

std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    while (!text.empty()) {
        std::string_view word = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(word.size() + 1, text.size()));
        if (word.ends_with(',') || word.ends_with(':') || word.ends_with('.')) word.remove_suffix(1);
        words.push_back(word);
    }
    return words;
}

/// Those of numbers with numbers, such as "3 < 5" or "2 ≤ 3 ≤ 5".
std::vector<std::string> comparisons_in(std::string_view text) {
    const std::vector<std::string_view> words = words_of(text);
    const auto continues_at = [&](std::size_t i) {
        return i + 2 < words.size() && words[i + 1].size() <= 3 && !words[i + 1].empty() &&
               std::string_view("< > = ≤ ≥").find(words[i + 1]) != std::string_view::npos &&
               read_number(words[i + 2]);
    };
    std::vector<std::string> found;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (!read_number(words[i]) || !continues_at(i)) continue;
        std::string& chain = found.emplace_back(words[i]);
        for (; continues_at(i); i += 2)
            chain.append(" ").append(words[i + 1]).append(" ").append(words[i + 2]);
    }
    return found;
}

std::string outcome_of(const Frame& frame) {
    const Moment& now = frame.now;
    const Marks& marks = frame.marks;
    if (!now.verdict.empty()) return now.verdict;
    if (now.arrow && now.arrow->role == Role::answer)
        return now.arrow->on_plane ? "the replacement" : "pass the answer up";
    if (now.arrow && marks.query) return "back up";
    if (now.toward && marks.query)
        return marks.pruned.contains(frame.tree->at(*now.toward)) ? "prune" : "enter";
    if (now.toward && !frame.tree->has_entries() && (marks.target_pending || marks.sought != no_point))
        return "go " + branch_name(*frame.tree, now.toward->branch);
    if (!marks.query || now.point == no_point) return "";
    const bool taken =
        std::find(marks.answers.begin(), marks.answers.end(), now.point) != marks.answers.end();
    if (now.counted) return taken ? "count it" : "not counted";
    if (marks.topic == Routine::circle || marks.topic == Routine::box)
        return taken ? "report" : "not reported";
    return taken ? "keep" : "not kept";
}

}  // namespace

std::string verdict_of(const Frame& frame, const Rounding& digits) {
    if (!frame.now.verdict.empty() && !frame.now.calls.empty()) return frame.now.verdict;
    // A question has no calls, and must not be given away.
    std::string outcome = frame.now.calls.empty() ? "" : outcome_of(frame);
    if (outcome.empty() || frame.now.arrow) return outcome;
    std::vector<std::string> comparisons = comparisons_in(frame.now.what);
    if (comparisons.empty()) comparisons = comparisons_in(frame.now.why);
    if (comparisons.empty() || comparisons.size() > most_comparisons) return outcome;
    std::string text;
    for (std::size_t i = 0; i < comparisons.size(); ++i)
        text += (i == 0 ? "" : ", ") + digits.phrase(i, comparisons[i]);
    return text + ": " + outcome;
}

}  // namespace treeplane
