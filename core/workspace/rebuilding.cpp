#include "core/workspace/rebuilding.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/explain/wording.hpp"
#include "core/queries/search.hpp"
#include "core/structures/whole_tree.hpp"

namespace treeplane {
namespace {

/// No build gives back a shape that `given` wrote, so that tree is kept as it is, for undo.
void leave_given_shape(Execution& x) {
    if (x.tree().setup().axes_as_given) x.adopt(filled(bare_tree(x.tree().setup(), x.tree().points())));
}

void announce_change(Observer& observer, const NamedPoint& point, bool joins) {
    if (observer.watching()) observer.step(event::ChangeAsked{std::make_shared<NamedPoint>(point), joins});
}

}  // namespace

void insert_by_rebuilding(Execution& x, NamedPoint point) {
    if (point_at(x.tree(), point.at) != no_point)
        return x.conclude(Status::duplicate,
                          fmt::format("There is a point at {} already.", place_text(point.at)),
                          "Two points never share a place, so nothing changes.");
    leave_given_shape(x);
    Editor edit(x.tree(), x.observer());
    point.at = edit.add_words(point.at);
    const auto call = edit.observer.call({Routine::insert});
    announce_change(edit.observer, point, true);
    edit.tree.structure().insert(edit, edit.tree.new_point(point.at, point.name), {});
    x.needs_no_closing_step();
    x.conclude(Status::ok, fmt::format("Inserted {}.", label(point)), size_text(edit.tree));
}

void delete_by_rebuilding(Execution& x, const command::Delete& deletion, const NamedPoint& target) {
    const PointId point = point_at(x.tree(), target.at);
    if (point == no_point)
        return x.conclude(Status::absent, fmt::format("{} is not in the tree.", label(target)),
                          "Nothing changes.");
    if (!deletion.take.empty())
        throw Refusal("This tree is built again after a delete, so there is no replacement to take.");
    leave_given_shape(x);
    Editor edit(x.tree(), x.observer());
    const auto call = edit.observer.call({Routine::remove});
    announce_change(edit.observer, target, false);
    edit.tree.structure().remove(edit, {.point = point});
    x.conclude(Status::ok, fmt::format("{} is deleted.", label(target)), size_text(edit.tree));
}

}  // namespace treeplane
