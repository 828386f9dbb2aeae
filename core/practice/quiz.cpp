#include "core/practice/quiz.hpp"

namespace treeplane::practice {

Quiz::Quiz(Workspace& workspace, std::size_t first_entry, Subject subject)
    : workspace_(&workspace), subject_(subject) {
    gather(first_entry);
    show();
}

void Quiz::gather(std::size_t first_entry) {
    std::erase_if(questions_, [&](const Question& one) { return one.shown.entry >= first_entry; });
    for (std::size_t entry = first_entry;
         entry < workspace_->entries().size() && questions_.size() < open_ + most_questions; ++entry) {
        for (Question& one : questions_on(*workspace_, entry, subject_)) questions_.push_back(std::move(one));
    }
}

Feedback Quiz::answer(const Reply& reply) {
    show();
    const Question& asked = questions_.at(open_);
    const std::optional<Reply> meant = understood(asked, workspace_->tree(), reply);
    if (!meant) return {Feedback::unclear, std::string(instruction(asked.form))};
    if (std::find(asked.right.begin(), asked.right.end(), *meant) == asked.right.end()) {
        missed_ = true;
        return {Feedback::wrong,
                asked.objection ? asked.objection(workspace_->tree(), *meant) : asked.answer};
    }
    if (!missed_) ++right_;
    if (asked.replacement && *meant != asked.right.front()) take(*meant);
    Feedback feedback{Feedback::right, questions_.at(open_).answer};
    advance();
    return feedback;
}

/// Runs the delete again with the choice written into it, and then the commands after it.
void Quiz::take(const Reply& replacement) {
    const std::size_t entry = question()->shown.entry;
    std::vector<Command> commands{taking(*workspace_, *question(), replacement)};
    for (std::size_t i = entry + 1; i < workspace_->entries().size(); ++i) {
        commands.push_back(workspace_->entries()[i].command);
        // Later choices were made in a tree that will now be another.
        if (auto* deletion = std::get_if<command::Delete>(&commands.back())) deletion->take.clear();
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
    advance();
    return feedback;
}

void Quiz::advance() {
    ++open_;
    missed_ = hinted_ = false;
    show();
}

void Quiz::show() {
    workspace_->seek(question() != nullptr ? question()->shown : workspace_->end());
}

}  // namespace treeplane::practice
