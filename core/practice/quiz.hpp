// A student plays the algorithm through the last commands of a workspace, one question after another.
#pragma once

#include "core/practice/exercise.hpp"

namespace treeplane::practice {

/// Only first tries count.
struct Score {
    std::size_t right = 0;
    std::size_t tried = 0;
    std::size_t total = 0;  ///< A choice among ties can change what is left to ask.
    std::size_t hints = 0;
};

struct Feedback {
    enum Kind : std::uint8_t { right, wrong, hint, model, unclear } kind;
    std::string text;
};

/// It keeps the playhead at the open question, and at the end after the last. The workspace must outlast it,
/// and its commands must not be changed by anyone else meanwhile.
class Quiz {
public:
    Quiz(Workspace& workspace, std::size_t first_entry, Subject subject = Subject::decisions);
    /// On an exercise that has been set up. Its places are named in the tree, where the idea is needed.
    Quiz(Workspace& workspace, const Exercise& exercise);

    /// Null when all have been answered.
    const Question* question() const { return open_ < questions_.size() ? &questions_[open_] : nullptr; }
    /// How many questions lie behind.
    std::size_t answered() const { return open_; }
    Score score() const;

    /// These three need an open question. A right reply goes on, from the student's own choice among ties;
    /// after any other the question stays open. The first wrong one gets a reason, and later ones a hint too.
    Feedback answer(const Reply& reply);
    Feedback hint();
    /// Gives the question up, and goes on.
    Feedback model_answer();

    /// The question before the open one, as the student's choice left it. There must be one.
    const Question& last() const { return questions_.at(open_ - 1); }
    const std::vector<Question>& questions() const { return questions_; }
    /// For each question that lies behind, whether it was right at the first try.
    const std::vector<bool>& results() const { return results_; }

private:
    Quiz(Workspace& workspace, std::size_t first_entry, Subject subject, bool is_exercise);
    std::string objection(const Reply& reply) const;
    void gather(std::size_t first_entry);
    void take(const Reply& replacement);
    void advance(bool right);
    void show();

    Workspace* workspace_;
    Subject subject_;
    bool is_exercise_;
    std::vector<Question> questions_;
    std::size_t open_ = 0;
    std::vector<bool> results_;
    std::size_t hints_ = 0;
    bool missed_ = false;  // Both are of the open question.
    bool hinted_ = false;
};

}  // namespace treeplane::practice
