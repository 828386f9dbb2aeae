// What only some structures keep for a node. A tree that needs none of it pays nothing.
#pragma once

#include <vector>

#include "core/geometry/box.hpp"
#include "core/tree/change.hpp"

namespace treeplane {

struct Annex {
    static constexpr std::uint32_t no_box = std::numeric_limits<std::uint32_t>::max();

    std::vector<NodeId> children;  ///< Of a group.
    std::vector<PointId> list;
    std::uint32_t box = no_box;
    std::vector<std::uint32_t> bridges = {};  ///< For each entry of the list.
};

class Annexes {
public:
    /// Null if the node has none.
    const Annex* find(NodeId node) const { return node < all_.size() ? &all_[node] : nullptr; }
    Annex& of(NodeId node) {
        if (node >= all_.size()) all_.resize(std::size_t{node} + 1);
        return all_[node];
    }
    void forget(NodeId node) {
        if (node < all_.size()) all_[node] = {};
    }

    /// A box is never changed or dropped, since an earlier step may bring it back.
    std::uint32_t add_box(const Box& box) {
        boxes_.push_back(box);
        return static_cast<std::uint32_t>(boxes_.size() - 1);
    }
    const Box& box(std::uint32_t number) const { return boxes_[number]; }

private:
    std::vector<Annex> all_;
    std::vector<Box> boxes_;
};

}  // namespace treeplane
