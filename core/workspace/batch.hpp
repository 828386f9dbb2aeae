// Many new points at once. A batch works on copies, so the tree that it started from stays as it was;
// but a few points for a large tree can go into that tree itself.
#pragma once

#include "core/tree/storage/hash_index.hpp"
#include "core/tree/tree.hpp"
#include "core/tuned/insert_all.hpp"

namespace treeplane {

class Batch {
public:
    /// `at_most` is how many points will be added, if that is known.
    Batch(const Tree& tree, std::size_t dims, std::size_t at_most = max_points);
    Batch(const Batch&) = delete;
    Batch& operator=(const Batch&) = delete;

    /// Makes room for so many new points.
    void expect(std::size_t count);
    /// The new point's id; or `no_point`, if its place is taken.
    PointId add(Coordinates place, std::string_view name = {});
    /// Puts the new points, which must have no names, in whole-point order. Nothing can be added after this.
    void sort_added();
    std::size_t added() const { return size() - tree_.size(); }
    /// Of the old points and the new.
    std::size_t size() const { return points_.size() + (slight_ ? tree_.size() : 0); }
    /// All of them; but only the new ones, if `at_most` was slight beside the tree.
    const PointStore& points() const { return points_; }

    /// A sentence, with a space before it, if the new points make an automatic world grow.
    std::string growth() const;

    /// A tree with all the points, old and new, waiting for a build.
    Tree ready_to_build() const;

    struct Result {
        Tree tree;
        bool built_instead = false;  ///< Inserting would have passed the limit on depth.
    };

    /// The tree with the new points inserted in order, or with all built. A point that the tree refuses goes
    /// to `skip` and is left out; without `skip`, it refuses the batch. Nothing can be added after this.
    Result finish(bool as_build, const OnRefusal& skip = {});

    /// Whether inserts into the tree itself would make what `finish` does, at less cost.
    bool fits_in_place(bool as_build) const;
    /// Does that, through an editor of that tree. Throws TooDeep, where `finish` would build instead.
    void insert_in_place(Editor& edit, const OnRefusal& skip = {}) const;

private:
    /// The id in `points_` of the first new point.
    PointId first_added() const { return slight_ ? 0 : tree_.points().next_id(); }
    /// Gives the new points ids in a tree.
    std::vector<PointId> handed_to(Tree& tree) const;
    std::optional<Box> bounds() const;
    Tree inserted(const OnRefusal& skip) const;

    const Tree& tree_;
    bool slight_;  // Then the old points are not copied, but looked up in the tree.
    PointStore points_;
    HashIndex places_;  // The stored points, by place.
};

}  // namespace treeplane
