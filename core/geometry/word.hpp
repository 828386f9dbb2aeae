// Text as a coordinate.
//
// A word is carried in a double that lies far past the limit on numbers, so that every algorithm compares it
// as it does a number. The low bits say which text it is. The high bits are its seat among the words of its
// axis, which a tree gives it (`Lexicon`). Words can be ordered once they are seated, but never subtracted.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/geometry/number.hpp"

namespace treeplane {

using WordId = std::uint32_t;
using Seat = std::uint32_t;

/// `*`, in a corner of a box: no bound. It is neither a number nor a word.
inline constexpr double no_bound = 0x1p1001;

/// The words of an axis sit so far apart. The seats between are for words that a query only mentions.
inline constexpr Seat seat_spacing = 4;

inline bool is_word(double value) {
    return value > no_bound && value < 2 * no_bound;
}
bool has_words(Coordinates place);
bool has_open_bound(Coordinates place);

/// A text has one id for as long as the program runs. The word has no seat yet.
double word_for(std::string_view text);
std::string_view word_text(double word);

WordId id_of_word(double word);
Seat seat_of(double word);
double seated_word(WordId id, Seat seat);

/// Where a coordinate is drawn: a number at itself, and the words of an axis at 1, 2, 3 and so on.
inline double position_of(double value) {
    return is_word(value) ? static_cast<double>(seat_of(value)) / seat_spacing : value;
}

/// Whether two words would stand in another order, or be the same, if capitals were small letters.
bool case_decides(double a, double b);

/// Text in quotes, as a script writes it.
std::string in_quotes(std::string_view text);

}  // namespace treeplane
