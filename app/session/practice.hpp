// Practice in the window: an exercise, a predicted operation or a homework check. It knows nothing of
// widgets.
#pragma once

#include "core/practice/drawing.hpp"
#include "core/practice/exercise.hpp"
#include "core/practice/homework.hpp"
#include "core/practice/quiz.hpp"

namespace treeplane {

class Session;

class Practice {
public:
    explicit Practice(Session& session) : session_(session) {}

    /// The user's own; or, if they were changed in an exercise or a homework check, those.
    Rules rules() const;

    // ---- Questions.

    /// Opens the chosen exercise as a lesson is opened, so that the user's own work waits.
    void start_exercise();
    /// Null unless an exercise or a prediction is under way, or has just ended.
    const practice::Quiz* quiz() const { return quiz_ ? &*quiz_ : nullptr; }
    /// The open question, or null.
    const practice::Question* question() const { return quiz_ ? quiz_->question() : nullptr; }
    /// Whether the playhead is at the open question, and not looking back at an earlier step.
    bool asking() const;
    const std::string& task() const { return task_; }
    bool in_exercise() const { return quiz_ && is_exercise_; }
    const std::optional<practice::Feedback>& feedback() const { return feedback_; }

    /// A click in either view, or a yes or no. It goes to the drawing, if there is one.
    void reply(const practice::Reply& reply);
    void hint();
    void model_answer();
    void return_to_question();
    /// Drops the questions, the drawing and the verdict. The commands stay.
    void stop();

    // ---- Homework. These return why the homework cannot be used, if it cannot.

    /// Asks for the dialog. With nothing entered yet, the given tree is the one on show.
    void enter_homework();
    /// Opens the homework as a lesson, at the step where it goes wrong.
    std::optional<std::string> check_homework();
    std::optional<std::string> begin_drawing();
    /// Writes the drawing into the homework's result, and returns to the dialog.
    void end_drawing();
    const practice::Drawing* drawing() const { return drawing_ ? &*drawing_ : nullptr; }
    /// The verdict, while the playhead is at its step.
    const practice::Marking* marking() const;
    /// The structure, rules and world under which homework is marked: those of the user's own work.
    const Setup& homework_setup() const { return homework_setup_; }

    // ---- What the session and the views call.

    void work_replaced();
    void commands_ran(std::size_t first_entry);
    /// Before anything is drawn: keeps the playhead from passing the open question.
    void hold_playhead();
    bool takes_clicks() const { return question() != nullptr || drawing_; }
    /// What a side's views show: the workspace's frame, unless a question or the drawing stands in for it.
    const Frame& frame(std::size_t side);
    /// Rises whenever that changes while the playhead does not.
    std::size_t changes() const { return changes_; }

    const practice::Topic* topic = practice::topic_named("kd-delete");
    practice::Difficulty difficulty = practice::Difficulty::medium;
    std::uint64_t seed = 1;
    bool predicts = false;  ///< Whether each new operation is put as questions.
    practice::Homework homework;
    bool entering_homework = false;  ///< Whether its dialog is open.

private:
    void open_aside(const std::vector<Command>& commands);
    void begin_quiz(std::size_t first_entry, practice::Subject subject, std::string task);
    void take(practice::Feedback feedback);
    void draw(const practice::Reply& reply);

    Session& session_;
    std::optional<practice::Quiz> quiz_;
    bool aside_ = false;  // The work on show was opened from here.
    bool is_exercise_ = false;
    std::string task_;
    std::optional<practice::Feedback> feedback_;
    std::optional<practice::Drawing> drawing_;
    std::optional<practice::Drawing> last_drawing_;
    practice::Homework
        drawn_for_;  // While the homework is still this, the last drawing can be taken up again.
    std::optional<practice::Marking> marking_;
    Setup homework_setup_;
    std::size_t revision_ = 0;  // Of the workspace, as the quiz or the marking left it.
    std::size_t changes_ = 0;
    Frame frame_;
    std::optional<std::size_t> framed_;  // The changes that `frame_` covers.
};

}  // namespace treeplane
