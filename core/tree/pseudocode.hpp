// An algorithm as the lines that a student reads beside its steps.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry/box.hpp"

namespace treeplane {

enum class Routine : std::uint8_t {
    search,
    insert,
    remove,
    min,
    max,
    build,
    split,
    circle,
    box,
    nearest,
    splice,
    count
};

constexpr Routine extreme_routine(Side side) {
    return side == Side::low ? Routine::min : Routine::max;
}

struct Listing {
    static constexpr std::size_t no_line = std::numeric_limits<std::size_t>::max();
    std::vector<std::string> lines;
    std::size_t current = no_line;
};

/// Followed to the letter, it gives the result that is shown. Its lines stay within 36 characters, which is
/// what the side panel shows in the smallest window.
struct Pseudocode {
    struct Line {
        std::string text;
        std::string_view names = {};  ///< What steps call this line by, parted by spaces.
    };
    using Lines = std::vector<Line>;
    Lines lines;

    bool has(std::string_view name) const;
    /// With the line of that name as the current one.
    Listing at(std::string_view name) const;
    /// Without the lines that call it on the whole tree, for when another algorithm has called it.
    Pseudocode as_subroutine() const;
};

Pseudocode::Lines operator+(Pseudocode::Lines a, const Pseudocode::Lines& b);

/// The lines, or none.
inline Pseudocode::Lines only_if(bool wanted, const Pseudocode::Lines& lines) {
    return wanted ? lines : Pseudocode::Lines();
}

constexpr std::string_view side_word(Side side) {
    return side == Side::low ? "left" : "right";
}
constexpr std::string_view extreme_word(Side side) {
    return side == Side::low ? "minimum" : "maximum";
}
constexpr std::string_view least_word(Side side) {
    return side == Side::low ? "least" : "greatest";
}
constexpr std::string_view routine_word(Side side) {
    return side == Side::low ? "min" : "max";
}

}  // namespace treeplane
