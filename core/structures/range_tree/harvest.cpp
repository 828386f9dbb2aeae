#include "core/structures/range_tree/harvest.hpp"

#include <cmath>

namespace treeplane::range_tree {

// ---- The lists.

Run Harvest::find_run(NodeId u, Observer& observer, std::size_t& comparisons) const {
    const std::size_t size = tree_.count(u);
    Run run{0, size};
    if (std::isfinite(query_.box.low[1])) run.first = bisect({u, Side::low, 0, size}, observer, comparisons);
    if (query_.counts && std::isfinite(query_.box.high[1]))
        run.end = bisect({u, Side::high, run.first, size}, observer, comparisons);
    return run;
}

/// The first entry with y ≥ c; or for the high bound, the first with y > d.
std::size_t Harvest::bisect(event::Probed probe, Observer& observer, std::size_t& comparisons) const {
    const std::span<const PointId> list = list_of(tree_, probe.node);
    const double bound = query_.box.corner(probe.bound)[1];
    while (probe.low < probe.high) {
        probe.middle = (probe.low + probe.high) / 2;
        const double y = y_of(list[probe.middle]);
        probe.too_low = probe.bound == Side::low ? y < bound : y <= bound;
        step_at(probe.node, observer, probe);
        ++comparisons;
        if (probe.too_low) {
            probe.low = probe.middle + 1;
        } else {
            probe.high = probe.middle;
        }
    }
    return probe.low;
}

Run Harvest::search_list(NodeId u) {
    step_at(u, observer_, event::ListOpened{u});
    return find_run(u, observer_, cost_.comparisons);
}

Run Harvest::follow_bridges(Slot child, Run run) {
    const Run below{across_bridge(tree_, child, run.first), across_bridge(tree_, child, run.end)};
    step_at(tree_.at(child), observer_, event::Bridged{child, run, below});
    return below;
}

/// A count knows both ends of the run. A box reads on from its start, since it must list the points anyway.
void Harvest::take_run(NodeId w, Run run, std::size_t spared) {
    const std::span<const PointId> list = list_of(tree_, w);
    if (!query_.counts) {
        run.end = run.first;
        while (run.end < list.size() && y_of(list[run.end]) <= query_.box.high[1]) ++run.end;
        cost_.scanned += std::min(run.end + 1, list.size()) - run.first;
    }
    take(w, list, run, spared);
}

void Harvest::select(NodeId w) {
    if (has_lists(tree_)) return take_run(w, search_list(w), 0);
    take(w, query_.counts ? std::vector<PointId>() : in_order(tree_, w), {0, tree_.count(w)}, 0);
}

void Harvest::select(NodeId w, Run run) {
    // The search that the bridges have spared is made unseen, to say what it would have cost.
    Observer nobody;
    std::size_t spared = 0;
    if (&cost_ != &unasked_ || observer_.watching()) find_run(w, nobody, spared);
    cost_.spared += spared;
    take_run(w, run, spared);
}

void Harvest::take(NodeId w, std::span<const PointId> list, Run run, std::size_t spared) {
    const std::span<const PointId> points =
        query_.counts ? list.first(0) : list.subspan(run.first, run.size());
    found.insert(found.end(), points.begin(), points.end());
    counted += run.size();
    if (cost_.selected) cost_.selected->push_back(w);
    if (observer_.watching())
        step_at(
            w, observer_,
            event::RunTaken{{w, {points.begin(), points.end()}, run.size() - points.size()}, run, spared});
}

// ---- The paths.

Harvest::Harvest(const Tree& tree, const BoxQuery& query, const Observer& watcher)
    : a(query.box.low[0]),
      b(query.box.high[0]),
      tree_(tree),
      query_(query),
      observer_(watcher),
      cost_(watcher.cost() != nullptr ? *watcher.cost() : unasked_) {
    cost_.selected.emplace();
    if (observer_.watching())
        step_at(no_node, observer_,
                event::PathsBegan{{std::make_shared<Query>(query), tree.root(), Overlap::part}});
    if (tree.root() != no_node) observer_.entered();
}

NodeId Harvest::go(NodeId u, Side side, Leg leg) {
    const Slot taken{u, branch_on(side)};
    const bool outward = leg != Leg::shared && (leg == Leg::to_a) == (side == Side::low);
    if (!tree_.childless(u))
        step_at(u, observer_,
                event::Turned{taken, leg, tree_.at(taken), tree_.child(u, taken.branch ^ 1U), outward});
    if (tree_.at(taken) != no_node) observer_.entered();
    return tree_.at(taken);
}

void Harvest::fork(NodeId u) {
    step_at(u, observer_, event::Forked{u, {tree_.left(u), tree_.right(u)}});
    for (const NodeId child : {tree_.left(u), tree_.right(u)}) {
        if (child != no_node) observer_.entered();
    }
}

void Harvest::test(NodeId u) {
    const PointId point = tree_.points_of(u).front();
    const bool inside = query_.box.contains(tree_.points()[point]);
    if (inside && !query_.counts) found.push_back(point);
    counted += inside ? 1 : 0;
    observer_.examined(point);
    step_at(u, observer_, event::Tested{{u, point, {inside ? Verdict::taken : Verdict::rejected}}});
}

}  // namespace treeplane::range_tree
