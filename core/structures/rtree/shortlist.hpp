// How an R-tree chooses: one test after another narrows the candidates, and any that are left tie.
#pragma once

#include "core/geometry/area.hpp"
#include "core/trace/editor.hpp"

namespace treeplane::rtree {

/// The candidates are numbers, and each `measure` gives the area of one.
class Shortlist {
public:
    /// `slack` is that within a box around all that will be measured.
    explicit Shortlist(double slack) : slack_(slack) {}

    void clear() {
        least_cost_ = infinity;
        tied_.clear();
    }
    /// Keeps a candidate if it is as good as the best so far, and alone if it is better. `best` says whether
    /// a low area or a high one is wanted.
    template <class Measure>
    TREEPLANE_INLINE void offer(std::uint32_t candidate, Side best, Measure measure) {
        const double cost = best == Side::low ? measure(candidate).rough() : -measure(candidate).rough();
        if (std::abs(cost - least_cost_) <= slack_) return settle(candidate, cost, best, measure);
        if (!tied_.empty() && cost < least_cost_) tied_.clear();
        first_ = cost < least_cost_ ? candidate : first_;
        least_cost_ = std::min(cost, least_cost_);
    }

    /// Starts again, with the best of the candidates from 0 up to `count`.
    template <class Measure>
    void best_of(std::size_t count, Side best, Measure measure) {
        clear();
        for (std::uint32_t candidate = 0; candidate < count; ++candidate) offer(candidate, best, measure);
    }
    /// Keeps the best of those that are left.
    template <class Measure>
    void narrow(Side best, Measure measure) {
        earlier_.swap(tied_);
        clear();
        offer(first_, best, measure);
        for (const std::uint32_t candidate : earlier_) offer(candidate, best, measure);
    }

    bool is_tied() const { return !tied_.empty(); }
    std::uint32_t first() const { return first_; }
    /// The first that is left, unless the command has picked another.
    std::uint32_t pick(Editor& edit) const {
        const std::size_t picked = edit.chooser.among(1 + tied_.size());
        return picked == 0 ? first_ : tied_[picked - 1];
    }
    event::Tied left() const {
        event::Tied all{first_};
        all.insert(all.end(), tied_.begin(), tied_.end());
        return all;
    }

private:
    /// Rounding could decide between this candidate and the best, so they are compared exactly.
    template <class Measure>
    TREEPLANE_OWN_FRAME void settle(std::uint32_t candidate, double cost, Side best, Measure measure) {
        const BoxArea own = measure(candidate);
        const BoxArea other = measure(first_);
        const bool both_zero = own.is_plainly_zero() && other.is_plainly_zero();
        const std::strong_ordering order = both_zero ? std::strong_ordering::equal : compare(own, other);
        if (order == 0) {
            tied_.push_back(candidate);
        } else if (std::is_lt(order) == (best == Side::low)) {
            tied_.clear();
            first_ = candidate;
            least_cost_ = cost;
        }
    }

    double slack_;
    double least_cost_ = infinity;
    std::uint32_t first_ = 0;
    std::vector<std::uint32_t> tied_;  // With the first.
    std::vector<std::uint32_t> earlier_;
};

}  // namespace treeplane::rtree
