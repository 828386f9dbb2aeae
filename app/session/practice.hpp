// Practice in the window: an exercise or a predicted operation, and the student's logbook. It knows nothing
// of widgets.
#pragma once

#include "app/session/answers.hpp"
#include "app/session/homework_check.hpp"
#include "core/practice/exercise_set.hpp"
#include "core/practice/logbook.hpp"

namespace treeplane {

class Session;

class Practice {
public:
    explicit Practice(Session& session);

    /// Those of the work on show; but in a built-in lesson, those of the user's own.
    Rules rules() const;

    // ---- Exercises.

    /// With a fresh seed, and the difficulty that the student has come to in it. A seed that was
    /// typed stays, with its difficulty, until that topic has been finished with it.
    void choose(const practice::Topic& chosen);
    /// A weak topic, with a fresh seed.
    void choose_next();
    void choose_fresh_seed();
    /// Opens the chosen exercise as a lesson is opened, so that the user's own work waits. One that was left
    /// unfinished goes on from where it was.
    void start_exercise();
    bool in_exercise() const { return quiz_ && assignment_; }
    /// Of the exercise on show, or null.
    const practice::Topic* exercise_topic() const { return assignment_ ? assignment_->topic : nullptr; }
    /// Whether a lesson has led to it, so that the next lesson is the way on.
    bool follows_lesson() const { return follows_lesson_; }
    /// Whether the exercise has been finished before, so that this time does not count.
    bool repeats() const { return repeats_; }

    // ---- Exercises that a lecturer has set.

    /// Starts the first that is unfinished. A personal set goes by the logbook's name.
    void start_set(const practice::ExerciseSet& set);
    /// The set's next, if there is one; or else a weak topic.
    void start_next();
    /// The student's own exercises, of the set that was opened last.
    const std::vector<practice::Assignment>& due() const { return due_; }
    /// Which of them is on show, from 1; or 0.
    std::size_t place_in_set() const;
    /// The next of them that is unfinished, other than the one on show; or null.
    const practice::Assignment* next_due();
    /// What a link to the exercise on show holds: its whole set, or else itself.
    practice::ExerciseSet shareable() const;

    const practice::Logbook& logbook() { return open_logbook(); }
    void name_student(const std::string& name);

    // ---- Questions.

    /// Null unless an exercise or a prediction is under way, or has just ended.
    const practice::Quiz* quiz() const { return quiz_ ? &*quiz_ : nullptr; }
    /// The open question; or the one that has been answered, until the student goes on; or null.
    const practice::Question* question() const;
    bool answered() const { return answered_; }
    /// Whether the playhead is at that question, and not looking back at an earlier step.
    bool at_question() const;
    bool asking() const { return at_question() && !answered_; }
    const std::string& task() const { return task_; }
    /// It is always about `question()`.
    const std::optional<practice::Feedback>& feedback() const { return feedback_; }

    /// A click in either view, or a yes or no.
    void reply(const practice::Reply& reply);
    void hint();
    void model_answer();
    /// From an answered question to the next.
    void go_on();
    void return_to_question();
    /// Drops the questions and the verdict. The commands stay.
    void stop();

    // ---- Homework.

    void enter_homework();
    /// Opens the marked homework as a lesson, at the step where it goes wrong.
    void show_homework_steps();
    /// The verdict, while the playhead is at that step.
    const practice::Marking* marking() const;

    // ---- What the session and the views call.

    void work_replaced();
    void commands_ran(std::size_t first_entry);
    /// Before anything is drawn: keeps the playhead from passing the question.
    void hold_playhead();
    bool takes_clicks() const { return question() != nullptr; }
    /// Whether the region of a node under the pointer would give the answer away.
    bool hides_regions() const;
    /// What a side's views show: the workspace's frame, unless a question or an answer adds to it.
    const Frame& frame(std::size_t side);
    /// Rises whenever that changes while the playhead does not.
    std::size_t changes() const { return changes_; }

    const practice::Topic* topic = &practice::topics().front();
    practice::Difficulty difficulty = practice::Difficulty::medium;
    std::uint64_t seed = 1;
    bool seed_typed = false;
    bool predicts = false;  ///< Whether each new operation is put as questions.
    HomeworkCheck check;
    Answers answers;

private:
    /// False if it was cancelled.
    bool open_aside(const std::vector<Command>& commands);
    void start(const practice::Assignment& assignment);
    void quiz_began(std::string task);
    void take(practice::Feedback feedback, practice::Score before, const practice::Move& move);
    void note(const practice::Move& move);
    practice::Logbook& open_logbook();

    Session& session_;
    std::optional<practice::Quiz> quiz_;
    std::optional<practice::Assignment> assignment_;
    std::optional<practice::Logbook> logbook_;
    practice::ExerciseSet set_;
    std::vector<practice::Assignment> due_;
    bool aside_ = false;  // The work on show was opened from here.
    bool repeats_ = false;
    bool follows_lesson_ = false;
    bool answered_ = false;
    bool shows_homework_ = false;
    std::string task_;
    std::optional<practice::Feedback> feedback_;
    std::optional<practice::Reply> replied_;  // To the question that has been answered.
    std::size_t revision_ = 0;                // Of the workspace, as the quiz or the marking left it.
    std::size_t changes_ = 0;
    Frame frame_;
    std::optional<std::size_t> framed_;  // The changes that `frame_` covers.
};

}  // namespace treeplane
