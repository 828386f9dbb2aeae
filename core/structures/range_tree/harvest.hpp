// What a box search in either form does with the nodes on its paths, and with the subtrees that it selects.
#pragma once

#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane::range_tree {

using event::Leg;
using event::Run;

/// Gathers the answer to the box [a, b] × [c, d], and reports each step.
class Harvest {
public:
    Harvest(const Tree& tree, const BoxQuery& query, const Observer& watcher);

    /// A path goes on to one side. Returns the child there.
    NodeId go(NodeId u, Side side, Leg leg);
    /// The two paths part.
    void fork(NodeId u);
    /// A node's own point is tested against the whole box.
    void test(NodeId u);

    /// Binary search in a node's list: for where its run starts, and in a count for where that ends.
    Run search_list(NodeId u);
    /// The same run in a child's list, with no search.
    Run follow_bridges(Slot child, Run run);

    /// Takes from a subtree, whose x values all fit, the points whose y does.
    void select(NodeId w);
    /// The same, where bridges have led to its run.
    void select(NodeId w, Run run);

    const double a;
    const double b;
    std::vector<PointId> found;  ///< It stays empty in a count.
    std::size_t counted = 0;

private:
    /// Reports a step, as a call at that node.
    template <class Fact>
    void step_at(NodeId u, Observer observer, Fact fact) const {
        const auto call = observer.call({query_.counts ? Routine::count : Routine::box, u});
        observer.step(std::move(fact));
    }
    double y_of(PointId point) const { return tree_.points()[point][1]; }
    Run find_run(NodeId u, Observer& observer, std::size_t& comparisons) const;
    std::size_t bisect(event::Probed probe, Observer& observer, std::size_t& comparisons) const;
    void take_run(NodeId w, Run run, std::size_t spared);
    void take(NodeId w, std::span<const PointId> list, Run run, std::size_t spared);

    const Tree& tree_;
    const BoxQuery& query_;
    Observer observer_;
    Cost unasked_;
    Cost& cost_;
};

}  // namespace treeplane::range_tree
