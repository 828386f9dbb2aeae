#include "core/practice/grading.hpp"

#include <fmt/format.h>

#include "core/base/limits.hpp"
#include "core/base/progress.hpp"

namespace treeplane::practice {
namespace {

GradedExercise graded(const Attempt& attempt) {
    const auto refuse = [&](std::string_view why) {
        throw Refusal(fmt::format("in the exercise {}, {}", assignment_text(attempt.assignment), why));
    };
    const Exercise exercise = attempt.assignment.exercise();
    if (exercise.task != attempt.task) refuse("the task is not the one that its seed gives");
    Workspace workspace;
    set_up(exercise, workspace);
    Quiz quiz(workspace, exercise);
    for (const Move& move : attempt.moves) {
        if (quiz.question() == nullptr) refuse("there are more answers than questions");
        if (make_move(move, quiz, workspace).kind == Feedback::unclear)
            refuse(fmt::format("an answer does not fit question {}", quiz.answered() + 1));
    }
    GradedExercise result{attempt.assignment,         exercise.task,      quiz.score(), {},
                          quiz.question() == nullptr, moves_text(attempt)};
    for (std::size_t i = 0; i < quiz.questions().size(); ++i)
        result.questions.emplace_back(quiz.questions()[i].text, i < quiz.answered() && quiz.results()[i]);
    return result;
}

}  // namespace

Score Grade::score() const {
    Score sum;
    for (const GradedExercise& exercise : exercises) {
        sum.right += exercise.score.right;
        sum.tried += exercise.score.tried;
        sum.total += exercise.score.total;
        sum.hints += exercise.score.hints;
    }
    return sum;
}

const GradedExercise* Grade::exercise_at(const Assignment& assignment) const {
    for (const GradedExercise& exercise : exercises) {
        if (exercise.assignment == assignment) return &exercise;
    }
    return nullptr;
}

Grade grade(const Logbook& logbook) {
    Grade result{logbook.student, {}};
    for (const Attempt& attempt : logbook.attempts) {
        stop_if_cancelled();
        if (logbook.attempt_at(attempt.assignment) == &attempt) result.exercises.push_back(graded(attempt));
    }
    return result;
}

std::vector<Assignment> set_exercises(std::span<const Grade> grades) {
    std::map<std::string, std::pair<std::size_t, Assignment>> students;
    for (const Grade& one : grades) {
        for (const GradedExercise& exercise : one.exercises) {
            auto& [count, assignment] = students[assignment_text(exercise.assignment)];
            ++count;
            assignment = exercise.assignment;
        }
    }
    std::vector<Assignment> set;
    const std::size_t several = std::min(grades.size(), std::max<std::size_t>(2, grades.size() / 10));
    for (const auto& [text, done] : students) {
        if (done.first >= several && set.size() < 20) set.push_back(done.second);
    }
    return set;
}

std::vector<MissedQuestion> most_missed(std::span<const Grade> grades, std::size_t count) {
    std::vector<MissedQuestion> all;
    std::unordered_map<std::string, std::size_t> index;
    for (const Grade& one : grades) {
        for (const GradedExercise& exercise : one.exercises) {
            // Two questions of an exercise may be worded alike.
            std::unordered_map<std::string, std::size_t> seen;
            for (const auto& [text, right] : exercise.questions) {
                const std::string key =
                    fmt::format("{}|{}|{}", assignment_text(exercise.assignment), text, seen[text]++);
                const std::size_t at = index.try_emplace(key, all.size()).first->second;
                if (at == all.size()) all.push_back({exercise.assignment, exercise.task, text});
                ++all[at].asked;
                all[at].missed += right ? 0 : 1;
            }
        }
    }
    std::erase_if(all, [](const MissedQuestion& question) { return question.missed == 0; });
    std::stable_sort(all.begin(), all.end(),
                     [](const MissedQuestion& a, const MissedQuestion& b) { return a.missed > b.missed; });
    all.resize(std::min(all.size(), count));
    return all;
}

}  // namespace treeplane::practice
