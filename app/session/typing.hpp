// What a line in the command bar would do, worked out before it is entered.
#pragma once

#include "app/session/session.hpp"
#include "core/script/assignment.hpp"

namespace treeplane {

struct Understood {
    enum class Kind : std::uint8_t { nothing, commands, question, undo, redo, help, fault };
    Kind kind = Kind::nothing;
    std::vector<Command> commands;  ///< As the history will have them.
    std::vector<std::string> guesses;
    std::string problem;     ///< Of a fault: what to type instead.
    std::size_t column = 0;  ///< Where that is.
};

Understood understand(std::string_view line, const Session& session);

/// Whether the commands bring points of the user's own to the sample tree, while that is still as it came.
bool replaces_sample(const Session& session, std::span<const Command> commands);

/// As `Session::attempt`, but the user's own points take the place of the untouched sample.
std::optional<std::string> attempt_own(Session& session, std::span<const Command> commands);

/// Whether it is a search of some kind, a `show` or a `check`.
bool only_looks(const Command& command);

/// Shows what was guessed in reading the script, if anything was and nothing else is being told.
void tell_guesses(Session& session, const Script& script);

/// On one line, and the first few only: `insert (4,1) (1,3); show`.
std::string commands_text(std::span<const Command> commands);

bool brings_points(const Command& command);
/// It chooses a structure, rules or a world.
bool is_setting(const Command& command);

}  // namespace treeplane
