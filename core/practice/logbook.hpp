// A student's exercises, as they are kept from one start to the next and as they are handed in.
// docs/practice.md has the format.
#pragma once

#include "core/practice/attempt.hpp"
#include "core/script/scanner.hpp"

namespace treeplane::practice {

inline constexpr std::string_view hand_in_ending = ".handin";
/// The oldest are forgotten; and a file with more is refused.
inline constexpr std::size_t most_attempts = 500;
inline constexpr std::size_t most_moves = 1000;

/// Only the first attempt at an exercise is in it: by the second, the answers are known.
struct Logbook {
    std::string student;
    std::vector<Attempt> attempts = {};  ///< The latest last.

    /// Null if there is none.
    Attempt* attempt_at(const Assignment& assignment);
    const Attempt* attempt_at(const Assignment& assignment) const;
    Attempt& begin(const Assignment& assignment, std::string task);
};

/// One a line.
std::string moves_text(const Attempt& attempt);
std::string logbook_text(const Logbook& logbook);
/// Throws SyntaxError.
Logbook read_logbook(std::string_view text);

// ---- What a file of exercises shares with it. Both throw SyntaxError.

/// A file that begins with `treeplane WORD VERSION`, and ends with `end`.
struct FileKind {
    std::string_view word;
    std::string_view noun;
    std::uint64_t version;
};

/// Gives `read` each line between the two.
void read_lines(std::string_view text, const FileKind& kind, const std::function<void(Scanner&)>& read);
/// What `assignment_text` writes.
Assignment read_exercise(Scanner& in);

}  // namespace treeplane::practice
