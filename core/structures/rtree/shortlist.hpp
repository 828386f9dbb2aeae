// How an R-tree chooses: one test after another narrows the candidates, and any that are left tie.
#pragma once

#include "core/geometry/area.hpp"
#include "core/trace/editor.hpp"

namespace treeplane::rtree {

/// The candidates are numbers, and each `measure` gives the area of one.
class Shortlist {
public:
    /// `slack` is that within a box around all that will be measured.
    explicit Shortlist(double slack) : slack_(slack) { left_.reserve(8); }

    void clear() { left_.clear(); }
    /// Keeps a candidate if it is as good as the best so far, and alone if it is better. `best` says whether
    /// a low area or a high one is wanted.
    template <class Measure>
    void offer(std::uint32_t candidate, Side best, Measure measure) {
        const double sign = best == Side::low ? 1 : -1;
        const double cost = sign * measure(candidate).rough();
        if (!left_.empty() && cost > least_cost_ + slack_) return;
        if (!left_.empty() && cost >= least_cost_ - slack_) {
            const int order = settle(measure(candidate), measure(left_[0]));
            if (order == 0) left_.push_back(candidate);
            if (sign * order >= 0) return;
        }
        left_.clear();
        left_.push_back(candidate);
        least_cost_ = cost;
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
        earlier_.swap(left_);
        clear();
        for (const std::uint32_t candidate : earlier_) offer(candidate, best, measure);
    }

    bool is_tied() const { return left_.size() > 1; }
    /// The first that is left, unless the command has picked another.
    std::uint32_t pick(Editor& edit) const { return left_[edit.chooser.among(left_.size())]; }
    const std::vector<std::uint32_t>& left() const { return left_; }

private:
    static int settle(const BoxArea& a, const BoxArea& b) {
        if (a.is_plainly_zero() && b.is_plainly_zero()) return 0;
        const std::strong_ordering order = compare(a, b);
        return std::is_lt(order) ? -1 : order == 0 ? 0 : 1;
    }

    double slack_;
    double least_cost_ = 0;
    std::vector<std::uint32_t> left_;
    std::vector<std::uint32_t> earlier_;
};

}  // namespace treeplane::rtree
