// New, open, save, import and recover: what each does, and what it must ask the user first.
#pragma once

#include <functional>
#include <variant>

#include "app/lessons.hpp"
#include "app/session/link.hpp"
#include "app/session/session.hpp"
#include "core/base/code_pages.hpp"
#include "core/import/import.hpp"
#include "core/script/assignment.hpp"

namespace treeplane {

namespace question {

/// Which file? The answer goes to `then`.
struct File {
    std::string title;
    bool saving = false;
    std::filesystem::path start;  ///< A folder; when saving, with the name to suggest.
    std::vector<std::string>
        endings;  ///< What to list. When saving, the first is added to a name that has none.
    std::function<void(const std::filesystem::path&)> then;
};

/// Should the changes be saved, before `then` replaces the work?
struct Unsaved {
    std::function<void()> then;
};

/// Are these the points that were meant?
struct Import {
    std::string label;
    std::shared_ptr<const Table> table;
    bool replace = false;  ///< The choice to suggest.
    /// For reading it another way. Null for a large file that needs no code page.
    std::shared_ptr<const std::string> bytes = nullptr;
    const CodePage* page = nullptr;  ///< Null for Unicode.
};

/// Is this what the homework question asks for?
struct Assignment {
    std::vector<Clause> clauses;
};

/// Which figure?
struct Figure {
    bool slides = false;  ///< The choice to suggest: the whole lesson, as a PDF.
};

/// Which lesson?
struct Lesson {};

/// Which of the trees that this experiment measures?
struct Experiment {
    std::string name;
};

/// Which worked example, to find the rules of the user's course from?
struct OwnRules {};

/// What is the student's homework, and what did they make of it?
struct Homework {
    bool marked = false;  ///< It opens on the last verdict, and not on the form.
};

/// Whose exercises are handed in, and which?
struct HandIn {};

/// Which exercises, on what paper?
struct Worksheet {};

/// Which exercises are set for a class?
struct SetExercises {};

/// What should it say? With a `detail`, there is a second line.
struct Words {
    std::string title;
    std::string text;
    std::optional<std::string> detail;
    std::function<void(const std::string&, const std::string&)> then;
    const char* hint = "One short sentence";
};

}  // namespace question

using Question = std::variant<std::monostate, question::File, question::Unsaved, question::Import,
                              question::Assignment, question::Figure, question::Lesson, question::Experiment,
                              question::Words, question::OwnRules, question::Homework, question::HandIn,
                              question::Worksheet, question::SetExercises>;

/// Each failure becomes a notice of the session, and leaves the work as it was.
class Documents {
public:
    explicit Documents(Session& session) : session_(session) {}

    void start_new();
    void choose_and_open();
    void choose_and_import();
    // These five are in intake.cpp.
    /// A script replaces the work, and a point file goes to the preview.
    void open(const std::filesystem::path& file, bool replace_points = true);
    /// Commands are run, points go to the preview, and a homework question is shown for approval.
    void paste(const std::string& text);
    void import(const question::Import& source, PointList points, bool as_build, bool replace);
    /// Starts them, after asking for the student's name if the points come from that.
    void take_exercises(const practice::ExerciseSet& set);
    /// Runs all of the commands or none, with `replace` on an empty tree. A refusal is a notice.
    bool run_own(std::vector<Command> commands, bool replace);

    /// `then` runs once the work is in a file.
    void save(const std::function<void()>& then = {});
    void save_as(const std::function<void()>& then = {});

    void open_lesson(const Lesson& lesson);
    /// It opens as a lesson does, so the user's own work waits.
    void follow(const WorkLink& link);  // In link.cpp.
    void leave_lesson();
    /// Before something else takes the place of a lesson, if one is open.
    void leaving_lesson(const std::function<void()>& then);
    /// Asked again while the question about unsaved changes is up, it quits and leaves them to the autosave.
    void quit();
    bool quitting() const { return quitting_; }

    /// Offers the latest work that a crash left, if there is any.
    void offer_recovery();
    void recover(const Leftover& work);

    /// Where a file dialog starts.
    std::filesystem::path folder() const;
    void remember(const std::filesystem::path& file);

    /// What the interface should be asking now. It resets this when it has the answer.
    Question question;

private:
    void unless_unsaved(const std::function<void()>& then);
    /// Runs `action`, and turns what it throws about the file into a notice.
    void reporting(const std::string& name, const std::function<void()>& action);

    Session& session_;
    bool quitting_ = false;
    bool asked_to_quit_ = false;
};

}  // namespace treeplane
