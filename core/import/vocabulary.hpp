// The words that stand around points, in sentences and in programs. None of them is a name.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace treeplane {

enum class WordUse : std::uint8_t {
    other,  ///< It may be a name.
    joins,  ///< `and`: between two points of a list.
    links,  ///< `is at`: between a name and its point.
    makes,  ///< `Point`, `np.array`: a program calls it to make a point.
    adds,   ///< `insert`, `given`: the points after it are the data.
    asks,   ///< `nearest`, `delete`: the points after it are not.
    pads,   ///< `the following`: it changes nothing.
};

/// As in `point A`, where it is no part of the name.
constexpr std::string_view words_for_point = "point punkt punto ponto точка Точка 点 點 점";

/// In any letter case.
WordUse use_of(std::string_view word);

/// `A`, `p12`, `p_1`, `B'`, `α`, `甲`: what could be nothing but a name.
bool is_label(std::string_view word);

/// `y`, `e`, `i`, `a`: "and" in Spanish, Italian, Polish or Czech, but also a name.
inline bool is_short_and(std::string_view word) {
    return word == "y" || word == "e" || word == "i" || word == "a";
}

/// `one` to `twelve`, in lower case.
std::optional<int> number_in_words(std::string_view word);

/// Whether the word is among these, which have spaces between them.
bool is_among(std::string_view word, std::string_view words);

}  // namespace treeplane
