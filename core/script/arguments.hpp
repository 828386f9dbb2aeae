// The kinds of argument that several commands share. Each function throws SyntaxError.
#pragma once

#include <cstdint>
#include <span>

#include "core/script/command.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {

/// `A (5,6)`, `(5,6)`, `A 5 6`, `5,6`, or `A` alone.
NamedPoint read_point(Scanner& in);
/// Here `A (5,6)` alone is two points: the stored A, and (5,6).
std::vector<NamedPoint> read_two_points(Scanner& in);

std::int64_t read_whole_number(Scanner& in, std::string_view expected);
/// The index of the word among the choices.
std::size_t read_choice(Scanner& in, std::span<const std::string_view> choices, std::string_view what);
const Structure* read_structure(Scanner& in);
std::string read_course(Scanner& in);
Setting read_setting(Scanner& in);
/// Takes `as=build`, if that comes next.
bool read_as_build(Scanner& in);

/// How many letters must be added, dropped or changed to turn one word into the other.
std::size_t edit_distance(std::string_view a, std::string_view b);

/// Fails at a word that is none of the choices, and offers the one that it is a slip for, if any.
[[noreturn]] void fail_among(const Scanner& in, std::span<const std::string_view> choices,
                             std::string_view what);

}  // namespace treeplane
