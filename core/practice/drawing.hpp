// A tree with a point in every node, put together by hand. Nothing keeps it valid: it is there to be marked.
#pragma once

#include "core/explain/frame.hpp"

namespace treeplane::practice {

class Drawing {
public:
    /// An empty tree like `model`, with every point that the model has or once had waiting to be placed.
    explicit Drawing(const Tree& model);

    const Tree& tree() const { return tree_; }
    bool waits(PointId point) const;
    /// The point in hand, or `no_point`.
    PointId held() const { return held_; }

    /// Takes a waiting point in hand. In an empty tree it becomes the root at once.
    void pick(PointId point);
    /// Hangs the point in hand in an empty slot.
    void hang(Slot slot);
    /// The points of a subtree wait again.
    void take_off(Slot slot);

    /// It shows every empty slot, and the waiting points.
    Frame frame() const;

private:
    std::vector<PointId> waiting() const;

    Tree tree_;
    PointId held_ = no_point;
};

}  // namespace treeplane::practice
