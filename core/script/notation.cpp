#include "core/script/notation.hpp"

#include <fmt/format.h>

#include <unordered_map>

#include "core/base/decode.hpp"
#include "core/base/progress.hpp"
#include "core/geometry/number.hpp"
#include "core/script/arguments.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane {
namespace {

using command::Given;

/// `head(node)` is a node's own text, and `children(node)` its children in order, or none if it is childless.
template <class Head, class Children>
std::string bracketed(NodeId root, std::size_t nodes, Head head, Children children) {
    constexpr NodeId closing_bracket = no_node - 1;
    std::string text;
    std::vector<NodeId> waiting{root};
    bool first = true;
    Meter meter("Writing the tree", nodes);
    while (!waiting.empty()) {
        const NodeId node = waiting.back();
        waiting.pop_back();
        if (!std::exchange(first, false) && node != closing_bracket) text += ' ';
        if (node == closing_bracket || node == no_node) {
            text += node == no_node ? '-' : ']';
            continue;
        }
        meter.advance();
        text += head(node);
        const std::vector<NodeId> below = children(node);
        if (below.empty()) continue;
        text += '[';
        first = true;
        waiting.push_back(closing_bracket);
        waiting.insert(waiting.end(), below.rbegin(), below.rend());
    }
    return text;
}

std::string axis_mark(std::optional<Axis> axis) {
    return axis ? "@" + std::string(axis_names[*axis]) : "";
}

std::string point_text(const Tree& tree, PointId point) {
    const std::string_view name = tree.points().name(point);
    return name.empty() ? place_text(tree.points()[point], ",") : name_text(name);
}

std::string head_text(const Tree& tree, NodeId node) {
    if (tree[node].kind == NodeKind::point)
        return point_text(tree, tree[node].point) + axis_mark(written_axis(tree, node));
    if (tree[node].kind == NodeKind::group) return "";
    if (tree[node].kind == NodeKind::divider) {
        if (!tree.structure().nouns().names_cuts) return "";
        return fmt::format("{}={}", axis_names[tree[node].axis], number_text(tree.cut(node).value));
    }
    std::string inner;
    for (const PointId point : tree.points_of(node))
        inner += (inner.empty() ? "" : " ") + point_text(tree, point);
    return inner.empty() ? "-" : "{" + inner + "}";
}

/// By both its name and its place. `last` if nothing follows that could be taken for its place.
std::string point_text(const NamedPoint& point, bool last) {
    if (point.at.dims() > 0)
        return (point.name.empty() ? "" : name_text(point.name)) + place_text(point.at, ",");
    return (axis_ending(point.name) ? in_quotes(point.name) : name_text(point.name)) + (last ? "" : ",");
}

std::string head_text(const Given::Node& node, bool has_children) {
    if (node.kind == NodeKind::point) {
        const bool bare = node.point.at.dims() == 0 && !has_children;
        return point_text(node.point, true) + axis_mark(node.axis) + (bare ? "," : "");
    }
    if (node.kind == NodeKind::divider)
        return node.axis ? fmt::format("{}={}", axis_names[*node.axis], number_text(node.line)) : "";
    std::string inner;
    for (const NamedPoint& point : node.points)
        inner += (inner.empty() ? "" : " ") + point_text(point, &point == &node.points.back());
    return "{" + inner + "}";
}

NamedPoint read_written_point(Scanner& scanner) {
    NamedPoint point;
    if (!scanner.at_name() && !scanner.at('('))
        scanner.fail_expecting("a point such as A(4,5), or - for an empty child");
    if (scanner.at_name()) point.name = scanner.name();
    if (point.name.empty() || scanner.at('(')) point.at = scanner.place();
    return point;
}

/// `A(4,5)@y`; or for a stored point, `A@y`.
void read_point_node(Scanner& scanner, Given::Node& node) {
    const bool quoted = scanner.at_quote();
    node.point = read_written_point(scanner);
    if (!quoted && node.point.at.dims() == 0 && axis_ending(node.point.name)) {
        node.axis = axis_ending(node.point.name);
        node.point.name.resize(node.point.name.rfind('@'));
    } else if (const std::string word = scanner.peek_word(); word.starts_with('@') && axis_ending(word)) {
        node.axis = axis_ending(word);
        scanner.take_word(word);
    }
}

Given::Node read_node(Scanner& scanner) {
    Given::Node node;
    if (scanner.take('{')) {
        node.kind = NodeKind::leaf;
        for (; !scanner.take('}'); scanner.take(',')) node.points.push_back(read_written_point(scanner));
    } else if (scanner.at('[')) {
        node.kind = NodeKind::divider;
    } else if (scanner.at_setting()) {
        node.kind = NodeKind::divider;
        node.axis = read_choice(scanner, axis_names, "an axis");
        scanner.expect('=', "=");
        node.line = scanner.coordinate();
        if (!scanner.at('[')) scanner.fail_expecting("[ and the two sides of this line");
    } else {
        read_point_node(scanner, node);
    }
    return node;
}

/// Whether two nodes can be of one structure.
bool is_like(const Given::Node& node, const Given::Node& root) {
    if (node.kind == NodeKind::divider)
        return root.kind == NodeKind::divider && node.axis.has_value() == root.axis.has_value();
    return (node.kind == NodeKind::point) == (root.kind == NodeKind::point);
}

void close_bracket(Scanner& scanner, Given& given, Given::Node& node, Branch children) {
    const std::size_t position = scanner.position();
    scanner.expect(']', "]");
    node.children = children;
    if (given.fanout == 0 && (children == 2 || children == 4 || children == 8)) given.fanout = children;
    if (children == given.fanout && children != 0) return;
    if (node.kind == NodeKind::divider && !node.axis) {
        given.fanout = Given::any_fanout;
        return;
    }
    scanner.fail(position, fmt::format("this node has {} {}; expected {}, with - for an empty one", children,
                                       children == 1 ? "child" : "children",
                                       given.fanout == 0 ? "2 (or 4 in a point quadtree)"
                                                         : std::to_string(given.fanout)));
}

}  // namespace

std::optional<Axis> axis_ending(std::string_view word) {
    const std::size_t at = word.rfind('@');
    if (at == std::string_view::npos) return std::nullopt;
    const auto found = std::find(axis_names.begin(), axis_names.end(), lower_case(word.substr(at + 1)));
    return found == axis_names.end() ? std::nullopt : std::optional<Axis>(found - axis_names.begin());
}

std::optional<Axis> written_axis(const Tree& tree, NodeId node) {
    if (tree[node].kind == NodeKind::divider && tree.structure().nouns().names_cuts) return tree[node].axis;
    if (tree[node].kind != NodeKind::point) return std::nullopt;
    const Slot slot = tree.slot_of(node);
    const Axis usual = slot.parent == no_node ? 0 : next_axis(tree, slot);
    return tree[node].axis == usual ? std::nullopt : std::optional<Axis>(tree[node].axis);
}

std::string notation(const Tree& tree) {
    const auto children = [&](NodeId node) {
        std::vector<NodeId> below;
        for (Branch position = 0; position < tree.fanout(node) && !tree.childless(node); ++position) {
            below.push_back(tree.at(tree.nth_child(node, position)));
        }
        return below;
    };
    return bracketed(
        tree.root(), tree.node_count(tree.root()), [&](NodeId node) { return head_text(tree, node); },
        children);
}

std::string selection_notation(const Tree& tree, std::span<const NodeId> tops) {
    std::string text;
    for (const NodeId top : tops) {
        text += text.empty() ? "{" : " {";
        for (const PointId point : range_tree::in_order(tree, top)) text += point_text(tree, point) + " ";
        text.back() = '}';
    }
    return text;
}

std::string notation(const Given& given) {
    const auto fanout = [&](std::size_t node) {
        return given.fanout == Given::any_fanout ? given.nodes[node].children : given.fanout;
    };
    std::vector<std::vector<NodeId>> children(given.nodes.size());
    for (NodeId node = 1; node < given.nodes.size(); ++node) {
        std::vector<NodeId>& siblings = children[given.nodes[node].parent];
        siblings.resize(fanout(given.nodes[node].parent), no_node);
        siblings[given.nodes[node].position] = node;
    }
    // `A[- -]` has no children to show, but its brackets say which structure is meant.
    if (!given.nodes.empty() && given.nodes[0].kind != NodeKind::leaf) children[0].resize(fanout(0), no_node);
    for (NodeId node = 0; node < given.nodes.size(); ++node) {
        if (given.nodes[node].kind == NodeKind::divider) children[node].resize(fanout(node), no_node);
    }
    const auto head = [&](NodeId node) { return head_text(given.nodes[node], !children[node].empty()); };
    return bracketed(given.nodes.empty() ? no_node : 0, given.nodes.size(), head,
                     [&](NodeId node) { return children[node]; });
}

Given read_notation(Scanner& scanner) {
    struct Open {
        std::size_t node = 0;
        Branch children = 0;
    };
    Given given;
    std::vector<Open> open;
    while (true) {
        const Open above = open.empty() ? Open{} : open.back();
        if (!open.empty()) ++open.back().children;
        if (!scanner.take_word("-")) {
            const std::size_t position = scanner.position();
            Given::Node& node = given.nodes.emplace_back(read_node(scanner));
            node.parent = above.node;
            node.position = above.children;
            if (!is_like(node, given.nodes[0]))
                scanner.fail(position,
                             "this is a node of another structure; expected one written like the root");
            // A bracket after a leaf opens its sibling.
            if (node.kind != NodeKind::leaf && scanner.take('[')) open.push_back({given.nodes.size() - 1, 0});
        }
        for (scanner.take(','); !open.empty() && scanner.at(']'); scanner.take(',')) {
            close_bracket(scanner, given, given.nodes[open.back().node], open.back().children);
            open.pop_back();
        }
        if (open.empty()) return given;
        if (scanner.at_end()) scanner.fail_expecting("another child, or ]");
    }
}

Given given_from(const Tree& tree) {
    const auto named = [&](PointId point) {
        return NamedPoint{Point(tree.points()[point]), std::string(tree.points().name(point))};
    };
    Given given{{}, tree.has_groups() ? Given::any_fanout : tree.fanout()};
    std::unordered_map<NodeId, std::size_t> index;
    for (const NodeId node : preorder(tree, tree.root())) {
        if (tree.count(node) == 0) continue;
        const Slot slot = tree.slot_of(node);
        index[node] = given.nodes.size();
        Given::Node& written = given.nodes.emplace_back();
        written.parent = index[slot.parent];
        written.position = tree.position_of(slot.branch);
        written.kind = tree[node].kind == NodeKind::group ? NodeKind::divider : tree[node].kind;
        written.children = tree.childless(node) ? 0 : tree.fanout(node);
        written.axis = written_axis(tree, node);
        written.line = tree[node].line;
        for (const PointId point : tree.points_of(node))
            (written.kind == NodeKind::point ? written.point : written.points.emplace_back()) = named(point);
    }
    return given;
}

}  // namespace treeplane
