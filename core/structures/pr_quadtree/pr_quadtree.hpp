// The PR quadtree, whose cells are cut in the middle wherever the points lie. The bintree is the same, but
// cuts one axis a level.
#pragma once

#include "core/structures/list.hpp"
#include "core/trace/editor.hpp"

namespace treeplane::quadtree {

/// The way down begins at `start`. False if another point has the place.
bool insert(Editor& edit, PointId p, const Landing& start);
/// Deletes the point that a search found.
void delete_point(Editor& edit, const Landing& found);

/// A divider through the middle of a cell, with no children yet.
NodeId new_middle_divider(Tree& tree, Slot slot, const Box& cell);
[[noreturn]] void refuse_as_too_close(const Tree& tree, PointId a, PointId b);

/// `descent` takes `u` down to a child, and `cut` says how a cell is cut.
Pseudocode pseudocode(Routine routine, const Tree& tree, std::size_t k, const Pseudocode::Lines& descent,
                      std::string_view cut);

class CutInTheMiddle : public Structure {
public:
    bool add(Editor& edit, PointId point, const Landing& start) const override {
        return quadtree::insert(edit, point, start);
    }
    void insert(Editor& edit, PointId point, const Landing& landing) const override {
        quadtree::insert(edit, point, landing);
    }
    Removal remove(Editor& edit, const Landing& landing) const override {
        delete_point(edit, landing);
        return {};
    }
    void divide(Editor& edit, const BuildTask& task, std::vector<BuildTask>& rest) const override;
    std::optional<std::string> flaw(const Tree& tree, NodeId node) const override;

protected:
    /// Fills in what all such trees have in common.
    explicit CutInTheMiddle(Traits traits);
};

}  // namespace treeplane::quadtree
