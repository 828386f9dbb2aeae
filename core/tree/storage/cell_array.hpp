// The children of a grid's root.
#pragma once

#include <algorithm>
#include <vector>

#include "core/tree/change.hpp"

namespace treeplane {

/// A leaf for each cell that holds points, by the cell's number. A row takes no memory until it is used,
/// since the history keeps many copies of a tree, and a grid may have a million cells.
class CellArray {
public:
    explicit CellArray(std::size_t side = 0) : rows_(side) {}

    /// `no_node` for an empty cell.
    NodeId at(Branch cell) const {
        const std::vector<NodeId>& row = rows_[cell / rows_.size()];
        return row.empty() ? no_node : row[cell % rows_.size()];
    }
    Branch cell_of(NodeId leaf) const { return cells_[leaf]; }
    /// How many cells have a leaf.
    std::size_t used() const { return used_; }

    /// Calls `visit(cell, leaf)`, in no order. It costs nothing for the empty cells.
    template <class Visit>
    void for_each_used(Visit visit) const {
        for (NodeId leaf = 0; leaf < cells_.size(); ++leaf) {
            if (at(cells_[leaf]) == leaf) visit(cells_[leaf], leaf);
        }
    }

    /// In grid order.
    std::vector<NodeId> leaves() const {
        std::vector<NodeId> all;
        all.reserve(used_);
        for_each_used([&](Branch /*cell*/, NodeId leaf) { all.push_back(leaf); });
        std::sort(all.begin(), all.end(), [&](NodeId a, NodeId b) { return cells_[a] < cells_[b]; });
        return all;
    }

    void put(Branch cell, NodeId leaf) {
        std::vector<NodeId>& row = rows_[cell / rows_.size()];
        row.resize(rows_.size(), no_node);
        NodeId& place = row[cell % rows_.size()];
        if (place != no_node) --used_;
        place = leaf;
        if (leaf == no_node) return;
        ++used_;
        if (leaf >= cells_.size()) cells_.resize(std::size_t{leaf} + 1);
        cells_[leaf] = cell;
    }

private:
    std::vector<std::vector<NodeId>> rows_;
    std::vector<Branch> cells_;  // By leaf.
    std::size_t used_ = 0;
};

}  // namespace treeplane
