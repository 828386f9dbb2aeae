// The words on each axis that holds text, in order. A word's rank here is its seat (core/geometry/word.hpp).
#pragma once

#include <span>
#include <vector>

#include "core/geometry/word.hpp"

namespace treeplane {

/// What becomes of the coordinates on one axis when words come or go.
struct Reseating {
    Axis axis = 0;
    std::vector<Seat> seats;  ///< By a word's old rank.
    /// A lone new word, with its seat. A point whose insert was undone still has it, at some old seat.
    double arrival = no_bound;

    void operator()(double& value) const;
    /// For places that stand one after another.
    void operator()(std::span<double> places, std::size_t dims) const;
};

/// Like its points, a tree's words are not forgotten when they are deleted: old steps still speak of them.
class Lexicon {
public:
    bool empty() const;
    bool holds_text(Axis axis) const { return count(axis) > 0; }
    std::size_t count(Axis axis) const { return axis < axes_.size() ? axes_[axis].size() : 0; }
    /// The word of that rank, from 0.
    double word(Axis axis, std::size_t rank) const;
    bool knows(Axis axis, double word) const { return seat_of(seated(axis, word)) % seat_spacing == 0; }

    /// A word that is not known gets the seat midway between its neighbours. Numbers stay as they are.
    double seated(Axis axis, double value) const;
    Point seated(Point place) const;

    /// Repeats, and words that are known, are passed over.
    Reseating add(Axis axis, std::vector<WordId> words);
    Reseating remove(Axis axis, WordId word);

private:
    /// How many of the axis's words come before this one.
    std::size_t rank_for(Axis axis, WordId word) const;

    std::vector<std::vector<WordId>> axes_;
};

}  // namespace treeplane
