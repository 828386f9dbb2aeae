// Where scripts meet point files. Running a command never reads a file: a `load` gets its points here first.
#pragma once

#include <filesystem>

#include "core/import/input_file.hpp"
#include "core/script/parser.hpp"

namespace treeplane {

/// Gives each `load` that has no points yet those of its file, or else the reason why they cannot be had.
/// A relative path starts at `folder`. Only regular files are read, so a script cannot wait on a pipe.
void resolve_loads(Script& script, const std::filesystem::path& folder);
void resolve_loads(Command& command, const std::filesystem::path& folder);

/// The file that a `load` names. Nothing for any other command.
std::optional<std::filesystem::path> file_of_load(const Command& command,
                                                  const std::filesystem::path& folder);

/// Fills a `load` from decoded text that is already at hand, such as a paste. `load.file` is then only a
/// label.
void fill_load(command::Load& load, std::string_view text);
void fill_load(command::Load& load, const InputFile& file);

/// The commands of a file, with any doubt about its encoding as a warning on the first. Throws SyntaxError.
Script script_in(const InputFile& file);

/// Whether a file holds points and not a script: by the ending of its name, if that tells; else by its first
/// lines. A script with a typing error is still a script, but prose that holds points is a point file.
bool is_point_file(std::string_view name, std::string_view text);
bool is_point_file(std::string_view name, const InputFile& file);

}  // namespace treeplane
