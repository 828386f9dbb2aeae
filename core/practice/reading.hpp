// Reading what a student types into the homework check, beside the trees of sketch.hpp.
#pragma once

#include "core/base/limits.hpp"
#include "core/practice/sketch.hpp"
#include "core/script/parser.hpp"

namespace treeplane::practice {

/// Points and lines in a row, parted by spaces, commas, arrows or `and`; or `none`. Names are looked up in
/// `model`. Throws SyntaxError.
std::vector<Part> read_row(std::string_view text, const Tree& model);

/// Whether the text says that a point was found, or that it was not. Throws SyntaxError.
bool read_found(std::string_view text);

/// `insert A, then delete B`. A choice among ties is left out: finding it is the check's work. Throws
/// Refusal.
std::vector<Command> operation_commands(std::string_view text);

/// The Refusal for a fault in one part of the homework. `shift` is added to its column.
Refusal unreadable(std::string_view part, const SyntaxError& error, std::ptrdiff_t shift = 0);

/// Calls `read`, with that Refusal in place of a SyntaxError.
template <class Read>
auto read_part(std::string_view part, Read read, std::ptrdiff_t shift = 0) {
    try {
        return read();
    } catch (const SyntaxError& error) {
        throw unreadable(part, error, shift);
    }
}

}  // namespace treeplane::practice
