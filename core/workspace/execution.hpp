// Running one command on one tree. Each `run` is in the file for its kind: editing, filling, loading,
// asking, arranging.
#pragma once

#include "core/base/limits.hpp"
#include "core/script/command.hpp"
#include "core/trace/record.hpp"
#include "core/workspace/batch.hpp"

namespace treeplane {

/// Runs a command. If it is refused, or throws, the tree is as it was. With `watching`, the record has every
/// step.
Record execute(const Command& command, const std::shared_ptr<Tree>& tree, bool watching);

/// Takes back a record's changes.
void roll_back(const Record& record);

/// A command in progress.
class Execution {
public:
    Execution(Record& record, bool watching)
        : outcome(record.outcome), record_(record), watching_(watching) {}

    Tree& tree() { return *record_.tree; }
    /// Goes on with a new tree. This must come before any step or change.
    void adopt(Tree tree) { record_.tree = std::make_shared<Tree>(std::move(tree)); }
    /// Goes on with the tree that a batch came to.
    void adopt(Batch::Result result);
    /// Adds a batch to the tree itself, if that is cheaper than to finish and adopt it.
    void add(Batch& batch, bool as_build, const OnRefusal& skip = {});
    /// Goes on with the same tree, under rules that do not bear on its shape.
    void amend(const Rules& rules);

    Observer observer() { return {&record_.trace, watching_, outcome.cost ? &*outcome.cost : nullptr}; }
    bool watching() const { return watching_; }
    void conclude(Status status, std::string message, std::string detail = {});
    /// The steps tell all; a closing one would only repeat the last.
    void needs_no_closing_step() { closing_step_ = false; }
    bool wants_closing_step() const { return closing_step_; }

    /// The point with its place filled in, if it was given by name alone; nothing if there is no such name.
    std::optional<NamedPoint> look_up(const NamedPoint& point);
    /// The same, but an unknown name is refused. Both refuse a place that does not fit the tree.
    NamedPoint resolve(const NamedPoint& point);
    /// The box with these two corners, which may have open bounds.
    Box resolve_box(const std::vector<NamedPoint>& corners);

    Outcome& outcome;

private:
    Record& record_;
    bool watching_;
    bool closing_step_ = true;
};

/// Refuses a place beyond the limits, or with other than `dims` coordinates (unless that is 0).
void require_usable(const Point& place, std::size_t dims);

/// Refuses a tree that a splice has broken: the reasons that the steps give would be false for it.
void require_unscrambled(const Tree& tree);

// editing.cpp
void run(Execution& x, const command::Insert& insert);
void run(Execution& x, const command::Delete& deletion);
void run(Execution& x, const command::Search& search);
void run(Execution& x, const command::Move& move);
void run(Execution& x, const command::Splice& splice);

// filling.cpp
void run(Execution& x, const command::Given& given);
void run(Execution& x, const command::Build& build);
void run(Execution& x, const command::Random& random);
void run(Execution& x, const command::Clear& clear);

// loading.cpp
void run(Execution& x, const command::Load& load);

// asking.cpp
void run(Execution& x, const command::Extreme& extreme);
void run(Execution& x, const command::Circle& circle);
void run(Execution& x, const command::BoxSearch& box);
void run(Execution& x, const command::Count& count);
void run(Execution& x, const command::Nearest& nearest);
void run(Execution& x, const command::Show& show);
void run(Execution& x, const command::Check& check);

// arranging.cpp
void run(Execution& x, const command::ChooseTree& choice);
void run(Execution& x, const command::Compare& compare);
void run(Execution& x, const command::Set& set);
void run(Execution& x, const command::ChooseCourse& course);
void run(Execution& x, const command::World& world);
void run(Execution& x, const command::Title& title);
void run(Execution& x, const command::Say& say);
void run(Execution& x, const command::BeginSetup& setup);
void run(Execution& x, const command::Start& start);

}  // namespace treeplane
