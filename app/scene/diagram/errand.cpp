#include "app/scene/diagram/errand.hpp"

#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// "min x", of "min x at (5, 6)".
std::string routine_in(const std::string& call) {
    const bool has_axis = call.starts_with("min ") || call.starts_with("max ");
    return call.substr(0, has_axis ? std::min(call.find(" at "), call.find(" → ")) : call.find(' '));
}

}  // namespace

std::string errand_of(const Frame& frame, const Rounding& digits) {
    const std::vector<std::string>& calls = frame.now.calls;
    const Marks& marks = frame.marks;
    const bool done = calls.empty() && !frame.now.here && frame.now.examined;
    if (calls.empty() && !done) return "";
    if (const auto* nearest = std::get_if<NearestQuery>(marks.query.get()))
        return (nearest->k == 1 ? "nearest" : count_text(nearest->k) + " nearest") +
               (done                ? ": done"
                : marks.grid.centre ? ": ring " + count_text(marks.grid.ring)
                                    : "");
    if (frame.now.counted) return "count: " + count_text(*frame.now.counted) + (done ? "" : " so far");
    if (marks.topic == Routine::circle || marks.topic == Routine::box)
        return (marks.topic == Routine::box ? "box: " : "circle: ") + count_text(marks.answers.size()) +
               (done ? " found" : " so far");
    if (done) return "";
    std::string inner = routine_in(calls.back());
    if (!marks.target) return inner;
    const std::string outer = marks.topic == Routine::insert   ? "insert"
                              : marks.topic == Routine::search ? "search"
                                                               : "delete";
    const std::string whom =
        marks.target->name.empty() ? digits.place("", marks.target->at) : marks.target->name;
    return outer + " " + whom + (inner == outer || inner == "splice" ? "" : ": " + inner);
}

}  // namespace treeplane
