#include "core/workspace/execution.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/geometry/number.hpp"
#include "core/trace/editor.hpp"
#include "core/workspace/words.hpp"

namespace treeplane {
namespace {

/// Of an operation on a crowd that cannot be shown whole. They show how it goes, and more would only repeat
/// them.
constexpr std::size_t steps_shown_of_a_crowd = 50;

bool is_about_a_crowd(const Outcome& outcome) {
    return (outcome.points && outcome.points->size() > Trace::max_listed) ||
           (outcome.moved && outcome.moved->size() > Trace::max_listed);
}

void require_within_limits(const Point& place, std::size_t dims) {
    for (const double value : Coordinates(place)) {
        if (std::abs(value) <= max_magnitude || is_word(value) || value == no_bound) continue;
        throw Refusal(
            fmt::format("{} is past the limit: a coordinate must be finite, and at most 1e100 in size.",
                        place_text(place)));
    }
    if (dims != 0 && place.dims() != dims) {
        throw Refusal(fmt::format("{} has {}, but the points of this tree have {}.", place_text(place),
                                  count_text(place.dims(), "coordinate"), dims));
    }
}

}  // namespace

Record execute(const Command& command, const std::shared_ptr<Tree>& tree, bool watching) {
    Record record{tree, {}, {}};
    try {
        Execution execution(record, watching);
        std::visit([&](const auto& kind) { run(execution, kind); }, command);
        Trace& trace = record.trace;
        if (trace.steps_left_out > 0 && is_about_a_crowd(record.outcome))
            trace.cut_short(steps_shown_of_a_crowd);
        if (execution.wants_closing_step() || trace.steps.empty() || trace.steps_left_out > 0 ||
            trace.steps.back().changes != trace.changes.size()) {
            trace.conclude();
        }
    } catch (const Refusal& refusal) {
        roll_back(record);
        record = {tree, {}, {}};
        record.outcome.status = Status::refused;
        record.outcome.message = refusal.what();
        record.trace.conclude();
    } catch (...) {
        // A new tree goes with the record.
        if (record.tree == tree) roll_back(record);
        throw;
    }
    return record;
}

void roll_back(const Record& record) {
    record.trace.play(*record.tree, record.trace.changes.size(), 0);
    if (record.amendment) record.tree->amend(record.amendment->first);
    record.tree->take_caution();
}

void Execution::amend(const Rules& rules) {
    record_.amendment = {tree().rules(), rules};
    tree().amend(rules);
}

void Execution::adopt(Batch::Result result) {
    if (result.built_instead) {
        outcome.warnings.emplace_back(
            "Inserting in this order would pass the limit of 5,000 levels, so a balanced tree was built "
            "instead.");
    }
    adopt(std::move(result.tree));
}

void Execution::add(Batch& batch, bool as_build, const OnRefusal& skip) {
    if (batch.fits_in_place(as_build)) {
        try {
            Editor edit(tree(), observer().muted());
            return batch.insert_in_place(edit, skip);
        } catch (const TooDeep&) {
            roll_back(record_);
            record_.trace.changes.clear();
        }
    }
    adopt(batch.finish(as_build, skip));
}

void Execution::conclude(Status status, std::string message, std::string detail) {
    outcome.status = status;
    outcome.message = std::move(message);
    outcome.detail = std::move(detail);
}

std::optional<NamedPoint> Execution::look_up(const NamedPoint& point) {
    if (point.at.dims() > 0) {
        NamedPoint meant = with_name_set_apart(tree(), point);
        require_usable(meant.at, tree().dims());
        meant.at = seated_in(tree(), meant.at);
        return meant;
    }
    const PointId id = tree().points().named(point.name);
    if (id == no_point) return std::nullopt;
    return NamedPoint{Point(tree().points()[id]), point.name};
}

NamedPoint Execution::resolve(const NamedPoint& point) {
    if (std::optional<NamedPoint> found = look_up(point)) return std::move(*found);
    throw Refusal(fmt::format("No stored point is named {0}. Give its place too, as in {0} (4,7).",
                              name_text(point.name)));
}

Box Execution::resolve_box(const std::vector<NamedPoint>& corners) {
    const auto corner = [&](const NamedPoint& point) {
        if (!has_open_bound(point.at)) return resolve(point).at;
        require_within_limits(point.at, tree().dims());
        return seated_in(tree(), point.at);
    };
    const Point a = corner(corners.at(0));
    const Point b = corner(corners.at(1));
    if (a.dims() != b.dims()) throw Refusal("The two corners have different numbers of coordinates.");
    require_same_kinds(tree(), b, a);
    return box_between(a, b);
}

void require_unscrambled(const Tree& tree) {
    if (tree.setup().scrambled)
        throw Refusal("A splice has broken this tree. Undo that, or `build` the tree again.");
}

void require_usable(const Point& place, std::size_t dims) {
    if (has_open_bound(place))
        throw Refusal(
            fmt::format("{} is not one place: `*` is for `box`, `count` and `search`.", place_text(place)));
    require_within_limits(place, dims);
}

}  // namespace treeplane
