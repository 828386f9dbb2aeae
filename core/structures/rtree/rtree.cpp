#include "core/structures/rtree/rtree.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/tuned/by_levels.hpp"

namespace treeplane {
namespace {

constexpr std::array<FixedRule, 4> fixed_in_rtree{{
    {"bucket", "`capacity` says how many entries a node holds."},
    {"order", "A range enters its entries in their order."},
    {"prune", "It has no lines, and always measures to a box."},
    {"split", "It has the quadratic split."},
}};

constexpr Nouns rtree_nouns{
    .reinserts = true,
    .example = "[{A B} {C D}]",
    .build_plan = "They are packed from the leaves up, a level at a time, neighbours together.",
    .cell = "box",
    .insert_plan = "Start at the root. At each node, take the entry whose box would have to grow least.",
    .search_plan = "Start at the root. Boxes can overlap, so more than one child may have to be tried.",
    .absence = "Every leaf whose box holds that place has been tried, and it could be nowhere else."};

class RTree final : public Structure {
public:
    RTree()
        : Structure({.name = "rtree",
                     .title = "R-tree",
                     .summary = "Nested boxes that may overlap, with all leaves at one depth.",
                     .options = "capacity fill visit ",
                     .points_in_nodes = false,
                     .nouns = rtree_nouns,
                     .fixed = fixed_in_rtree,
                     .family = Family::next,
                     .least_dims = 2,
                     .most_dims = 3,
                     .common_options = "inside equal anchor metric distances y ",
                     .keeps_entries = true}) {}

    Landing find(const Tree& tree, Coordinates place, Observer& observer) const override {
        return rtree::search(tree, place, observer);
    }

    Slot slot_for(const Tree& tree, Coordinates place) const override {
        return rtree::choose_leaf(tree, place);
    }

    /// An insert goes to the smallest box that need not grow, if there is one.
    Slot slot_around(const Tree& tree, Coordinates place) const override {
        Slot slot = rtree::choose_leaf(tree, place);
        while (slot.parent != no_node && !leads_into(tree, slot, place)) slot = tree.slot_of(slot.parent);
        return slot;
    }

    bool leads_into(const Tree& tree, Slot slot, Coordinates place) const override {
        return tree.cell(slot).contains(place);
    }

    /// The way down is not that of a search, so the search for a repeat is no part of the story.
    bool add(Editor& edit, PointId point, const Landing& /*start*/) const override {
        Observer nobody;
        if (find(edit.tree, edit.tree.points()[point], nobody).point != no_point) return false;
        insert(edit, point, {});
        return true;
    }

    void insert(Editor& edit, PointId point, const Landing& /*landing*/) const override {
        if (edit.tree.height() >= static_cast<int>(max_entry_levels)) {
            throw Refusal(fmt::format(
                "The R-tree has reached its limit of {} levels. Under fill=1 a split can leave a node full, "
                "so that every insert adds a level. Raise `fill`, or `build` the tree.",
                max_entry_levels));
        }
        rtree::insert(edit, {.point = point});
    }

    Removal remove(Editor& edit, const Landing& landing) const override {
        return rtree::remove(edit, landing);
    }

    void build_all(Editor& edit, std::span<const PointId> points) const override {
        rtree::pack(edit, points);
    }
    /// It is packed from the leaves up, so there is only ever one task.
    void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& /*rest*/) const override {
        rtree::pack(edit, ids_of(task.points));
    }

    std::vector<PointId> answer(const Tree& tree, const Query& query, Observer& observer) const override {
        const auto* nearest = std::get_if<NearestQuery>(&query);
        if (nearest != nullptr && tree.rules().visit == Visiting::depth_first)
            return rtree::nearest(tree, *nearest, observer);
        if (const auto* extreme = std::get_if<ExtremeQuery>(&query))
            return rtree::extreme(tree, *extreme, observer);
        const auto* box = std::get_if<BoxQuery>(&query);
        if (box != nullptr && !observer.watching() && tree.rules().inside == Inside::test)
            return box_by_levels(tree, box->box, observer);
        return Structure::answer(tree, query, observer);
    }

    bool ranks_children(Routine routine, const Rules& rules) const override {
        if (routine == Routine::nearest) return rules.visit == Visiting::depth_first;
        return routine == Routine::min || routine == Routine::max;
    }

    std::string node_name(const Tree& tree, NodeId node) const override {
        return node == tree.root() ? "the root" : entry_name(tree, node);
    }

    std::string_view needs_numbers(const Rules& /*rules*/) const override {
        return "An R-tree needs the areas of boxes";
    }

    std::string refuses_rules(const Rules& rules) const override {
        if (2 * rules.fill <= rules.capacity + 1) return "";
        return fmt::format(
            "Under capacity={0}, fill can be at most {1}, not {2}: a split shares {3} entries between two "
            "nodes. Set both at once, as in `capacity={0} fill={1}`.",
            rules.capacity, (rules.capacity + 1) / 2, rules.fill, rules.capacity + 1);
    }

    std::optional<bool> is_written_as(const Brackets& brackets) const override { return !brackets.has_gaps; }

    Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k) const override {
        return rtree::pseudocode(routine, tree, k);
    }

    std::optional<std::string> flaw(const Tree& tree, NodeId node) const override {
        const Rules& rules = tree.rules();
        const std::size_t entries = tree.entry_count(node);
        const auto has = [&] {
            return fmt::format("a node has {} {}", entries, entries == 1 ? "entry" : "entries");
        };
        if (entries > rules.capacity)
            return fmt::format("{}, which is more than capacity={}", has(), rules.capacity);
        if (node != tree.root() && entries < rules.fill)
            return fmt::format("{}, which is fewer than fill={}", has(), rules.fill);
        if (tree[node].kind == NodeKind::leaf) return std::nullopt;
        if (node == tree.root() && entries < 2) return "the root has only one child";
        for (Branch c = 0; c < entries; ++c) {
            const NodeId child = tree.child(node, c);
            if (tree[child].height + 1 != tree[node].height) return "the leaves are not all at one depth";
            if (tree.entry_boxes(node)[c].box() != tree.bounds(child)) return "a box is not the tightest one";
        }
        return std::nullopt;
    }
};

}  // namespace

const Structure& r_tree() {
    static const RTree structure;
    return structure;
}

}  // namespace treeplane
