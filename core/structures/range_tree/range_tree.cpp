#include "core/structures/range_tree/range_tree.hpp"

#include <algorithm>
#include <bit>

#include "core/base/limits.hpp"
#include "core/queries/search.hpp"
#include "core/structures/list.hpp"
#include "core/structures/range_tree/harvest.hpp"

namespace treeplane {
namespace range_tree {
namespace {

constexpr std::array<FixedRule, 5> fixed_in_range_tree{{
    {"ties", "Whole-point order settles the side of a point on a line."},
    {"median", "`range` takes index n/2, and `range-leaf` gives the left half the odd point."},
    {"bucket", "A leaf holds one point."},
    {"delete", "A delete builds the tree again."},
    {"inside", "A selected subtree is never walked."},
}};

Traits traits_of(bool in_nodes) {
    Traits traits{.name = in_nodes ? "range" : "range-leaf",
                  .title = in_nodes ? "range tree" : "leaf-based range tree",
                  .summary = in_nodes ? "A balanced tree on x. Every node has a point, and a list by y."
                                      : "A balanced tree on x, with a list by y in every node.",
                  .options = in_nodes ? "" : "cascade ",
                  .points_in_nodes = in_nodes,
                  .starts_built = true,
                  .fixed = fixed_in_range_tree};
    if (!in_nodes) traits.nouns.example = "x=2[{B} {C}]";
    traits.nouns.build_plan =
        "Sort them by x once, and halve the row again and again, so that the tree is balanced.";
    traits.family = Family::next;
    traits.most_dims = 2;
    traits.common_options = "y ";
    traits.most_points = max_range_tree_points;
    traits.is_static = true;
    traits.cuts_x_only = true;
    return traits;
}

/// No tree whose sides differ by at most one level is as tall as this.
bool is_far_too_tall(const Tree& tree, NodeId node) {
    return tree[node].height > 2 * static_cast<int>(std::bit_width(tree.count(node)));
}

bool leans(const Tree& tree, NodeId node) {
    const auto height = [&](NodeId child) { return child == no_node ? -1 : int{tree[child].height}; };
    return is_far_too_tall(tree, node) || std::abs(height(tree.left(node)) - height(tree.right(node))) > 1;
}

/// Whether a node is the one that a build makes of its subtree's points.
bool halves_its_points(const Tree& tree, NodeId node) {
    const std::size_t median = median_of(tree, tree.count(node));
    if (tree.count(tree.left(node)) != median + (tree.has_leaves() ? 1 : 0)) return false;
    if (!tree.has_leaves()) return true;
    NodeId last = tree.left(node);
    while (tree.right(last) != no_node) last = tree.right(last);
    return tree.points_of(last).empty() || tree.places_of(last)[0] == tree[node].line;
}

bool lists_its_points(const Tree& tree, NodeId node) {
    const std::span<const PointId> list = list_of(tree, node);
    const auto holds = [&](std::span<const PointId> part) {
        return std::includes(list.begin(), list.end(), part.begin(), part.end(), by_y(tree));
    };
    return list.size() == tree.count(node) && std::is_sorted(list.begin(), list.end(), by_y(tree)) &&
           holds(list_of(tree, tree.left(node))) && holds(list_of(tree, tree.right(node))) &&
           holds(tree.points_of(node));
}

class RangeTree final : public Structure {
public:
    explicit RangeTree(bool in_nodes) : Structure(traits_of(in_nodes)) {}

    Side side_for_tie(const Tree& tree, NodeId node, Coordinates place) const override {
        if (tree[node].point == no_point) return Side::high;
        return before(tree.points()[tree[node].point], place) ? Side::high : Side::low;
    }
    bool holds_ties(const Rules& /*rules*/, Side /*side*/) const override { return true; }
    Side closed_side() const override { return has_leaves() ? Side::low : Side::high; }

    void build_all(Editor& edit, std::span<const PointId> points) const override { build(edit, points); }
    /// A subtree cannot be built by itself, since the lists above it hold its points too.
    void divide(Editor& /*edit*/, const BuildTask& /*task*/,
                std::vector<BuildTask>& /*rest*/) const override {
        throw Refusal("A range tree is only built whole.");
    }

    bool add(Editor& edit, PointId point, const Landing& start) const override {
        if (point_at(edit.tree, edit.tree.points()[point]) != no_point) return false;
        insert(edit, point, start);
        return true;
    }
    void insert(Editor& edit, PointId point, const Landing& /*landing*/) const override {
        build_again(edit, point, true);
    }
    Removal remove(Editor& edit, const Landing& landing) const override {
        build_again(edit, landing.point, false);
        return {};
    }

    std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) const override {
        if (const auto* end = std::get_if<ExtremeQuery>(&query))
            return range_tree::extreme(tree, *end, observer);
        const auto* box = std::get_if<BoxQuery>(&query);
        const Routine other = std::holds_alternative<CircleQuery>(query) ? Routine::circle : Routine::nearest;
        if (box == nullptr) throw Refusal(std::string(lacks(other)));
        Harvest harvest(tree, *box, observer);
        (has_leaves() ? search_leaves : search_nodes)(tree, harvest);
        return std::move(harvest.found);
    }

    std::size_t count(const Tree& tree, const Box& box, Observer& observer) const override {
        const BoxQuery query{box, true};
        Harvest harvest(tree, query, observer);
        (has_leaves() ? search_leaves : search_nodes)(tree, harvest);
        return harvest.counted;
    }

    std::string_view lacks(Routine routine) const override {
        if (routine == Routine::circle)
            return "A range tree cannot search a circle: it takes x and y one at a time, which only a box "
                   "allows.";
        if (routine == Routine::nearest)
            return "A range tree cannot find the nearest point: it keeps the order on each axis, and knows "
                   "no distances.";
        return "";
    }

    void furnish(Tree& tree) const override {
        if (!has_lists(tree) || tree.root() == no_node || is_far_too_tall(tree, tree.root())) return;
        const std::vector<NodeId> nodes = preorder(tree, tree.root());
        for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
            if (!tree.childless(*node)) merge_lists(tree, *node);
        }
    }

    std::optional<std::string> flaw(const Tree& tree, NodeId node) const override {
        if (tree[node].kind == NodeKind::leaf)
            return tree.count(node) == 1 ? std::nullopt
                                         : std::optional<std::string>("a leaf must hold one point");
        if (tree[node].axis != 0) return "a node does not cut x";
        if (leans(tree, node)) return "one side of a node is more than a level taller than the other";
        // Homework may give any balanced tree.
        if (!tree.setup().axes_as_given && !halves_its_points(tree, node))
            return "a node does not cut at the median of its points";
        if (has_lists(tree) && !lists_its_points(tree, node))
            return "a list is not its subtree's points in the order of y";
        return std::nullopt;
    }

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t /*k*/) const override {
        return range_tree::pseudocode(routine, tree);
    }

private:
    static void build_again(Editor& edit, PointId point, bool joins) {
        edit.observer.step(event::RowChanged{point, joins});
        edit.restock(point, joins);
        edit.observer.step(event::Rebuilt{point, joins});
    }
};

void append_in_order(const Tree& tree, NodeId node, std::vector<PointId>& points) {
    if (node == no_node) return;
    append_in_order(tree, tree.left(node), points);
    for (const PointId point : tree.points_of(node)) points.push_back(point);
    append_in_order(tree, tree.right(node), points);
}

}  // namespace

std::vector<PointId> in_order(const Tree& tree, NodeId top) {
    std::vector<PointId> points;
    points.reserve(tree.count(top));
    append_in_order(tree, top, points);
    return points;
}

}  // namespace range_tree

const Structure& leaf_range_tree() {
    static const range_tree::RangeTree structure(false);
    return structure;
}

const Structure& node_range_tree() {
    static const range_tree::RangeTree structure(true);
    return structure;
}

}  // namespace treeplane
