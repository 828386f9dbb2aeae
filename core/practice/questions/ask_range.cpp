// Range trees: where the paths part, what they select, where a list's run starts, and what a build makes.
#include <fmt/format.h>

#include "core/base/lists.hpp"
#include "core/explain/tell_range.hpp"
#include "core/practice/examiner.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane::practice {
namespace {

using namespace event;

const Box& box_of(const Frame& frame) {
    return std::get<BoxQuery>(*frame.marks.query).box;
}

std::string why_not_split(const Tree& tree, const Box& box, NodeId chosen) {
    const std::string name = node_text(tree, chosen);
    if (tree[chosen].kind == NodeKind::leaf) return fmt::format("No path goes on from {}.", name);
    if (tree[chosen].line < box.low[0] || tree[chosen].line > box.high[0])
        return fmt::format("The box lies wholly on one side of {}, so paths do not part there.", name);
    return fmt::format("The box reaches both sides of {}, but the paths have parted before.", name);
}

void ask_split(Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    if (!std::holds_alternative<BoxQuery>(*frame.marks.query) || tree.size() < 2) return;
    const Box box = box_of(frame);
    Question question{
        .form = Form::node_or_none,
        .text = "Which is the split node, where the paths to the two ends of the box part?",
        .hint = fmt::format("From the root, take the first node whose {} is within the box's.",
                            tree.axis_name(0)),
        .answer = "None: the box lies on one side of every node on the way, so the paths never part.",
        .right = {{.yes = false}},
        .objection = [box](const Tree& shown, const Reply& reply) {
            return reply.slot ? why_not_split(shown, box, shown.at(*reply.slot)) : "The paths do part.";
        }};
    for (std::size_t step = x.step; step < x.steps().size(); ++step) {
        const auto* forked = x.event_at<Forked>(step);
        if (forked == nullptr) continue;
        question.right = {{.slot = tree.slot_of(forked->node)}};
        question.answer = fmt::format("It is {}, the first on the way whose {} is within the box's.",
                                      node_text(tree, forked->node), tree.axis_name(0));
    }
    x.add(x.step, std::move(question));
}

void ask_turn(const Turned& e, Examiner& x) {
    if (e.leg != Leg::to_a && e.leg != Leg::to_b) return;
    const Tree& tree = x.tree();
    const Side inner = e.leg == Leg::to_a ? Side::high : Side::low;
    const Slot slot{e.taken.parent, branch_on(inner)};
    if (tree.at(slot) == no_node) return;
    const char* const end = e.leg == Leg::to_a ? "the box's start" : "the box's end";
    x.add_yes_no(
        fmt::format("The path to {} is at {}. Is its {} subtree selected?", end, node_text(tree, slot.parent),
                    side_word(inner)),
        fmt::format("Only a subtree that the path passes by is selected. On a tie, the path to {} goes {}.",
                    end, side_word(opposite(inner))),
        e.outward, {.here = tree.slot_of(slot.parent), .toward = slot},
        fmt::format("This node has {}.", coordinate_text(tree, 0, tree[slot.parent].line)));
}

void ask_test(const Examined& e, Examiner& x) {
    const Tree& tree = x.tree();
    if (tree.size() == 1) return;
    x.add_yes_no(fmt::format("{} is on a path. Is it in the answer?", label(tree.points(), e.point)),
                 "Such a point is tested against the whole box, whose edges count.",
                 e.verdict.kind == Verdict::taken, {.here = tree.slot_of(e.node), .point = e.point},
                 fmt::format("It is at {}.", place_text(tree.points()[e.point])));
}

/// Which entry of a list is the first with y ≥ c; or if none is, whether any is.
void ask_run_start(NodeId node, const std::string& text, ShownLists lists, std::size_t shown, Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    const double c = box_of(frame).low[1];
    if (!std::isfinite(c)) return;
    const std::span<const PointId> list = range_tree::list_of(tree, node);
    const auto first =
        std::find_if(list.begin(), list.end(), [&](PointId point) { return tree.points()[point][1] >= c; });
    const std::string sought = fmt::format("{} ≥ {}", tree.axis_name(1), number_text(c));
    Question question{.text = fmt::format("Has {} an entry with {}?", list_name(tree, node), sought),
                      .hint = fmt::format("The run starts at the first entry with {}.", sought),
                      .answer = fmt::format("{} entry of {} has {}.", first == list.end() ? "No" : "The only",
                                            list_name(tree, node), sought),
                      .right = {{.yes = first != list.end()}},
                      .marked = {.here = tree.slot_of(node)}};
    question.marked.lists = std::move(lists);
    if (first != list.end() && list.size() > 1) {
        question.form = Form::point;
        question.text = text;
        question.answer = fmt::format("{} is the first entry with {}.", label(tree.points(), *first), sought);
        question.right = {{.point = *first}};
        question.objection = [node, c](const Tree& drawn, const Reply& reply) {
            const std::span<const PointId> all = range_tree::list_of(drawn, node);
            const std::string name = label(drawn.points(), reply.point);
            if (!contains(all, reply.point)) return name + " is not in that list.";
            return name + (drawn.points()[reply.point][1] < c
                               ? " is too low."
                               : " is high enough, but not the first that is.");
        };
    }
    x.add(shown, std::move(question));
}

void ask_bridge(const Bridged& e, Examiner& x) {
    const Frame& frame = x.frame();
    ShownLists lists = frame.now.lists;
    lists.bridges.clear();
    lists.lists.back().pointed_at.clear();
    lists.lists.front().pointed_at.resize(1);
    const NodeId child = frame.tree->at(e.child);
    const std::string text =
        fmt::format("To which entry of {} does the bridge lead?", list_name(*frame.tree, child));
    if (frame.tree->count(child) > 1) ask_run_start(child, text, std::move(lists), x.step - 1, x);
}

void ask_end(const EndRead& e, Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    const auto& query = std::get<ExtremeQuery>(*frame.marks.query);
    const std::string_view axis = tree.axis_name(query.axis);
    Question question{.form = Form::point,
                      .text = fmt::format("Which point has the {} {}?", least_word(query.side), axis),
                      .hint = fmt::format("{} is in the order of {}.",
                                          query.axis == 0 ? "The tree" : "The root's list", axis),
                      .right = {{.point = e.point}}};
    for (const PointId point : tree.points().all()) {
        if (point != e.point && tree.points()[point][query.axis] == tree.points()[e.point][query.axis])
            question.right.push_back({.point = point});
    }
    x.add(0, std::move(question));
}

/// Which point of the sorted row in the step's tray the node's line runs through.
void ask_halving(const Halved& e, Examiner& x) {
    const Frame& frame = x.frame();
    const Tree& tree = *frame.tree;
    Question question{
        .form = Form::point,
        .text = median_question(tree, e.count, 0),
        .hint = tree.has_leaves() ? "The left half gets the odd point." : "Take index n/2, counting from 0.",
        .right = {{.point = tree[e.node].point}},
        .marked = {.here = tree.slot_of(e.node), .tray = frame.now.tray}};
    question.marked.lists.rows = frame.now.lists.rows;
    for (Tray::Item& item : question.marked.tray.items) item.role = Role::plain;
    if (tree.size() <= range_tree::most_built_in_detail) x.add(x.step - 1, std::move(question));
}

void ask_new_root(const Rebuilt& e, Examiner& x) {
    const Tree& tree = x.tree();
    if (tree.size() < 2 || tree.size() > range_tree::most_built_in_detail) return;
    const std::size_t median = range_tree::median_of(tree, tree.size());
    const PointId through = tree.roster()[median];
    x.add(x.step - 1,
          {.form = Form::point,
           .text = fmt::format("The tree is built again {} {}. Which point {}?", e.joins ? "with" : "without",
                               label(tree.points(), e.point),
                               tree.has_leaves() ? "does the root's line run through" : "becomes the root"),
           .hint = tree.has_leaves() ? "It is the last of the left half, which gets the odd point."
                                     : "Take index n/2 of the new row, counting from 0.",
           .answer = fmt::format("{} is number {} of the {}.", label(tree.points(), through), median + 1,
                                 count_text(tree.size(), "point")),
           .right = {{.point = through}}});
}

}  // namespace

void ask(const OfRangeBuild& event, Examiner& x) {
    if (const auto* halved = std::get_if<Halved>(&event)) ask_halving(*halved, x);
    if (const auto* rebuilt = std::get_if<Rebuilt>(&event)) ask_new_root(*rebuilt, x);
}

void ask(const OfRangeSearch& event, Examiner& x) {
    if (std::holds_alternative<PathsBegan>(event)) ask_split(x);
    if (const auto* e = std::get_if<Turned>(&event)) ask_turn(*e, x);
    if (const auto* e = std::get_if<Tested>(&event)) ask_test(e->examined, x);
    if (const auto* e = std::get_if<ListOpened>(&event))
        ask_run_start(e->node, "At which entry of this list does the binary search end?", x.frame().now.lists,
                      x.step, x);
    if (const auto* e = std::get_if<Bridged>(&event)) ask_bridge(*e, x);
    if (const auto* e = std::get_if<EndRead>(&event)) ask_end(*e, x);
}

}  // namespace treeplane::practice
