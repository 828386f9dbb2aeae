// The coordinates and names of a tree's points.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/tree/storage/extents.hpp"
#include "core/tree/storage/lexicon.hpp"
#include "core/tree/storage/names.hpp"

namespace treeplane {

/// A point is never forgotten, only marked as no longer stored, so that old steps can still speak of it.
class PointStore {
public:
    explicit PointStore(std::size_t dims = 0) : dims_(dims), extents_(dims) {}

    /// 0 until the first point has fixed it.
    std::size_t dims() const { return dims_; }
    /// How many points are stored.
    std::size_t size() const { return size_; }
    PointId next_id() const { return static_cast<PointId>(stored_.size()); }

    Coordinates operator[](PointId id) const { return {coordinates_.data() + id * dims_, dims_}; }
    std::string_view name(PointId id) const { return names_.of(id); }
    bool stored(PointId id) const { return stored_[id]; }

    /// The stored points, in insertion order.
    std::vector<PointId> all() const;
    /// The earliest stored point of that name, or `no_point`.
    PointId named(std::string_view name) const { return names_.earliest(name); }
    /// The smallest box that holds the stored points, if there are any. It is kept, not measured.
    std::optional<Box> bounds() const;
    /// The same for any two stores with the same numbers for places; for others, by a chance of 1 in 2⁶⁴.
    std::uint64_t fingerprint() const { return fingerprint_; }

    /// Gives a point an id. It does not count as stored yet.
    PointId add(Coordinates place, std::string_view name = {});
    void set_stored(PointId id, bool stored);
    void set_place(PointId id, Coordinates place);

    const Lexicon& words() const { return words_; }
    /// Both move the points to their words' new seats, and return how, for whoever has copies of them.
    Reseating add_words(Axis axis, std::vector<WordId> words) {
        return reseat(words_.add(axis, std::move(words)));
    }
    Reseating remove_word(Axis axis, WordId word) { return reseat(words_.remove(axis, word)); }

    /// Makes sure of room for so many more points.
    void make_room(std::size_t more) { coordinates_.make_room(coordinates_.size() + more * dims_); }
    /// Makes sure that the next few points will not move all the others.
    void leave_room();

private:
    Reseating reseat(Reseating moves);

    std::size_t dims_;
    std::size_t size_ = 0;
    std::uint64_t fingerprint_ = 0;
    BigArray<double> coordinates_;
    std::vector<bool> stored_;
    Names names_;
    Extents extents_;
    Lexicon words_;
};

std::uint64_t hash_of_place(Coordinates place);

inline NamedPoint named_point(const PointStore& points, PointId id) {
    return {Point(points[id]), std::string(points.name(id))};
}

/// The point's name, or else its place: "A" or "(5, 6)".
std::string label(const PointStore& points, PointId id);

}  // namespace treeplane
