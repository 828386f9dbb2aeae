// The steps of queries in a grid: the block of a range, the rings of nearest, and the strips of min and max.
#include "core/explain/grid_wording.hpp"
#include "core/explain/queries/query_teller.hpp"

namespace treeplane {
namespace {

using namespace event;

struct GridQueryTeller : QueryTeller {
    const Tiling& tiling() const { return tree.tiling(); }
    CellBlock block_of(const CellTested& e) const { return CellBlock::of(tiling().cell(e.slot.branch)); }
    std::string index_of(const CellTested& e) const { return index_text(block_of(e).first); }

    // ---- Which cells come into question.

    void operator()(const Spanned& e) const {
        now.here = Slot{};
        line("span");
        if (!e.block) {
            what("The {} lies wholly outside the world.", range_word());
            why("The world runs {}, so there is no cell to enter.", span_text(tiling().world()));
            return;
        }
        for (const Axis axis : {0, 1})
            now.bands.emplace_back(axis, tiling().strip(axis, e.block->first[axis], e.block->last[axis]));
        what("The {} reaches {}, and {}.", range_word(), strips_text(*e.block, 0), strips_text(*e.block, 1));
        if (*e.block == tiling().all())
            return why("That is every cell. They are taken row by row, from low {}.", tree.axis_name(1));
        why("That is {} of the {} cells, to be taken row by row from low {}. No other is looked at.",
            count_text(e.block->size()), count_text(tiling().all().size()), tree.axis_name(1));
    }

    void operator()(const RingBegan& e) const {
        const Point& centre = std::get<NearestQuery>(*marks.query).centre;
        if (e.ring == 0) {
            now.here = tree.slot_of(e.centre);
            line("home");
            what("{} {}: that is ring 0.",
                 tiling().world().contains(centre) ? "The query lies in"
                                                   : "The query is outside the world, and nearest to",
                 cell_name(tree, *now.here));
            why("A close point found early lets more be skipped, so the search works outward from here.");
            return;
        }
        now.here = Slot{};
        now.verdict = fmt::format("ring {}", e.ring);
        line("ring");
        const std::size_t cells = e.square.size() - tiling().block_around(e.centre, e.ring - 1).size();
        what("Go on to ring {}: the {} around ring {}.", e.ring, count_text(cells, "cell"), e.ring - 1);
        if (e.ring == 1) {
            why("The nearest may lie just across a line, so the cells around the first are tested too.");
        } else {
            why("The search entered a cell of ring {}, so one behind it may be near enough too.", e.ring - 1);
        }
    }

    void operator()(const RingsEnded& e) const {
        now.here = Slot{};
        now.verdict = "stop";
        line(e.any_entered ? "ring" : "stop");
        if (e.any_entered) {
            what("There is no ring {}: stop.", marks.grid.ring + 1);
            why("The rings have reached every edge of the world.");
            return;
        }
        const std::size_t beyond = tiling().all().size() - marks.grid.scope.value_or(tiling().all()).size();
        what("No cell of ring {} was entered: stop.", marks.grid.ring);
        if (beyond == 0) {
            why("Any cell beyond it would be farther still.");
        } else {
            why("Any cell beyond it is farther still, so the search never looks at the other {}.",
                count_text(beyond, "cell"));
        }
    }

    /// Says how far out a block reaches, against the best so far. Returns the two numbers, compared.
    std::string weigh(const ExtremeQuery& q, const CellBlock& block, const std::string& subject) const {
        const std::size_t edge = q.side == Side::low ? block.first[q.axis] : block.last[q.axis] + 1;
        const double best = tree.points()[marks.answers.back()][q.axis];
        const std::string edge_digits = line_text(tiling(), q.axis, edge);
        what("{} reaches {} = {}, and the best so far is {}.", subject, tree.axis_name(q.axis), edge_digits,
             number_text(best));
        return fmt::format("{} {} {}", edge_digits, sign_of(tiling().line(q.axis, edge) <=> best),
                           number_text(best));
    }

    void operator()(const StripTested& e) const {
        const auto& q = std::get<ExtremeQuery>(*marks.query);
        const std::size_t index = e.strip.first[q.axis];
        now.here = Slot{};
        now.bands.emplace_back(q.axis, e.strip);
        line(e.entered ? "strip" : "stop");
        if (e.entered) {
            what("Go through {} {}.", strip_word(q.axis), index);
            why("No point has been found yet, and no {} that is left has {} {}.", strip_word(q.axis),
                q.side == Side::low ? "lower" : "higher", tree.axis_name(q.axis));
        }
        if (marks.answers.empty()) return;
        const std::string weighed =
            weigh(q, e.strip, fmt::format("{} {}", q.axis == 0 ? "Column" : "Row", index));
        now.verdict = weighed + (e.entered ? ": go on" : ": stop");
        why("{}, so {}.", weighed,
            e.entered ? "it reaches past the best: go through it"
                      : "nothing in it or beyond it can be better: stop");
    }

    // ---- A cell is entered or skipped.

    void say_entered(const CellTested& e) const {
        what("Enter cell {}, which {}.", index_of(e),
             e.leaf == no_node ? "is empty" : "has " + count_text(tree.count(e.leaf), "point"));
    }

    std::string decision(const CellTested& e) const {
        if (e.entered()) return e.leaf == no_node ? "enter it, and find it empty" : "enter it";
        return e.leaf == no_node ? "skip it"
                                 : "skip it, and spare " + count_text(tree.count(e.leaf), "point");
    }

    /// Says how far a cell is, against a limit. Returns the two figures, compared.
    std::string measure(const Point& centre, const CellTested& e, const Length& limit,
                        std::string_view limit_name) const {
        const bool squared = squares_distances(tree);
        const Length gap{limit.metric, centre, tiling().box_of(block_of(e)).nearest_to(centre)};
        // A cell's edge may be no decimal, and then `gap` is a hair off the distance that ties.
        const auto [distance, reach] =
            figures_of(e.contact == Contact::touches ? limit : gap, limit, squared);
        std::erase_if(now.measures, [&](const Measure& other) { return other.to == gap.to; });
        if (gap.from != gap.to) now.measures.push_back({gap.from, gap.to, distance.digits, Role::current});
        what("Cell {} is at {}distance {}, and the {} is {}.", index_of(e), squared ? "squared " : "",
             figure_text(distance), limit_name, figure_text(reach));
        const char* sign = e.contact == Contact::touches ? "=" : e.contact == Contact::crosses ? "<" : ">";
        std::string compared = fmt::format("{} {} {}", distance.digits, sign, reach.digits);
        now.verdict.insert(0, compared + ": ");
        return compared;
    }

    void test(const BoxQuery& q, const CellTested& e) const {
        const bool edge_only = shares_an_edge(q.box, tiling().box_of(block_of(e)));
        say_entered(e);
        why("It is {}, and the box {}.", region_text(tree, e.slot),
            edge_only                     ? "only touches it. But a cell's edges count"
            : e.overlap == Overlap::whole ? "holds all of it"
                                          : "meets it");
    }

    void test(const CircleQuery& q, const CellTested& e) const {
        const std::string compared = measure(q.centre, e, radius(q), radius_word());
        if (e.contact == Contact::touches)
            return why("{}: it only touches, but a cell's edges count. So {}.", compared, decision(e));
        why("{}, so the {} {} it: {}.", compared, ball_word(tree), e.entered() ? "reaches" : "does not reach",
            decision(e));
    }

    void test(const NearestQuery& q, const CellTested& e) const {
        const std::vector<PointId>& queue = marks.ranked;
        if (queue.size() < q.k) {
            say_entered(e);
            why("The {} is still unbounded: nothing can be skipped until {}.", ball_word(tree),
                bounded_when(q));
            return;
        }
        const std::string compared =
            measure(q.centre, e, length_to(tree, q.centre, queue.back()), limit_word(q));
        why("{}, so {}: {}.", compared,
            outlook(e.entered(), e.contact == Contact::touches, tree.count(e.leaf)), decision(e));
    }

    void test(const ExtremeQuery& q, const CellTested& e) const {
        if (marks.answers.empty()) {
            say_entered(e);
            why("No point has been found yet, so nothing can be skipped.");
            return;
        }
        const std::string weighed = weigh(q, block_of(e), "Cell " + index_of(e));
        now.verdict.insert(0, weighed + ": ");
        why("{}, so {}: {}.", weighed,
            e.entered() ? "it reaches past the best" : "nothing in it can be better", decision(e));
    }

    void operator()(const CellTested& e) const {
        now.here = e.slot;
        now.verdict = e.entered() ? "enter" : "skip";
        line(e.entered() ? "enter" : "prune");
        std::visit([&](const auto& q) { test(q, e); }, *marks.query);
    }

    // ---- What the trees have too.

    void retell(const QueryBegan& e) const {
        if (const auto* extreme = std::get_if<ExtremeQuery>(e.query.get())) {
            why("Take the {}s from the {} side, and stop at the first that cannot beat the best so far.",
                strip_word(extreme->axis), extreme->side == Side::low ? "low" : "high");
        } else if (marks.topic == Routine::count) {
            why("Every cell knows the length of its list, so one that lies wholly in the box is not read.");
        } else if (marks.topic != Routine::nearest) {
            why("The {}. Only the cells that the {} reaches are entered.",
                marks.topic == Routine::circle ? "rim counts" : "edges count", range_word());
        }
    }

    void retell(const Reported& e) const {
        if (marks.topic == Routine::count)
            return why("It knows the length of its list, so no point is examined.");
        why("Every point of its list must lie in it too.{}",
            e.points.size() + e.unlisted < tree.count(e.node)
                ? " The one at the query's own place does not count."
                : "");
    }

    /// A cell that is not looked at counts as never entered, once that is settled.
    NodeKinds kinds() const {
        NodeKinds found;
        if (tree.root() == no_node || !marks.grid.closed) return found;
        found.never = tiling().all().size() - (marks.grid.scope ? marks.grid.scope->size() : 0);
        for (const auto& [cell, overlap] : marks.grid.cells)
            ++(overlap == Overlap::none   ? found.never
               : overlap == Overlap::part ? found.partly
                                          : found.wholly);
        return found;
    }
};

}  // namespace

void mark(const event::OfGridQuery& event, Marks& marks) {
    GridMarks& grid = marks.grid;
    std::visit(Match{[&](const Spanned& e) {
                         grid.scope = e.block;
                         grid.closed = true;
                     },
                     [&](const RingBegan& e) {
                         grid.centre = e.centre;
                         grid.ring = e.ring;
                         grid.scope = e.square;
                     },
                     [&](const RingsEnded&) { grid.closed = true; },
                     [&](const StripTested& e) {
                         grid.closed = !e.entered;
                         if (!e.entered) return;
                         const CellBlock so_far = grid.scope.value_or(e.strip);
                         grid.scope = {std::min(so_far.first, e.strip.first),
                                       std::max(so_far.last, e.strip.last)};
                     },
                     [&](const CellTested& e) {
                         grid.cells[e.slot.branch] = e.overlap;
                         if (e.leaf != no_node) (e.entered() ? marks.entered : marks.pruned).insert(e.leaf);
                     }},
               event);
}

void tell(const event::OfGridQuery& event, const Teller& t) {
    std::visit(GridQueryTeller{{t}}, event);
}

void retell_query_in_grid(const event::OfQuery* event, const Teller& t) {
    const GridQueryTeller teller{{t}};
    if (const auto* began = std::get_if<QueryBegan>(event)) teller.retell(*began);
    if (const auto* reported = std::get_if<Reported>(event)) teller.retell(*reported);
    if (t.now.kinds) t.now.kinds = teller.kinds();
}

}  // namespace treeplane
