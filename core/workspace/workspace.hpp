// A history of commands, with a playhead that moves through all their steps.
#pragma once

#include <deque>
#include <optional>

#include "core/explain/narrator.hpp"
#include "core/script/parser.hpp"
#include "core/workspace/entry.hpp"

namespace treeplane {

struct Playhead {
    std::size_t entry = 0;  ///< Entry 0 is the blank start, before any command.
    std::size_t step = 0;

    auto operator<=>(const Playhead&) const = default;
};

/// A command with its comments, as whole lines of a document.
std::string document_text(const Command& command, const Comments& comments);

/// The trees are always as they were at the playhead. Moving it costs only the changes on the way;
/// but a history that would take much memory forgets its older records, and runs those commands again when
/// the playhead comes to them.
class Workspace {
public:
    Workspace();

    /// Runs a command after the last entry, and leaves the playhead at its end. A refusal is returned
    /// instead, with the history and the playhead as they were.
    std::optional<std::string> run(const Command& command);
    /// The same for several commands: if one is refused, or they are cancelled, none has run.
    std::optional<std::string> run_all(std::span<const Command> commands);
    /// Runs a script, and returns each refusal with its line. A refused command is kept among the comments.
    /// If it is cancelled, what has run stays, so a script is opened in a workspace of its own.
    std::vector<std::string> run(const Script& script);

    /// Runs a command on trial, as for a query that is being dragged. Whatever changes the history next takes
    /// it back.
    std::optional<std::string> try_out(const Command& command);
    void end_trial();
    bool on_trial() const { return on_trial_; }

    bool can_undo() const { return entries_.size() > (on_trial_ ? 2 : 1); }
    bool can_redo() const { return !undone_.empty(); }
    void undo();
    void redo();

    /// The commands of the history, with their comments.
    Script script() const;
    /// The same from one entry on, without the comments that are in the `preamble`.
    Script lines_from(std::size_t first) const;
    /// What a document has before its first command.
    std::string preamble() const;
    /// The script that gives this history again, as a file of the present format.
    std::string document() const;

    /// How many commands there are, without one that is on trial.
    std::size_t commands() const { return entries_.size() - (on_trial_ ? 2 : 1); }
    const std::deque<Entry>& entries() const { return entries_; }
    /// The next to be redone is last.
    const std::vector<Entry>& undone() const { return undone_; }
    /// Rises whenever the list of commands changes.
    std::size_t revision() const { return revision_; }

    Playhead playhead() const { return playhead_; }
    /// The blank start; but in a lesson, the first step that is shown.
    Playhead start() const;
    Playhead end() const { return {entries_.size() - 1, entries_.back().steps() - 1}; }
    const Entry& entry() const { return entries_[playhead_.entry]; }
    const Tree& tree() const { return entry().tree(); }

    /// A place past the end of an entry, or of the history, means that end.
    void seek(Playhead target);
    /// Whether any seek, undo or redo is sure to be over within a frame or so.
    bool moves_quickly() const;
    /// Each passes from one command into the next, and over the steps that are not told. It is false if there
    /// is nowhere to go.
    bool step_forward();
    bool step_back();
    bool next_key_step();
    bool previous_key_step();
    bool is_key_step(std::size_t step) const;
    /// The viewer's choice goes before the lesson's. Without one, it is as the remarks ask.
    void choose_detail(std::optional<Detail> chosen) { chosen_detail_ = chosen; }
    Detail detail() const { return chosen_detail_.value_or(entry().detail); }

    /// What to show of one side at the playhead. It lasts until the playhead moves.
    const Frame& frame(std::size_t side = 0);

private:
    std::optional<std::string> append(const Command& command, bool watching, bool on_trial = false);
    /// `left` counts this command too, and `steps` is how many the earlier ones have kept.
    std::optional<std::string> append_one_of_many(const Command& command, std::size_t left,
                                                  std::size_t& steps);
    /// A seek that leaves a postponed entry as it is.
    void move_to(Playhead target);
    bool record_if_postponed();
    /// The entry whose picture shows at the playhead.
    std::size_t subject() const;
    Entry take_last();
    bool one_step_back();
    /// The first entry from there on that is not silent; or the last of all.
    std::size_t shown_from(std::size_t entry) const;

    // stretches.cpp
    /// Whether the last stretch is full, and can end before this command.
    bool stretch_ends_before(const Command& command) const;
    /// The same entry, but on trees of its own that have no past.
    static Entry apart(const Entry& entry);
    /// Makes the last entry part of the last stretch, or the first of a new one.
    void add_to_stretch(bool begins_one);
    /// Forgets every stretch but the last two, and the one of this entry with its neighbours.
    void forget_all_but(std::size_t entry);
    void forget_undone();
    /// Gives the stretch of a forgotten entry its records again. It moves the playhead.
    void recall(std::size_t entry);

    std::deque<Entry> entries_;
    std::vector<Entry> undone_;
    Playhead playhead_;
    bool on_trial_ = false;
    std::size_t revision_ = 0;
    std::size_t serials_ = 0;
    std::size_t changes_ = 0;                           // In all the entries.
    std::array<std::optional<Narrator>, 2> narrators_;  // Of the entry at the playhead.
    std::array<std::optional<Frame>, 2> remarks_;
    std::optional<Detail> chosen_detail_;
};

}  // namespace treeplane
