// The bookkeeping of a query in a grid, kept out of the algorithms: it counts the work, and reports each
// step.
#pragma once

#include "core/base/progress.hpp"
#include "core/queries/collectors.hpp"

namespace treeplane::grid {

class CellTour {
public:
    /// Reports the start.
    CellTour(const Tree& tree, const Query& query, Routine routine, const Observer& watcher)
        : observer(watcher),
          tree_(tree),
          call_(observer.call({routine})),
          meter_("Searching", tree.size() + tree.node_count(tree.root())) {
        if (observer.watching())
            observer.step(event::QueryBegan{std::make_shared<Query>(query), tree.root(), Overlap::none});
    }

    /// Returns `entered`.
    bool tested(GridCell cell, Contact contact, bool entered, Overlap overlap = Overlap::part) {
        meter_.advance();
        if (entered) observer.entered();
        const Slot slot = tree_.slot_of(cell);
        observer.step(event::CellTested{slot, tree_.at(slot), contact, entered ? overlap : Overlap::none});
        return entered;
    }

    /// Offers each point of a cell's list to whatever the query keeps its answer in.
    template <class Collector>
    void examine(GridCell cell, Collector& collector) {
        const Slot slot = tree_.slot_of(cell);
        for (const PointId p : tree_.points_at(slot)) {
            meter_.advance();
            observer.examined(p);
            observer.step(event::Examined{tree_.at(slot), p, collector.offer(p, tree_.points()[p])});
        }
    }

    /// The same for a cell that lies wholly in the range, in one step.
    void report_all(GridCell cell, Region& region) {
        const NodeId leaf = tree_.at(tree_.slot_of(cell));
        if (leaf == no_node) return;
        const std::size_t known = region.found.size();
        const Observer watcher = std::exchange(observer, observer.muted());
        examine(cell, region);
        observer = watcher;
        const std::span<const PointId> points = std::span(region.found).subspan(known);
        observer.reported(points.size());
        if (observer.watching()) observer.step(event::Reported{leaf, {points.begin(), points.end()}});
    }

    /// A whole cell adds the length of its list, which this returns.
    std::size_t counted(GridCell cell) {
        const NodeId leaf = tree_.at(tree_.slot_of(cell));
        if (leaf != no_node) observer.step(event::Reported{leaf, {}, tree_.count(leaf)});
        return tree_.count(leaf);
    }

    Observer observer;

private:
    const Tree& tree_;
    Observer::Scope call_;
    Meter meter_;
};

}  // namespace treeplane::grid
