// The commands that ask a question and change nothing.
#include <fmt/format.h>

#include <cmath>

#include "core/base/decode.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/check.hpp"
#include "core/queries/z_order.hpp"
#include "core/script/notation.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/tree/chooser.hpp"
#include "core/workspace/execution.hpp"
#include "core/workspace/words.hpp"

namespace treeplane {
namespace {

/// Asks, and concludes with `describe(points)` and the cost.
template <class Describe>
void ask(Execution& x, const Query& query, Describe describe) {
    require_unscrambled(x.tree());
    const Cost& cost = x.outcome.cost.emplace();
    Observer observer = x.observer();
    const std::vector<PointId>& points = x.outcome.points.emplace(answer(x.tree(), query, observer));
    x.conclude(Status::ok, describe(points), cost_text(x.tree(), cost));
}

void require_has(const Tree& tree, Routine routine) {
    const std::string_view why = tree.structure().lacks(routine);
    if (!why.empty()) throw Refusal(std::string(why));
}

/// "3 points lie in the box"
std::string lying_in(std::size_t count, std::string_view range) {
    return fmt::format("{} {} in the {}", count == 0 ? "No point" : count_text(count, "point"),
                       count > 1 ? "lie" : "lies", range);
}

std::string found_in(const Tree& tree, const std::vector<PointId>& points, std::string_view range) {
    return lying_in(points.size(), range) + (points.empty() ? "" : ": " + list_text(tree, points)) + ".";
}

/// Only children that are ranked can tie for their turn.
void require_picks_fit(const Tree& tree, Routine routine, const command::Picks& picks) {
    if (!tree.structure().ranks_children(routine, tree.rules())) Chooser({}, picks).require_all_taken();
}

void tell_surprise(Execution& x, const Box& box) {
    if (const std::string sentence = surprise_in(x.tree(), box); !sentence.empty())
        x.outcome.detail.insert(0, sentence + " ");
}

}  // namespace

void run(Execution& x, const command::Extreme& extreme) {
    const Tree& tree = x.tree();
    require_unscrambled(tree);
    const std::string_view axis = tree.axis_name(extreme.axis);
    if (tree.dims() != 0 && extreme.axis >= tree.dims()) {
        throw Refusal(fmt::format("There is no {} axis: the points of this tree have {}.", axis,
                                  count_text(tree.dims(), "dimension")));
    }
    const Cost& cost = x.outcome.cost.emplace();
    std::vector<PointId>& points = x.outcome.points.emplace();
    if (tree.size() == 0)
        return x.conclude(Status::ok, fmt::format("The {} is empty, so it has no {} {}.", whole_word(tree),
                                                  extreme_word(extreme.side), axis));
    Observer observer = x.observer();
    require_picks_fit(tree, extreme_routine(extreme.side), extreme.picks);
    points.push_back(
        extreme.picks.empty()
            ? tree.structure().extreme(tree, extreme.axis, extreme.side, observer)
            : answer(tree, ExtremeQuery{extreme.axis, extreme.side, extreme.picks}, observer).front());
    x.conclude(Status::ok,
               fmt::format("{} has the {} {}: {}.", label(tree.points(), points[0]), least_word(extreme.side),
                           axis, number_text(tree.points()[points[0]][extreme.axis])),
               cost_text(tree, cost));
}

void run(Execution& x, const command::Circle& circle) {
    require_has(x.tree(), Routine::circle);
    if (x.tree().has_text() || has_words(circle.centre.at)) refuse_text("A circle needs distances");
    if (circle.radius < 0)
        throw Refusal(fmt::format("A radius cannot be negative, as {} is.", number_text(circle.radius)));
    if (std::isnan(circle.radius) || circle.radius > max_magnitude) {
        throw Refusal(fmt::format("The radius {} is past the limit: it must be finite, and at most 1e100.",
                                  number_text(circle.radius)));
    }
    ask(x, CircleQuery{x.resolve(circle.centre).at, circle.radius},
        [&](const std::vector<PointId>& points) { return found_in(x.tree(), points, ball_word(x.tree())); });
}

void run(Execution& x, const command::BoxSearch& box) {
    const Box bounds = x.resolve_box(box.corners);
    ask(x, BoxQuery{bounds},
        [&](const std::vector<PointId>& points) { return found_in(x.tree(), points, "box"); });
    tell_surprise(x, bounds);
}

void run(Execution& x, const command::Count& count) {
    const Tree& tree = x.tree();
    require_unscrambled(tree);
    const Box box = x.resolve_box(count.corners);
    const Cost& cost = x.outcome.cost.emplace();
    Observer observer = x.observer();
    const std::size_t found = x.outcome.count.emplace(tree.structure().count(tree, box, observer));
    const auto tested =
        static_cast<std::size_t>(std::count_if(cost.visited.begin(), cost.visited.end(), [&](PointId point) {
            return box.contains(tree.points()[point]);
        }));
    x.conclude(Status::ok, lying_in(found, "box") + ".",
               tested == found || cost.selected
                   ? cost_text(tree, cost)
                   : fmt::format("It examined {} of {}, and counted {} by the sizes of their {}.",
                                 count_text(cost.visited.size()), count_text(tree.size(), "point"),
                                 count_text(found - tested), tree.structure().nouns().sized));
    tell_surprise(x, box);
}

void run(Execution& x, const command::Nearest& nearest) {
    require_has(x.tree(), Routine::nearest);
    if (x.tree().has_text() || has_words(nearest.centre.at))
        refuse_text("Finding the nearest needs distances");
    if (nearest.k < 1) throw Refusal(fmt::format("k must be 1 or more, not {}.", nearest.k));
    const Tree& tree = x.tree();
    const Point centre = x.resolve(nearest.centre).at;
    require_picks_fit(tree, Routine::nearest, nearest.picks);
    ask(x, NearestQuery{centre, static_cast<std::size_t>(nearest.k), nearest.picks},
        [&](const std::vector<PointId>& points) {
            if (points.empty())
                return fmt::format("There is no {}point to be nearest.", tree.size() == 0 ? "" : "other ");
            if (points.size() > 1)
                return fmt::format("The {} nearest are {}.", count_text(points.size()),
                                   list_text(tree, points));

            return fmt::format("The nearest is {}, at {}.", label(tree.points(), points[0]),
                               distance_text(tree, length_to(tree, centre, points[0])));
        });
}

void run(Execution& x, const command::Show& /*show*/) {
    x.outcome.points = x.tree().points().all();
    const std::string& text = x.outcome.notation.emplace(notation(x.tree()));
    x.conclude(Status::ok, size_text(x.tree()), excerpt(text, 300));
    if (shows_z_order(x.tree()) && x.tree().height() > 0)
        x.outcome.message += fmt::format(" In Z-order: {}.", z_order_text(x.tree(), 12));
}

void run(Execution& x, const command::Check& /*check*/) {
    const Findings findings = check(x.tree());
    x.outcome.points = findings.stranded;
    if (findings.sound()) {
        x.conclude(Status::ok, fmt::format("The {} is sound.", whole_word(x.tree())),
                   "Every point is where a search looks for it.");
    } else if (findings.stranded.empty()) {
        x.conclude(Status::broken, fmt::format("The tree is broken: {}.", findings.flaw));
    } else {
        x.conclude(
            Status::broken,
            fmt::format("The tree is broken: no search finds {}.", list_text(x.tree(), findings.stranded)),
            "A stranded point is on one side of a line, and its search goes to the other. `build` repairs "
            "the tree.");
    }
}

}  // namespace treeplane
