// Numbers as text, the same in every locale and on every platform.
#pragma once

#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>

#include "core/geometry/point.hpp"

namespace treeplane {

/// The shortest text that reads back as exactly this number. A word comes in quotes.
std::string number_text(double value);

/// "12,345": a count, for people.
std::string count_text(std::size_t count);

/// "1 point", "12,345 points".
std::string count_text(std::size_t count, std::string_view noun);

/// "(5, 6)" for people; with "," as the separator, "(5,6)" for scripts.
std::string place_text(Coordinates place, std::string_view separator = ", ");

/// The number that the whole of the text spells, if it is one. "inf" and "nan" count, and -0 reads as 0.
std::optional<double> read_number(std::string_view text);

/// For a hash or a key. The browser build's library has no std::bit_cast.
inline std::uint64_t bits_of(double value) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    return bits;
}

}  // namespace treeplane
