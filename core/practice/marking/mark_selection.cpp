// Marking the subtrees that a student says a search of a range tree selects.
#include <fmt/format.h>

#include "core/base/lists.hpp"
#include "core/explain/wording.hpp"
#include "core/practice/answer.hpp"
#include "core/practice/examiner.hpp"
#include "core/practice/reading.hpp"
#include "core/practice/solver.hpp"
#include "core/queries/search.hpp"
#include "core/script/notation.hpp"

namespace treeplane::practice {
namespace {

constexpr std::string_view selection_field = "Your selected subtrees";

PointId point_meant(const Tree& tree, const Part& part) {
    const PointId point = part.line ? no_point : point_at(tree, part.places.front());
    if (point != no_point) return point;
    throw Refusal(fmt::format("{}: {}.", selection_field,
                              part.line ? "between braces, give points and not lines"
                                        : place_text(part.places.front()) + " is not in the tree"));
}

/// The subtree with this at its top. Of several lines at one place, one that is `wanted` is meant.
NodeId top_meant(const Tree& tree, const Part& part, const std::vector<NodeId>& wanted) {
    if (!part.line) return node_of(tree, point_meant(tree, part));
    std::vector<NodeId> nodes = preorder(tree, tree.root());
    nodes.insert(nodes.begin(), wanted.begin(), wanted.end());
    for (const NodeId node : nodes) {
        if (tree[node].kind == NodeKind::divider && part.line->axis == 0 &&
            tree[node].line == part.line->value)
            return node;
    }
    throw Refusal(fmt::format("{}: the tree has no line {}.", selection_field,
                              coordinate_text(tree, part.line->axis, part.line->value)));
}

/// The subtree of exactly these points, or `no_node`.
NodeId subtree_of(const Tree& tree, const std::vector<PointId>& points) {
    NodeId top = node_of(tree, points.front());
    while (top != no_node && tree.count(top) < points.size()) top = tree[top].parent;
    const std::vector<PointId> under = points_under(tree, top);
    return std::is_permutation(under.begin(), under.end(), points.begin(), points.end()) ? top : no_node;
}

/// Each subtree is written as its points in braces, or as its top node.
void read_subtrees(const Tree& tree, std::string_view text, const std::vector<NodeId>& right,
                   MarkedSelection& marked) {
    for (std::size_t from = 0, end = 0; from < text.size(); from = end) {
        const bool in_braces = text[from] == '{';
        end = std::min(in_braces ? text.find('}', from) : text.find('{', from), text.size());
        const std::vector<Part> row = read_part(
            selection_field, [&] { return read_row(text.substr(from, end - from), tree); },
            static_cast<std::ptrdiff_t>(from));
        std::vector<PointId> points;
        for (const Part& part : row) {
            std::vector<NodeId> wanted = right;
            std::erase_if(wanted, [&](NodeId node) { return contains(marked.yours, node); });
            if (in_braces) points.push_back(point_meant(tree, part));
            if (!in_braces) marked.yours.push_back(top_meant(tree, part, wanted));
        }
        if (points.empty()) continue;
        if (const NodeId top = subtree_of(tree, points); top != no_node) {
            marked.yours.push_back(top);
        } else if (marked.mistake.empty()) {
            marked.mistake =
                fmt::format("No subtree has just {}.", list_text(tree, points, most_homework_points));
        }
    }
}

/// The last step at which a path decides about a node, or about a subtree with it in.
std::size_t step_that_passes(const Record& record, NodeId node) {
    const Tree& tree = *record.tree;
    std::size_t found = 0;
    for (std::size_t step = 0; step < record.trace.steps.size(); ++step) {
        const auto* turned = fact_of<event::Turned>(record.trace.steps[step].event);
        const auto* forked = fact_of<event::Forked>(record.trace.steps[step].event);
        const NodeId at = turned != nullptr   ? turned->taken.parent
                          : forked != nullptr ? forked->node
                                              : no_node;
        if (at != no_node && child_toward(tree, at, node) != no_node) found = step;
    }
    return found;
}

std::string why_not_selected(const Tree& tree, NodeId node, const std::vector<NodeId>& right,
                             const Answer& answer) {
    const auto holds_it = [&](NodeId top) { return child_toward(tree, top, node) != no_node; };
    if (std::any_of(right.begin(), right.end(), holds_it))
        return "it is part of a larger subtree that is selected";
    const auto is_it = [&](const Visit& visit) { return visit.node == node; };
    if (std::any_of(answer.visited.begin(), answer.visited.end(), is_it))
        return "a path runs into it, and only what a path passes by is selected";
    return "it does not lie between the two paths";
}

}  // namespace

MarkedSelection mark_selection(const Record& record, std::string_view text) {
    if (!record.outcome.cost || !record.outcome.cost->selected)
        throw Refusal(fmt::format("{}: only a box or a count in a range tree selects any.", selection_field));
    const Tree& tree = *record.tree;
    const std::vector<NodeId>& right = *record.outcome.cost->selected;
    MarkedSelection marked;
    read_subtrees(tree, text, right, marked);
    const auto written = [&](NodeId node) { return selection_notation(tree, std::span(&node, 1)); };
    for (const NodeId node : marked.yours) {
        if (!marked.mistake.empty() || contains(right, node)) continue;
        marked.mistake = fmt::format("You select {}, but {}.", written(node),
                                     why_not_selected(tree, node, right, answer_of(record)));
        marked.step = step_that_passes(record, node);
    }
    for (const NodeId node : right) {
        if (!marked.mistake.empty() || contains(marked.yours, node)) continue;
        marked.mistake = fmt::format("The search also selects {}.", written(node));
        marked.step = step_that_passes(record, node);
    }
    return marked;
}

}  // namespace treeplane::practice
