// From the notation to a tree: which structure is meant, and whether every point is where it belongs.
#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/base/progress.hpp"
#include "core/explain/grid_wording.hpp"
#include "core/explain/wording.hpp"
#include "core/queries/check.hpp"
#include "core/queries/search.hpp"
#include "core/script/notation.hpp"
#include "core/structures/pr_quadtree/pr_quadtree.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/tuned/insert_by_cell.hpp"

namespace treeplane {
namespace {

using command::Given;

/// Nothing, if the tree has more than leaves and brackets.
std::optional<Brackets> brackets_of(const Given& given) {
    const Given::Node& root = given.nodes[0];
    if (root.kind == NodeKind::point || root.axis) return std::nullopt;
    Brackets brackets{root.children};
    std::vector<std::size_t> depths(given.nodes.size());
    std::size_t children = 0;
    for (std::size_t i = 0; i < given.nodes.size(); ++i) {
        depths[i] = i == 0 ? 0 : depths[given.nodes[i].parent] + 1;
        brackets.depth = std::max(brackets.depth, depths[i]);
        children += given.nodes[i].children;
    }
    brackets.has_gaps = children + 1 > given.nodes.size();
    return brackets;
}

bool fits(const Given& given, const Structure& structure) {
    if (given.nodes.empty()) return true;
    const auto is_strip = [](const Given::Node& node) {
        return node.axis.value_or(0) == 0 && node.points.size() <= 1;
    };
    if (structure.traits().cuts_x_only && !std::all_of(given.nodes.begin(), given.nodes.end(), is_strip))
        return false;
    const Given::Node& root = given.nodes[0];
    const std::optional<Brackets> brackets = brackets_of(given);
    if (const std::optional<bool> as_groups = structure.is_written_as(brackets.value_or(Brackets{})))
        return brackets && *as_groups;
    if (given.fanout == Given::any_fanout) return false;
    const bool cuts_several = structure.cuts_per_node(2) > 1;
    if (given.fanout != 0 && (given.fanout > 2) != cuts_several) return false;
    if (root.kind == NodeKind::point) return !structure.has_leaves() && (!root.axis || !cuts_several);
    return structure.has_leaves() &&
           (root.kind == NodeKind::leaf || structure.nouns().names_cuts == root.axis.has_value());
}

std::span<const NamedPoint> points_in(const Given::Node& node) {
    if (node.kind == NodeKind::point) return {&node.point, 1};
    return node.points;
}

/// The points in preorder, stored but in no node yet.
PointStore store_for(const Given& given) {
    std::vector<NamedPoint> all;
    for (const Given::Node& node : given.nodes)
        all.insert(all.end(), points_in(node).begin(), points_in(node).end());
    PointStore store(all.empty() ? 0 : all[0].at.dims());
    for (Axis axis = 0; axis < store.dims(); ++axis) {
        if (!is_word(all[0].at[axis])) continue;
        std::vector<WordId> words;
        words.reserve(all.size());
        for (const NamedPoint& point : all) words.push_back(id_of_word(point.at[axis]));
        for (const Given::Node& node : given.nodes) {
            if (node.kind == NodeKind::divider && node.axis == axis && is_word(node.line))
                words.push_back(id_of_word(node.line));
        }
        store.add_words(axis, std::move(words));
    }
    for (const NamedPoint& point : all)
        store.set_stored(store.add(store.words().seated(point.at), point.name), true);
    return store;
}

[[noreturn]] void refuse_as_twice(Coordinates place) {
    throw Refusal(fmt::format("{} is written twice, and two points never share a place.", place_text(place)));
}

void require_each_once(const Tree& tree) {
    std::vector<PointId> sorted = tree.points().all();
    const PointStore& store = tree.points();
    std::sort(sorted.begin(), sorted.end(), [&](PointId a, PointId b) { return before(store[a], store[b]); });
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        if (same_place(store[sorted[i - 1]], store[sorted[i]])) refuse_as_twice(store[sorted[i]]);
    }
}

/// What to add to a refusal of a misplaced point, if the world is only a guess.
std::string guessed_world_text(const Tree& tree) {
    if (!tree.has_world() || tree.setup().world) return "";
    return " With no `world` given, the world runs " + span_text(tree.root_cell()) + ".";
}

/// A grid has as many cells as are written.
Setup with_cells_of(const Given& given, Setup setup) {
    if (given.nodes.empty() || !setup.structure->traits().tiled) return setup;
    setup.rules.cells = side_of_square(given.nodes[0].children);
    if (setup.rules.cells <= max_grid_columns) return setup;
    throw Refusal(fmt::format("The grid passes the limit of {} columns.", count_text(max_grid_columns)));
}

void plant_cells(const Given& given, Tree& tree) {
    if (given.nodes.empty()) return;
    require_each_once(tree);
    Editor edit(tree);
    edit.link({}, tree.new_cell_array());
    PointId point = 0;
    for (const Given::Node& node : given.nodes) {
        const Slot written{tree.root(), node.position};
        for (const PointId end = point + static_cast<PointId>(node.points.size()); point < end; ++point) {
            if (wrong_turn(tree, written, tree.points()[point]))
                throw Refusal(fmt::format("A point is misplaced: {}.{}", misplaced_text(tree, point, written),
                                          guessed_world_text(tree)));
        }
    }
    insert_by_cell(edit, tree.points().all());
}

/// Any point may be in any leaf, since the boxes follow from the points.
void plant_entries(const Given& given, Tree& tree) {
    require_each_once(tree);
    Editor edit(tree);
    Meter meter("Placing points", given.nodes.size());
    std::vector<NodeId> made;
    std::vector<std::vector<std::size_t>> levels(max_entry_levels + 1);
    std::vector<std::size_t> depths;
    PointId next_point = 0;
    for (const Given::Node& node : given.nodes) {
        meter.advance();
        if (const std::size_t entries = std::max<std::size_t>(node.points.size(), node.children);
            entries > tree.rules().capacity) {
            throw Refusal(fmt::format("A node has {} entries, but capacity={}. Use `set capacity={}` first.",
                                      count_text(entries), tree.rules().capacity, entries));
        }
        depths.push_back(made.empty() ? 0 : depths[node.parent] + 1);
        if (depths.back() > max_entry_levels)
            throw Refusal(fmt::format("The tree passes the limit of {} levels.", max_entry_levels));
        levels[depths.back()].push_back(made.size());
        made.push_back(node.kind == NodeKind::leaf ? tree.new_leaf({}) : tree.new_group(0));
        for (std::size_t i = 0; i < node.points.size(); ++i)
            edit.enlist(made.back(), {.point = next_point++});
    }
    if (!made.empty()) edit.link({}, made[0]);
    // Level by level, which is how books number the boxes.
    for (const std::vector<std::size_t>& level : std::span(levels).subspan(1)) {
        for (const std::size_t i : level) edit.enlist(made[given.nodes[i].parent], {.node = made[i]});
    }
}

class Planter {
public:
    Planter(const Given& given, Tree& tree) : given_(given), tree_(tree), edit_(tree) {}

    void plant() {
        Meter meter("Placing points", given_.nodes.size());
        for (const Given::Node& node : given_.nodes) {
            meter.advance();
            const Slot slot = made_.empty() ? Slot{} : tree_.nth_child(made_[node.parent], node.position);
            if (tree_.depth(slot) > max_depth) throw TooDeep();
            if (node.axis.value_or(0) >= tree_.dims()) {
                throw Refusal(fmt::format("There is no {} axis: the points of this tree have {}.",
                                          axis_names[node.axis.value_or(0)],
                                          count_text(tree_.dims(), "dimension")));
            }
            const NodeId made = node.kind == NodeKind::point  ? point_node(node, slot)
                                : node.kind == NodeKind::leaf ? leaf(node, slot)
                                                              : divider(node, slot);
            edit_.replace(slot, made);
            made_.push_back(made);
        }
    }

private:
    NodeId point_node(const Given::Node& node, Slot slot) {
        require_in_place(next_point_, slot);
        if (node.axis && tree_.cuts_per_node() > 1)
            throw Refusal(
                fmt::format("A node of a {} cuts every axis, so it takes no `@`.", title_of(tree_)));
        const Axis usual = slot.parent == no_node ? 0 : next_axis(tree_, slot);
        return tree_.new_point_node(next_point_++, node.axis.value_or(usual));
    }

    NodeId leaf(const Given::Node& node, Slot slot) {
        if (node.points.size() > tree_.rules().bucket) {
            throw Refusal(
                fmt::format("The leaf with {} has {}, but a leaf may hold {}. Use `set bucket={}` first.",
                            label(node.points[0]), count_text(node.points.size(), "point"),
                            tree_.rules().bucket, node.points.size()));
        }
        std::vector<PointId> ids(node.points.size());
        for (PointId& point : ids) point = next_point_++;
        for (const PointId point : ids) require_in_place(point, slot);
        BigArray<BuildPoint> points = build_points(tree_.points(), ids);
        const NodeId made = tree_.new_leaf(points);
        const std::span<const PointId> sorted = tree_.points_of(made);
        for (std::size_t i = 1; i < sorted.size(); ++i) {
            if (same_place(tree_.points()[sorted[i - 1]], tree_.points()[sorted[i]]))
                refuse_as_twice(tree_.points()[sorted[i]]);
        }
        return made;
    }

    NodeId divider(const Given::Node& node, Slot slot) {
        const NodeId made = node.axis ? line(*node.axis, node.line) : middle(slot);
        for (Branch branch = 0; branch < tree_.fanout(); ++branch)
            edit_.link({made, branch}, tree_.new_leaf({}));
        return made;
    }

    NodeId middle(Slot slot) {
        if (tree_.depth(slot) * tree_.cuts_per_node() >= max_halvings * tree_.dims())
            throw Refusal(fmt::format("The tree passes the limit of {} halvings of an axis.", max_halvings));
        return quadtree::new_middle_divider(tree_, slot, tree_.cell(slot));
    }

    NodeId line(Axis axis, double written) {
        const Lexicon& words = tree_.points().words();
        if (words.holds_text(axis) ? !is_word(written) : !(std::abs(written) <= max_magnitude)) {
            throw Refusal(fmt::format("No line can run at {}: that axis holds {}.",
                                      coordinate_text(tree_, axis, written),
                                      words.holds_text(axis) ? "text" : "numbers of at most 1e100 in size"));
        }
        const Cut cut{axis, words.seated(axis, written)};
        return tree_.new_divider(axis, Point{cut.value}, point_for_ties(cut));
    }

    /// The notation leaves out the point that settles a line's ties. It is the last of the left side; or
    /// none, if that is off the line and would draw a tie from the right.
    PointId point_for_ties(Cut cut) const {
        const PointStore& store = tree_.points();
        const std::size_t top = made_.size();
        PointId point = next_point_;
        PointId last = no_point;
        bool on_left = true;
        for (std::size_t i = top + 1; i < given_.nodes.size() && given_.nodes[i].parent >= top; ++i) {
            if (given_.nodes[i].parent == top) on_left = given_.nodes[i].position == 0;
            for (const PointId end = point + static_cast<PointId>(given_.nodes[i].points.size()); point < end;
                 ++point) {
                if (on_left && (last == no_point || before_on(cut.axis, store[last], store[point])))
                    last = point;
                if (!on_left && last != no_point && store[last][cut.axis] != cut.value &&
                    store[point][cut.axis] == cut.value && !before(store[last], store[point]))
                    return no_point;
            }
        }
        return last;
    }

    void require_in_place(PointId point, Slot written) const {
        const Coordinates place = tree_.points()[point];
        const Landing landing = search(tree_, place);
        if (landing.point != no_point) refuse_as_twice(place);
        const std::optional<Slot> wrong =
            landing.slot == written ? std::nullopt : wrong_turn(tree_, written, place);
        if (!wrong) return;
        const Slot right{wrong->parent, tree_.structure().branch_for(tree_, wrong->parent, place)};
        throw Refusal(fmt::format("{} is misplaced: it is written in the {} of {}, but {}.{}",
                                  full_label(tree_, point), child_text(tree_, *wrong),
                                  node_text(tree_, wrong->parent), comparison_text(tree_, right, place),
                                  guessed_world_text(tree_)));
    }

    const Given& given_;
    Tree& tree_;
    Editor edit_;
    std::vector<NodeId> made_;  // For each written node so far.
    PointId next_point_ = 0;
};

}  // namespace

const Structure& structure_for(const Given& given, const Structure& present) {
    const std::span<const Structure* const> all = structures();
    std::vector<const Structure*> candidates(all.begin(), all.end());
    candidates.insert(candidates.begin(), &present);
    for (const Structure* structure : candidates) {
        if (fits(given, *structure)) return *structure;
    }
    if (given.fanout == Given::any_fanout) {
        throw Refusal(
            "No structure is written like this. In a region tree every node has 2, 4 or 8 children, a grid "
            "has "
            "1, 4, 9, 16, … cells, and an R-tree has no empty children.");
    }
    throw Refusal("No structure is written like this: a node that names its axis has two children.");
}

Tree tree_from(const Given& given, const Setup& setup) {
    Tree tree = bare_tree(with_cells_of(given, setup), store_for(given));
    if (tree.size() == 0 && !given.nodes.empty())
        throw Refusal("This tree has no points. An empty one is written `-`.");
    if (tree.size() > 0 && !tree.has_entries() && !tree.is_tiled() && given.fanout != 0 &&
        given.fanout != tree.fanout()) {
        throw Refusal(fmt::format("In {} a node of a {} has {} children, not {}.",
                                  count_text(tree.dims(), "dimension"), setup.structure->traits().title,
                                  tree.fanout(), given.fanout));
    }
    if (tree.has_entries()) {
        plant_entries(given, tree);
    } else if (tree.is_tiled()) {
        plant_cells(given, tree);
    } else {
        Planter(given, tree).plant();
    }
    tree.structure().furnish(tree);
    const std::string flaw = check(tree).flaw;
    // A static tree's nodes must have the ids that a build gives them.
    if (flaw.empty() && tree.structure().traits().is_static) return filled(bare_tree(setup, tree.points()));
    if (flaw.empty()) return tree;

    Setup as_written = tree.setup();
    as_written.axes_as_given = true;
    tree = tree.with(as_written);
    if (check(tree).sound()) return tree;
    throw Refusal(fmt::format("This is no valid {}: {}.", title_of(tree), flaw));
}

}  // namespace treeplane
