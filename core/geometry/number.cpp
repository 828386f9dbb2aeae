#include "core/geometry/number.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "core/geometry/word.hpp"

namespace treeplane {

std::string number_text(double value) {
    if (value == no_bound) return "*";
    if (is_word(value)) return in_quotes(word_text(value));
    return fmt::format("{}", value + 0.0);  // Adding zero turns -0 into 0.
}

std::string count_text(std::size_t count) {
    return count < 1000 ? std::to_string(count)
                        : fmt::format("{},{:03}", count_text(count / 1000), count % 1000);
}

std::string count_text(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count_text(count), noun, count == 1 ? "" : "s");
}

std::string place_text(Coordinates place, std::string_view separator) {
    std::string text = "(";
    for (Axis axis = 0; axis < place.size(); ++axis) {
        if (axis > 0) text += separator;
        text += number_text(place[axis]);
    }
    return text + ")";
}

std::optional<double> read_number(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    const char* const first = text.data();
    const char* const last = first + text.size();
    double value = 0;
    const auto [end, error] = fast_float::from_chars(first, last, value);
    // Newer versions of the library call an overflow an error, but still give infinity.
    if (end != last || (error != std::errc() && error != std::errc::result_out_of_range)) return std::nullopt;
    // These are far past every limit, and must not pass for words.
    if (value == no_bound || is_word(value)) return std::numeric_limits<double>::infinity();
    return value + 0.0;
}

}  // namespace treeplane
