// Who decides where several choices are right: the rules, unless the command has said otherwise.
#pragma once

#include <span>
#include <vector>

#include "core/tree/tree.hpp"

namespace treeplane {

/// The nodes of a subtree that are as good as its extreme one on an axis, that one included, in preorder.
std::vector<NodeId> tied_with(const Tree& tree, NodeId top, NodeId extreme, Axis axis);

class Chooser {
public:
    Chooser() = default;
    /// The places of the first replacements, in order. They must outlast the chooser.
    explicit Chooser(std::span<const Point> wanted, std::span<const std::size_t> picks = {})
        : wanted_(wanted), picks_(picks) {}

    /// Which of so many equal candidates is taken, from 0. It is the first, unless the command's next pick,
    /// which counts from 1, says otherwise. One candidate is no tie, and uses no pick.
    std::size_t among(std::size_t count) { return count < 2 || picks_.empty() ? 0 : take_pick(count); }

    /// The next replacement, given the `extreme` node that the rules found under `top`. Refuses a wanted
    /// point that is not as good.
    NodeId replacement(const Tree& tree, NodeId top, NodeId extreme, Axis axis);
    /// Refuses if a wanted point, or a pick, has not been called for.
    void require_all_taken() const;

private:
    std::size_t take_pick(std::size_t count);

    std::span<const Point> wanted_;
    std::span<const std::size_t> picks_;
};

}  // namespace treeplane
