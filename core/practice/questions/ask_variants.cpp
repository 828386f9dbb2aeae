// What only some rules decide: an axis by its measure, a replacement in a point quadtree, and the front of a
// best-first queue.
#include "core/practice/examiner.hpp"

namespace treeplane::practice {
namespace {

using namespace event;

void ask_candidate(const CandidateFound& e, Examiner& x) {
    if (e.candidate == no_node) return;
    const Tree& tree = x.tree_at(x.step - 1);
    const std::string quadrant = branch_name(tree, e.quadrant);
    x.add(x.step - 1,
          {.form = Form::node,
           .text = fmt::format("Which node is the {} candidate to replace {}?", quadrant,
                               node_text(tree, e.node)),
           .hint = fmt::format("Go {} once, and then the opposite way for as long as you can.", quadrant),
           .right = {{.slot = tree.slot_of(e.candidate)}},
           .marked = {.here = tree.slot_of(e.node)}});
}

void ask_choice(const CandidateChosen& e, Examiner& x) {
    const Tree& tree = x.tree_at(x.step - 1);
    x.add(x.step - 1, {.form = Form::node,
                       .text = fmt::format("Which candidate replaces {}?", node_text(tree, e.node)),
                       .hint = "Is just one nearest to both lines, on its sides of them? If not, take the "
                               "first of least dx + dy.",
                       .right = {{.slot = tree.slot_of(e.candidates[e.quadrant])}},
                       .marked = {.here = tree.slot_of(e.node)}});
}

void ask_stay(Slot slot, PointId point, bool stays, Examiner& x) {
    const Tree& tree = x.tree();
    x.add_yes_no(fmt::format("Can {} stay where it hangs?", label(tree.points(), point)),
                 "Is it in the same quadrant of the new lines as of the old ones?", stays,
                 {.here = slot, .point = point});
}

void ask_front(const Dequeued& e, Examiner& x) {
    const Frame& frame = x.frame();
    if (frame.marks.queue.empty()) return;
    const Tree& tree = *frame.tree;
    // A node stands for its cell until that is opened, and then for its points.
    x.add(x.step - 1, {.form = Form::node,
                       .text = "What is taken from the queue next? Choose its node.",
                       .hint = "Take the least distance, whether it is a cell's or a point's.",
                       .right = {{.slot = tree.slot_of(e.entry.node)}},
                       .hides_order = true});
}

}  // namespace

void ask_axis(const AxisChosen& event, Examiner& x) {
    const Tree& tree = x.tree();
    const bool spread = event.rule == AxisRule::spread;
    for (Axis axis = 0; axis <= event.axis && axis + 1 < tree.dims(); ++axis) {
        x.add_yes_no(fmt::format("Are the {} of this cell cut on {}?",
                                 count_text(event.points.size(), "point"), tree.axis_name(axis)),
                     fmt::format("Compare the {} on each axis. Of equals, the earliest wins.",
                                 spread ? "spread" : "variance"),
                     axis == event.axis, {.here = event.slot});
        if (axis != event.axis && axis + 2 < tree.dims())
            x.questions.back().answer =
                fmt::format("They {} on a later axis.", spread ? "spread wider" : "vary more");
    }
}

void ask(const OfReplacement& event, Examiner& x) {
    if (const auto* e = std::get_if<CandidateFound>(&event)) ask_candidate(*e, x);
    if (const auto* e = std::get_if<CandidateChosen>(&event)) ask_choice(*e, x);
    if (const auto* e = std::get_if<Stays>(&event)) {
        const Tree& tree = x.tree();
        ask_stay(tree.slot_of(e->node), tree[e->node].point, true, x);
    }
    if (const auto* e = std::get_if<Lifted>(&event)) ask_stay(e->slot, e->top, false, x);
}

void ask(const OfBestFirst& event, Examiner& x) {
    if (const auto* taken = std::get_if<Dequeued>(&event)) ask_front(*taken, x);
}

}  // namespace treeplane::practice
