#include "core/explain/wording.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/explain/grid_wording.hpp"
#include "core/explain/tell_range.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/check.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

bool has_own_name(const Tree& tree, NodeId node) {
    return !tree.structure().node_name(tree, node).empty();
}

std::string_view relation(Side side, bool closed) {
    if (side == Side::low) return closed ? "≤" : "<";
    return closed ? "≥" : ">";
}

/// Whether a bound of a cell belongs to it. Any cut on the way down that lies there may shut it out.
bool bound_is_closed(const Tree& tree, Slot slot, Axis axis, Side side, double bound) {
    if (tree.structure().holds_ties_on(tree.rules(), axis, side)) return true;
    for (; slot.parent != no_node; slot = tree.slot_of(slot.parent)) {
        const std::size_t which = axis - tree[slot.parent].axis;
        if (which >= tree.cuts_per_node() || side_of(slot.branch, which) != side) continue;
        if (tree.cut(slot.parent, which).value == bound) return false;
    }
    return true;
}

/// Whether a point under a slot lies on its parent's line. It looks only where one could.
bool holds_a_tie(const Tree& tree, Slot slot) {
    const Cut line = tree.cut(slot.parent);
    const Branch away = slot.branch;
    for (std::vector<NodeId> waiting{tree.at(slot)}; !waiting.empty();) {
        const NodeId node = waiting.back();
        waiting.pop_back();
        if (node == no_node) continue;
        for (const PointId point : tree.points_of(node)) {
            if (tree.points()[point][line.axis] == line.value) return true;
        }
        if (tree.childless(node)) continue;
        if (tree[node].axis != line.axis || tree[node].line == line.value)
            waiting.push_back(tree.child(node, away));
        waiting.push_back(tree.child(node, away ^ 1U));
    }
    return false;
}

/// The same while a build has points yet to place. Among many, one may well be.
bool awaits_a_tie(const Tree& tree, Slot slot) {
    if (tree.size() > 1000) return true;
    const Cut line = tree.cut(slot.parent);
    const std::vector<PointId> all = tree.points().all();
    return std::any_of(all.begin(), all.end(), [&](PointId point) {
        const Coordinates place = tree.points()[point];
        const bool own = tree[slot.parent].kind == NodeKind::point && tree[slot.parent].point == point;
        return !own && place[line.axis] == line.value && !wrong_turn(tree, slot, place);
    });
}

bool is_closed(const Tree& tree, Slot slot, Axis axis, Side side, bool with_tie) {
    const Structure& structure = tree.structure();
    if (!structure.holds_ties_on(tree.rules(), axis, side)) return false;
    if (!structure.holds_ties_on(tree.rules(), axis, opposite(side)) || side == structure.closed_side())
        return true;
    return with_tie ||
           (tree.count(tree.root()) < tree.size() ? awaits_a_tie(tree, slot) : holds_a_tie(tree, slot));
}

}  // namespace

std::string label(const NamedPoint& point) {
    return point.name.empty() ? place_text(point.at) : point.name;
}

std::string full_label(const NamedPoint& point) {
    return (point.name.empty() ? "" : point.name + " ") + place_text(point.at);
}

std::string full_label(const Tree& tree, PointId point) {
    return full_label(named_point(tree.points(), point));
}

std::string joined_text(const std::vector<std::string>& parts, std::string_view before_last) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) text += i + 1 == parts.size() ? before_last : ", ";
        text += parts[i];
    }
    return text;
}

std::string list_text(std::size_t count, std::size_t most,
                      const std::function<std::string(std::size_t)>& item) {
    std::vector<std::string> parts(count <= most ? count : most - 1);
    for (std::size_t i = 0; i < parts.size(); ++i) parts[i] = item(i);
    if (parts.size() < count) parts.push_back(count_text(count - parts.size()) + " more");
    return joined_text(parts);
}

std::string list_text(const Tree& tree, std::span<const PointId> points, std::size_t most) {
    return list_text(points.size(), most, [&](std::size_t i) { return label(tree.points(), points[i]); });
}

std::string edge_text(double bound) {
    if (std::isinf(bound)) return bound < 0 ? "-∞" : "∞";
    return number_text(bound);
}

std::string inequality_text(double a, double b) {
    return fmt::format("{} {} {}", edge_text(a), sign_of(a <=> b), edge_text(b));
}

std::string coordinate_text(const Tree& tree, Axis axis, double value) {
    return fmt::format("{} = {}", tree.axis_name(axis), number_text(value));
}

std::string span_text(const Box& box) {
    return fmt::format("from {} to {}", place_text(box.low), place_text(box.high));
}

std::string growth_text(const Box& world) {
    return fmt::format(" The world grows, to run {}.", span_text(world));
}

std::string growth_text(const Box& old, const Box& world) {
    return world.contains(old) ? growth_text(world)
                               : fmt::format(" The world changes, to run {}.", span_text(world));
}

Point centre_of(const Tree& tree, NodeId node) {
    Point centre = Point::filled(tree.cuts_per_node(), 0);
    for (Axis axis = 0; axis < centre.dims(); ++axis) centre[axis] = tree.cut(node, axis).value;
    return centre;
}

std::string capitalised(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
}

std::string short_node_text(const Tree& tree, NodeId node) {
    if (has_own_name(tree, node)) return tree.structure().node_name(tree, node);
    if (tree[node].kind == NodeKind::point) return label(tree.points(), tree[node].point);
    if (tree[node].kind == NodeKind::leaf) return "a leaf";
    if (tree.cuts_per_node() > 1) return place_text(centre_of(tree, node));
    return coordinate_text(tree, tree[node].axis, tree.cut(node).value);
}

std::string node_text(const Tree& tree, NodeId node) {
    if (tree[node].kind == NodeKind::point || has_own_name(tree, node)) return short_node_text(tree, node);
    if (tree[node].kind == NodeKind::divider) {
        return fmt::format("the {} {}", tree.cuts_per_node() > 1 ? "centre" : line_word(tree),
                           short_node_text(tree, node));
    }
    return tree.count(node) == 0 ? "the empty leaf"
                                 : "the leaf with " + list_text(tree, tree.points_of(node), 3);
}

std::string cell_text(const Tree& tree, NodeId node) {
    if (tree[node].kind == NodeKind::leaf || has_own_name(tree, node)) return node_text(tree, node);
    return (tree[node].kind == NodeKind::point ? "the cell of " : "the cell cut at ") +
           short_node_text(tree, node);
}

std::string cell_label(const Tree& tree, NodeId node) {
    if (has_own_name(tree, node)) return short_node_text(tree, node);
    if (tree[node].kind != NodeKind::leaf) return "cell " + short_node_text(tree, node);
    const std::span<const PointId> points = tree.points_of(node);
    return points.size() == 1 ? "leaf " + label(tree.points(), points[0])
                              : "leaf of " + count_text(points.size());
}

std::string interval_text(const Tree& tree, Axis axis, double low, double high) {
    if (!std::isfinite(high)) return fmt::format("{} ≥ {}", tree.axis_name(axis), number_text(low));
    return fmt::format("{}{} ≤ {}", std::isfinite(low) ? number_text(low) + " ≤ " : "", tree.axis_name(axis),
                       number_text(high));
}

std::string bounds_text(const Tree& tree, const Box& box) {
    std::vector<std::string> parts;
    for (Axis axis = 0; axis < box.dims(); ++axis) {
        if (box.low[axis] == box.high[axis]) {
            parts.push_back(coordinate_text(tree, axis, box.low[axis]));
        } else if (std::isfinite(box.low[axis]) || std::isfinite(box.high[axis])) {
            parts.push_back(interval_text(tree, axis, box.low[axis], box.high[axis]));
        }
    }
    return joined_text(parts);
}

std::string outside_text(const Tree& tree, const Box& box, Coordinates place) {
    Axis axis = 0;
    while (box.low[axis] <= place[axis] && place[axis] <= box.high[axis]) ++axis;
    const bool below = place[axis] < box.low[axis];
    return fmt::format("On {}, {}, where the box {}.", tree.axis_name(axis),
                       inequality_text(place[axis], (below ? box.low : box.high)[axis]),
                       below ? "starts" : "ends");
}

bool has_own_name(const Tree& tree, Slot slot) {
    return !tree.structure().slot_name(tree, slot).empty();
}

std::string branch_name(const Tree& tree, Branch branch) {
    const Nouns& nouns = tree.structure().nouns();
    if (tree.cuts_per_node() == 1) return std::string(branch == 0 ? nouns.low : nouns.high);
    std::string quadrant(compass_names[tree.compass_of(branch)]);
    if (tree.cuts_per_node() == 2) return quadrant;
    return (side_of(branch, 2) == Side::low ? "lower " : "upper ") + quadrant;
}

std::string child_noun(const Tree& tree, Branch branch) {
    if (tree.cuts_per_node() > 1)
        return branch_name(tree, branch) + (tree.cuts_per_node() == 2 ? " quadrant" : " octant");
    return fmt::format("{} {}", branch_name(tree, branch), tree.structure().nouns().part);
}

std::string condition_text(const Tree& tree, Slot slot, bool with_tie) {
    std::vector<std::string> parts;
    for (std::size_t which = 0; which < tree.cuts_per_node(); ++which) {
        const Cut cut = tree.cut(slot.parent, which);
        const Side side = side_of(slot.branch, which);
        parts.push_back(fmt::format("{} {} {}", tree.axis_name(cut.axis),
                                    relation(side, is_closed(tree, slot, cut.axis, side, with_tie)),
                                    number_text(cut.value)));
    }
    return joined_text(parts, ", ");
}

std::string child_text(const Tree& tree, Slot slot, bool with_tie) {
    return fmt::format("{} ({})", child_noun(tree, slot.branch), condition_text(tree, slot, with_tie));
}

std::string child_text(const Tree& tree, Slot slot, Coordinates place) {
    if (has_own_name(tree, slot)) return tree.structure().slot_name(tree, slot);
    return child_text(tree, slot, lies_on_cut(tree, slot.parent, place));
}

std::string the_child_text(const Tree& tree, Slot slot, bool with_tie) {
    return has_own_name(tree, slot) ? the_child_noun(tree, slot) : "the " + child_text(tree, slot, with_tie);
}

std::string the_child_noun(const Tree& tree, Slot slot) {
    return has_own_name(tree, slot) ? tree.structure().slot_name(tree, slot)
                                    : "the " + child_noun(tree, slot.branch);
}

std::string the_cell_text(const Tree& tree, Slot slot) {
    return (has_own_name(tree, slot) ? "" : "the cell of ") + the_child_noun(tree, slot);
}

std::string comparison_text(const Tree& tree, Slot slot, Coordinates place) {
    std::vector<std::string> parts;
    for (std::size_t which = 0; which < tree.cuts_per_node(); ++which) {
        const Cut cut = tree.cut(slot.parent, which);
        parts.push_back(
            fmt::format("{} on {}", inequality_text(place[cut.axis], cut.value), tree.axis_name(cut.axis)));
    }
    return joined_text(parts);
}

bool lies_on_cut(const Tree& tree, NodeId node, Coordinates place) {
    for (std::size_t which = 0; which < tree.cuts_per_node() && tree[node].kind != NodeKind::group; ++which) {
        if (place[tree.cut(node, which).axis] == tree.cut(node, which).value) return true;
    }
    return false;
}

std::string tie_text(const Tree& tree, Slot slot, Coordinates place) {
    const Structure& structure = tree.structure();
    const Side side = side_of(slot.branch);
    if (structure.obeys("midline")) {
        const Midline midline = tree.rules().midline;
        if (midline == Midline::high || midline == Midline::low)
            return fmt::format("An equal coordinate goes to the {} side",
                               midline == Midline::high ? "high" : "low");
        return fmt::format("An equal {} goes to the low side, and any other to the high side",
                           tree.axis_name(midline == Midline::low_x ? 0 : 1));
    }
    if (structure.holds_ties(tree.rules(), Side::low) && structure.holds_ties(tree.rules(), Side::high)) {
        if (tree[slot.parent].point == no_point)
            return "The tree was given with this line's ties on the right";
        const Coordinates own = tree.points()[tree[slot.parent].point];
        const char* order = side == Side::high ? "no earlier than" : "no later than";
        if (!same_place(place, own)) order = side == Side::high ? "after" : "before";
        return fmt::format("Whole-point order settles a tie: {} comes {} {}", place_text(place), order,
                           place_text(own));
    }
    return tree.cuts_per_node() == 1 ? fmt::format("Equal coordinates go {}", side_word(side))
                                     : "An equal coordinate goes to the high side";
}

std::string region_text(const Tree& tree, Slot slot) {
    if (tree.is_tiled() && slot.parent != no_node)
        return region_text(tree, CellBlock::of(tree.tiling().cell(slot.branch)));
    const Box cell = tree.cell(slot);
    if (tree.has_entries() && cell.is_bounded()) return bounds_text(tree, cell);
    std::vector<std::string> parts;
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        const double low = cell.low[axis];
        const double high = cell.high[axis];
        const bool from = bound_is_closed(tree, slot, axis, Side::high, low);
        const bool to = bound_is_closed(tree, slot, axis, Side::low, high);
        const std::string up_to =
            fmt::format("{} {} {}", tree.axis_name(axis), relation(Side::low, to), number_text(high));
        if (std::isfinite(low) && std::isfinite(high)) {
            parts.push_back(fmt::format("{} {} {}", number_text(low), relation(Side::low, from), up_to));
        } else if (std::isfinite(low)) {
            parts.push_back(
                fmt::format("{} {} {}", tree.axis_name(axis), relation(Side::high, from), number_text(low)));
        } else if (std::isfinite(high)) {
            parts.push_back(up_to);
        }
    }
    if (parts.empty()) return tree.dims() == 2 ? "the whole plane" : "everywhere";
    return joined_text(parts);
}

std::string_view whole_word(const Tree& tree) {
    return tree.structure().nouns().whole;
}

std::string cells_word(const Tree& tree) {
    return tree.structure().nouns().cells();
}

std::string_view line_word(const Tree& tree) {
    if (tree.dims() == 2) return "line";
    return tree.dims() == 3 ? "plane" : "boundary";
}

std::string_view ball_word(const Tree& tree) {
    constexpr std::array flat{"circle", "diamond", "square"};
    constexpr std::array solid{"sphere", "octahedron", "cube"};
    const auto metric = static_cast<std::size_t>(tree.rules().metric);
    if (tree.dims() == 3) return solid[metric];
    return tree.dims() == 2 || tree.dims() == 0 ? flat[metric] : "range";
}

std::string_view sign_of(std::partial_ordering order) {
    if (order == 0) return "=";
    return std::is_lt(order) ? "<" : ">";
}

std::string title_of(const Tree& tree) {
    const Traits& traits = tree.structure().traits();
    return std::string(tree.dims() == 3 && !traits.nouns.solid_title.empty() ? traits.nouns.solid_title
                                                                             : traits.title);
}

std::string size_text(const Tree& tree) {
    if (tree.size() == 0) return fmt::format("The {} is empty.", whole_word(tree));
    return fmt::format("The {} has {}, {}.", whole_word(tree), count_text(tree.size(), "point"),
                       tree.structure().shape_text(tree));
}

std::string cost_text(const Tree& tree, const Cost& cost) {
    if (tree.size() == 0)
        return fmt::format("The {} is empty, so there was nothing to examine.", whole_word(tree));
    if (cost.selected) return selection_cost_text(tree, cost);
    if (cost.untested > 0) {
        return fmt::format(
            "It examined {} of {}, and reported {} without a test; brute force examines every point.",
            count_text(cost.examined()), count_text(tree.size(), "point"), count_text(cost.untested));
    }
    return fmt::format("It examined {} of {}, in {}; brute force examines every point.",
                       count_text(cost.visited.size()), count_text(tree.size(), "point"),
                       count_text(cost.nodes, tree.structure().nouns().node));
}

Length length_to(const Tree& tree, const Point& from, PointId point) {
    return {tree.rules().metric, from, Point(tree.points()[point])};
}

bool squares_distances(const Tree& tree) {
    return tree.rules().distances == Distances::squared && tree.rules().metric == Metric::euclidean;
}

std::string distance_digits(const Tree& tree, const Length& length) {
    return figure_of(length, squares_distances(tree)).digits;
}

std::string figure_text(const Figure& figure) {
    return (figure.exact ? "" : "about ") + figure.digits;
}

std::string distance_text(const Tree& tree, const Length& length) {
    const bool squared = squares_distances(tree);
    return (squared ? "squared distance " : "distance ") + figure_text(figure_of(length, squared));
}

}  // namespace treeplane
