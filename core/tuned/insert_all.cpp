// In a large tree, an insert spends its time waiting for memory, since each takes another path than the last.
// But inserts into different subtrees do not affect each other. So the points are taken in rounds, and a
// round is inserted subtree by subtree, each subtree's points in their turn. That also puts a subtree's nodes
// side by side, for whatever walks the tree later.
#include "core/tuned/insert_all.hpp"

#include <map>

#include "core/base/progress.hpp"
#include "core/queries/search.hpp"
#include "core/tuned/insert_by_cell.hpp"
#include "core/tuned/least_growth.hpp"

namespace treeplane {
namespace {

/// More than `max_depth`, so that points in sorted order are refused before any are grouped.
constexpr std::size_t first_round = 8192;
/// Each round has up to so many times the points of the tree.
constexpr std::size_t round_growth = 128;
/// In a taller tree the points are coming in some order, and each follows the path of the last as it is.
constexpr int tallest_worth_grouping = 100;

class Filling {
public:
    Filling(Editor& edit, std::size_t total, const OnRefusal& skip)
        : edit_(edit), tree_(edit.tree), skip_(skip), meter_("Inserting points", 2 * total, 1024) {}

    void round(std::span<const PointId> points) {
        if (worth_grouping(points.size())) {
            insert_by_subtree(points);
        } else {
            for (std::size_t i = 0; i < points.size(); ++i) {
                if (tree_.has_entries() && i % scouts == 0) scout_for(tree_, points.subspan(i));
                insert_from({}, points[i]);
                report_refusals();
                meter_.advance(2);
            }
        }
        report_refusals();
    }

    /// A point that makes the cells, or is refused, has an insert of its own.
    void fill_grid(std::span<const PointId> points) {
        std::vector<PointId> rest;
        for (const PointId point : points) {
            if (tree_.root() != no_node && tree_.root_cell().contains(tree_.points()[point])) {
                rest.push_back(point);
            } else {
                round({&point, 1});
            }
        }
        insert_by_cell(edit_, rest);
    }

private:
    bool worth_grouping(std::size_t count) const {
        // A scapegoat's rebuild depends on the size of the whole tree, and reaches across subtrees.
        if (tree_.structure().rebalances(tree_.rules())) return false;
        // Nor do groups keep to their subtrees: they split upward.
        return !tree_.has_groups() && count > first_round && tree_.height() > 0 &&
               tree_.height() <= tallest_worth_grouping;
    }

    /// A counting sort, by the last node above where each point's search ends.
    void insert_by_subtree(std::span<const PointId> points) {
        const std::vector<NodeId> nodes = preorder(tree_, tree_.root());
        std::vector<std::uint32_t> next(*std::max_element(nodes.begin(), nodes.end()) + std::size_t{1});
        std::vector<NodeId> above;
        above.reserve(points.size());
        for (const PointId point : points) {
            const NodeId parent = search(tree_, tree_.points()[point]).slot.parent;
            above.push_back(parent == no_node ? tree_.root() : parent);
            ++next[above.back()];
            meter_.advance();
        }
        std::uint32_t taken = 0;
        for (const NodeId node : nodes) taken += std::exchange(next[node], taken);
        std::vector<PointId> grouped(points.size());
        for (std::size_t i = 0; i < points.size(); ++i) grouped[next[above[i]]++] = points[i];

        taken = 0;
        for (const NodeId node : nodes) {
            if (taken == next[node]) continue;
            const Slot top = tree_.slot_of(node);
            const Landing start{.slot = top, .depth = tree_.depth(top)};
            for (; taken < next[node]; ++taken) {
                if (taken + 4 < grouped.size()) prefetch(tree_.points()[grouped[taken + 4]].data());
                insert_from(start, grouped[taken]);
                meter_.advance();
            }
        }
    }

    void insert_from(const Landing& start, PointId point) {
        try {
            // Among entries, the search for a repeat would be work of its own, as long as the insert.
            if (tree_.has_entries()) return tree_.structure().insert(edit_, point, {});
            insert(edit_, point, start);
        } catch (const TooDeep&) {
            throw;
        } catch (const Refusal& refusal) {
            refusals_.emplace(point, refusal);
        }
    }

    void report_refusals() {
        if (refusals_.empty()) return;
        for (const auto& [point, refusal] : refusals_) {
            if (!skip_) throw Refusal(refusal);
            skip_(point, refusal);
        }
        refusals_.clear();
    }

    Editor& edit_;
    const Tree& tree_;
    const OnRefusal& skip_;
    Meter meter_;
    std::map<PointId, Refusal> refusals_;
};

}  // namespace

void insert_all(Tree& tree, std::span<const PointId> points, const OnRefusal& skip) {
    tree.make_room(points.size());
    Editor edit(tree);
    insert_all(edit, points, skip);
    tree.leave_room();
}

void insert_all(Editor& edit, std::span<const PointId> points, const OnRefusal& skip) {
    const Tree& tree = edit.tree;
    Filling filling(edit, points.size(), skip);
    if (tree.is_tiled() && !edit.observer.keeps_changes()) filling.fill_grid(std::exchange(points, {}));
    while (!points.empty()) {
        const std::size_t placed = tree.count(tree.root());
        const std::size_t count =
            std::min(points.size(), placed < first_round ? first_round : round_growth * placed);
        filling.round(points.first(count));
        points = points.subspan(count);
    }
}

}  // namespace treeplane
