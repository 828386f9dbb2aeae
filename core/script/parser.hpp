// From the text of a script to its commands. Both functions throw SyntaxError.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/script/command.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {

/// The number in a script's first line, `treeplane 1`.
inline constexpr int format_version = 1;

struct ScriptLine {
    std::size_t number = 0;
    Command command;
    Comments comments = {};
    std::vector<std::string> warnings = {};  ///< What was guessed in reading it.
};
using Script = std::vector<ScriptLine>;

/// The text must be decoded already (core/base/decode.hpp).
Script parse_script(std::string_view text);

/// A blank line gives no command, and `insert P Q` gives two.
std::vector<Command> parse_line(std::string_view line, std::size_t line_number = 1);

/// How a command is written, for help and completion.
struct Usage {
    std::string_view keyword;
    std::string_view arguments;
    std::string_view summary;
    std::string_view example = {};
};
std::vector<Usage> usages();
/// Of the command that the line begins with; or null.
const Usage* usage_of(std::string_view line);

}  // namespace treeplane
