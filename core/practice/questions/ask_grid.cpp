// Which cell of a grid a point belongs in, which cells a query enters, and when it stops.
#include "core/explain/grid_wording.hpp"
#include "core/practice/examiner.hpp"

namespace treeplane::practice {
namespace {

using namespace event;

std::string why_not_cell(const Tree& tree, Slot right, Slot chosen) {
    if (chosen.parent == no_node) return "Choose one cell.";
    const GridCell wanted = tree.tiling().cell(right.branch);
    const GridCell taken = tree.tiling().cell(chosen.branch);
    const char* verdict = wanted[0] == taken[0]   ? "The column is right, but not the row."
                          : wanted[1] == taken[1] ? "The row is right, but not the column."
                          : wanted == GridCell{taken[1], taken[0]}
                              ? "The column comes from x, and the row from y."
                              : "Neither its column nor its row is right.";
    return fmt::format("Cell {} is {}. {}", index_text(taken), region_text(tree, chosen), verdict);
}

std::string arithmetic_hint(const Tree& tree) {
    const Tiling& tiling = tree.tiling();
    return fmt::format("From {}, the cells are {} wide and {} high. Divide, and round down.",
                       place_text(tiling.world().low), width_text(tiling, 0), width_text(tiling, 1));
}

/// To be put at the step before this one.
void ask_cell(Examiner& x, std::string text, std::string hint, GridCell cell, std::string answer,
              PointId point = no_point) {
    const Slot slot = x.tree().slot_of(cell);
    x.add(x.step - 1,
          {.form = Form::cell,
           .text = std::move(text),
           .hint = std::move(hint),
           .answer = std::move(answer),
           .right = {{.slot = slot}},
           .objection = [slot](const Tree& shown,
                               const Reply& reply) { return why_not_cell(shown, slot, *reply.slot); },
           .marked = {.here = Slot{}, .point = point}});
}

void ask_index(const Indexed& e, Examiner& x) {
    if (e.axis != 0) return;
    const Tree& tree = x.tree();
    const NamedPoint target = *x.frame().marks.target;
    const std::string name = full_label(target);
    std::string answer = x.frame().now.what;
    answer += " " + x.frame_at(x.step + 1).now.what;
    ask_cell(x,
             x.purpose == Purpose::insert ? fmt::format("Into which cell does {} go?", name)
                                          : fmt::format("In which cell does the search look for {}?", name),
             arithmetic_hint(tree), e.cell, answer);
}

void ask_filed(const Filed& e, Examiner& x) {
    if (!x.frame().marks.in_build) return;
    const Tree& tree = x.tree();
    ask_cell(x, fmt::format("Into which cell does {} go?", full_label(tree, e.point)), arithmetic_hint(tree),
             tree.tiling().cell(e.cell.branch), x.told(), e.point);
}

void ask_span(const Spanned& e, Examiner& x) {
    if (!e.block) return;
    const std::string answer = x.frame().now.what;
    const std::string hint =
        "Find the columns and rows that it reaches. To touch a cell's edge is to reach it.";
    ask_cell(x, "The cells are taken row by row, from low y. Which is the first to be looked at?", hint,
             e.block->first,
             fmt::format("It is cell {}, the one of least x and y.", index_text(e.block->first)));
    if (e.block->size() > 1) ask_cell(x, "And which is the last?", hint, e.block->last, answer);
}

void ask_going_on(std::size_t ring, bool goes_on, Examiner& x) {
    x.add_yes_no(fmt::format("Ring {} is finished. Does the search go on to ring {}?", ring, ring + 1),
                 "It stops after a ring in which it entered no cell, not even an empty one.", goes_on,
                 {.here = Slot{}});
}

void ask_ring(const RingBegan& e, Examiner& x) {
    if (e.ring > 1) ask_going_on(e.ring - 1, true, x);
    if (e.ring > 0) return;
    ask_cell(x, "In which cell does the search start?", arithmetic_hint(x.tree()), e.centre,
             x.frame().now.what);
}

void ask_strip(const StripTested& e, Examiner& x) {
    const Frame& frame = x.frame();
    const ExtremeQuery query = std::get<ExtremeQuery>(*frame.marks.query);
    if (x.step == 1) {
        ask_cell(x, "Which cell is entered first?",
                 fmt::format("Start with the {} on the {} side, and take it in grid order.",
                             strip_word(query.axis), query.side == Side::low ? "low" : "high"),
                 e.strip.first,
                 fmt::format("{} Its first cell is {}.", frame.now.what, index_text(e.strip.first)));
    } else {
        x.add_yes_no(fmt::format("Does the search go on to {}?", strips_text(e.strip, query.axis)),
                     "Has a point been found? If so, could anything there beat it?", e.entered,
                     {.here = Slot{}}, frame.marks.answers.empty() ? "" : frame.now.what);
    }
}

void ask_cell_tested(const CellTested& e, Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    const Routine topic = frame.marks.topic;
    const std::string name = cell_name(tree, e.slot);
    const bool asks_skip =
        topic == Routine::circle || (topic == Routine::nearest && std::isfinite(frame.now.reach.value_or(0)));
    if (e.leaf == no_node) return;
    if (asks_skip) {
        x.add_yes_no(
            fmt::format("Is {} skipped?", name),
            fmt::format("Measure from the query to the cell's nearest edge, and compare that with {}.",
                        topic == Routine::circle ? "the radius" : "the farthest point that is kept"),
            !e.entered(), {.here = e.slot}, frame.now.what);
    }
    const bool counts = topic == Routine::count;
    if (!e.entered() || !frame.now.kinds || (!counts && tree.rules().inside != Inside::report)) return;
    const bool whole = e.overlap == Overlap::whole;
    const std::string region = region_text(tree, e.slot);
    x.add(x.step - 1,
          {.text = fmt::format("Is {} {}, without tests?", name,
                               counts ? "counted by its size" : "reported whole"),
           .hint = "It is the cell that must lie in the range, and not only the points in it.",
           .answer = fmt::format("It is {}, which {}.", region,
                                 whole ? "lies wholly in the range" : "reaches outside the range"),
           .right = {{.yes = whole}},
           .marked = {.here = e.slot},
           .facts = fmt::format("It is {}.", region)});
}

}  // namespace

void ask(const OfGrid& event, Examiner& x) {
    if (const auto* indexed = std::get_if<Indexed>(&event)) ask_index(*indexed, x);
    if (const auto* filed = std::get_if<Filed>(&event)) ask_filed(*filed, x);
}

void ask(const OfGridQuery& event, Examiner& x) {
    std::visit(Match{[&](const Spanned& e) { ask_span(e, x); }, [&](const RingBegan& e) { ask_ring(e, x); },
                     [&](const RingsEnded& e) {
                         const GridMarks& grid = x.frame().marks.grid;
                         if (!e.any_entered && grid.scope != x.frame().tree->tiling().all())
                             ask_going_on(grid.ring, false, x);
                     },
                     [&](const StripTested& e) { ask_strip(e, x); },
                     [&](const CellTested& e) { ask_cell_tested(e, x); }},
               event);
}

}  // namespace treeplane::practice
