#include "core/practice/draft.hpp"

#include <numeric>

#include "core/base/lists.hpp"
#include "core/explain/teller.hpp"
#include "core/practice/ties.hpp"
#include "core/workspace/execution.hpp"

namespace treeplane::practice {

Tally tally_of(const Record& record) {
    using namespace event;
    Tally tally;
    const Tree& tree = *record.tree;
    const Sorted* sorted = nullptr;
    const auto count = Match{
        [&](const Compared&) { ++tally.depth; },
        [&](const Copied&) { ++tally.replacements; },
        [&](const CaseChosen& e) {
            tally.lone_subtrees += e.which == DeleteCase::move || e.which == DeleteCase::stay ? 1 : 0;
        },
        [&](const Swung&) { ++tally.swings; },
        [&](const CellSplit&) { ++tally.splits; },
        [&](const Collapsed&) { ++tally.collapses; },
        [&](const Reinserting&) { ++tally.reinserted; },
        [&](const ExtremeShared&) { ++tally.shared_extremes; },
        [&](const Sorted& e) { sorted = &e; },
        [&](const MedianChosen& e) {
            if (e.chosen == e.median || sorted == nullptr) return;
            const auto value = [&](std::size_t i) { return tree.points()[sorted->points[i]][sorted->axis]; };
            ++tally.shifted_medians;
            tally.far_medians += value(e.chosen) != value(e.median) ? 1 : 0;
        },
        [&](const ExtremeEntered& e) {
            ++tally.examined;
            tally.pruned += e.skipped != no_node ? 1 : 0;
        },
        [&](const ChildTested& e) {
            const bool empty_leaf = e.child != no_node && tree.count(e.child) == 0;
            tally.pruned += e.entered || empty_leaf ? 0 : 1;
            tally.whole_cells += e.overlap == Overlap::whole && tree.count(e.child) > 0 ? 1 : 0;
        },
        [&](const Examined& e) {
            ++tally.examined;
            tally.found += e.verdict.kind == Verdict::taken ? 1 : 0;
        },
        [&](const CellTested& e) { tally.pruned += e.entered() || e.leaf == no_node ? 0 : 1; },
        [&](const Succeeded&) { ++tally.replacements; },
        [&](const Stays&) { ++tally.stayed; },
        [&](const Opened& e) {
            // A cell counts as pruned until it is opened. The root's was never counted.
            tally.pruned -= tally.pruned > 0 ? 1 : 0;
            for (const Queued& entry : e.added) ++(entry.point != no_point ? tally.examined : tally.pruned);
        },
        [&](const Reported& e) { tally.found += e.points.size() + e.unlisted; },
        [&](const NodeSplit&) { ++tally.splits; },
        [&](const RestAssigned&) { ++tally.forced; },
        [&](const CutOut&) { ++tally.collapses; },
        [&](const Returning&) { ++tally.reinserted; },
        [&](const Tested& e) { tally.found += e.examined.verdict.kind == Verdict::taken ? 1 : 0; },
        [&](const RunTaken& e) {
            ++tally.whole_cells;
            tally.found += e.run.size();
            tally.pruned += tree.count(e.reported.node) - e.run.size();
        },
        [](const auto&) {}};
    for (const Step& step : record.trace.steps) {
        visit_fact(count, step.event);
        tally.open_ties += ties_at(step.event).size();
    }
    return tally;
}

Draft::Draft(Dice& source, Difficulty level, const Rules& rules) : dice(source), difficulty(level) {
    if (const std::vector<Setting> settings = differences({}, rules); !settings.empty())
        prepare(command::Set{settings});
}

void Draft::prepare(const Command& command) {
    exercise.setup.push_back(command);
    entry_ = perform(command, entry_, false);
}

void Draft::begin(const Structure& structure, int side) {
    side_ = static_cast<std::size_t>(side);
    prepare(command::ChooseTree{&structure, {}});
    prepare(command::World{{{Point::filled(2, 0), ""}, {Point::filled(2, side), ""}}});
}

void Draft::begin_with_points(const Structure& structure, int side, std::size_t count) {
    begin(structure, side);
    for (std::size_t i = 0; i < count; ++i) prepare(command::Insert{fresh_point()});
}

command::Build Draft::points_apart(std::size_t count) {
    command::Build build{std::vector(count, NamedPoint{Point::filled(2, 0), ""})};
    for (const Axis axis : {0, 1}) {
        std::vector<double> unused(side_ - 1);
        std::iota(unused.begin(), unused.end(), 1);
        for (NamedPoint& point : build.points) {
            std::swap(unused[dice.below(unused.size())], unused.back());
            point.at[axis] = unused.back();
            unused.pop_back();
        }
    }
    return build;
}

NamedPoint Draft::fresh_point() {
    Point place = Point::filled(2, 0);
    do {
        for (const Axis axis : {0, 1}) place[axis] = static_cast<double>(1 + dice.below(side_ - 1));
    } while (contains(drawn_, place));
    drawn_.push_back(place);
    return {place, ""};
}

std::vector<NamedPoint> Draft::shuffled_points() {
    std::vector<NamedPoint> points;
    for (const PointId point : tree().points().all()) {
        points.push_back({Point(tree().points()[point]), ""});
        std::swap(points.back(), points[dice.below(points.size())]);
    }
    return points;
}

Tally Draft::weigh(const Command& operation) const {
    const Record record = execute(operation, entry_.sides.front().tree, true);
    const Tally tally = tally_of(record);
    roll_back(record);
    return tally;
}

Tally Draft::pose(const Command& operation) {
    exercise.operations.push_back(operation);
    entry_ = perform(operation, entry_, true);
    return tally_of(entry_.sides.front());
}

}  // namespace treeplane::practice
