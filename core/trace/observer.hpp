// Whom an algorithm reports to. A default Observer is nobody, and each report to it costs one untaken branch.
#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/trace/trace.hpp"

/// Keeps a helper's locals out of its caller's stack frame. Recursions go 5,000 deep on a 1 MB stack, which
/// leaves 200 bytes a level.
#ifdef _MSC_VER
#define TREEPLANE_OWN_FRAME __declspec(noinline)
#else
#define TREEPLANE_OWN_FRAME [[gnu::noinline]]
#endif

namespace treeplane {

/// The work that a search or query did.
struct Cost {
    std::vector<PointId> visited;
    std::size_t nodes = 0;
    std::size_t untested = 0;  ///< Of the visited points, those in subtrees that were reported whole.
    /// In a box search of a range tree, the tops of the subtrees that were selected, in turn.
    std::optional<std::vector<NodeId>> selected = {};
    std::size_t comparisons = 0;  ///< In the binary searches of its lists.
    std::size_t spared = 0;       ///< Those that the lists at the ends of bridges would have taken.
    std::size_t scanned = 0;      ///< Entries that were read along the runs.

    std::size_t examined() const { return visited.size() - untested; }
};

class Observer {
public:
    /// Closes, when it ends, every call opened since it began.
    class [[nodiscard]] Scope {
    public:
        explicit Scope(Trace* trace) : trace_(trace), outer_(trace != nullptr ? trace->open_call : no_call) {}
        Scope(Scope&& other) noexcept : trace_(std::exchange(other.trace_, nullptr)), outer_(other.outer_) {}
        ~Scope() {
            if (trace_ != nullptr) trace_->open_call = outer_;
        }

    private:
        Trace* trace_;
        CallId outer_;
    };

    Observer() = default;
    /// Changes go to the trace, and with `watching` steps too. Either pointer may be null.
    Observer(Trace* trace, bool watching, Cost* cost)
        : changes_(trace), steps_(watching ? trace : nullptr), cost_(cost) {}

    bool watching() const { return steps_ != nullptr; }
    bool keeps_changes() const { return changes_ != nullptr; }
    /// Null if nobody counts.
    Cost* cost() const { return cost_; }
    /// The same observer, deaf to steps.
    Observer muted() const { return {changes_, false, cost_}; }

    template <class Fact>
    void step(Fact&& fact) {
        if (watching()) record(std::forward<Fact>(fact));
    }

    Scope scope() { return Scope(steps_); }
    void push(const Call& call) {
        if (watching()) steps_->push(call);
    }
    /// Opens a call that lasts as long as the result.
    Scope call(const Call& call) {
        Scope opened = scope();
        push(call);
        return opened;
    }

    void changed(const Change& change) {
        if (keeps_changes()) changes_->changes.push_back(change);
    }
    void entered() {
        if (cost_ != nullptr) ++cost_->nodes;
    }
    void reported(std::size_t points) {
        if (cost_ != nullptr) cost_->untested += points;
    }
    void examined(PointId point) {
        if (cost_ != nullptr) cost_->visited.push_back(point);
    }
    void examined(std::span<const PointId> points) {
        if (cost_ != nullptr) cost_->visited.insert(cost_->visited.end(), points.begin(), points.end());
    }

private:
    template <class Fact>
    TREEPLANE_OWN_FRAME void record(Fact&& fact) {
        steps_->add(std::forward<Fact>(fact));
    }

    Trace* changes_ = nullptr;
    Trace* steps_ = nullptr;
    Cost* cost_ = nullptr;
};

}  // namespace treeplane
