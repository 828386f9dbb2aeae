// How `say` is read and written.
#pragma once

#include "core/script/command.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {

/// From after the keyword. Throws SyntaxError.
command::Say read_remark(Scanner& in);
/// What follows a remark's words and its place: its options and claims, each after a space.
std::string remark_options_text(const command::Say& remark);
/// "height=3".
std::string claim_text(const command::Claim& claim);

}  // namespace treeplane
