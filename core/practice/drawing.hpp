// A tree of any structure, put together by hand. Nothing keeps it valid: it is there to be marked.
#pragma once

#include "core/explain/frame.hpp"
#include "core/practice/sketch.hpp"

namespace treeplane::practice {

/// What is picked up: a waiting point; one point of a leaf; or, with no point, a node and all below it.
struct Piece {
    std::optional<Slot> slot = {};
    PointId point = no_point;

    bool operator==(const Piece&) const = default;
};

/// A drawing is of slots that wait to be filled, and a list of entries has none. `Drawing` refuses it.
bool can_be_drawn(const Structure& structure);

/// Each change makes the tree anew, so slots from before it are void. Points keep their ids.
class Drawing {
public:
    /// A tree like `model`. Every point that the model has or once had waits, unless `start` places it.
    explicit Drawing(const Tree& model, Outline start = {});

    const Tree& tree() const { return tree_; }
    bool waits(PointId point) const;
    /// In the notation that the homework check reads.
    std::string text() const;

    /// Onto an empty slot, a piece hangs there. Onto a leaf, a point joins it. Onto a node with a point, a
    /// point takes that one's place; as in a delete, it leaves an old copy behind unless it had no children.
    /// Onto anything else, a subtree takes the place of what was there.
    void move(const Piece& piece, Slot onto);
    /// Its points wait again.
    void remove(const Piece& piece);
    /// The points of a subtree wait again.
    void take_off(Slot slot) { remove({slot}); }
    /// Divides a leaf, whose points then wait; or gives a divider another line. Without a line, a cell is cut
    /// in the middle.
    void divide(Slot slot, const std::optional<Cut>& line);
    /// One leaf takes the place of a subtree, with all its points.
    void merge(Slot slot);
    void start_from(Outline outline) { change(std::move(outline)); }

    bool can_undo() const { return present_ > 0; }
    bool can_redo() const { return present_ + 1 < history_.size(); }
    void undo();
    void redo();

    /// The waiting point in hand, or `no_point`.
    PointId held() const { return held_; }
    /// Takes a waiting point in hand. In an empty tree it becomes the root at once.
    void pick(PointId point);
    /// Hangs the point in hand in an empty slot.
    void hang(Slot slot);

    /// It shows every empty slot, and the waiting points.
    Frame frame() const;

private:
    const Outline& outline() const { return history_[present_]; }
    void change(Outline changed);
    void show(std::size_t index);

    Tree tree_;
    std::vector<Outline> history_;
    std::size_t present_ = 0;
    PointId held_ = no_point;
};

}  // namespace treeplane::practice
