#include "app/session/practice.hpp"

#include <chrono>

#include "app/session/guide.hpp"
#include "core/practice/standing.hpp"

namespace treeplane {

using namespace practice;

namespace {

std::uint64_t chance() {
    return static_cast<std::uint64_t>(std::chrono::system_clock::now().time_since_epoch().count());
}

/// Points out the reply that was right.
void reveal(const practice::Question& question, const Reply& right, Frame& frame) {
    if (right.slot && question.form == Form::cell) frame.now.here = right.slot;
    if (const NodeId node = right.slot ? frame.tree->at(*right.slot) : no_node; node != no_node)
        frame.now.tags.push_back({node, "this one", Role::answer});
    if (right.point == no_point) return;
    frame.now.point = right.point;
    frame.now.point_role = Role::answer;
    for (Tray::Item& item : frame.now.tray.items)
        item.role = item.point == right.point ? Role::answer : item.role;
}

}  // namespace

Practice::Practice(Session& session) : seed(fresh_seed({}, chance())), answers(session), session_(session) {}

Rules Practice::rules() const {
    if (aside_ && assignment_ && session_.workspace().revision() == revision_) return assignment_->rules;
    if (shows_homework_ && session_.workspace().revision() == revision_) return check.setup.rules;
    const Work& work = aside_ || !session_.work().illustrates ? session_.work() : session_.own_work();
    return work.workspace.entries().back().tree().rules();
}

void Practice::work_replaced() {
    stop();
    aside_ = false;
    assignment_.reset();
}

bool Practice::open_aside(const std::vector<Command>& commands) {
    Script script;
    for (const Command& command : commands) script.push_back({script.size() + 1, command});
    if (!session_.open_lesson(script)) return false;
    aside_ = true;
    return true;
}

Logbook& Practice::open_logbook() {
    if (logbook_) return *logbook_;
    try {
        return logbook_.emplace(read_logbook(session_.settings.logbook));
    } catch (const SyntaxError&) {
        return logbook_.emplace();
    }
}

void Practice::name_student(const std::string& name) {
    open_logbook().student = name;
    session_.settings.logbook = logbook_text(logbook());
}

void Practice::choose(const Topic& chosen) {
    topic = &chosen;
    const auto used = [&](const Attempt& one) {
        return one.finished && one.assignment.topic == topic && one.assignment.seed == seed;
    };
    if (seed_typed && std::none_of(logbook().attempts.begin(), logbook().attempts.end(), used)) return;
    difficulty = difficulty_for(logbook(), chosen);
    choose_fresh_seed();
}

void Practice::choose_next() {
    seed_typed = false;
    choose(next_topic(logbook()));
}

void Practice::choose_fresh_seed() {
    seed = fresh_seed(logbook(), chance());
    seed_typed = false;
}

void Practice::start_exercise() {
    start({topic, difficulty, seed, rules()});
}

void Practice::start_set(const ExerciseSet& set) {
    set_ = set;
    due_ = set.for_student(logbook().student);
    assignment_.reset();
    const practice::Assignment* next = next_due();
    start(next != nullptr ? *next : due_.front());
    follows_lesson_ = seed_typed = false;
}

void Practice::start_next() {
    if (const practice::Assignment* next = place_in_set() > 0 ? next_due() : nullptr) {
        start(*next);
        return;
    }
    choose_next();
    start_exercise();
}

std::size_t Practice::place_in_set() const {
    for (std::size_t i = 0; i < due_.size(); ++i) {
        if (assignment_ == due_[i]) return i + 1;
    }
    return 0;
}

const practice::Assignment* Practice::next_due() {
    for (std::size_t i = 0; i < due_.size(); ++i) {
        const practice::Assignment& one = due_[(place_in_set() + i) % due_.size()];
        const Attempt* attempt = logbook().attempt_at(one);
        if (assignment_ != one && (attempt == nullptr || !attempt->finished)) return &one;
    }
    return nullptr;
}

ExerciseSet Practice::shareable() const {
    return assignment_ && place_in_set() == 0 ? ExerciseSet{{*assignment_}} : set_;
}

void Practice::start(const practice::Assignment& assignment) {
    const Exercise exercise = assignment.exercise();
    std::vector<Command> commands = exercise.setup;
    commands.insert(commands.end(), exercise.operations.begin(), exercise.operations.end());
    const bool led = lesson_on_show(session_) != nullptr || (in_exercise() && follows_lesson_);
    if (!open_aside(commands)) return;
    follows_lesson_ = led;
    session_.show_tab(SideTab::practice);
    Quiz& quiz = quiz_.emplace(session_.workspace(), exercise);
    assignment_ = assignment;
    topic = assignment.topic;
    difficulty = assignment.difficulty;
    seed = assignment.seed;
    const Attempt* earlier = logbook().attempt_at(assignment);
    repeats_ = earlier != nullptr && earlier->finished;
    for (const Move& move : earlier != nullptr && !repeats_ ? earlier->moves : std::vector<Move>()) {
        if (quiz.question() != nullptr) make_move(move, quiz, session_.workspace());
    }
    session_.work().mark_unmodified();
    quiz_began(exercise.task);
}

void Practice::quiz_began(std::string task) {
    task_ = std::move(task);
    revision_ = session_.workspace().revision();
    session_.cancel();
    ++changes_;
}

void Practice::commands_ran(std::size_t first_entry) {
    stop();
    assignment_.reset();
    Workspace& workspace = session_.workspace();
    if (!predicts || first_entry >= workspace.entries().size()) return;
    const Playhead opening = workspace.playhead();
    const Playback playback = session_.playback;
    quiz_.emplace(workspace, first_entry);
    quiz_began("Predict: " + command_excerpt(workspace.entries()[first_entry].command, 60));
    if (question() != nullptr) return;
    // With nothing to decide, the command opens as it always does.
    stop();
    workspace.seek(opening);
    session_.playback = playback;
}

void Practice::stop() {
    quiz_.reset();
    feedback_.reset();
    answered_ = shows_homework_ = false;
    ++changes_;
}

const practice::Question* Practice::question() const {
    if (!quiz_) return nullptr;
    return answered_ ? &quiz_->last() : quiz_->question();
}

bool Practice::at_question() const {
    return question() != nullptr && session_.workspace().playhead() == question()->shown;
}

bool Practice::hides_regions() const {
    return asking() && (question()->tree_only || question()->form == Form::corner);
}

void Practice::return_to_question() {
    if (question() != nullptr) session_.seek(question()->shown);
}

void Practice::hold_playhead() {
    // After an undo, the questions would be about commands that are gone.
    if ((quiz_ || shows_homework_) && session_.workspace().revision() != revision_) stop();
    if (question() == nullptr || session_.workspace().playhead() < question()->shown) return;
    if (answered_ && !at_question()) go_on();
    if (!at_question() || session_.playback.playing()) return_to_question();
}

void Practice::note(const Move& move) {
    if (!assignment_ || !quiz_ || repeats_) return;
    Attempt* attempt = open_logbook().attempt_at(*assignment_);
    if (attempt == nullptr) attempt = &open_logbook().begin(*assignment_, task_);
    attempt->moves.push_back(move);
    attempt->score = quiz_->score();
    attempt->finished = quiz_->question() == nullptr;
    session_.settings.logbook = logbook_text(logbook());
}

void Practice::take(Feedback feedback, Score before, const Move& move) {
    answered_ = feedback.kind == Feedback::right || feedback.kind == Feedback::model;
    feedback_ = std::move(feedback);
    // A second miss or hint changes no mark, and need not be kept.
    const Score after = quiz()->score();
    if (answered_ || after.tried != before.tried || after.hints != before.hints) note(move);
    revision_ = session_.workspace().revision();
    // A choice among ties rewrites the exercise's delete, which is nothing to be saved.
    if (assignment_) session_.work().mark_unmodified();
    return_to_question();
    session_.cancel();
    session_.view.hovered.reset();
    ++changes_;
}

void Practice::reply(const Reply& reply) {
    if (!quiz_ || !asking()) {
        // The click was on the tree of another step, so it cannot be an answer.
        return_to_question();
        return;
    }
    const Tree& tree = session_.workspace().tree();
    replied_ = understood(*question(), tree, reply);
    const Move move = move_for(replied_.value_or(Reply{.yes = false}), tree);
    const Score before = quiz_->score();
    take(quiz_->answer(reply), before, move);
}

void Practice::hint() {
    if (!quiz_ || question() == nullptr || answered_) return;
    const Score before = quiz_->score();
    take(quiz_->hint(), before, {Move::hint});
}

void Practice::model_answer() {
    if (!quiz_ || question() == nullptr || answered_) return;
    const Score before = quiz_->score();
    replied_.reset();
    take(quiz_->model_answer(), before, {Move::model});
}

void Practice::go_on() {
    if (!std::exchange(answered_, false)) return;
    feedback_.reset();
    session_.seek(question() != nullptr ? question()->shown : session_.workspace().end());
    ++changes_;
}

const Frame& Practice::frame(std::size_t side) {
    if (side != 0 || !at_question()) return answers.frame(side);
    if (std::exchange(framed_, changes_) != changes_) {
        frame_ = posed(*question(), session_.workspace().frame());
        if (answered_) reveal(*question(), replied_.value_or(question()->right.front()), frame_);
    }
    return frame_;
}

void Practice::enter_homework() {
    // The steps of the last check, or an exercise, are not the student's own work.
    if (!aside_ || check.setup.structure == nullptr) check.begin(session_.workspace(), rules());
    check.page = HomeworkCheck::Page::form;
    session_.cancel();
}

void Practice::show_homework_steps() {
    if (!check.marking) return;
    const Playhead step = check.marking->step;
    if (!open_aside(check.marking->commands)) return;
    session_.seek(step);
    session_.show_tab(SideTab::steps);
    shows_homework_ = true;
    revision_ = session_.workspace().revision();
}

const Marking* Practice::marking() const {
    const std::optional<Marking>& marked = check.marking;
    return shows_homework_ && marked && session_.workspace().playhead() == marked->step ? &*marked : nullptr;
}

}  // namespace treeplane
