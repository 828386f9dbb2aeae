// The steps about one point in a grid; and a grid's own words for the steps that it shares with the trees.
#include "core/explain/grid_wording.hpp"
#include "core/explain/teller.hpp"

namespace treeplane {
namespace {

using namespace event;

struct GridTeller : Teller {
    /// A delete begins with a search.
    void line(std::string_view name) const {
        code(marks.topic == Routine::remove ? Routine::search : marks.topic, name);
    }

    void operator()(const CellsMade& /*event*/) const {
        const Tiling& tiling = tree.tiling();
        now.here = Slot{};
        line("make");
        what("Make the array: {} × {} cells, all empty.", tiling.side(), tiling.side());
        why("The world runs {}, so each is {} wide and {} high.", span_text(tiling.world()),
            width_text(tiling, 0), width_text(tiling, 1));
    }

    std::string reason_for(Axis axis, std::size_t index, double value) const {
        const Tiling& tiling = tree.tiling();
        const std::string coordinate = coordinate_text(tree, axis, value);
        if (value == tiling.world().high[axis])
            return fmt::format("{} is the world's far edge, which belongs to the last {}.", coordinate,
                               strip_word(axis));
        if (index > 0 && tiling.compare(value, axis, index) == 0)
            return fmt::format("{} is on a line, and a point on a line goes to the high side.", coordinate);
        return fmt::format("The {}s are {} {}, and count from 0 at {}. So {} is in {} {}.", strip_word(axis),
                           width_text(tiling, axis), axis == 0 ? "wide" : "high",
                           coordinate_text(tree, axis, tiling.world().low[axis]), coordinate,
                           strip_word(axis), index);
    }

    void operator()(const Indexed& e) const {
        const Tiling& tiling = tree.tiling();
        const Box& world = tiling.world();
        const double value = sought().at[e.axis];
        const std::size_t index = e.cell[e.axis];
        const std::string floor = fmt::format("floor({})", quotient_text(tiling, e.axis, value));
        const Figure widths = parts_along(value, world.low[e.axis], world.high[e.axis], tiling.side());
        std::string sum = floor;
        if (value == world.high[e.axis]) {
            sum += fmt::format(" = {}, less 1 is {}", tiling.side(), index);
        } else if (widths.exact && widths.digits == std::to_string(index)) {
            sum += fmt::format(" = {}", index);
        } else {
            sum += fmt::format(" = floor({}{}) = {}", widths.digits, widths.exact ? "" : "…", index);
        }
        line(strip_word(e.axis));
        now.here = e.axis == 0 ? Slot{} : tree.slot_of(e.cell);
        for (Axis axis = 0; axis <= e.axis; ++axis)
            now.bands.emplace_back(axis, tiling.strip(axis, e.cell[axis], e.cell[axis]));
        now.verdict = value == world.high[e.axis]
                          ? fmt::format("the far edge: {} {}", strip_word(e.axis), index)
                          : fmt::format("{}: {} {}", floor, strip_word(e.axis), index);
        what("The {} is {}{}.", strip_word(e.axis), sum,
             e.axis == 0 ? "" : ": " + cell_name(tree, *now.here));
        now.why = reason_for(e.axis, index, value);
    }

    void operator()(const Filed& e) const {
        const std::size_t length = tree.points_at(e.cell).size();
        now.here = e.cell;
        now.point = e.point;
        line("put");
        what("{} joins the list of {}.", name(e.point), cell_name(tree, e.cell));
        if (marks.in_build) {
            const Tiling& tiling = tree.tiling();
            const Coordinates place = tree.points()[e.point];
            const auto working = [&](Axis axis) {
                const std::size_t index = tiling.index_on(axis, place[axis]);
                if (place[axis] == tiling.world().high[axis])
                    return fmt::format("{}, at the far edge", index);
                return fmt::format("floor({}) = {}", quotient_text(tiling, axis, place[axis]), index);
            };
            why("Its column is {}, and its row is {}.", working(0), working(1));
        } else if (length == 1) {
            why("That cell was empty. No other cell had to be looked at.");
        } else {
            why("The list now has {}. However long it grows, a cell is never cut.",
                count_text(length, "point"));
        }
    }

    void operator()(const Unfiled& e) const {
        const std::size_t length = tree.points_at(e.cell).size();
        now.here = e.cell;
        code(topic_code(), "take");
        what("Take {} out of the list of {}.", name(e.point), cell_name(tree, e.cell));
        why("The cell {}. Cells never merge, so nothing else changes.",
            length == 0 ? "is now empty" : "still has " + count_text(length, "point"));
    }

    // ---- What the trees have too.

    void operator()(const Found& e) const {
        if (marks.topic == Routine::insert) return;
        const std::span<const PointId> list = tree.points_of(e.node);
        const auto earlier =
            static_cast<std::size_t>(std::find(list.begin(), list.end(), e.point) - list.begin());
        why("It is {} the list of {}.",
            list.size() == 1
                ? "alone in"
                : fmt::format("number {} of {} in", count_text(earlier + 1), count_text(list.size())),
            name_of(e.node));
    }

    void operator()(const Missed& e) const {
        if (e.slot.parent == no_node) return line("outside");
        why("It could only be in {}, which {}.", cell_name(tree, e.slot),
            tree.at(e.slot) == no_node ? "is empty" : "has " + list_text(tree, tree.points_at(e.slot), 4));
    }

    void operator()(const LevelBuilt& /*event*/) const {
        what("Every point is in its cell.");
        why("One pass was enough: a grid needs no median, and has no balance to keep.");
    }

    template <class Other>
    void operator()(const Other& /*event*/) const {}
};

}  // namespace

void mark(const event::OfGrid& event, Marks& marks) {
    if (std::holds_alternative<Filed>(event)) marks.target_pending = false;
    if (const auto* e = std::get_if<Unfiled>(&event)) marks.gone = e->point;
}

void tell(const event::OfGrid& event, const Teller& t) {
    std::visit(GridTeller{t}, event);
}

void retell_in_grid(const Event& event, const Teller& t) {
    if (const auto* search = std::get_if<OfSearch>(&event)) std::visit(GridTeller{t}, *search);
    if (const auto* build = std::get_if<OfBuild>(&event)) std::visit(GridTeller{t}, *build);
    if (t.marks.query) retell_query_in_grid(std::get_if<OfQuery>(&event), t);
}

}  // namespace treeplane
