#include "app/scene/diagram/parts.hpp"
#include "core/explain/narrator.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {

std::string errand_of(const Picture& picture) {
    const Marks& marks = picture.marks;
    const Moment& now = picture.now;
    const bool done = now.calls.empty() && !now.here && now.examined;
    if (now.calls.empty() && !done) return "";
    if (const auto* nearest = std::get_if<NearestQuery>(marks.query.get()))
        return (nearest->k == 1 ? "nearest" : count_text(nearest->k) + " nearest") +
               (done                ? ": done"
                : marks.grid.centre ? ": ring " + count_text(marks.grid.ring)
                                    : "");
    if (now.counted) return "count: " + count_text(*now.counted) + (done ? "" : " so far");
    if (marks.topic == Routine::circle || marks.topic == Routine::box)
        return routine_text(picture.tree, {marks.topic}) + ": " + count_text(marks.answers.size()) +
               (done ? " found" : " so far");
    if (done) return "";
    if (!marks.target) return routine_text(picture.tree, now.call);
    const Routine outer =
        marks.topic == Routine::insert || marks.topic == Routine::search ? marks.topic : Routine::remove;
    const std::string whom =
        marks.target->name.empty() ? picture.digits.place("", marks.target->at) : marks.target->name;
    const bool is_outer = now.call.routine == outer || now.call.routine == Routine::splice;
    return routine_text(picture.tree, {outer}) + " " + whom +
           (is_outer ? "" : ": " + routine_text(picture.tree, now.call));
}

}  // namespace treeplane
