// What a student did in an exercise, in terms that let it be done again and marked.
#pragma once

#include "core/practice/quiz.hpp"
#include "core/practice/sketch.hpp"

namespace treeplane::practice {

/// All that decides an exercise.
struct Assignment {
    const Topic* topic = nullptr;
    Difficulty difficulty = Difficulty::medium;
    std::uint64_t seed = 1;
    Rules rules = {};

    bool operator==(const Assignment&) const = default;
    Exercise exercise() const { return make_exercise(*topic, difficulty, seed, rules); }
};

/// "kd-delete medium 7", and its rules if they are not the defaults.
std::string assignment_text(const Assignment& assignment);

/// A reply, a hint or a model answer. It names no node or point by its id, which another release may change.
struct Move {
    enum Kind : std::uint8_t { yes, no, slot, point, place, hint, model } kind;
    Path path = {};
    Point at = {};
};

/// A reply that the open question understands, as a move. The tree is that on show with the question.
Move move_for(const Reply& understood, const Tree& tree);

/// Makes a move in a quiz with an open question, whose workspace this is.
Feedback make_move(const Move& move, Quiz& quiz, Workspace& workspace);

struct Attempt {
    Assignment assignment;
    std::string task = {};
    std::vector<Move> moves = {};
    Score score = {};  ///< For the student's own progress. Grading does not read it.
    bool finished = false;
};

}  // namespace treeplane::practice
