#include "core/practice/quiz.hpp"
#include "core/base/lists.hpp"

namespace treeplane::practice {

Quiz::Quiz(Workspace& workspace, std::size_t first_entry, Subject subject)
    : Quiz(workspace, first_entry, subject, false) {}

Quiz::Quiz(Workspace& workspace, const Exercise& exercise)
    : Quiz(workspace, exercise.setup.size() + 1, exercise.subject, true) {}

Quiz::Quiz(Workspace& workspace, std::size_t first_entry, Subject subject, bool is_exercise)
    : workspace_(&workspace), subject_(subject), is_exercise_(is_exercise) {
    gather(first_entry);
    show();
}

void Quiz::gather(std::size_t first_entry) {
    std::erase_if(questions_, [&](const Question& one) { return one.shown.entry >= first_entry; });
    for (std::size_t entry = first_entry;
         entry < workspace_->entries().size() && questions_.size() < open_ + most_questions; ++entry) {
        for (Question& one : questions_on(*workspace_, entry, subject_)) {
            one.tree_only = is_exercise_ && one.form == Form::cell;
            questions_.push_back(std::move(one));
        }
    }
}

Score Quiz::score() const {
    const auto right = static_cast<std::size_t>(std::count(results_.begin(), results_.end(), true));
    return {right, open_ + (missed_ ? 1 : 0), questions_.size(), hints_};
}

std::string Quiz::objection(const Reply& reply) const {
    const Question& asked = questions_.at(open_);
    const std::string reason = asked.objection ? asked.objection(workspace_->tree(), reply) : asked.facts;
    if (reason.empty()) return asked.hint;
    return missed_ || !asked.objection ? reason + " " + asked.hint : reason;
}

Feedback Quiz::answer(const Reply& reply) {
    show();
    const Question& asked = questions_.at(open_);
    const std::optional<Reply> meant = understood(asked, workspace_->tree(), reply);
    if (!meant) return {Feedback::unclear, std::string(instruction(asked, workspace_->tree()))};
    if (!contains(asked.right, *meant)) {
        Feedback feedback{Feedback::wrong, objection(*meant)};
        missed_ = true;
        return feedback;
    }
    if ((asked.replacement || asked.tie) && *meant != asked.right.front()) take(*meant);
    Feedback feedback{Feedback::right, questions_.at(open_).answer};
    advance(!missed_);
    return feedback;
}

/// Runs the command again with the choice written into it, and then the commands after it.
void Quiz::take(const Reply& replacement) {
    const std::size_t entry = question()->shown.entry;
    std::vector<Command> commands{question()->tie ? picking(*workspace_, *question(), replacement)
                                                  : taking(*workspace_, *question(), replacement)};
    for (std::size_t i = entry + 1; i < workspace_->entries().size(); ++i) {
        commands.push_back(workspace_->entries()[i].command);
        // Later choices were made in a tree that will now be another.
        drop_choices(commands.back());
    }
    while (workspace_->entries().size() > entry) workspace_->undo();
    for (const Command& command : commands) workspace_->run(command);
    gather(entry);
}

Feedback Quiz::hint() {
    show();
    if (!std::exchange(hinted_, true)) ++hints_;
    return {Feedback::hint, questions_.at(open_).hint};
}

Feedback Quiz::model_answer() {
    Feedback feedback{Feedback::model, questions_.at(open_).answer};
    advance(false);
    return feedback;
}

void Quiz::advance(bool right) {
    results_.push_back(right);
    ++open_;
    missed_ = hinted_ = false;
    show();
}

void Quiz::show() {
    workspace_->seek(question() != nullptr ? question()->shown : workspace_->end());
}

}  // namespace treeplane::practice
