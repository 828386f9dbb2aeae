// The bookkeeping of a query that someone watches, kept out of the algorithm: it reports each step, and knows
// the cell of the node that is being visited.
#pragma once

#include "core/base/progress.hpp"
#include "core/queries/collectors.hpp"

namespace treeplane {

class Tour {
public:
    /// Lasts as long as the visit to a node.
    class [[nodiscard]] Visit {
    public:
        Visit(Tour& tour, Observer::Scope call) : tour_(tour), call_(std::move(call)) {}
        ~Visit() { tour_.cells_.pop_back(); }
        Visit(const Visit&) = delete;
        Visit& operator=(const Visit&) = delete;

    private:
        Tour& tour_;
        Observer::Scope call_;
    };

    /// Reports the start. `overlap` is that of a range with the root's cell.
    Tour(const Tree& tree, const Query& query, Routine routine, const Observer& watcher,
         Overlap overlap = Overlap::part);

    /// Each node but the root must be a child of the one being visited.
    Visit enter(NodeId node);
    /// The cell of the root, or of a child of the node being visited. It lasts until the next call.
    const Box& cell_of(Slot slot);

    void examined(NodeId node, PointId point, Verdict verdict);
    /// Returns `test.entered`.
    bool tested(const event::ChildTested& test);
    /// A whole subtree has given these points, in one step.
    void reported(NodeId node, std::span<const PointId> points);
    /// A whole subtree adds its size, which this returns.
    std::size_t counted(NodeId node);

    Observer observer;

private:
    Observer::Scope open_call(NodeId node);
    void back_to(NodeId node);

    const Tree& tree_;
    Routine routine_;
    Meter meter_;
    std::vector<Box> cells_;  // From the root down. They are too large for the call stack.
    Box asked_cell_;
    NodeId last_ = no_node;  // Where the latest step happened.
};

}  // namespace treeplane
