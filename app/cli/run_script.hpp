// `treeplane run`.
#pragma once

#include <iosfwd>

#include "core/script/parser.hpp"

namespace treeplane {

struct RunOptions {
    bool json = false;
    bool steps = false;
    bool answers = false;
};

/// Runs every command and prints its result. False if one was refused.
bool run_script(const Script& script, RunOptions options, std::ostream& out);

}  // namespace treeplane
