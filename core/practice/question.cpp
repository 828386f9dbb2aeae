#include "core/practice/question.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/explain/wording.hpp"
#include "core/queries/search.hpp"

namespace treeplane::practice {
namespace {

/// Where a search for a place stands after so many levels, or where it ends before that.
Slot slot_at_depth(const Tree& tree, Coordinates place, std::size_t depth) {
    Slot slot;
    if (tree.is_tiled()) return search(tree, place).slot;
    for (; depth > 0; --depth) {
        const NodeId node = tree.at(slot);
        if (node == no_node || tree[node].kind == NodeKind::leaf) break;
        slot = {node, tree.structure().branch_for(tree, node, place)};
    }
    return slot;
}

std::optional<Reply> as_cell(const Question& question, const Tree& tree, const Reply& reply) {
    const Slot right = question.right.front().slot.value_or(Slot{});
    if (question.tree_only && reply.place) return std::nullopt;
    // A point on a line is drawn in two cells, so a click on the right point counts wherever it fell.
    if (reply.slot && (!reply.place || *reply.slot == right)) return Reply{.slot = reply.slot};
    if (!reply.place) return std::nullopt;
    return Reply{.slot = slot_at_depth(tree, *reply.place, tree.depth(right))};
}

/// Boxes lie within boxes on the plane. A click there means the one among those that are asked about.
std::optional<Slot> as_node(const Question& question, const Tree& tree, const Reply& reply) {
    if (!tree.has_entries() || !reply.place || !question.marked.here) return reply.slot;
    const NodeId asked = tree.at(*question.marked.here);
    for (Slot slot = reply.slot.value_or(Slot{}); slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        if (slot.parent == asked) return slot;
    }
    return reply.slot;
}

/// Corners are asked only on a grid of whole numbers, and an unbounded region ends with the world.
Point as_corner(const Tree& tree, Point place) {
    if (const std::optional<Box>& world = tree.setup().world) place = world->nearest_to(place);
    for (Axis axis = 0; axis < place.dims(); ++axis) place[axis] = std::round(place[axis]);
    return place;
}

}  // namespace

std::optional<Reply> understood(const Question& question, const Tree& tree, const Reply& reply) {
    switch (question.form) {
        case Form::yes_no:
            if (reply.yes) return Reply{.yes = reply.yes};
            break;
        case Form::cell: return as_cell(question, tree, reply);
        case Form::node_or_none:
            if (reply.yes == false) return Reply{.yes = false};
            [[fallthrough]];
        case Form::node:
            if (reply.slot && tree.at(*reply.slot) != no_node)
                return Reply{.slot = as_node(question, tree, reply)};
            break;
        case Form::point:
            if (reply.point != no_point) return Reply{.point = reply.point};
            break;
        case Form::corner:
            if (reply.place) return Reply{.place = as_corner(tree, *reply.place)};
            break;
    }
    return std::nullopt;
}

command::Delete taking(const Workspace& workspace, const Question& question, const Reply& reply) {
    const Tree& tree = workspace.tree();
    const std::optional<std::vector<PointId>>& moved = workspace.entry().outcome().moved;
    command::Delete deletion{std::get<command::Delete>(workspace.entry().command).point};
    if (!moved || !question.replacement || !reply.slot) return deletion;
    std::vector<PointId> taken = *moved;
    taken.resize(*question.replacement);
    taken.push_back(tree[tree.at(*reply.slot)].point);
    for (const PointId point : taken) deletion.take.push_back({Point(tree.points()[point]), ""});
    return deletion;
}

Command picking(const Workspace& workspace, const Question& question, const Reply& reply) {
    Command command = workspace.entry().command;
    command::Picks* const picks = picks_of(command);
    if (picks == nullptr || !question.tie) return command;
    picks->resize(*question.tie, 1);
    picks->push_back(question.picks.at(std::find(question.right.begin(), question.right.end(), reply) -
                                       question.right.begin()));
    return command;
}

Frame posed(const Question& question, Frame frame) {
    Moment now = question.marked;
    now.what = question.text;
    now.why = instruction(question, *frame.tree);
    if (const std::optional<Box>& world = frame.tree->setup().world; world && question.form == Form::corner)
        now.why += fmt::format(" Where no line bounds the region, stop at the edge of the square {}.",
                               span_text(*world));
    now.loose = std::move(frame.now.loose);
    now.piles = std::move(frame.now.piles);
    if (now.tray.title.empty() && now.lists.lists.empty()) {
        now.tray = std::move(frame.now.tray);
        now.lists = std::move(frame.now.lists);
    }
    if (question.form == Form::point && now.tray.items.empty()) now.why = "Click a point on the plane.";
    if (!question.given.empty()) now.why = question.given + " " + now.why;
    if (question.hides_order) {
        now.tray.title = "In the queue, in no order";
        std::stable_sort(now.tray.items.begin(), now.tray.items.end(),
                         [](const Tray::Item& a, const Tray::Item& b) {
                             return std::pair(a.point, a.node) < std::pair(b.point, b.node);
                         });
    }
    now.frontier = std::move(frame.now.frontier);
    now.strips = std::move(frame.now.strips);
    now.counted = frame.now.counted;
    now.reach = frame.now.reach;
    // A count with no current node reads as that of a finished search.
    if (now.here || !frame.marks.selection) now.examined = frame.now.examined;
    std::erase_if(now.tray.items, [](const Tray::Item& item) { return item.role == Role::leaving; });
    // How far the best so far lies is what the student has to go on.
    for (const Measure& measure : frame.now.measures) {
        if (measure.role == Role::answer) now.measures.push_back(measure);
    }
    frame.now = std::move(now);
    if (question.hides_candidates) frame.marks.candidates.clear();
    return frame;
}

std::string_view instruction(const Question& question) {
    return question.tree_only ? "Click the place in the tree diagram, not on the plane."
                              : instruction(question.form);
}

std::string_view instruction(const Question& question, const Tree& tree) {
    if (!tree.is_tiled() || question.form != Form::cell) return instruction(question);
    return question.tree_only ? "Click the cell in the array, not on the plane."
                              : "Click the cell, in the array or on the plane.";
}

std::string_view instruction(Form form) {
    constexpr std::array words{"Answer yes or no.",
                               "Click the place in the tree, or anywhere in its region on the plane.",
                               "Click a node of the tree, or its point on the plane.",
                               "Click a node or its point; or choose None.",
                               "Click a point, on the plane or in the row below the tree.",
                               "Click on the plane."};
    return words.at(static_cast<std::size_t>(form));
}

}  // namespace treeplane::practice
