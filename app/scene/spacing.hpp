// Where the words of a text axis are drawn: evenly, in order, over as much room as the other axes take.
#pragma once

#include "core/tree/tree.hpp"

namespace treeplane {

struct Spacing {
    Point gaps = Point::filled(max_dims, 1);    ///< From one word of an axis to the next.
    Point widths = Point::filled(max_dims, 0);  ///< Of the widest label of each axis, on the screen.

    /// A number is drawn at itself.
    double position(Axis axis, double value) const {
        return is_word(value) ? position_of(value) * gaps[axis] : value;
    }
    Point position(Coordinates place) const;
    Box position(const Box& box) const { return {position(box.low), position(box.high)}; }

    /// The other way round: on a text axis, the nearest word.
    Point place_at(const Lexicon& words, Point drawn) const;
    /// The words that are drawn from one position to another; of many, only some, at least `least` apart.
    std::vector<double> words_between(const Lexicon& words, Axis axis, double from, double to,
                                      double least) const;

    bool operator==(const Spacing&) const = default;
};

/// For a picture of these axes.
Spacing spacing_for(const Tree& tree, std::initializer_list<Axis> shown);

/// A word without its quotes, and cut short if it is long.
std::string word_label(double word);

}  // namespace treeplane
