// One command, as it ran on the tree, or on both trees of a comparison.
#pragma once

#include "core/script/command.hpp"
#include "core/trace/record.hpp"

namespace treeplane {

struct Entry {
    /// What a command found, and at what cost, as a claim would say it. What it has none of is empty.
    struct Figures {
        std::string examined;
        std::string entered;
        std::string found;
        std::string moved;
        std::string answer;
        std::string selected = {};
        std::string comparisons = {};
    };

    /// How a workspace keeps it. See `stretches.cpp`.
    struct Keeping {
        std::size_t stretch;  ///< The first entry of its stretch.
        std::size_t bytes;    ///< Roughly, of that stretch as far as here.
        bool watched;
        /// Until the playhead comes to it, it is `postponed`, and has only its sentences and an empty tree.
        bool forgotten;
    };

    Command command = command::Clear{};
    std::vector<Record> sides;  ///< One; or two, while comparing.
    /// What sets the second tree's rules apart. These outlast a `set` or `course`, which goes to both trees.
    std::vector<Setting> pinned;
    Comments comments = {};
    bool in_setup = false;   ///< After a `setup`, and before its `start`.
    bool postponed = false;  ///< A query whose steps and answer are recorded when the playhead comes to it.
    std::size_t serial = 0;  ///< No other entry of its workspace has had this number.
    Detail detail = Detail::every_step;  ///< What the latest remark asked for.
    /// Only in a remark, or the `start` before one: for each tree, of the command that it follows.
    std::vector<Figures> figures = {};
    std::shared_ptr<const command::Exhibit> exhibit = {};  ///< If the second tree is one.
    bool cautioned = false;  ///< It or an earlier entry has given a tree's caution, which is given only once.
    Keeping kept = {1, 0, false, false};

    /// Where every script begins: an empty k-d tree, under the default rules.
    static Entry blank();

    const Tree& tree() const { return *sides.front().tree; }
    const Outcome& outcome() const { return sides.front().outcome; }
    bool refused() const { return outcome().status == Status::refused; }
    /// Stepping passes over it.
    bool silent() const {
        return in_setup || std::holds_alternative<command::Start>(command) ||
               std::holds_alternative<command::Title>(command);
    }
    /// Two traces play side by side, and the shorter waits at its end.
    std::size_t steps() const {
        return std::max(sides.front().trace.steps.size(), sides.back().trace.steps.size());
    }
};

/// What tells one tree of a comparison from the other: "k-d tree, delete=max". Empty if there is only one.
std::string heading_of(const Entry& entry, std::size_t side);

/// Runs a command on the trees that `previous` left. What either tree refuses changes neither, and nor does
/// a command that throws, as when it is cancelled.
Entry perform(const Command& command, const Entry& previous, bool watching);

/// Puts what was guessed in reading its line before the entry's own warnings.
void add_guesses(Entry& entry, const std::vector<std::string>& guesses);

/// Drops what it says about ties, which the rules then settle.
void drop_choices(Command& command);

/// The command as the history will have it: `delete root` gets the root's point, if there is one.
Command made_exact(const Command& command, const Tree& tree);

}  // namespace treeplane
