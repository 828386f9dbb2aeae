// Which node a search examines next, and which subtrees it prunes.
#include "core/practice/examiner.hpp"

namespace treeplane::practice {
namespace {

using namespace event;

std::string why_not_next(const Tree& tree, const ExtremeEntered& e, NodeId chosen) {
    const std::string name = node_text(tree, chosen);
    const std::string_view axis = tree.axis_name(e.axis);
    for (Slot slot = tree.slot_of(chosen); slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        if (tree[slot.parent].axis != e.axis || side_of(slot.branch) == e.side) continue;
        return fmt::format("{} is never examined: it is in the {} of {}, which cannot hold the {} {}.", name,
                           child_text(tree, slot), node_text(tree, slot.parent), least_word(e.side), axis);
    }
    const std::vector<NodeId> order = preorder(tree, tree.root());
    if (std::find(order.begin(), order.end(), chosen) < std::find(order.begin(), order.end(), e.node))
        return name + " has been examined already.";
    return name +
           " comes later: the search takes one level at a time, and finishes a subtree before the next.";
}

void ask_entered(const ExtremeEntered& e, Examiner& x) {
    const Tree& tree = x.tree_at(x.step - 1);
    const Slot slot = tree.slot_of(e.node);
    if (slot.parent == no_node) return;
    const std::string_view axis = tree.axis_name(e.axis);
    const auto* returned = x.event_at<ExtremeReturned>(x.step - 1);
    const auto* entered = x.event_at<ExtremeEntered>(x.step - 1);
    const NodeId latest = returned != nullptr  ? returned->node
                          : entered != nullptr ? entered->node
                                               : slot.parent;
    x.add(x.step - 1,
          {.form = Form::node,
           .text = fmt::format("Which node does the search for the {} {} examine next?", least_word(e.side),
                               axis),
           .hint = fmt::format(
               "At a node that cuts {}, only the {} subtree matters. Elsewhere both do, left first.", axis,
               side_word(e.side)),
           .answer = fmt::format("Next is {}, the {} child of {}, which cuts {}.", node_text(tree, e.node),
                                 branch_name(tree, slot.branch), node_text(tree, slot.parent),
                                 tree.axis_name(tree[slot.parent].axis)),
           .right = {{.slot = slot}},
           .objection = [e](const Tree& shown,
                            const Reply& reply) { return why_not_next(shown, e, shown.at(*reply.slot)); },
           .marked = {.here = tree.slot_of(latest)},
           .hides_candidates = true});
}

/// The answer is asked for as soon as the last node has been entered, before the way back up tells it.
void ask_extreme(Examiner& x, const ExtremeEntered& last) {
    std::size_t end = x.step + 1;
    NodeId best = last.node;
    for (; const auto* returned = x.event_at<ExtremeReturned>(end); ++end) best = returned->best;
    if (end == x.steps().size() || !std::holds_alternative<Concluded>(x.steps()[end].event)) return;
    const Tree& tree = x.tree();
    const std::string asked = fmt::format("the {} {}", least_word(last.side), tree.axis_name(last.axis));
    x.add(x.step,
          {.form = Form::node,
           .text = fmt::format("No node is left to examine. Which has {}?", asked),
           .hint = "Compare the nodes that were examined. Of several that tie, any is right.",
           .answer = fmt::format("{} is {} in the tree.",
                                 coordinate_text(tree, last.axis, tree.places_of(best)[last.axis]), asked),
           .right = tied_replies(tree, tree.root(), best, last.axis),
           .objection =
               [last, best](const Tree& shown, const Reply& reply) {
                   return why_not_extreme(shown, shown.at(*reply.slot), best, last.axis, last.side);
               },
           .hides_candidates = true});
}

void ask_first_child(const ChildTested& e, const NearestQuery& query, Examiner& x) {
    const Tree& tree = x.tree_at(x.step - 1);
    const NodeId node = e.slot.parent;
    const NamedPoint centre{query.centre, "the query"};
    x.add(x.step - 1,
          {.form = Form::cell,
           .text = fmt::format("Which child of {} does the search try first?", node_text(tree, node)),
           .hint = "A close point found early lets more be pruned, so start on the query's own side.",
           .answer = fmt::format("At {}: {}, so the query is on the side of the {}.", node_text(tree, node),
                                 comparison_text(tree, e.slot, query.centre),
                                 child_text(tree, e.slot, query.centre)),
           .right = {{.slot = e.slot}},
           .objection =
               [centre, slot = e.slot](const Tree& shown, const Reply& reply) {
                   if (reply.slot->parent == slot.parent)
                       return why_not_there(shown, centre, slot, *reply.slot);
                   return fmt::format("That is not a child of {}.", node_text(shown, slot.parent));
               },
           .marked = {.here = tree.slot_of(node), .opened = {node}}});
}

std::string prune_hint(const Frame& frame, const ChildTested& e) {
    const std::string cell = fmt::format("that child's {}", frame.tree->structure().nouns().cell);
    const std::string bound =
        e.bound == Bound::line ? fmt::format("the node's {}", line_word(*frame.tree)) : cell;
    if (frame.marks.topic == Routine::box || frame.marks.topic == Routine::count)
        return "Does the box reach into " + region_text(*frame.tree, e.slot) + "?";
    if (frame.marks.topic == Routine::min || frame.marks.topic == Routine::max)
        return "Could anything in " + cell + " beat the best so far?";
    return fmt::format(
        "Measure from the query to {}, and compare that with {}.", bound,
        frame.marks.topic == Routine::circle ? "the radius" : "the farthest point that is kept");
}

/// The step's own sentence, where that has only measurements.
std::string facts_of(const Frame& frame, const ChildTested& e) {
    const bool of_a_box = std::get_if<BoxQuery>(frame.marks.query.get()) != nullptr;
    if (!of_a_box || e.bound == Bound::line) return frame.now.what;
    return fmt::format("Its {} is {}.", frame.tree->structure().nouns().cell,
                       region_text(*frame.tree, e.slot));
}

/// Nothing for a child that has a name of its own.
std::string of_its_parent(const Tree& tree, Slot slot) {
    return has_own_name(tree, slot) ? "" : " of " + node_text(tree, slot.parent);
}

/// Where a cell that is wholly in the range is reported without tests, that is a decision too.
void ask_inside(const ChildTested& e, Examiner& x) {
    const Tree& tree = x.tree();
    const bool counts = x.frame().marks.topic == Routine::count;
    if (!e.entered || (tree.rules().inside != Inside::report && !counts)) return;
    const Box cell = tree.cell(e.slot);
    if (tree.count(e.child) < 2 && std::isinf(cell.extent(0))) return;
    const std::string_view noun = tree.structure().nouns().cell;
    const bool whole = e.overlap == Overlap::whole;
    const std::string region = region_text(tree, e.slot);
    x.add(
        x.step - 1,
        {.text = fmt::format("It is entered. Is {}{} {}, without tests?", the_child_noun(tree, e.slot),
                             of_its_parent(tree, e.slot), counts ? "counted by its size" : "reported whole"),
         .hint = fmt::format("It is the {} that must lie in the range, and not only the points in it.", noun),
         .answer = fmt::format("Its {}, {}, {}.", noun, region,
                               !whole   ? "reaches outside the range, so the search must go on into it"
                               : counts ? "lies wholly in the range, so its size is added"
                                        : "lies wholly in the range, so every point in it is reported"),
         .right = {{.yes = whole}},
         .marked = {.here = tree.slot_of(e.slot.parent), .toward = e.slot},
         .facts = fmt::format("Its {} is {}.", noun, region)});
}

void ask_tested(const ChildTested& e, Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    const NodeId node = e.slot.parent;
    const auto* nearest = std::get_if<NearestQuery>(frame.marks.query.get());
    const bool first = x.branched.insert(node).second;
    const bool ranked = tree.structure().ranks_children(frame.marks.topic, tree.rules());
    // Among ranked children, the first is asked for with the ranking.
    if (ranked && frame.marks.answers.empty()) return;
    if (nearest != nullptr && first && e.entered && !ranked &&
        tree.structure().leads_into(tree, e.slot, nearest->centre)) {
        // With nothing on any other side, there is no choice to ask about.
        if (tree.count(e.child) + tree.points_of(node).size() < tree.count(node))
            ask_first_child(e, *nearest, x);
    } else if (e.bound != Bound::none && tree.count(e.child) > 0) {
        x.add_yes_no(
            fmt::format("Is {}{} pruned?", the_child_text(tree, e.slot), of_its_parent(tree, e.slot)),
            prune_hint(frame, e), !e.entered, {.here = tree.slot_of(node), .toward = e.slot},
            facts_of(frame, e));
        if (frame.now.kinds) ask_inside(e, x);
    }
}

/// Only where the point has a rival: until then every point is kept.
void ask_examined(const Examined& e, Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    const auto* nearest = std::get_if<NearestQuery>(frame.marks.query.get());
    const bool taken = e.verdict.kind == Verdict::taken;
    if (nearest == nullptr || e.verdict.kind == Verdict::anchor ||
        (taken && e.verdict.pushed_out == no_point))
        return;
    x.add_yes_no(fmt::format("Does {} {}?", label(tree.points(), e.point),
                             nearest->k == 1 ? "become the best so far" : "join the queue"),
                 fmt::format("Is it inside the {}?", ball_word(tree)), taken,
                 {.here = tree.slot_of(e.node), .point = e.point},
                 fmt::format("It is at {}.", distance_text(tree, length_to(tree, nearest->centre, e.point))));
}

}  // namespace

void ask(const OfExtreme& event, Examiner& x) {
    const auto* entered = std::get_if<ExtremeEntered>(&event);
    // Within a delete, the question is what the search comes to.
    if (entered == nullptr || x.purpose == Purpose::remove) return;
    ask_entered(*entered, x);
    ask_extreme(x, *entered);
}

void ask(const OfQuery& event, Examiner& x) {
    if (const auto* tested = std::get_if<ChildTested>(&event)) ask_tested(*tested, x);
    if (const auto* examined = std::get_if<Examined>(&event)) ask_examined(*examined, x);
}

}  // namespace treeplane::practice
