// `treeplane export`.
#pragma once

#include <filesystem>
#include <iosfwd>
#include <optional>
#include <string>

#include "core/script/parser.hpp"

namespace treeplane {

/// As the user typed them.
struct ExportOptions {
    std::string output;
    std::optional<std::string> step;
    bool all_steps = false;
    bool no_sentence = false;
    bool outlines = false;
    std::string view = "both";
    std::string theme = "light";
    std::optional<std::string> size;
    bool whole = false;
    bool key_steps = false;
    bool as_presented = false;
    bool code = false;
    bool large_type = false;
    std::string name;  ///< Of the script, for a title page.
    std::vector<std::filesystem::path> inputs;
};

struct Exported;

/// Tells of text that could not be drawn, if there was any.
void print_warning(const Exported& exported, std::ostream& err);

/// Draws the last command that ran, or all that did, and prints the name of each file. Returns the exit
/// status, or throws UnwritableFile.
int export_script(const Script& script, const ExportOptions& options, std::ostream& out, std::ostream& err);

}  // namespace treeplane
