// A homework question, as the commands that it asks for.
#pragma once

#include "core/script/command.hpp"

namespace treeplane {

/// A sentence or a clause, and what was made of it.
struct Clause {
    std::string text;
    std::vector<Command> commands;     ///< None, if it was not understood.
    std::vector<std::string> unknown;  ///< The words that its commands leave out.
    std::vector<std::string> guesses;  ///< Sentences.
    bool introduces = false;           ///< It has no commands, but only announces the points that follow.
};

/// The clauses are in the order in which their commands should run, which puts a tree, its rules and its
/// world before its points. A text that is too long for a question has none. `present` is the structure in
/// use.
std::vector<Clause> read_assignment(std::string_view text, const Structure& present);

std::vector<Command> commands_of(const std::vector<Clause>& clauses);

/// Whether words that were left out could change an answer: they have a point, or speak of a rule or an
/// operation.
bool may_matter(std::string_view words);

/// Whether the line reads as a sentence, and not as a command or a row of a table.
bool is_sentence(std::string_view line);

}  // namespace treeplane
